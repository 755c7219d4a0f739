import { defineWrittenDialect } from "@docgenrc/written-docs";
import { readItems, readLines } from "./items.js";
import { findSections } from "./sections.js";

export default defineWrittenDialect({
  name: "markdown",
  extensions: [".md", ".markdown"],
  sample: `## queue_push(item)

Adds one item to the queue.`,
  sections: findSections,
  examples: ({ text }) =>
    readItems(readLines(text)).flatMap((item) =>
      item.type === "code" ? { code: item.text, language: item.language, line: item.textLine } : [],
    ),
});

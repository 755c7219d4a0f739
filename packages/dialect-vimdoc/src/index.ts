import { defineWrittenDialect } from "@docgenrc/written-docs";
import { readLines } from "./lines.js";
import { findSections } from "./sections.js";

export default defineWrittenDialect({
  name: "vimdoc",
  extensions: [".txt"],
  sample: `queue.push({item})                                    *queue.push()*
    Adds one item to the queue.`,
  sections: ({ text }) => findSections(readLines(text)),
  examples: ({ text }) => readLines(text).flatMap(({ example }) => example ?? []),
});

import { defineWrittenDialect } from "@docgenrc/written-docs";
import { readOutline } from "./outline.js";
import { findSections } from "./sections.js";

export default defineWrittenDialect({
  name: "sphinx",
  extensions: [".rst", ".rst.in"],
  codes: ["nameless-directive"],
  sample: `.. c:function:: int queue_push(int item)

   Adds one item to the queue.`,
  sections: findSections,
  examples: (source) => readOutline(source, () => {}).examples,
});

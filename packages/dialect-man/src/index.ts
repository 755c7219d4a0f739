import { defineWrittenDialect } from "@docgenrc/written-docs";
import { findSections, readApiPage } from "./sections.js";

export default defineWrittenDialect({
  name: "man",
  extensions: [".2", ".3*", ".3*.in", ".9", ".man", ".mdoc"],
  codes: ["nameless-page"],
  sample: `.TH QUEUE_PUSH 3
.SH NAME
queue_push \\- add one item to the queue`,
  sections: findSections,
  examples: (source) => readApiPage(source)?.examples ?? [],
});

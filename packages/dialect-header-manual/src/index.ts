import { defineWrittenDialect } from "@docgenrc/written-docs";
import { openingComments } from "./opening.js";
import { findPurposes } from "./purposes.js";
import { findSections } from "./sections.js";

export default defineWrittenDialect({
  name: "header-manual",
  extensions: [".h"],
  sample: `/*
    int queue_push(int item);
        Adds one item to the queue.
*/`,
  sections: ({ text }) =>
    openingComments(text).flatMap((comment) => [...findSections(comment), ...findPurposes(comment)]),
  // The dialect that reads the header has this comment too, and its examples are checked there.
  examples: () => [],
});

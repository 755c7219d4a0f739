import { defineCDialect } from "@docgenrc/c-docs";
import type { Dialect } from "@docgenrc/core/plugin";
import * as v from "valibot";
import { resolveCopies } from "./combine/copy.js";
import { readComment } from "./comment/read-comment.js";
import { detect } from "./detect.js";
import { isDocComment } from "./doc-marks.js";
import type { DoxygenOptions } from "./model.js";

export type { DoxygenOptions };

const doxygen: Dialect<DoxygenOptions> = defineCDialect<DoxygenOptions>({
  name: "doxygen",
  options: v.strictObject({ aliases: v.optional(v.record(v.string(), v.string()), {}) }),
  sample: `/**
 * Adds one item to the queue.
 * @param item The item to add.
 * @return 0, or -1 if the queue is full.
 */
int queue_push(int item);`,
  codes: ["circular-copy", "copy-limit", "nameless-param", "unclosed-code", "unknown-command", "unresolved-copy"],
  linksNames: true,
  detect,
  isDocComment,
  readComment,
  describeUnknown: (name, count) => ({
    code: "unknown-command",
    message: `@${name} is not a known command (${count} ${count === 1 ? "use" : "uses"}); its text is kept, and the option "aliases" can define it`,
  }),
  afterMerge: resolveCopies,
});

export default doxygen;

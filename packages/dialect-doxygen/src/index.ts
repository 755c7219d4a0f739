import { publicDeclarations } from "@docgenrc/c-syntax";
import { type Dialect, defineDialect } from "@docgenrc/core";
import * as v from "valibot";
import { combine } from "./combine/index.js";
import { detect } from "./detect.js";
import type { DoxygenOptions, Draft } from "./model.js";
import { parse } from "./parse.js";

export type { DoxygenOptions };

const doxygen: Dialect<DoxygenOptions> = defineDialect<DoxygenOptions, Draft>({
  contract: 1,
  name: "doxygen",
  extensions: [".h", ".h.in", ".c"],
  options: v.strictObject({ aliases: v.optional(v.record(v.string(), v.string()), {}) }),
  sample: `/**
 * Adds one item to the queue.
 * @param item The item to add.
 * @return 0, or -1 if the queue is full.
 */
int queue_push(int item);`,
  detect,
  parse,
  combine,
  publicDeclarations,
});

export default doxygen;

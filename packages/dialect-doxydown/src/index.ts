import { type Dialect, defineDialect } from "@docgenrc/core/plugin";
import { detect } from "./detect.js";
import { layOut } from "./layout.js";
import { type DoxydownOptions, optionsSchema } from "./options.js";
import { type DoxydownData, parse } from "./parse.js";

export { type DoxydownOptions, LANGUAGES, type Language } from "./options.js";

const doxydown: Dialect<DoxydownOptions, DoxydownData> = defineDialect({
  contract: 1,
  name: "doxydown",
  extensions: [".c", ".h", ".h.in", ".cc", ".cpp", ".cxx", ".hh", ".hpp", ".hxx", ".lua", ".sql", ".pl", ".pm"],
  options: optionsSchema,
  sample: `/***
 * @function queue.push(job)
 * Adds a job.
 * @param {table} job the work to do
 */`,
  detect,
  codes: ["block-in-string", "cut-comment", "no-head-tag", "unclosed-comment", "unknown-tag"],
  parse,
  layOut,
});

export default doxydown;

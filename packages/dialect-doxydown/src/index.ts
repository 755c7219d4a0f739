import { type Dialect, defineDialect, type Source } from "@docgenrc/core";
import { findBlocks } from "./blocks.js";
import { splitAtHeads } from "./heads.js";
import { layOut } from "./layout.js";
import { type DoxydownOptions, languageOf, optionsSchema } from "./options.js";
import { type DoxydownData, parse } from "./parse.js";

export { type DoxydownOptions, LANGUAGES, type Language } from "./options.js";

function detect(source: Source): number {
  const language = languageOf(source.path);
  if (!source.text.includes(language === "c" ? "/***" : "@")) return 0;
  return findBlocks(source, language, () => {}).flatMap(({ lines }) => splitAtHeads(lines)).length;
}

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

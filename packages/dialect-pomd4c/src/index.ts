import { publicDeclarations, SOURCE_EXTENSIONS } from "@docgenrc/c-syntax";
import {
  type Dialect,
  defineDialect,
  groupBy,
  type IdentifiedEntry,
  type Page,
  pageAsWritten,
  pagePaths,
  withSubheadings,
} from "@docgenrc/core/plugin";
import { detect } from "./detect.js";
import { options, type Pomd4cOptions } from "./options.js";
import { parse } from "./parse.js";

export type { Pomd4cOptions };

/** A page for each source. */
function layOut(entries: IdentifiedEntry[]): Page[] {
  const byFile = groupBy(entries, (entry) => entry.location.file);
  return [...pagePaths(byFile.keys())].map(([file, path]) => pageAsWritten(path, byFile.get(file) ?? []));
}

const pomd4c: Dialect<Pomd4cOptions> = defineDialect({
  contract: 1,
  name: "pomd4c",
  extensions: SOURCE_EXTENSIONS,
  options,
  sample: "/** ### add\n *\n * Adds two numbers.\n */\nint add(int a, int b);",
  detect,
  codes: ["unbalanced-brackets", "unclosed-comment"],
  parse,
  combine: withSubheadings,
  layOut,
  publicDeclarations,
});

export default pomd4c;

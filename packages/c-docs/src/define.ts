import { publicDeclarations } from "@docgenrc/c-syntax";
import type { Dialect } from "@docgenrc/core/plugin";
import { combine } from "./combine/index.js";
import type { CDialectDefinition } from "./definition.js";
import { parse } from "./parse.js";
import type { Unit } from "./unit.js";

const CODES = ["cpp-source", "unclosed-comment", "unclosed-cond", "unclosed-group", "unknown-group", "unknown-param"];

/** An ordinary dialect, from what is its own. */
export function defineCDialect<Options>(definition: CDialectDefinition<Options>): Dialect<Options> {
  const { name, options, sample, codes = [], kindHeadings, linksNames, detect } = definition;
  const dialect: Dialect<Options, Unit> = {
    contract: 1,
    name,
    extensions: [".h", ".h.in", ".c"],
    alsoReads: [".h", ".h.in"],
    options,
    sample,
    codes: [...CODES, ...codes],
    kindHeadings,
    linksNames,
    detect,
    parse: (source, context) => parse(source, context, definition),
    combine: (entries, context) => combine(entries, context, definition),
    publicDeclarations,
  };
  return dialect;
}

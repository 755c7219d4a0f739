import { publicDeclarations } from "@docgenrc/c-syntax";
import type { Dialect } from "@docgenrc/core/plugin";
import { combine } from "./combine/index.js";
import type { CDialectDefinition } from "./definition.js";
import { parse } from "./parse.js";
import { asksForPlain, withPlainOption } from "./plain/option.js";
import type { Unit } from "./unit.js";

const CODES = [
  "cpp-source",
  "no-head",
  "unclosed-comment",
  "unclosed-cond",
  "unclosed-group",
  "unknown-group",
  "unknown-param",
  "unknown-subject",
];

/** An ordinary dialect, from what is its own. Beside its options, it has `plain`. */
export function defineCDialect<Options>(definition: CDialectDefinition<Options>): Dialect<Options> {
  return createDialect({ ...definition, options: withPlainOption(definition.options) }, asksForPlain);
}

/** A dialect that has no marked comments, and reads all others. */
export function definePlainCDialect(definition: Pick<Dialect, "name" | "sample">): Dialect {
  return createDialect(
    { ...definition, linksNames: true, isDocComment: () => false, readComment: () => [] },
    () => true,
  );
}

function createDialect<Options>(
  definition: CDialectDefinition<Options>,
  readsPlain: (options: Options) => boolean,
): Dialect<Options> {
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
    parse: (source, context) => parse(source, context, definition, readsPlain(context.options)),
    combine: (entries, context) => combine(entries, context, definition),
    publicDeclarations,
  };
  return dialect;
}

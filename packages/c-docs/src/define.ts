import { publicDeclarations } from "@docgenrc/c-syntax";
import type { Dialect, Entry, Report } from "@docgenrc/core/plugin";
import type { CDialectDefinition } from "./definition.js";
import type { CFile, UnknownWord } from "./file.js";
import { createRules, type NamedJoin } from "./join/rules.js";
import { type CDialect, parse } from "./parse.js";
import { asksForPlain, withPlainOption } from "./plain/option.js";
import { warn } from "./warn.js";

const CODES = [
  "cpp-source",
  "no-head",
  "too-many-constants",
  "unclosed-comment",
  "unclosed-cond",
  "unclosed-group",
  "unknown-group",
  "unknown-param",
  "unknown-subject",
];

/** An ordinary dialect, from what is its own. Beside its options, it has `plain`. */
export function defineCDialect<Options>(definition: CDialectDefinition<Options>): Dialect<Options> {
  return createDialect(definition, {});
}

/** A dialect that has no marked comments, and reads all others. */
export function definePlainCDialect(definition: Pick<Dialect, "name" | "sample">): Dialect {
  const unmarked = { ...definition, linksNames: true, isDocComment: () => false, readComment: () => [] };
  return { ...createDialect(unmarked, { readsPlain: () => true }), options: undefined };
}

interface Steps extends Partial<Pick<CDialect, "readsPlain" | "createReader">> {
  namedJoin?: NamedJoin;
}

export function createDialect<Options>(definition: CDialectDefinition<Options>, steps: Steps): Dialect<Options> {
  const { name, options, sample, codes = [], kindHeadings, linksNames, detect, describeUnknown } = definition;
  const { readsPlain = asksForPlain, createReader, namedJoin } = steps;
  const dialect: CDialect = { definition, rules: createRules(definition, namedJoin), readsPlain, createReader };
  return {
    contract: 1,
    name,
    extensions: [".h", ".h.in", ".c"],
    alsoReads: [".h", ".h.in"],
    options: withPlainOption(options),
    sample,
    codes: [...CODES, ...codes],
    kindHeadings,
    linksNames,
    detect,
    parse: (source, context) => parse(source, context, dialect),
    combine(entries, { parsed, report }) {
      if (describeUnknown) reportUnknownWords(parsed, describeUnknown, report);
      return entries;
    },
    publicDeclarations,
  };
}

/** Reports each word once for all files. */
function reportUnknownWords(
  parsed: readonly (Entry & { file?: CFile })[],
  describe: NonNullable<CDialectDefinition<unknown>["describeUnknown"]>,
  report: Report,
): void {
  const ofFiles = new Set<CFile["unknownWords"]>();
  for (const { file } of parsed) if (file?.unknownWords.size) ofFiles.add(file.unknownWords);
  const totals = new Map<string, UnknownWord>();
  for (const words of ofFiles) {
    for (const [word, { count, location }] of words) {
      const earlier = totals.get(word);
      totals.set(word, { count: count + (earlier?.count ?? 0), location: earlier?.location ?? location });
    }
  }
  for (const [word, { count, location }] of totals) {
    const { code, message } = describe(word, count);
    warn(report, code, location, message);
  }
}

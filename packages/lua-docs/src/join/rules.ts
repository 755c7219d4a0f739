// What the join must know about Lua.

import {
  type Entry,
  groupBy,
  isShown,
  type JoinedSymbol,
  type Report,
  type SymbolRules,
  unknownParams,
} from "@docgenrc/core/plugin";
import type { FileFacts, LuaSymbol } from "../symbols/symbol.js";
import { hideEmpty, mergeFacts, placeInClasses, takeWrittenParams } from "./classes.js";
import { linkFamilies } from "./families.js";
import { applyDefaults, showOptions } from "./options.js";
import { hideInternals } from "./public-modules.js";

/** The best comes first, and gives the place. */
function rankOf({ role, visibility, description, fields }: LuaSymbol): number {
  if (role === "submodule" || role === "found-class") return -1;
  if (visibility === "hidden" && description) return 8;
  return (description?.body.length ? 4 : 0) + (description ? 2 : 0) + Math.sign(fields.length);
}

const byRank = (symbols: LuaSymbol[]): LuaSymbol[] => symbols.sort((one, other) => rankOf(other) - rankOf(one));

function unite(duplicates: readonly LuaSymbol[]): LuaSymbol[][] {
  const [modules = [], types = [], members = []] = ["module", "type", "member"].map((wanted) =>
    duplicates.filter(({ kind }) => kind === wanted),
  );
  const code = duplicates.filter(({ kind }) => !/^(?:module|type|member|constant)$/.test(kind));
  const fields = members.filter(({ role }) => role !== "default");
  return [
    byRank(modules),
    ...uniteTypes(types),
    ...[...groupBy(fields, ({ parent }) => parent).values()].flatMap(uniteFields),
    ...uniteCode(code),
  ];
}

/** A declared class is one, whichever files declare it. One that was only found belongs to its module. */
function uniteTypes(types: LuaSymbol[]): LuaSymbol[][] {
  const declaring = new Set(types.flatMap(({ role, module }) => (role === "found-class" ? [] : [module])));
  const keyOf = ({ module }: LuaSymbol): string | undefined => (declaring.has(module) ? undefined : `in ${module}`);
  return [...groupBy(types, keyOf).values()].map(byRank);
}

/** Where a field stands among those of its name: a `@field` with a type, a key with one, and then the rest. */
const placeOf = ({ marked, facts }: LuaSymbol): number => (!marked?.type ? 2 : facts.value === undefined ? 0 : 1);

/** Fields whose types are different functions are overloads, and stay apart. A key of a constructor joins the first. */
function uniteFields(fields: LuaSymbol[]): LuaSymbol[][] {
  const overloadOf = ({ marked }: LuaSymbol): string => (marked?.type?.startsWith("fun") ? marked.type : "");
  const [first] = fields.filter((field) => placeOf(field) === 0).map(overloadOf);
  const sets = groupBy(fields, (field) => (placeOf(field) === 0 ? overloadOf(field) : first));
  return [...sets.values()].map((set) => byRank(set).sort((one, other) => placeOf(one) - placeOf(other)));
}

/** What one file exports without a comment, another may describe. Each documentation comment keeps its own entry. */
function uniteCode(symbols: LuaSymbol[]): LuaSymbol[][] {
  const isOwnName = ({ name = "", module, facts }: LuaSymbol): boolean =>
    facts.global === true || name.startsWith(module ?? "");
  const sets = groupBy(symbols, (symbol) =>
    isOwnName(symbol) ? `${symbol.isCallable}` : `${symbol.module} ${symbol.facts.subheading}`,
  );
  return [...sets.values()].map((set) => {
    const marked = set.find((symbol) => symbol.marked);
    return [...(marked ? [marked] : []), ...byRank(set.filter((symbol) => !symbol.marked))];
  });
}

function reportUnknownTags(
  records: readonly JoinedSymbol<LuaSymbol>[],
  report: Report,
  publicFiles?: ReadonlySet<string>,
): void {
  const files = new Set(
    records.flatMap(({ symbol, others }) => [symbol, ...others].map(({ file }) => file as FileFacts)),
  );
  const uses = [...files].flatMap(({ path, unknownTags }) =>
    publicFiles?.has(path) === false
      ? []
      : unknownTags.map(({ tag, line }) => ({ tag, location: { file: path, line } })),
  );
  for (const [tag, same] of groupBy(uses, (use) => use.tag)) {
    const message = `@${tag} is not a known tag (${same.length} ${same.length === 1 ? "use" : "uses"}); its text is kept`;
    report({ code: "unknown-tag", severity: "warning", location: same[0]?.location, message });
  }
}

function reportGaps(records: readonly JoinedSymbol<LuaSymbol>[], internal: ReadonlySet<unknown>, report: Report): void {
  for (const record of records) {
    if (record.symbol.kind !== "module" || !isShown(record) || internal.has(record)) continue;
    for (const { name, file } of [record.symbol, ...record.others]) {
      const message = `some names of ${name} are only known when this code runs, so they are not listed`;
      for (const line of file?.gaps ?? [])
        report({
          code: "unfollowed-exports",
          severity: "warning",
          location: { file: file?.path ?? "", line },
          message,
        });
    }
  }
}

function check(entry: Entry, { symbol }: JoinedSymbol<LuaSymbol>, report: Report): void {
  const { marked, parameters, file } = symbol;
  if (!marked || !parameters || parameters.includes("...") || (marked.file ?? file?.path) !== file?.path) return;
  for (const { name, location } of unknownParams(entry)) {
    const message = `${entry.name} has no parameter "${name}"; its text is kept`;
    report({ code: "unknown-param", severity: "warning", location, message });
  }
}

const rules: SymbolRules<LuaSymbol> = {
  unite,
  addsText: ({ kind }) => kind === "module" || kind === "type",
  settle(records, { report, publicFiles }) {
    reportUnknownTags(records, report, publicFiles);
    for (const record of records) mergeFacts(record);
    for (const record of records) takeWrittenParams(record);
    applyDefaults(records);
    placeInClasses(records);
    const internal = publicFiles ? hideInternals(records, publicFiles) : new Set();
    reportGaps(records, internal, report);
    showOptions(records);
    linkFamilies(records);
    hideEmpty(records);
  },
  check,
};

export const LUA_RULES = rules as SymbolRules;

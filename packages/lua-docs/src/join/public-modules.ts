// What is shown of the files that are not public: the modules that public ones hand out, and the types that they use.

import { addTo, isHidden, lastWord } from "@docgenrc/core/plugin";
import type { LuaSymbol } from "../symbols/symbol.js";
import { hide, isField, type LuaRecord, typesOf } from "./classes.js";

const TYPE_NAME = /[A-Za-z_][\w.-]*/g;

const namesIn = (types: readonly (string | undefined)[]): string[] => types.join(" ").match(TYPE_NAME) ?? [];

/** The types whose objects a caller gets from the symbol, or whose methods it has too. */
function givenTypes({ marked, facts }: LuaSymbol): string[] {
  return namesIn([facts.type, ...(facts.extends ?? []), ...(marked?.returns ?? []).map(({ type }) => type)]);
}

function otherTypes({ marked }: LuaSymbol): string[] {
  const { type, params = [], overloads = [], generics = [] } = marked ?? {};
  return namesIn([type, ...overloads, ...generics, ...params.map((param) => param.type)]);
}

function findShown(records: readonly LuaRecord[], publicFiles: ReadonlySet<string>): Set<LuaRecord> {
  const types = typesOf(records);
  const byModule = new Map<string | undefined, LuaRecord[]>();
  const fields = new Map<string | undefined, LuaRecord[]>();
  const methods = new Map<string | undefined, LuaRecord[]>();
  const api = new Set<LuaRecord>();
  for (const record of records) {
    const { symbol, others, changes } = record;
    addTo(byModule, symbol.module, record);
    if (isField(symbol) || symbol.isCallable)
      addTo(symbol.isCallable ? methods : fields, changes?.parent ?? symbol.parent, record);
    if ([symbol, ...others].some(({ file, role }) => role !== "default" && publicFiles.has(file?.path ?? "")))
      api.add(record);
  }
  const withMethods = new Set(methods.keys());
  // A public module already lists the functions of the internal tables that its class extends.
  for (const { symbol } of api) {
    const parents = symbol.kind === "module" ? types.get(symbol.facts.type)?.symbol.facts.extends : undefined;
    if (!parents) continue;
    const own = new Set(byModule.get(symbol.module)?.map((record) => lastWord(record.symbol.name ?? "")));
    const isNew = ({ symbol: { name = "" } }: LuaRecord): boolean => !own.has(lastWord(name));
    for (const parent of parents) methods.set(parent, methods.get(parent)?.filter(isNew) ?? []);
  }
  const take = (from: Map<string | undefined, LuaRecord[]>, key: string | undefined, into: Set<LuaRecord>): void => {
    for (const record of from.get(key) ?? []) into.add(record);
    from.delete(key);
  };
  const symbolsOf = (record: LuaRecord): LuaSymbol[] =>
    isHidden(record) || record.visibility === "private" ? [] : [record.symbol, ...record.others];

  // Both sets grow while they are walked.
  for (const record of api) {
    const modules = symbolsOf(record).flatMap(({ kind, file }) => (kind === "module" ? (file?.handedOut ?? []) : []));
    for (const module of modules) take(byModule, module, api);
  }
  const shown = new Set(api);
  const objects = new Set<LuaRecord>();
  for (const record of shown) {
    for (const symbol of symbolsOf(record)) {
      const isObject = symbol.kind === "type" && (api.has(record) || objects.has(record));
      if (symbol.kind === "type") take(fields, symbol.name, shown);
      if (isObject) take(methods, symbol.name, shown);
      const given = new Set(api.has(record) || isObject ? givenTypes(symbol) : []);
      for (const name of [...givenTypes(symbol), ...otherTypes(symbol)]) {
        const type = types.get(name);
        // The objects that an object keeps are its own business, and would bring in all the rest.
        if (!type || (withMethods.has(name) && !given.has(name) && (!api.has(record) || isField(symbol)))) continue;
        if (given.has(name)) objects.add(type);
        if (given.has(name) && shown.has(type)) take(methods, name, shown);
        shown.add(type);
      }
    }
  }
  return shown;
}

/** Hides the rest, and gives it. */
export function hideInternals(records: readonly LuaRecord[], publicFiles: ReadonlySet<string>): Set<LuaRecord> {
  const shown = findShown(records, publicFiles);
  const modules = new Set([...shown].map(({ symbol }) => symbol.module));
  const internal = new Set(records.filter((record) => !shown.has(record)));
  for (const record of internal) {
    const { kind, module } = record.symbol;
    if (kind !== "module" || !modules.has(module) || isHidden(record)) {
      hide(record);
      continue;
    }
    // Its page holds only types, so its own text and the line that loads it would mislead.
    record.description = undefined;
    record.isDocumented = false;
    record.changes = { declaration: undefined, reexports: undefined, type: undefined };
  }
  return internal;
}

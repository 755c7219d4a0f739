// What several files say about one class or module.

import { type Entry, isHidden, isShown, type JoinedSymbol, lastWord } from "@docgenrc/core/plugin";
import { declarationOf, valueLine } from "../symbols/declarations.js";
import type { LuaSymbol } from "../symbols/symbol.js";

export type LuaRecord = JoinedSymbol<LuaSymbol>;

const LISTS = ["aliases", "extends", "overloads", "reexports"] as const;
const SINGLES = ["generics", "global", "type", "value", "formerUrls"] as const;

export const isField = ({ kind }: LuaSymbol): boolean => kind === "member" || kind === "constant";

export function change(record: LuaRecord, changes: Partial<Entry>): void {
  record.changes = { ...record.changes, ...changes };
}

/** A symbol without a text is dropped, since a hidden name without one would count as part of the API. */
export function hide(record: LuaRecord): void {
  record.visibility = record.description ? "hidden" : "private";
}

/** Gives the main declaration what only the others say about the code. */
export function mergeFacts(record: LuaRecord): void {
  const { symbol, others } = record;
  if (others.length === 0) return;
  if (others.some(({ visibility, description }) => visibility === "hidden" && description)) hide(record);
  const entries = [symbol, ...others].map((one) => one.toEntry());
  const changes: Partial<Entry> = {};
  for (const key of LISTS) {
    const all = new Set(entries.flatMap((entry) => entry[key] ?? []));
    if (all.size > 0) changes[key] = [...all];
  }
  for (const key of SINGLES)
    Object.assign(changes, { [key]: entries.find((entry) => entry[key] !== undefined)?.[key] });
  if (symbol.kind === "module") changes.declaration = entries.find(({ declaration }) => declaration)?.declaration;
  if (symbol.kind === "member") {
    changes.declaration = valueLine(symbol.name ?? "", false, symbol.facts.optional, changes.type, changes.value);
    // The comment on a default only stands in for a missing text.
    if (symbol.description?.body.length) record.description = symbol.description;
  }
  change(record, changes);
}

/** A written page names the parameters of a function in C better than its code does. */
export function takeWrittenParams(record: LuaRecord): void {
  const { symbol, named } = record;
  const { signature, bracketedParams } = named.find((one) => one.signature) ?? {};
  if (symbol.role !== "registered" || !symbol.isCallable || !signature) return;
  const guessedParams = signature.params.filter(({ name }) => name !== "self");
  change(record, declarationOf({ ...symbol, isCallable: true, guessedParams, bracketedParams }));
}

/** The declared classes, aliases and enums by name. */
export function typesOf(records: readonly LuaRecord[]): Map<string | undefined, LuaRecord> {
  const types = records.filter(({ symbol }) => symbol.kind === "type" && symbol.role !== "found-class");
  return new Map(types.map((record) => [record.symbol.name, record]));
}

/** Gives a function to the class that any file declares for it, and hides what is in a hidden class. */
export function placeInClasses(records: readonly LuaRecord[]): void {
  const types = typesOf(records);
  const hiddenFound = new Set<string>();
  const fields = new Set<string>();
  const described = new Set<string>();
  for (const record of records) {
    const { role, module, name, parent, kind } = record.symbol;
    if (role === "found-class" && isHidden(record)) hiddenFound.add(`${module} ${name}`);
    if (record.symbol.marked) described.add(`${module} ${lastWord(name ?? "")}`);
    if (kind === "member" && role !== "default" && record.description) fields.add(`${parent}.${name}`);
  }
  for (const record of records) {
    const { symbol } = record;
    const { name = "", isCallable, role } = symbol;
    const owner = isCallable ? types.get(name.slice(0, -lastWord(name).length - 1)) : undefined;
    const parent =
      owner?.symbol.facts.form === "class" && symbol.parent === symbol.module ? owner.symbol.name : symbol.parent;
    if (parent !== symbol.parent) change(record, { parent });
    const holder = types.get(parent);
    const isClosed =
      holder !== undefined &&
      isHidden(holder) &&
      (isField(symbol) || (isCallable && holder.symbol.role !== "open-class"));
    if (isClosed || hiddenFound.has(`${symbol.module} ${parent}`)) hide(record);
    // A `@field` describes the function of that name.
    if (isCallable && !record.description && fields.has(`${parent}.${lastWord(name)}`)) record.visibility = "private";
    // A comment or a definition file may call the module or an object otherwise than the C code does.
    if (role === "registered" && described.has(`${symbol.module} ${lastWord(name)}`)) record.visibility = "private";
    if (record.visibility === "hidden") hide(record);
  }
}

/** A module, or a class that no comment declares, is left out if it has nothing to show. */
export function hideEmpty(records: readonly LuaRecord[]): void {
  const filled = new Set<string | undefined>();
  for (const record of records) {
    const { module, parent, role, kind } = record.symbol;
    if (isShown(record) && kind !== "module" && role !== "found-class" && role !== "default")
      filled.add(module).add(`${module} ${parent}`);
  }
  const found = records.filter(({ symbol }) => symbol.role === "found-class");
  for (const record of found) {
    const { module, name, facts } = record.symbol;
    const inherits = facts.extends?.some((parent) => filled.has(`${module} ${parent}`));
    if (!filled.has(`${module} ${name}`) && !inherits) record.visibility = "private";
  }
  for (const record of records) {
    const { kind, module } = record.symbol;
    if (kind === "module" && !filled.has(module) && !record.description) record.visibility = "private";
  }
}

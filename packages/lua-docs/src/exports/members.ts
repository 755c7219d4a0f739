// What a traced table offers, and what it derives from.

import {
  type Closure,
  isClosure,
  isTable,
  isUnknown,
  lookupsOf,
  metamethod,
  type Site,
  type Slot,
  type Table,
  type Trace,
  type Traced,
} from "@docgenrc/lua-syntax";

const MAX_WRAPPERS = 8;
const PRIVATE_MODULE = /(?:^|\.)(?:_|(?:internal|private|impl)\b)/;

/** The module that a value is, if callers may as well require it themselves. */
export function publicModuleOf(value: Traced): string | undefined {
  const origin = isTable(value) ? value.origin : undefined;
  return origin?.module && origin.module !== "?" && origin.path.length === 0 && !PRIVATE_MODULE.test(origin.module)
    ? origin.module
    : undefined;
}

/** The tables in which a missing key is looked up, and the place of an `__index` function that makes keys up. */
export function parentsOf(table: Table, trace: Trace): { parents: Table[]; gap: Site | undefined } {
  const index = table.metatable?.slots.get("__index");
  const parents = [index?.value, ...(table.parents ?? [])].filter(isTable);
  const lookups = isClosure(index?.value) ? lookupsOf(index.value, table, trace) : undefined;
  const all = [...parents, ...(lookups?.tables ?? [])];
  return {
    parents: all.filter((parent) => parent !== table && (!isUnknown(parent) || parent.origin || parent.parents)),
    gap: lookups?.makesNames && lookups.tables.length === 0 ? index?.sites[0] : undefined,
  };
}

/** The function that runs when the value is called. */
export function calledBy(value: Traced): Closure | undefined {
  const called = isTable(value) ? metamethod(value, "__call") : value;
  return isClosure(called) ? called : undefined;
}

const CALLBACK = /^(?:on_\w+|callback|cb|handler|fn|func|condition|cond)$/;

/** A callback is called by the library, and not by its user. */
function countFunctions({ slots }: Table): number {
  let count = 0;
  for (const [key, { value }] of slots)
    if (isClosure(value) && !(typeof key === "string" && CALLBACK.test(key))) count++;
  return count;
}

export function hasMethods({ slots }: Table): boolean {
  for (const { value } of slots.values()) {
    if (isClosure(value) && (value.code.isMethod || value.code.parameters[0]?.name === "self")) return true;
  }
  return false;
}

/** A table of settings may hold callbacks, but those are for the user to replace, and not to call. */
export function isData(table: Table): boolean {
  return !table.metatable && !hasMethods(table) && countFunctions(table) * 2 < (table.code?.fields.length ?? 0);
}

/** The key holds what a call gave, and that is no wrapper of a known function. */
function isComputed({ value, sites }: Slot): boolean {
  const isWrapper = isClosure(value) && value.wrapped !== undefined;
  return !isWrapper && sites.some(({ code }) => "value" in code && code.value?.kind === "call");
}

/** A plain table of results, even if some of them happen to be functions. */
function isRecord(table: Table): boolean {
  if (table.metatable || hasMethods(table)) return false;
  return [...table.slots.values()].every((slot) => !isClosure(slot.value) || isComputed(slot));
}

/** Whether a table that a function returns has functions for its caller. */
export function isObject(table: Table): boolean {
  if (isRecord(table)) return false;
  const functions = countFunctions(table);
  return (
    functions > 1 || hasMethods(table) || (functions === 1 && (table.metatable !== undefined || table.slots.size === 1))
  );
}

/** The places whose comments may describe a function, besides those of its key: its own, and those of what it wraps. */
export function sitesBehind(value: Traced): Site[] {
  const sites: Site[] = [];
  if (isTable(value) && value.definition && !value.origin) sites.push(value.definition);
  let closure = isClosure(value) ? value : undefined;
  for (let count = 0; closure && count <= MAX_WRAPPERS; count++, closure = closure.wrapped) {
    if (closure.definition) sites.push(closure.definition);
  }
  return sites;
}

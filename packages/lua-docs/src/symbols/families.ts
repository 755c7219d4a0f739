// Finds the exports that stand for one function, so that one without a text can point to one that has it.

import { addTo, groupBy, lastWord } from "@docgenrc/core/plugin";
import { type Closure, functionBehind, isClosure, type Trace, type Traced } from "@docgenrc/lua-syntax";
import type { LuaSymbol } from "./symbol.js";

/** A family is a function under all its names, and the wrappers that offer it elsewhere under one of those. */
export function noteFamilies(values: ReadonlyMap<LuaSymbol, Traced>, trace: Trace): void {
  const families = new Map<Closure, LuaSymbol[]>();
  const keyOf = ({ name = "" }: LuaSymbol): string => lastWord(name);
  for (const [key, sameKey] of groupBy([...values.keys()], keyOf)) {
    const functions = new Set(sameKey.map((symbol) => values.get(symbol)));
    const methods = sameKey.filter(({ kind }) => kind === "method");
    const onlyMethod = methods.length === 1 ? values.get(methods[0] as LuaSymbol) : undefined;
    for (const symbol of sameKey) {
      const value = values.get(symbol);
      // One empty function may stand in for unrelated ones.
      if (!isClosure(value) || value.code.body.length === 0) continue;
      const called = functions.size > 1 ? functionBehind(value, trace) : undefined;
      const behind = called === key ? onlyMethod : called;
      addTo(families, isClosure(behind) && functions.has(behind) ? behind : value, symbol);
    }
  }
  for (const family of families.values()) for (const symbol of family.length > 1 ? family : []) symbol.family = family;
}

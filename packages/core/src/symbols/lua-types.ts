import type { IdentifiedEntry } from "../model/entry.js";
import type { SymbolTable } from "./table.js";

/** A string, or else a dotted name. What comes before a `:` or a `(` is a parameter, a key or a function. */
const STRING_OR_NAME = /"[^"]*"|'[^']*'|([A-Za-z_]\w*(?:[.-]\w+)*)(\??:|\()?/g;
const BUILT_IN = /^(?:any|boolean|false|function|integer|nil|number|self|string|table|thread|true|unknown|userdata)$/;
const PLAIN_WORD = /^[a-z]+$/;
const HOLDERS = ["type", "table"];
const HOLDERS_AND_MODULES = [...HOLDERS, "module"];

/** The words of a Lua signature or type that may name a documented type. */
export function luaTypeWords(code: string): { word: string; start: number }[] {
  const words: { word: string; start: number }[] = [];
  for (const { 1: word, 2: follower, index } of code.matchAll(STRING_OR_NAME)) {
    if (word && !follower && !BUILT_IN.test(word)) words.push({ word, start: index });
  }
  return words;
}

/** What a type's name means in a module: that of the module, of the site, or of a package above the module. */
export function findLuaType(symbols: SymbolTable, word: string, module: string): IdentifiedEntry | undefined {
  // A module may be a class, but a type such as `path` or `file` is more often plain English.
  const kinds = PLAIN_WORD.test(word) ? HOLDERS : HOLDERS_AND_MODULES;
  const names = module === "" ? [word] : [`${module}.${word}`, word];
  for (let end = module.lastIndexOf("."); end > 0; end = module.lastIndexOf(".", end - 1)) {
    names.push(`${module.slice(0, end)}.${word}`);
  }
  for (const name of names) {
    const found = symbols.choose(symbols.named(name), kinds, undefined);
    if (found) return found;
  }
  return undefined;
}

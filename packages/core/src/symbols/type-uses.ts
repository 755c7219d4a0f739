// Finds the types that code names.

import type { IdentifiedEntry } from "../model/entry.js";
import type { Reference } from "../model/symbol.js";
import type { Scope, SymbolTable } from "./table.js";

/** A word of C, with the keyword before it that marks it as a tag. */
const C_WORD = /(\b(?:struct|union|enum) )?([A-Za-z_]\w*(?:\.[A-Za-z_]\w*)*)/g;
/** A string, or else a dotted name. What comes before a `:` or a `(` is a parameter, a key or a function. */
const LUA_WORD = /"[^"]*"|'[^']*'|([A-Za-z_]\w*(?:[.-]\w+)*)(\??:|\()?/g;
const LUA_TYPE = /^(?:any|boolean|false|function|integer|nil|number|self|string|table|thread|true|unknown|userdata)$/;
const TYPES = ["type"];
const LUA_KINDS = ["type", "table"];
const LUA_KINDS_AND_MODULES = [...LUA_KINDS, "module"];

export interface TypeWord {
  word: string;
  start: number;
}

/** The words of C code that may name a type. `declares` is the name that the code declares. */
export function cTypeWords(code: string, declares?: string): TypeWord[] {
  const words: TypeWord[] = [];
  C_WORD.lastIndex = 0;
  for (let match = C_WORD.exec(code); match; match = C_WORD.exec(code)) {
    const word = match[2] as string;
    if (word !== declares || match[1]) words.push({ word, start: C_WORD.lastIndex - word.length });
  }
  return words;
}

/** The words of a Lua signature or type that may name a documented type. */
export function luaTypeWords(code: string): TypeWord[] {
  const words: TypeWord[] = [];
  for (const { 1: word, 2: follower, index } of code.matchAll(LUA_WORD)) {
    if (word && !follower && !LUA_TYPE.test(word)) words.push({ word, start: index });
  }
  return words;
}

export function luaTypeScope(word: string, module = ""): Scope {
  // A module may be a class, but a type such as `path` or `file` is more often plain English.
  return { module, kinds: /^[a-z]+$/.test(word) ? LUA_KINDS : LUA_KINDS_AND_MODULES };
}

export interface TypeUse {
  type: IdentifiedEntry;
  role: Exclude<Reference["role"], "mentions">;
  /** The whole type in which it is named, such as `const ring *`. */
  written: string;
}

/** Gives a function that finds each use of a documented type in an entry's code, repeated ones too. */
export function typeUseFinder(symbols: SymbolTable): (entry: IdentifiedEntry) => TypeUse[] {
  // A C library writes the same few types over and over.
  const candidatesIn = new Map<string, (readonly IdentifiedEntry[])[]>();
  const candidatesOf = (written: string): (readonly IdentifiedEntry[])[] => {
    let candidates = candidatesIn.get(written);
    if (!candidates) {
      candidates = cTypeWords(written)
        .map(({ word }) => symbols.namedInCode(word))
        .filter(({ length }) => length > 0);
      candidatesIn.set(written, candidates);
    }
    return candidates;
  };
  const typesIn = (written: string, { language, module, location }: IdentifiedEntry) =>
    language === "lua"
      ? luaTypeWords(written).map(({ word }) => symbols.find(word, luaTypeScope(word, module)))
      : candidatesOf(written).map((some) => symbols.choose(some, { kinds: TYPES, file: location.file }));
  return (entry) => {
    const uses: TypeUse[] = [];
    const search = (written: string | undefined, role: TypeUse["role"]): void => {
      if (written === undefined || (entry.language !== "lua" && candidatesOf(written).length === 0)) return;
      for (const type of typesIn(written, entry)) if (type && type.id !== entry.id) uses.push({ type, role, written });
    };
    search(entry.type, "has-type");
    for (const { returns, params } of entry.signatures ?? []) {
      for (const type of returns) search(type, "returns");
      for (const { type } of params) search(type, "takes");
    }
    for (const { type } of entry.returns ?? []) search(type, "returns");
    for (const { type } of entry.params ?? []) search(type, "takes");
    return uses;
  };
}

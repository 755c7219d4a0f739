import type { Catalogue } from "./catalogue.js";

/** Where a type is written. */
export interface TypeScope {
  catalogue: Catalogue;
  module: string | undefined;
  renamed: ReadonlyMap<string, string>;
  isLuals: boolean;
  /** The names of the type parameters. */
  generics: ReadonlySet<string>;
}

export interface StubType {
  type: string;
  /** The type as written, if `type` says less. */
  words?: string;
}

const BUILT_IN = new Set(
  "any boolean false function integer lightuserdata nil number string table thread true unknown userdata".split(" "),
);
const LUALS_WORDS = new Set(["async", "fun", "self", "type", "file*"]);
const SYNONYMS = new Map([
  ["int", "integer"],
  ["bool", "boolean"],
  ["float", "number"],
  ["double", "number"],
  ["func", "function"],
  ["tab", "table"],
  ["list", "table"],
  ["array", "table"],
]);
/** It bounds the depth of nesting too. */
const MAX_FREE_LENGTH = 200;
const LITERAL = /^(?:"[^"\\]*"|'[^'\\]*')$/;
/** A string or a number; or a name, and the colon that makes it a key or a parameter. */
const LUALS_TOKEN = /"[^"]*"|'[^']*'|`[^`]*`|\d\w*|([A-Za-z_](?:[\w*-]|\.(?!\.))*)(\?? ?:)?/g;
/** Another language server writes `T...` for several values. */
const PACK = /(?<=\w)\.{3}/g;

export function toStubType(written: string | undefined, scope: TypeScope): StubType {
  const words = written?.replace(/\s+/g, " ").trim();
  if (!words) return { type: "any" };
  if (scope.isLuals) return keptType(words, scope);
  const type = words.length > MAX_FREE_LENGTH ? undefined : freeType(words, scope);
  return type === undefined ? { type: "any", words } : { type };
}

/** The parts between the separators that stand outside brackets and quotes. Undefined if a bracket is left open. */
export function splitOutside(text: string, separators: readonly string[]): string[] | undefined {
  const parts = [""];
  let depth = 0;
  for (const [token] of text.matchAll(/"[^"]*"|'[^']*'| or |->|\w+|./gs)) {
    if (/^[([{<]$/.test(token)) depth++;
    else if (/^[)\]}>]$/.test(token) && --depth < 0) return undefined;
    if (depth === 0 && separators.includes(token)) parts.push("");
    else parts[parts.length - 1] += token;
  }
  return depth === 0 ? parts.map((part) => part.trim()) : undefined;
}

/** Each alternative once, with `nil` last. */
export function unionOf(types: readonly string[]): string {
  const alternatives = new Set(types.flatMap((type) => splitOutside(type, ["|"]) ?? [type]));
  if (alternatives.has("any")) return "any";
  if (alternatives.delete("nil")) alternatives.add("nil");
  return [...alternatives].join("|");
}

function keptType(words: string, scope: TypeScope): StubType {
  if (!splitOutside(words, [])) return { type: "any", words };
  let lacksName = false;
  const type = words
    .replace(PACK, "")
    .replace(LUALS_TOKEN, (token, name: string | undefined, colon: string | undefined) => {
      if (name === undefined || colon) return token;
      const isKnown = BUILT_IN.has(name) || LUALS_WORDS.has(name) || scope.generics.has(name);
      const known = scope.renamed.get(name) ?? (isKnown || scope.catalogue.has(name) ? name : undefined);
      lacksName ||= known === undefined;
      return known ?? "any";
    });
  return lacksName ? { type, words } : { type };
}

function freeType(words: string, scope: TypeScope): string | undefined {
  const renamed = scope.renamed.get(words);
  if (renamed !== undefined) return renamed;
  if (words.startsWith("?")) return unionOfFree([words.replace(/^\?\|? ?/, ""), "nil"], scope);
  const alternatives = splitOutside(words, ["|", "/", " or "]);
  if (!alternatives) return undefined;
  if (alternatives.length > 1) return unionOfFree(alternatives, scope);
  if (words.endsWith("?")) return unionOfFree([words.slice(0, -1), "nil"], scope);
  if (BUILT_IN.has(words) || LITERAL.test(words)) return words;

  const pair = /^\{ ?\[([^\]]+)\] ?=(.+?)(?:, ?\.\.\.)? ?\}$/.exec(words);
  if (pair) {
    const [key, value] = [pair[1], pair[2]].map((part = "") => freeType(part.trim(), scope));
    return key && value && `table<${key}, ${value}>`;
  }
  const item = (/^\{(.+), ?\.\.\. ?\}$/.exec(words) ?? /^(.+)\[\]$/.exec(words))?.[1];
  if (item === undefined) return SYNONYMS.get(words) ?? scope.catalogue.find(words, scope.module);
  const type = freeType(item.trim(), scope);
  return type && (type.includes("|") ? `(${type})[]` : `${type}[]`);
}

function unionOfFree(alternatives: string[], scope: TypeScope): string | undefined {
  const types = alternatives.map((alternative) => freeType(alternative, scope));
  return types.every((type) => type !== undefined) ? unionOf(types) : undefined;
}

import type { Entry } from "../model/entry.js";

const ORDINARY_WORD = /^[A-Za-z][a-z]*$/;
/** It has a `_`, a digit or an inner capital. */
const UNUSUAL_WORD = String.raw`(?:[A-Za-z][a-z]*[A-Z\d_]|_)\w*`;
const ANY_WORD = String.raw`[A-Za-z_]\w*`;
/** With more ordinary words than this to look for, looking up every word is cheaper. */
const MAX_PATTERN_LENGTH = 1000;

/** A word outside tags, paths and entities, with any fields after it. */
const wordsLike = (word: string): RegExp =>
  new RegExp(String.raw`<[a-z]+\s+[a-z]+=[^<>]*>|(?<![\w\\/@&<$-])(?:${word})(?:\.${ANY_WORD})*`, "g");

export const EVERY_WORD = wordsLike(ANY_WORD);

export const isOrdinaryWord = (word: string): boolean => ORDINARY_WORD.test(word);

/** Finds the words of prose that may be names. Most words are English, and only a type links by such a word. */
export function bareNamePattern(entries: readonly Entry[]): RegExp {
  const ordinary = new Set<string>();
  for (const { kind, name, aliases, hidden } of entries) {
    if (kind !== "type" || name === undefined || hidden) continue;
    if (isOrdinaryWord(name)) ordinary.add(name);
    if (aliases) for (const alias of aliases) if (isOrdinaryWord(alias)) ordinary.add(alias);
  }
  const words = [...ordinary].sort().join("|");
  if (words.length > MAX_PATTERN_LENGTH) return EVERY_WORD;
  return wordsLike(words === "" ? UNUSUAL_WORD : String.raw`${UNUSUAL_WORD}|(?:${words})\b`);
}

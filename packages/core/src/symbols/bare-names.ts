// Which words of prose link to an entry without being marked as references.

import type { Entry } from "../model/entry.js";
import { isSymbol } from "../model/kinds.js";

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

const isOrdinaryWord = (word: string): boolean => ORDINARY_WORD.test(word);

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

/** Where a word stands: in running text, as a span of code, or under "See also". */
export type NamePlace = "text" | "code" | "see";

/** A word that this project or a linked library documents. */
interface KnownWord {
  word: string;
  place: NamePlace;
  /** The entry in whose text it stands. */
  entry: Entry;
  /** The first entry that has the name. Undefined if only another library has it. */
  first: Entry | undefined;
  /** One of the entries with the name is a type. */
  isType: boolean;
}

/** The first rule that applies decides. If none does, the word is English, and stays as it is. */
const RULES: readonly { name: string; applies(known: KnownWord): boolean; links: boolean }[] = [
  {
    name: "the entry's own name",
    applies: ({ word, entry }) => word === entry.name && entry.kind !== "member",
    links: false,
  },
  { name: "a parameter", applies: ({ word, entry }) => entry.declaredParams?.includes(word) === true, links: false },
  {
    name: "a group or a page",
    applies: ({ word, first, isType }) =>
      first !== undefined && !isSymbol(first) && !isType && !showsAsCode(first, word),
    links: false,
  },
  { name: 'under "See also"', applies: ({ place }) => place === "see", links: true },
  { name: "spelt as code", applies: ({ word }) => !isOrdinaryWord(word), links: true },
  {
    // `struct file;` must not turn each "file" of the prose into a link that tells nothing.
    name: "a bare tag",
    applies: ({ word, first }) => first?.undocumented === true && /^[a-z]/.test(word),
    links: false,
  },
  { name: "a type in running text", applies: ({ place, isType }) => place === "text" && isType, links: true },
];

export const mayLink = (known: KnownWord): boolean => RULES.find((rule) => rule.applies(known))?.links ?? false;

/** A group or a subheading may show declarations that have no comments, and has their names as aliases. */
export function showsAsCode(entry: Entry, name: string): boolean {
  return entry.declaration !== undefined && !isSymbol(entry) && entry.name !== name;
}

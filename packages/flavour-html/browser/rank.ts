import type { SearchRecord } from "../src/site/search-data.js";
import { escapePattern, foldName, type Query, readQuery } from "./query.js";

// Every key runs this over tens of thousands of records, so each costs a few native searches and no allocation.

/** A record with what it is compared by. Each name stands between line ends. */
export interface Searchable {
  record: SearchRecord;
  names: string;
  foldedNames: string;
  foldedText: string;
}

const WORST_GRADE = 7;
const NO_MATCH = -1;
/** Shorter words are one letter away from too much. */
const MIN_MISTYPED_LENGTH = 4;

/** In the order that equal matches have, so that no key has to sort. */
export function toSearchables(records: readonly SearchRecord[]): Searchable[] {
  return records.toSorted((a, b) => handicapOf(a) - handicapOf(b)).map(toSearchable);
}

/** Short names come first, and members and what is deprecated last. */
function handicapOf(record: SearchRecord): number {
  return record[0].length + (record[1] === "member" ? 100 : 0) + (record[6] ? 200 : 0);
}

function toSearchable(record: SearchRecord): Searchable {
  const [name, , , , text, aliases = []] = record;
  // Joining makes each string whole now. A concatenation would leave that to the first key.
  const names = ["", name, ...aliases, ""];
  return {
    record,
    names: names.join("\n"),
    foldedNames: names.map(foldName).join("\n"),
    foldedText: text.toLowerCase(),
  };
}

/** The records that hold every word of the query in a name or in their text, best first. */
export function rank(items: readonly Searchable[], typed: string): SearchRecord[] {
  const query = readQuery(typed);
  return query.words.length === 0 ? [] : bestFirst(items, grader(query));
}

/** For a query that finds nothing: the names that are one letter off, or else those that stand anywhere in it. */
export function rankNear(items: readonly Searchable[], typed: string): SearchRecord[] {
  const { name } = readQuery(typed);
  const near = name.length < MIN_MISTYPED_LENGTH ? [] : bestFirst(items, mistypedGrader(name));
  if (near.length > 0) return near;
  // In `t:get_header`, `t` is the reader's own variable.
  const member = /\.(\w+)$/.exec(name)?.[1];
  const words = foldName(typed).match(/[a-z_]\w{2,}/g) ?? [];
  const endings = [...(member ? [`.${member}\n`] : []), ...words.map((word) => `\n${word}\n`)].slice(0, WORST_GRADE);
  return bestFirst(items, ({ foldedNames }) => endings.findIndex((ending) => foldedNames.includes(ending)));
}

/** Gives the way in which a record matches; the lower, the better. */
type Grader = (item: Searchable) => number;

function grader({ written, phrase, words, name, nameWords }: Query): Grader {
  const [exact, whole, start] = [`\n${written}\n`, `\n${name}\n`, `\n${name}`];
  const phraseStart = atStartOfWord(phrase);
  const nameStart = atStartOfWord(name);
  const lastWords = atStartOfWord(`${name}\n`);
  return ({ names, foldedNames, foldedText }) => {
    let isInNames = true;
    for (let index = 0; index < words.length; index++) {
      if (foldedNames.includes(nameWords[index] as string)) continue;
      if (!foldedText.includes(words[index] as string)) return NO_MATCH;
      isInNames = false;
    }
    if (!isInNames) return phraseStart.test(foldedText) ? 6 : WORST_GRADE;
    if (!nameStart.test(foldedNames)) return 5;
    if (foldedNames.includes(whole)) return names.includes(exact) ? 0 : 1;
    // C names carry their library's prefix, so `ssl_read` is all but the name of `mbedtls_ssl_read`.
    if (lastWords.test(foldedNames)) return 2;
    return foldedNames.includes(start) ? 3 : 4;
  };
}

/** One letter is wrong, missing, too many, or swapped with the next. */
function mistypedGrader(name: string): Grader {
  const spellings = name.split("").flatMap((letter, at) => {
    const [before, after] = [escapePattern(name.slice(0, at)), escapePattern(name.slice(at + 1))];
    const swapped = escapePattern(name.charAt(at + 1) + letter + name.slice(at + 2));
    return [`${before}.?${after}`, `${before}.${escapePattern(letter)}${after}`, before + swapped];
  });
  const any = `(?:${spellings.join("|")})`;
  const patterns = [`\n${any}\n`, `[^a-z\\d]${any}\n`, `[^a-z\\d]${any}`].map((source) => new RegExp(source));
  // One mistake leaves one of the halves whole, which is far cheaper to look for.
  const middle = Math.floor(name.length / 2);
  const [head, tail] = [name.slice(0, middle), name.slice(middle + 1)];
  return ({ foldedNames }) =>
    foldedNames.includes(head) || foldedNames.includes(tail)
      ? patterns.findIndex((pattern) => pattern.test(foldedNames))
      : NO_MATCH;
}

function bestFirst(items: readonly Searchable[], gradeOf: Grader): SearchRecord[] {
  const byGrade = Array.from({ length: WORST_GRADE + 1 }, (): SearchRecord[] => []);
  for (let index = 0; index < items.length; index++) {
    const item = items[index] as Searchable;
    const grade = gradeOf(item);
    if (grade !== NO_MATCH) byGrade[grade]?.push(item.record);
  }
  return byGrade.reduce((better, records) => better.concat(records));
}

function atStartOfWord(part: string): RegExp {
  return new RegExp(`(?:^|[^a-z\\d])${escapePattern(part)}`);
}

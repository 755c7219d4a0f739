import type { SearchRecord } from "../src/site/search-data.js";

/** A record with what it is compared by. */
export interface Searchable {
  record: SearchRecord;
  names: string[];
  foldedNames: string[];
  foldedText: string;
}

export function toSearchable(record: SearchRecord): Searchable {
  const [name, , , , text, aliases = []] = record;
  const names = [name, ...aliases];
  return { record, names, foldedNames: names.map((each) => each.toLowerCase()), foldedText: text.toLowerCase() };
}

export function wordsOf(query: string): string[] {
  return query.toLowerCase().split(/\s+/).filter(Boolean);
}

type Test = (item: Searchable, query: { written: string; folded: string; words: string[] }) => boolean;

/** The ways to match, best first. */
const TESTS: Test[] = [
  ({ names }, { written }) => names.includes(written),
  ({ foldedNames }, { folded }) => foldedNames.includes(folded),
  // C names carry their library's prefix, so `ssl_read` is all but the name of `mbedtls_ssl_read`.
  ({ foldedNames }, { folded }) => foldedNames.some((name) => name.endsWith(folded) && startsWord(name, folded)),
  ({ foldedNames }, { folded }) => foldedNames.some((name) => name.startsWith(folded)),
  ({ foldedNames }, { folded }) => foldedNames.some((name) => startsWord(name, folded)),
  ({ foldedNames }, { words }) => foldedNames.some((name) => words.every((word) => name.includes(word))),
  ({ foldedText }, { folded }) => startsWord(foldedText, folded),
  () => true,
];

function startsWord(text: string, part: string): boolean {
  for (let at = text.indexOf(part); at >= 0; at = text.indexOf(part, at + 1)) {
    if (!/[a-z\d]/.test(text.charAt(at - 1))) return true;
  }
  return false;
}

/** The records that hold every word of the query in a name or in their text, best first. */
export function rank(items: readonly Searchable[], typed: string): SearchRecord[] {
  const written = typed.trim().replace(/(?<=\w)\(\)?$/, "");
  const words = wordsOf(written);
  if (words.length === 0) return [];
  const query = { written, folded: words.join(" "), words };
  return items
    .filter(({ foldedNames, foldedText }) =>
      words.every((word) => foldedText.includes(word) || foldedNames.some((name) => name.includes(word))),
    )
    .map((item) => ({ record: item.record, grade: TESTS.findIndex((test) => test(item, query)) }))
    .sort((a, b) => a.grade - b.grade || handicap(a.record) - handicap(b.record))
    .map(({ record }) => record);
}

/** Among equal matches: short names first, and members and what is deprecated last. */
function handicap([name, kind, , , , , deprecated]: SearchRecord): number {
  return name.length + (kind === "member" ? 100 : 0) + (deprecated ? 200 : 0);
}

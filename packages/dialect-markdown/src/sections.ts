// Finds the parts of a page that are about a symbol: under a heading that names it, or under its prototype.

import { posix } from "node:path";
import { lastWord, type Source } from "@docgenrc/core/plugin";
import { isUnusualName, readPrototype, type Subject, type WrittenSection } from "@docgenrc/written-docs";
import type { Item } from "./items.js";
import { findListEntries } from "./list-entries.js";
import { readNamePage } from "./name-page.js";
import { prototypesOf, readHeading, withoutMarkup } from "./names.js";
import { Page } from "./page.js";
import { sectionsUnderPrototypes } from "./under-prototypes.js";

/** The table that opens docgen's own pages, which a shell may have saved anywhere. */
const OWN_TABLE = /^\| Name \| Kind \| Description \|\n\| --- \| --- \| --- \|\n\| \[`/;
/** What stands under such a heading tells of the past, or teaches by steps. */
const NO_REFERENCE =
  /\b(?:change ?log|changes|release notes|what's new|upgrad|migrat|tutorial|walk-?through|getting started|quick ?start|troubleshoot|benchmark|roadmap|contribut)|^(?:news|history|releases?|unreleased|faq|to ?do|examples?|recipes|removed)$|^\[?(?:v|version )?\d+\.\d+\.\d+\]?(?: |$)|^(?:v|version )\d+\.\d/i;
/** A name under such a heading is a key or a command, although a function may share it. */
const SETTINGS =
  /\b(?:options?|config\w*|settings?|commands?|(?:key)?map(?:ping)?s|events?|highlights?|hooks?|fields|propert)/i;
const CALLS = /\b(?:api|functions|methods|reference)\b/i;
const ONLY_CALLS = /^(?:api|functions|methods)$/i;
const SYNOPSIS = /^(?:synopsis|syntax|signature|prototype|declaration|definition)s?:?$/i;

interface Heading {
  /** Its place among the page's items. */
  index: number;
  level: number;
  words: string;
  /** The words of the headings that it stands under, nearest first. */
  above: string[];
  /** The place of the next heading that is not below it. */
  end: number;
}

export function findSections({ path, text }: Source): WrittenSection[] {
  const page = new Page(text);
  if (page.items.some((item) => OWN_TABLE.test(item.text))) return [];
  const stem = posix.parse(path).name;
  const isReadme = /^readme/i.test(stem);
  const whole = isReadme ? undefined : readNamePage(page);
  if (whole) return [whole];

  const headings = readHeadings(page.items);
  const named = new Map<number, NamedPart>();
  for (const heading of headings) {
    // A README's title is the library's name, which its main type or function often shares.
    const isTitle = isReadme && heading === headings[0] && heading.level === 1;
    const part = isTitle || heading.above.some(isNoReference) ? undefined : readNamedPart(heading, page.items);
    if (part) named.set(heading.index, part);
  }
  const endOfPart = ({ index, end }: Heading): number => {
    let at = index + 1;
    while (at < end && !named.has(at) && page.items[at]?.type !== "generated") at++;
    return at;
  };
  const sections: WrittenSection[][] = [];
  let done = 0;
  for (const [number, heading] of headings.entries()) {
    const part = named.get(heading.index);
    if (heading.index < done) continue;
    if (part) {
      done = endOfPart(heading);
      const own = page.items.slice(heading.index + 1, done).filter((item) => !part.prototypeItems.has(item));
      // A heading without text shares that of the next, if that text names it too.
      const next = own.length === 0 && named.has(done) ? headings[number + 1] : undefined;
      const shared = next ? page.items.slice(next.index + 1, endOfPart(next)) : [];
      const isNamed = part.subjects.every(({ name }) => shared[0]?.text.includes(`\`${name}\``));
      sections.push([page.section(part.subjects, heading.index, isNamed ? shared : own, heading.above, part.remark)]);
    } else if (![heading.words, ...heading.above].some(isNoReference)) {
      const end = headings[number + 1]?.index ?? page.items.length;
      const scopes = [heading.words, ...heading.above];
      sections.push(
        sectionsUnderPrototypes(page, heading.index, end, scopes),
        listedSections(page, heading.index, end, scopes),
      );
    }
  }
  const found = sections.flat();
  const isOwnFile = found.length === 0 && isUnusualName(stem) && isUntitled(page.items, headings);
  return isOwnFile ? [page.section([{ name: stem, line: 1, form: "heading" }], undefined, page.items, [])] : found;
}

function listedSections(page: Page, heading: number, end: number, scopes: string[]): WrittenSection[] {
  const items = page.items.slice(heading + 1, end);
  const start = items[0]?.start ?? 0;
  const last = items.find(({ type }) => type === "generated")?.start ?? items.at(-1)?.end ?? 0;
  return findListEntries(page.lines, start, last, ONLY_CALLS.test(scopes[0] ?? "")).map(({ subject, markdown }) =>
    page.section([subject], heading, markdown, scopes),
  );
}

const isNoReference = (words: string): boolean =>
  words.includes(" ") || !/[(_]/.test(words) ? NO_REFERENCE.test(words) : false;

/** The page opens with text or with "Description", so that only its file's name tells what it is about. */
const isUntitled = (items: readonly Item[], [first]: readonly Heading[]): boolean =>
  items.every(({ type }) => type !== "generated") && (first?.index !== 0 || /^description$/i.test(first.words));

function readHeadings(items: readonly Item[]): Heading[] {
  const headings: Heading[] = [];
  const open: Heading[] = [];
  items.forEach(({ type, level = 0, text }, index) => {
    if (type !== "heading") return;
    while ((open.at(-1)?.level ?? 0) >= level) (open.pop() as Heading).end = index;
    const above = open.map(({ words }) => words).reverse();
    const heading = { index, level, words: withoutMarkup(text), above, end: items.length };
    headings.push(heading);
    open.push(heading);
  });
  return headings;
}

interface NamedPart {
  subjects: Subject[];
  remark: string | undefined;
  /** The items that only repeat the prototype, which the entry shows anyway. */
  prototypeItems: Set<Item>;
}

/** A prototype is looked for in so many items below the heading. */
const PROTOTYPE_REACH = 8;

function readNamedPart(heading: Heading, items: readonly Item[]): NamedPart | undefined {
  const { subjects: inHeading, remark } = readHeading(items[heading.index] as Item);
  if (inHeading.length === 0) return undefined;
  const words = new Set(inHeading.map(({ name }) => lastWord(name)));
  const below = items.slice(heading.index + 1, Math.min(heading.end, heading.index + 1 + PROTOTYPE_REACH));
  const prototypeItems = new Set<Item>();
  const prototypes: Subject[] = [];
  for (const [at, item] of below.entries()) {
    const before = below[at - 1];
    const isLabelled = before !== undefined && SYNOPSIS.test(withoutMarkup(before.text));
    if (item.type === "heading" && readHeading(item).subjects.some(({ name }) => !/^[A-Z][a-z]+$/.test(name))) break;
    const shown = prototypesOf(item);
    const isInPlace = !before || isLabelled || prototypeItems.has(before) || shown[0]?.language === "c";
    if (shown.length === 0 || !isInPlace || !shown.every(({ name }) => words.has(lastWord(name)))) continue;
    prototypes.push(...shown);
    // Several ways to call it say more than the code does.
    if (shown.length <= words.size) prototypeItems.add(item);
    if (isLabelled && prototypeItems.has(item)) prototypeItems.add(before);
  }
  const subjects = inHeading.flatMap((subject): Subject[] => {
    const own = prototypes.filter(({ name }) => lastWord(name) === lastWord(subject.name));
    const [first] = own;
    if (!first) return subject.form === "declared" || meansSymbol(subject.name, heading, below) ? [subject] : [];
    const name = /[.:]/.test(subject.name) ? subject.name : first.name;
    return [
      { ...first, name, form: "declared", prototype: own.length > 1 ? readPrototype(`${name}()`) : first.prototype },
    ];
  });
  return subjects.length === inHeading.length ? { subjects, remark, prototypeItems } : undefined;
}

/** Whether a heading without brackets or a prototype means a symbol. */
function meansSymbol(name: string, { above }: Heading, below: readonly Item[]): boolean {
  const isCalledBelow = below.some(({ text }) => text.includes(`.${name}(`) || text.includes(`:${name}(`));
  if (!isUnusualName(name)) return isCalledBelow && CALLS.test(above[0] ?? "");
  return isCalledBelow || /[.:]|^[A-Z\d_]+$/.test(name) || !SETTINGS.test(above[0] ?? "") || CALLS.test(above[0] ?? "");
}

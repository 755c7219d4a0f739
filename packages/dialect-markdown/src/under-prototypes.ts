// Under a heading that names no symbol, a prototype by itself may head the text about its function.

import { lastWord } from "@docgenrc/core/plugin";
import { isUnusualName, type Subject, type WrittenSection } from "@docgenrc/written-docs";
import type { Item } from "./items.js";
import { prototypesOf } from "./names.js";
import type { Page } from "./page.js";

/** A longer list of prototypes is a synopsis, and the text below it is about the whole library. */
const MAX_SHARING = 8;
const ENDING_LENGTH = 40;
/** Under these headings, code shows one use. */
const SHOWS_USE = /^(?:synopsis|overview|(?:basic )?usage|install\w*|setup|how to use.*|.*\bexamples?)$/i;
/** "This function", or a verb without a subject, as in "Moves the clock". */
const ABOUT_THE_ABOVE =
  /^(?:(?:When this|This|These) (?:function|method|call|macro)s?\b|[A-Z][a-z]{2,}[^su]s (?:an?|the|all|whether) )/;
/** A section's first paragraph may say outright what it is about. */
const OPENS_WITH_FUNCTION =
  /^The (?:function `([\w.:]+)(?:\(\))?`|`([\w.:]+)(?:\(\))?` function) (?!and |or |was |has been |is (?:then|now|no longer) )/;
/** Such a paragraph leads up to all the prototypes below it, and not to the first. */
const LEADS_TO_SERIES = /\b(?:following|these) (?:\w+ )?(?:methods|functions)\b[^.]*$/;
/** So many prototypes with text below them make a section a reference. */
const MIN_SERIES = 3;
const LEADS_TO_EXAMPLE = /^(?:here (?:is|are)|for example|examples?\b)/i;

interface Run {
  start: number;
  end: number;
  subjects: Subject[];
  headsText?: boolean;
}

/** The sections in the items between a heading and `end`. Prototypes that head no text have a section without one. */
export function sectionsUnderPrototypes(page: Page, heading: number, end: number, scopes: string[]): WrittenSection[] {
  const { items } = page;
  const runs: Run[] = [];
  for (let index = heading + 1; index < end; index++) {
    const subjects = prototypesOf(items[index]);
    const last = runs.at(-1);
    if (subjects.length === 0) continue;
    if (last?.end !== index) runs.push({ start: index, end: index + 1, subjects });
    else {
      last.end++;
      for (const subject of subjects) last.subjects.push(subject);
    }
  }
  for (const run of runs) run.headsText = !SHOWS_USE.test(scopes[0] ?? "") && isHead(run, page);
  const isListed = runs.filter(({ headsText }) => headsText).length >= MIN_SERIES;
  const sections = runs.flatMap((run, number): WrittenSection[] => {
    // In Lua, only the text below it tells a prototype from a call.
    if (!run.headsText) return run.subjects[0]?.language === "c" ? [{ subjects: run.subjects }] : [];
    const subjects = withStrangersApart(run.subjects).map((subject) => ({ ...subject, isListed }));
    return [page.section(subjects, heading, textBelow(runs, number, items, end), scopes)];
  });
  const opening = heading + 1 < end && !/:\s*$/.test(items[heading + 1]?.text ?? "") ? items[heading + 1] : undefined;
  const name =
    opening?.type === "paragraph" ? OPENS_WITH_FUNCTION.exec(opening.text)?.slice(1).find(Boolean) : undefined;
  if (!opening || name === undefined || !isUnusualName(name)) return sections;
  return [page.section([{ name, line: opening.textLine, form: "shown" }], heading, [opening], scopes), ...sections];
}

/** A shared text is about a family. A name that has only the library's prefix in common needs a paragraph of its own. */
function withStrangersApart(subjects: Subject[]): Subject[] {
  const partsOfName = ({ name }: Subject): string[] => name.toLowerCase().split(/[_.:]/);
  const isRelated = (one: Subject, other: Subject): boolean =>
    one !== other && partsOfName(one).filter((word) => partsOfName(other).includes(word)).length >= 2;
  const hasFamily = (one: Subject): boolean => subjects.some((other) => isRelated(one, other));
  return subjects.some(hasFamily) ? subjects.map((one) => ({ ...one, needsOwnPart: !hasFamily(one) })) : subjects;
}

/** The paragraph above a prototype may be the one that it belongs to, and then the one below is about something else. */
function isHead({ start, end, subjects }: Run, { items, lines }: Page): boolean {
  const [above, below] = [items[start - 1], items[end]];
  const firstTerm = below?.isNested ? /^`(\w+)`/.exec(lines[below.start]?.content ?? "")?.[1] : undefined;
  const listsParams = firstTerm !== undefined && firstTerm === subjects[0]?.prototype?.signature?.params[0]?.name;
  if (listsParams && subjects.length === 1) return true;
  if (subjects.length > MAX_SHARING || below?.type !== "paragraph" || LEADS_TO_EXAMPLE.test(below.text)) return false;
  if (above?.type === "heading" || ABOUT_THE_ABOVE.test(below.text)) return true;
  return !leadsUpTo(above, subjects);
}

function leadsUpTo(item: Item | undefined, subjects: readonly Subject[]): boolean {
  if (item?.type !== "paragraph") return false;
  const end = item.text.slice(-ENDING_LENGTH);
  if (subjects.length === 1 && LEADS_TO_SERIES.test(end)) return false;
  if (!/[.!?)]\W*$/.test(end) && /(?::|\b(?:with|using|call|like|is|by|use))\W*$/.test(end)) return true;
  const words = new Set(item.text.match(/\b\w+(?= ?[(`*])|\b\w*_\w*/g));
  return item.text.endsWith(":") || subjects.some(({ name }) => words.has(lastWord(name)));
}

/** Up to the next prototype of another function, less the paragraph that leads up to that; or to a list of other names. */
function textBelow(runs: readonly Run[], number: number, items: readonly Item[], end: number): Item[] {
  const run = runs[number] as Run;
  const names = new Set(run.subjects.map(({ name }) => name));
  let next = number + 1;
  const isExample = (one: Run): boolean =>
    !one.headsText && one.subjects.every(({ name, language }) => names.has(name) || language !== "c");
  while (runs[next] && isExample(runs[next] as Run)) next++;
  const following = runs[next];
  let last = following?.start ?? end;
  if (following && last > run.end + 1 && leadsUpTo(items[last - 1], following.subjects)) last--;
  const text = items.slice(run.end, last);
  const stop = text.findIndex(
    ({ type, text }) => type === "generated" || (type === "code" && /^(?:\w+\.[\w.]+\n?)+$/.test(text)),
  );
  return stop < 0 ? text : text.slice(0, stop);
}

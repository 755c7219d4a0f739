import { addTo, flatten, groupBy } from "../../collections.js";
import type { IdentifiedEntry } from "../../model/entry.js";
import type { Block, Section } from "../../model/page.js";
import { code, type Prose, strong, text } from "../../model/prose.js";
import { summaryOf } from "../../prose/summary.js";
import { KIND_HEADINGS, kindHeading } from "../kind-headings.js";
import { withGroupText } from "../whole-text.js";
import { describeEntry } from "./describe.js";
import { entrySection, shownName } from "./entry-section.js";
import { groupHeading, splitByGroupText } from "./shared-text.js";
import { type Item, isText, type Topic } from "./topics.js";

const HEADING_LEVEL = 2;
const NOTE = "Note";

/** One item on one page. */
export interface Listing {
  heading: string;
  /** Its row in the summary table. Free text has none. */
  row: Prose[] | undefined;
  /** Absent if another page shows the item in full. */
  section?: Section;
  /** The heading and the text of the group that it is shown in. */
  group?: Section | undefined;
}

/**
 * The items by kind, and then by class and by the author's subheadings; within each, in source order. A group stays
 * together, and free text stays with the item that follows it.
 */
export function listItems(topic: Topic, ownHeadings: Record<string, string> | undefined): Listing[] {
  const byHeading = new Map<string, Listing[]>();
  for (const kind of KIND_HEADINGS.keys()) byHeading.set(kindHeading(kind, ownHeadings), []);
  const headingOf = ({ entry, home, owner }: Item): string =>
    (home === topic && (entry.subheading || owner?.name)) || kindHeading(entry.kind, ownHeadings);
  let notes: IdentifiedEntry[] = [];
  let heading = NOTE;
  const addNotes = (next: Item | undefined): void => {
    for (const note of notes) {
      const under = note.subheading ?? (next && !next.entry.subheading ? headingOf(next) : heading);
      addTo(byHeading, under, { heading: under, row: undefined, section: noteSection(note) });
    }
    notes = [];
  };

  for (const run of splitByGroupText(topic.items, ({ entry }) => entry)) {
    const [first] = run as [Item];
    if (isText(first.entry)) {
      notes.push(first.entry);
      continue;
    }
    if (notes.length > 0) addNotes(first);
    heading = headingOf(first);
    const group = run.length > 1 && first.home === topic ? groupSection(run) : undefined;
    for (const item of run) {
      const entry = group ? item.entry : withGroupText(item.entry);
      const isHere = item.home === topic;
      const opensClass = isHere && item.owner === item.entry && !entry.subheading;
      const level = HEADING_LEVEL + (opensClass ? 0 : group ? 2 : 1);
      const section = isHere ? entrySection(entry, item.members, level) : undefined;
      const listing = { heading, row: summaryRow(entry), section, group };
      if (opensClass) byHeading.set(heading, [listing, ...(byHeading.get(heading) ?? [])]);
      else addTo(byHeading, heading, listing);
    }
  }
  addNotes(undefined);
  return flatten(byHeading.values());
}

/** Without a heading, free text would read as a part of the entry above it. */
function noteSection(note: IdentifiedEntry): Section {
  const level = HEADING_LEVEL + 1;
  return { type: "section", heading: [text(NOTE)], level, entryId: note.id, blocks: describeEntry(note, level) };
}

function groupSection(run: readonly Item[]): Section {
  const names = run.map(({ entry }) => shownName(entry));
  const level = HEADING_LEVEL + 1;
  const { kind, location, groupText } = (run[0] as Item).entry;
  const blocks = describeEntry({ kind, location, body: groupText }, level);
  return { type: "section", heading: groupHeading(names), level, id: `${names[0]}-group`, blocks };
}

/** A group has a row of its own above those of its entries. */
function rowsOf({ row, group }: Listing, index: number, listings: readonly Listing[]): Prose[][] {
  if (!row) return [];
  if (!group || listings[index - 1]?.group === group) return [row];
  const link: Prose = [{ type: "ref", id: group.id, content: group.heading }];
  return [[link, [text("group")], summaryOf(group.blocks) ?? []], row];
}

/** The sections of the listings, with those of a group inside the group's. */
function sectionsOf(listings: readonly Listing[]): Section[] {
  const sections: Section[] = [];
  for (const [index, { section, group }] of listings.entries()) {
    if (!section) continue;
    if (group && listings[index - 1]?.group !== group) sections.push({ ...group, blocks: [...group.blocks] });
    if (group) sections.at(-1)?.blocks.push(section);
    else sections.push(section);
  }
  return sections;
}

/** Every row has one of these, so all share them. */
const KIND_CELLS = new Map([...KIND_HEADINGS.keys()].map((kind) => [kind, [text(kind === "text" ? "" : kind)]]));

function summaryRow(entry: IdentifiedEntry): Prose[] {
  const { id, kind, summary = [], deprecated } = entry;
  const link: Prose = [{ type: "ref", entryId: id, content: [code(shownName(entry))] }];
  return [link, KIND_CELLS.get(kind) ?? [text(kind)], deprecated ? [strong("Deprecated."), " ", ...summary] : summary];
}

export function summaryTable(head: string[], rows: Prose[][]): Block[] {
  return rows.length > 0 ? [{ type: "table", role: "summary", head: head.map((word) => [word]), rows }] : [];
}

/** The summary table and the sections. Each subheading's introduction is taken out of `introductions` once shown. */
export function listingBlocks(listings: Listing[], introductions: Map<string, IdentifiedEntry[]>): Block[] {
  const shown = groupBy(
    listings.filter(({ section }) => section),
    ({ heading }) => heading,
  );
  const sections = [...shown].flatMap(([heading, some]) => {
    const blocks = sectionsOf(some);
    // A class is itself the heading over its methods.
    return blocks[0]?.level === HEADING_LEVEL ? blocks : headedSection(heading, introductions, blocks);
  });
  return [...summaryTable(["Name", "Kind", "Description"], listings.flatMap(rowsOf)), ...sections];
}

export function headedSection(
  heading: string,
  introductions: Map<string, IdentifiedEntry[]>,
  blocks: Block[],
): Section {
  const opening = (introductions.get(heading) ?? []).map((entry) => introductionSection(entry, HEADING_LEVEL));
  introductions.delete(heading);
  return { type: "section", heading: [text(heading)], level: HEADING_LEVEL, blocks: [...opening, ...blocks] };
}

export function introductionSection(entry: IdentifiedEntry, level: number): Section {
  const { id, name, declaration, language = "c" } = entry;
  const source: Block[] =
    declaration && declaration !== name
      ? [{ type: "code-block", role: "declaration", text: declaration, language }]
      : [];
  const text = describeEntry(entry, level);
  // The code of a Lua module is the line that loads it, which a reader needs first.
  return {
    type: "section",
    entryId: id,
    id: name,
    blocks: language === "lua" ? [...source, ...text] : [...text, ...source],
  };
}

import { addTo, flatten, groupBy } from "../../collections.js";
import type { IdentifiedEntry } from "../../model/entry.js";
import type { Block, Section } from "../../model/page.js";
import { code, type Prose, strong, text } from "../../model/prose.js";
import { KIND_HEADINGS, kindHeading } from "../kind-headings.js";
import { describeEntry } from "./describe.js";
import { entrySection, shownName } from "./entry-section.js";
import type { Topic } from "./topics.js";

const HEADING_LEVEL = 2;

/** One item on one page. */
export interface Listing {
  heading: string;
  /** Its row in the summary table. */
  row: Prose[];
  /** Absent if another page shows the item in full. */
  section?: Section;
}

/** The items by kind, and then by class and by the author's subheadings; within each, in source order. */
export function listItems(topic: Topic, ownHeadings: Record<string, string> | undefined): Listing[] {
  const byHeading = new Map<string, Listing[]>();
  for (const kind of KIND_HEADINGS.keys()) byHeading.set(kindHeading(kind, ownHeadings), []);
  for (const item of topic.items) {
    const { entry } = item;
    const isHere = item.home === topic;
    const heading = (isHere && (entry.subheading || item.owner?.name)) || kindHeading(entry.kind, ownHeadings);
    const opensClass = isHere && item.owner === entry && !entry.subheading;
    const section = isHere ? entrySection(item, opensClass ? HEADING_LEVEL : HEADING_LEVEL + 1) : undefined;
    const listing = { heading, row: summaryRow(entry), section };
    if (opensClass) byHeading.set(heading, [listing, ...(byHeading.get(heading) ?? [])]);
    else addTo(byHeading, heading, listing);
  }
  return flatten(byHeading.values());
}

function summaryRow(entry: IdentifiedEntry): Prose[] {
  const { id, kind, summary = [], deprecated } = entry;
  const link: Prose = [{ type: "ref", entryId: id, content: [code(shownName(entry))] }];
  return [link, [text(kind === "text" ? "" : kind)], deprecated ? [strong("Deprecated."), " ", ...summary] : summary];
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
    const blocks = some.map(({ section }) => section).filter((section) => section !== undefined);
    // A class is itself the heading over its methods.
    return blocks[0]?.level === HEADING_LEVEL ? blocks : headedSection(heading, introductions, blocks);
  });
  return [
    ...summaryTable(
      ["Name", "Kind", "Description"],
      listings.map(({ row }) => row),
    ),
    ...sections,
  ];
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
  return { type: "section", entryId: id, id: name, blocks: [...describeEntry(entry, level), ...source] };
}

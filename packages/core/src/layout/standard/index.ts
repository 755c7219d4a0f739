import { posix } from "node:path";
import { addTo, groupBy } from "../../collections.js";
import type { IdentifiedEntry } from "../../model/entry.js";
import type { Block, Page } from "../../model/page.js";
import { code, text } from "../../model/prose.js";
import { mirrorPath } from "../../paths.js";
import { describeEntry, entrySection } from "./entry-section.js";

const KIND_HEADINGS = new Map([
  ["type", "Types"],
  ["function", "Functions"],
  ["method", "Methods"],
  ["macro", "Macros"],
  ["constant", "Constants"],
  ["variable", "Variables"],
]);

/** The uniform reference layout: a page per source, with its text, a summary table, and then each entry. */
export function standardLayout(entries: readonly IdentifiedEntry[]): Page[] {
  const shown = entries.filter((entry) => !entry.hidden);
  return [...groupBy(shown, (entry) => entry.location.file)].map(([file, inFile]) => filePage(file, inFile));
}

function isIntroduction(entry: IdentifiedEntry): boolean {
  return entry.name === undefined || ["file", "module", "text", "page", "group"].includes(entry.kind);
}

function filePage(file: string, entries: IdentifiedEntry[]): Page {
  const members = new Map<IdentifiedEntry, IdentifiedEntry[]>();
  const holders = new Map<string | undefined, IdentifiedEntry>();
  const listed: IdentifiedEntry[] = [];
  for (const entry of entries.filter((entry) => !isIntroduction(entry))) {
    const holder = entry.kind === "member" || entry.kind === "constant" ? holders.get(entry.parent) : undefined;
    if (holder) addTo(members, holder, entry);
    else {
      listed.push(entry);
      holders.set(entry.name, entry);
    }
  }
  const introductions = entries.filter(isIntroduction);
  const blocks: Block[] = introductions.map((entry) => ({
    type: "section",
    entryId: entry.id,
    id: entry.name,
    blocks: describeEntry(entry, 1),
  }));
  if (listed.length > 0) blocks.push(summaryTable(listed));
  for (const [kind, ofKind] of groupBy(listed, (entry) => entry.kind)) {
    const sections = ofKind.map((entry) => entrySection(entry, members.get(entry) ?? [], 3));
    blocks.push({ type: "section", heading: [text(KIND_HEADINGS.get(kind) ?? kind)], blocks: sections });
  }
  return {
    path: mirrorPath(file),
    title: posix.basename(file),
    summary: introductions[0]?.summary,
    category: "Files",
    source: file,
    blocks: [{ type: "section", heading: [text(posix.basename(file))], blocks }],
  };
}

function summaryTable(entries: IdentifiedEntry[]): Block {
  return {
    type: "table",
    role: "summary",
    head: [["Name"], ["Description"]],
    rows: entries.map((entry) => [
      [{ type: "ref", entryId: entry.id, content: [code(entry.name ?? "")] }],
      entry.summary ?? [],
    ]),
  };
}

import {
  fullName,
  type IdentifiedEntry,
  isSymbol,
  type LinkedPage,
  type PageHead,
  relativeUrl,
  textOfContent,
} from "@docgenrc/core/plugin";
import { plainText } from "@docgenrc/core/prose";
import type { SearchData, SearchRecord } from "./search-data.js";

/** One possible search result. The writers of its page add to `text`. */
export interface SearchItem {
  name: string;
  kind: string;
  anchor: string;
  text: string;
  isSymbol: boolean;
  entry?: IdentifiedEntry;
}

/** Parts the paragraphs in an item's text. */
export const BLOCK_END = "\f";

/** Each entry of a group repeats this much of its text. The group has a record of its own, with all of it. */
const MAX_GROUP_TEXT = 400;

/** So many characters tell a summary from a condition or a warning. */
const MIN_OPENING = 16;
const SPARE_BLANKS = /[ \t\n]{2,}|[\t\n]/g;
const BLOCK_ENDS = / ?\f[ \f]*/g;

/** The search records of one page. */
export class SearchIndex {
  private readonly items: SearchItem[] = [];
  private readonly byEntry = new Map<IdentifiedEntry, SearchItem>();

  constructor(private readonly pageNumber: number) {}

  addPage(page: LinkedPage, entry: IdentifiedEntry | undefined): SearchItem {
    const searchItem = entry ? this.addEntry(entry, "") : this.add(page.title, "page", "");
    searchItem.name = page.title;
    return searchItem;
  }

  addHeading(text: string, anchor: string): SearchItem {
    return this.add(text, "section", anchor);
  }

  /** An entry that is shown twice is found once, at its first place. */
  addEntry(entry: IdentifiedEntry, anchor: string): SearchItem {
    const searchItem = this.byEntry.get(entry) ?? this.add(fullName(entry), entry.kind, anchor, entry);
    this.byEntry.set(entry, searchItem);
    return searchItem;
  }

  /** Their JSON, without the brackets around it. */
  records(): Buffer {
    const records: SearchRecord[] = [];
    for (const searchItem of this.items) {
      const record = toRecord(searchItem, this.pageNumber);
      // A heading without text of its own, such as "Functions", only groups others.
      if (searchItem.kind !== "section" || record[4] !== "") records.push(record);
    }
    return Buffer.from(JSON.stringify(records)).subarray(1, -1);
  }

  private add(name: string, kind: string, anchor: string, entry?: IdentifiedEntry): SearchItem {
    const searchItem = { name, kind, anchor, text: "", isSymbol: entry ? isSymbol(entry) : false, entry };
    this.items.push(searchItem);
    return searchItem;
  }
}

/** The JSON of `SearchData` in pieces, from the records of each page. As one string it would take four times the room. */
export function searchData(heads: readonly PageHead[], records: readonly (Buffer | undefined)[]): Buffer[] {
  const pages: SearchData["pages"] = heads.map(({ file, title }) => [relativeUrl("", file), title]);
  const comma = Buffer.from(",");
  const listed = records.flatMap((ofPage) => (ofPage?.length ? [comma, ofPage] : [])).slice(1);
  return [Buffer.from(`{"pages":${JSON.stringify(pages)},"records":[`), ...listed, Buffer.from("]}")];
}

function toRecord({ name, kind, anchor, text, entry }: SearchItem, page: number): SearchRecord {
  const shared = entry?.groupText ? BLOCK_END + textOfContent(entry.groupText).slice(0, MAX_GROUP_TEXT) : "";
  const words = (text + shared).replace(SPARE_BLANKS, " ").replace(BLOCK_ENDS, "\n").trim();
  const ownName = entry?.name ?? name;
  const record: SearchRecord = [
    name,
    kind,
    page,
    anchor === name ? 0 : anchor,
    summaryFirst(withoutOwnName(words, ownName), entry),
  ];
  if (!entry || (!entry.aliases && !entry.deprecated && isEndOf(name, ownName))) return record;
  const aliases = [ownName, ...(entry.aliases ?? [])].filter((alias) => !isEndOf(name, alias));
  if (aliases.length > 0 || entry.deprecated) record.push(aliases);
  if (entry.deprecated) record.push(1);
  return record;
}

/** A result shows the first paragraph, but on the page a condition or a warning may stand above the summary. */
function summaryFirst(text: string, entry: IdentifiedEntry | undefined): string {
  if (!entry?.summary || !text.includes("\n")) return text;
  // Most texts open with their summary, which its first words show without reading its markup.
  const [opening] = entry.summary;
  if (typeof opening === "string" && opening.length > MIN_OPENING && text.startsWith(opening.slice(0, MIN_OPENING)))
    return text;
  const summary = plainText(entry.summary).replace(SPARE_BLANKS, " ").trim();
  const at = text.indexOf(summary);
  if (at < 0) return `${summary}\n${text}`;
  const above = text.lastIndexOf("\n", at);
  return above < 0 ? text : `${text.slice(above + 1)}\n${text.slice(0, above)}`;
}

function isEndOf(qualified: string, name: string): boolean {
  return qualified === name || qualified.endsWith(`.${name}`);
}

/** The text of a member or of an author's heading starts with the name, which the result shows already. */
function withoutOwnName(text: string, name: string): string {
  const separator = text.startsWith(name) ? /^(?:: |\n|$)/.exec(text.slice(name.length))?.[0] : undefined;
  return separator === undefined ? text : text.slice(name.length + separator.length);
}

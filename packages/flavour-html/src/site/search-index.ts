import {
  fullName,
  type IdentifiedEntry,
  isSymbol,
  type LinkedPage,
  type PageHead,
  relativeUrl,
} from "@docgenrc/core/plugin";
import type { SearchData, SearchRecord } from "./search-data.js";

/** One possible search result. The writers of its page add to `text`. */
export interface Passage {
  name: string;
  kind: string;
  anchor: string;
  text: string;
  isSymbol: boolean;
  entry?: IdentifiedEntry;
}

/** Parts the paragraphs in a passage's text. */
export const BLOCK_END = "\f";

const SPARE_BLANKS = /[ \t\n]{2,}|[\t\n]/g;
const BLOCK_ENDS = / ?\f[ \f]*/g;

/** The search records of one page. */
export class SearchIndex {
  private readonly passages: Passage[] = [];
  private readonly byEntry = new Map<IdentifiedEntry, Passage>();

  constructor(private readonly pageNumber: number) {}

  addPage(page: LinkedPage, entry: IdentifiedEntry | undefined): Passage {
    const passage = entry ? this.addEntry(entry, "") : this.add(page.title, "page", "");
    passage.name = page.title;
    return passage;
  }

  addHeading(text: string, anchor: string): Passage {
    return this.add(text, "section", anchor);
  }

  /** An entry that is shown twice is found once, at its first place. */
  addEntry(entry: IdentifiedEntry, anchor: string): Passage {
    const passage = this.byEntry.get(entry) ?? this.add(fullName(entry), entry.kind, anchor, entry);
    this.byEntry.set(entry, passage);
    return passage;
  }

  /** Their JSON, without the brackets around it. */
  records(): Buffer {
    const records: SearchRecord[] = [];
    for (const passage of this.passages) {
      const record = toRecord(passage, this.pageNumber);
      // A heading without text of its own, such as "Functions", only groups others.
      if (passage.kind !== "section" || record[4] !== "") records.push(record);
    }
    return Buffer.from(JSON.stringify(records)).subarray(1, -1);
  }

  private add(name: string, kind: string, anchor: string, entry?: IdentifiedEntry): Passage {
    const passage = { name, kind, anchor, text: "", isSymbol: entry ? isSymbol(entry) : false, entry };
    this.passages.push(passage);
    return passage;
  }
}

/** The JSON of `SearchData` in pieces, from the records of each page. As one string it would take four times the room. */
export function searchData(heads: readonly PageHead[], records: readonly (Buffer | undefined)[]): Buffer[] {
  const pages: SearchData["pages"] = heads.map(({ file, title }) => [relativeUrl("", file), title]);
  const comma = Buffer.from(",");
  const listed = records.flatMap((ofPage) => (ofPage?.length ? [comma, ofPage] : [])).slice(1);
  return [Buffer.from(`{"pages":${JSON.stringify(pages)},"records":[`), ...listed, Buffer.from("]}")];
}

function toRecord({ name, kind, anchor, text, entry }: Passage, page: number): SearchRecord {
  const words = text.replace(SPARE_BLANKS, " ").replace(BLOCK_ENDS, "\n").trim();
  const ownName = entry?.name ?? name;
  const record: SearchRecord = [name, kind, page, anchor === name ? 0 : anchor, withoutOwnName(words, ownName)];
  if (!entry || (!entry.aliases && !entry.deprecated && isEndOf(name, ownName))) return record;
  const aliases = [ownName, ...(entry.aliases ?? [])].filter((alias) => !isEndOf(name, alias));
  if (aliases.length > 0 || entry.deprecated) record.push(aliases);
  if (entry.deprecated) record.push(1);
  return record;
}

function isEndOf(qualified: string, name: string): boolean {
  return qualified === name || qualified.endsWith(`.${name}`);
}

/** The text of a member or of an author's heading starts with the name, which the result shows already. */
function withoutOwnName(text: string, name: string): string {
  const separator = text.startsWith(name) ? /^(?:: |\n|$)/.exec(text.slice(name.length))?.[0] : undefined;
  return separator === undefined ? text : text.slice(name.length + separator.length);
}

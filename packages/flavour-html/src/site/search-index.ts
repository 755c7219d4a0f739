import { type IdentifiedEntry, type LinkedPage, relativeUrl } from "@docgenrc/core";
import { fullName, isSymbol } from "./kinds.js";
import type { SearchData, SearchRecord } from "./search-data.js";

/** One possible search result. The writers of its page add to `text`. */
export interface Passage {
  name: string;
  kind: string;
  page: number;
  anchor: string;
  text: string;
  isSymbol: boolean;
  entry?: IdentifiedEntry;
}

/** Parts the paragraphs in a passage's text. */
export const BLOCK_END = "\f";

const SPARE_BLANKS = /[ \t\n]{2,}|[\t\n]/g;
const BLOCK_ENDS = / ?\f[ \f]*/g;

export class SearchIndex {
  private readonly pageNumbers = new Map<LinkedPage, number>();
  private readonly passages: Passage[] = [];
  private readonly byEntry = new Map<IdentifiedEntry, Passage>();

  addPage(page: LinkedPage, entry: IdentifiedEntry | undefined): Passage {
    this.pageNumbers.set(page, this.pageNumbers.size);
    const passage = entry ? this.addEntry(page, entry, "") : this.add(page, page.title, "page", "");
    passage.name = page.title;
    return passage;
  }

  addHeading(page: LinkedPage, text: string, anchor: string): Passage {
    return this.add(page, text, "section", anchor);
  }

  /** An entry that is shown twice is found once, at its first place. */
  addEntry(page: LinkedPage, entry: IdentifiedEntry, anchor: string): Passage {
    const passage = this.byEntry.get(entry) ?? this.add(page, fullName(entry), entry.kind, anchor, entry);
    this.byEntry.set(entry, passage);
    return passage;
  }

  data(): SearchData {
    return {
      pages: [...this.pageNumbers.keys()].map(({ file, title }) => [relativeUrl("", file), title]),
      // A heading without text of its own, such as "Functions", only groups others.
      records: this.passages.map(toRecord).filter(([, kind, , , text]) => kind !== "section" || text !== ""),
    };
  }

  private add(page: LinkedPage, name: string, kind: string, anchor: string, entry?: IdentifiedEntry): Passage {
    const number = this.pageNumbers.get(page) ?? 0;
    const passage = { name, kind, page: number, anchor, text: "", isSymbol: entry ? isSymbol(entry) : false, entry };
    this.passages.push(passage);
    return passage;
  }
}

function toRecord({ name, kind, page, anchor, text, entry }: Passage): SearchRecord {
  const words = text.replace(SPARE_BLANKS, " ").replace(BLOCK_ENDS, "\n").trim();
  const record: SearchRecord = [
    name,
    kind,
    page,
    anchor === name ? 0 : anchor,
    withoutOwnName(words, entry?.name ?? name),
  ];
  const aliases = [entry?.name ?? name, ...(entry?.aliases ?? [])].filter((alias) => !isEndOf(name, alias));
  if (aliases.length > 0 || entry?.deprecated) record.push(aliases);
  if (entry?.deprecated) record.push(1);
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

import { addTo } from "../collections.js";
import type { IdentifiedEntry } from "../model/entry.js";
import { fullName } from "../model/kinds.js";
import type { Block, Page, Section } from "../model/page.js";
import { type Prose, strong, text } from "../model/prose.js";
import { kindHeading } from "./kind-headings.js";

const SYMBOL_INDEX_TITLE = "All symbols";
/** What readers look up most comes first. The kinds of a dialect's own follow. */
const KIND_ORDER = ["type", "function", "method", "macro", "constant", "variable", "member"];

/** A symbol, and the title of the page that shows it. */
export interface PlacedSymbol {
  entry: IdentifiedEntry;
  pageTitle: string;
}

interface Row extends PlacedSymbol {
  name: string;
  sortKey: string;
}

/**
 * The index of all symbols, by kind and then by name. Each item is a link; then its page's title as text, if it has a
 * namesake; then a strong "Deprecated", if it is.
 */
export function symbolIndex(
  symbols: PlacedSymbol[],
  path: string,
  ownHeadings: Record<string, string> | undefined,
): Page {
  const byKind = new Map<string, Row[]>();
  for (const kind of KIND_ORDER) byKind.set(kind, []);
  for (const { entry, pageTitle } of symbols) {
    const name = fullName(entry);
    addTo(byKind, entry.kind, { entry, pageTitle, name, sortKey: `${name.toLowerCase()}\0${name}` });
  }
  const sections: Section[] = [];
  for (const [kind, rows] of byKind) {
    if (rows.length === 0) continue;
    const list: Block = { type: "list", role: "navigation", items: rows.sort(byName).map(toItem) };
    sections.push({
      type: "section",
      id: `kind-${kind}`,
      heading: [text(kindHeading(kind, ownHeadings))],
      blocks: [list],
    });
  }
  const blocks: Block[] = [{ type: "section", heading: [text(SYMBOL_INDEX_TITLE)], blocks: sections }];
  return { path, title: SYMBOL_INDEX_TITLE, blocks };
}

const byName = (a: Row, b: Row): number => (a.sortKey < b.sortKey ? -1 : Number(a.sortKey > b.sortKey));

function toItem({ entry, name, pageTitle }: Row, index: number, rows: Row[]): Block[] {
  const prose: Prose = [{ type: "ref", entryId: entry.id, content: [text(name)] }];
  if (rows[index - 1]?.name === name || rows[index + 1]?.name === name) prose.push(" ", text(pageTitle));
  if (entry.deprecated) prose.push(" ", strong("Deprecated"));
  return [{ type: "prose", prose }];
}

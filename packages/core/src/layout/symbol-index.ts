import { groupBy, sortBy } from "../collections.js";
import type { IdentifiedEntry } from "../model/entry.js";
import { fullName, typeKeyword } from "../model/kinds.js";
import type { Block, Page, Section } from "../model/page.js";
import { type Prose, strong, text } from "../model/prose.js";
import type { IndexedSymbol, SymbolGroup } from "../model/site.js";
import { kindHeading } from "./kind-headings.js";

const TITLE = "All symbols";
/** What readers look up most comes first. The kinds of a dialect's own follow. */
const KIND_ORDER = ["type", "function", "method", "macro", "constant", "variable", "member"];

/** Where a symbol is shown. */
type Placer = (entry: IdentifiedEntry) => { url: string; pageTitle: string | undefined };

/** The symbols by kind and then by name. Their anchors are those that the headings prefer. */
export function groupSymbols(
  entries: IdentifiedEntry[],
  placeOf: Placer,
  ownHeadings: Record<string, string>,
): SymbolGroup[] {
  const byKind = groupBy(entries, ({ kind }) => kind);
  const kinds = new Set([...KIND_ORDER.filter((kind) => byKind.has(kind)), ...byKind.keys()]);
  return Array.from(kinds, (kind) => {
    const listed = (byKind.get(kind) ?? []).map((entry): IndexedSymbol => {
      const { id: entryId, deprecated, language } = entry;
      const { url, pageTitle } = placeOf(entry);
      return { name: fullName(entry), entryId, url, deprecated, language, keyword: typeKeyword(entry), pageTitle };
    });
    const symbols = sortBy(listed, ({ name }) => `${name.toLowerCase()}\0${name}`);
    for (const [at, symbol] of symbols.entries()) {
      const isDuplicate = symbols[at - 1]?.name === symbol.name || symbols[at + 1]?.name === symbol.name;
      if (!isDuplicate) symbol.pageTitle = undefined;
    }
    return { kind, heading: kindHeading(kind, ownHeadings), anchor: `kind-${kind}`, symbols };
  });
}

/** The index of symbols, with an empty section for each kind. */
export function symbolIndexPage(groups: SymbolGroup[], path: string): Page {
  const blocks = groups.map(
    ({ heading, anchor }): Section => ({ type: "section", id: anchor, heading: [text(heading)], blocks: [] }),
  );
  return { path, title: TITLE, blocks: [{ type: "section", heading: [text(TITLE)], blocks }] };
}

/** The blocks of the index, with the symbols in their sections. */
export function withSymbolLists([title]: Block[], groups: SymbolGroup[]): Block[] {
  const top = title as Section;
  const blocks = groups.map(({ symbols }, index): Section => {
    const list: Block = { type: "list", role: "navigation", items: symbols.map(toItem) };
    return { ...(top.blocks[index] as Section), blocks: [list] };
  });
  return [{ ...top, blocks }];
}

function toItem({ name, entryId, url, deprecated, pageTitle }: IndexedSymbol): Block[] {
  const prose: Prose = [{ type: "link", url, content: [text(name)], entryId }];
  if (pageTitle !== undefined) prose.push(" ", text(pageTitle));
  if (deprecated) prose.push(" ", strong("Deprecated"));
  return [{ type: "prose", prose }];
}

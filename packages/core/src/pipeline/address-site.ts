import { AddressBook } from "../address/address-book.js";
import type { World } from "../address/lookups.js";
import { uniqueNamer } from "../collections.js";
import type { Report } from "../diagnostics.js";
import type { SiteWishes } from "../flavour-steps.js";
import { type Sheet, type SheetSettings, withLandingPage } from "../layout/sheets.js";
import { type PlacedSymbol, symbolIndex } from "../layout/symbol-index.js";
import type { IdentifiedEntry } from "../model/entry.js";
import { isSymbol } from "../model/kinds.js";
import { reusing } from "../reuser.js";
import { SymbolTable } from "../symbols/table.js";
import { AddressedSheet, type AddressSettings } from "./addressed-sheet.js";
import type { Host } from "./host.js";
import type { Model } from "./model.js";

/** In a site of fewer entries, their linked copies may wait in memory for their turn to be rendered. */
const MOST_COPIED_ENTRIES = 60_000;

export function createWorld(model: Pick<Model, "entries" | "inputOf" | "symbols">, { files }: Host): World {
  const entries = new Map<string, IdentifiedEntry>();
  for (const entry of model.entries) entries.set(entry.id, entry);
  return { book: new AddressBook(model.symbols ?? new SymbolTable(model.entries), model.inputOf), entries, files };
}

/** Gives a sheet its anchors and enters them in the book. One of `earlier` serves again if it shows the same. */
export function addSheet(
  sheet: Sheet,
  { book, entries }: World,
  settings: AddressSettings,
  earlier?: ReadonlyMap<string, AddressedSheet>,
): AddressedSheet {
  const kept = earlier?.get(sheet.head.file);
  const addressed = kept?.shows(sheet) ? kept : new AddressedSheet(sheet, settings, entries.size < MOST_COPIED_ENTRIES);
  addressed.settings = settings;
  book.addFile(addressed.spots);
  return addressed;
}

/** The sheets with the README in front, if the flavour wishes for that. */
export function withWishedLanding(
  sheets: Sheet[],
  path: string | undefined,
  wishes: SiteWishes,
  settings: SheetSettings,
  { files, report }: Host,
): Sheet[] {
  if (!wishes.landingPage || path === undefined) return sheets;
  const text = files?.include(path);
  if (text !== undefined) return withLandingPage(sheets, { path, text }, settings);
  const message = "the readme is missing, or outside the project; the pages are written without it";
  report({ code: "missing-file", severity: "error", location: { file: path }, message });
  return sheets;
}

/** The index of the symbols that the sheets show. Undefined if there are none. */
export function symbolSheet(
  sheets: readonly Sheet[],
  { book, entries }: World,
  { extension, reuser }: SheetSettings,
  kindHeadings: Model["kindHeadings"],
): Sheet | undefined {
  const titles = new Map(sheets.map(({ head }) => [head.file, head.title]));
  const symbols: PlacedSymbol[] = [];
  book.byEntry.forEach(({ file }, id) => {
    const entry = entries.get(id);
    if (entry && isSymbol(entry)) symbols.push({ entry, pageTitle: titles.get(file) ?? "" });
  });
  if (symbols.length === 0) return undefined;
  const topNames = sheets.map(({ head }) => head.file.toLowerCase().replace(/\/.*|\.[^.]*$/s, ""));
  const path = uniqueNamer(topNames, 2)("symbols");
  const shownOfEach = (): unknown[] => {
    const inputs: unknown[] = [path];
    for (const { entry, pageTitle } of symbols)
      inputs.push(entry.id, entry.kind, entry.title, entry.deprecated, pageTitle);
    return inputs;
  };
  const page = reusing(reuser, "symbols", shownOfEach, () => symbolIndex(symbols, path, kindHeadings));
  return { head: { path, title: page.title, file: path + extension, isSymbolIndex: true }, parts: [page] };
}

/** Reports what linking found. An undocumented name is told once, however often it is used. */
export function reportLinking(sheets: readonly AddressedSheet[], report: Report): void {
  const told = new Set<string>();
  for (const { diagnostics } of sheets) {
    for (const diagnostic of diagnostics) {
      if (told.has(diagnostic.message)) continue;
      if (diagnostic.code === "undocumented-target") told.add(diagnostic.message);
      report(diagnostic);
    }
  }
}

import { posix } from "node:path";
import { addTo, groupBy } from "../collections.js";
import type { IdentifiedEntry } from "../model/entry.js";
import type { Page } from "../model/page.js";
import { Namesakes } from "../symbols/namesakes.js";
import type { NameQuery, SymbolTable } from "../symbols/table.js";
import { Documents } from "./documents.js";
import type { Destination, Spot, Spots } from "./outline.js";

/** Something with a name that a page shows: an entry, or an anchor. */
export interface Bearer {
  destination: Destination;
  entry: IdentifiedEntry | undefined;
  title: string | undefined;
}

/** A name's target, or else the entries that it could mean. */
type Answer = { found: Bearer } | { rivals: IdentifiedEntry[] };

const MOST_RIVALS = 3;
const LINKED_IN_CODE = new Set(["type", "macro", "constant"]);

/** Where, in one output, each thing stands that a link can lead to. */
export class AddressBook {
  readonly byEntry = new Map<string, Destination>();
  private readonly byPage = new Map<string, Destination>();
  private readonly anchors = new Map<string, Spot[]>();
  private readonly files: Spots[] = [];
  // Built on first use: few sites need them.
  private byWishedId: Map<string, Spot[]> | undefined;
  private headings: Map<string, Spot[]> | undefined;
  private byFileName: Map<string, Destination[]> | undefined;
  private foundDocuments: Documents | undefined;
  private readonly bearers = new Map<string, Bearer[]>();
  private readonly inCode = new Map<string, Map<string, Bearer>>();
  private readonly namesakes: Namesakes<Bearer>;

  constructor(
    readonly symbols: SymbolTable,
    private readonly inputOf: ReadonlyMap<Page | undefined, number>,
  ) {
    this.namesakes = new Namesakes(
      ({ entry }) => entry?.kind,
      ({ entry, destination: { page } }) => [page, entry?.location.file, inputOf.get(page)],
    );
  }

  get documents(): Documents {
    this.foundDocuments ??= new Documents(this);
    return this.foundDocuments;
  }

  addFile(places: Spots): void {
    const { file, pages, spots, starts } = places;
    for (const page of pages) {
      const destination = { file, anchor: starts.get(page)?.anchor, page };
      this.byPage.set(page.path, destination);
      if (page.entryId) this.addEntry(page.entryId, destination);
    }
    for (const spot of spots) {
      if (spot.entryId) this.addEntry(spot.entryId, spot);
      else if (spot.isNamed && spot.wishedId) addTo(this.anchors, spot.wishedId, spot);
    }
    this.files.push(places);
  }

  /** An entry that is shown twice is found at its first place. */
  addEntry(entryId: string, destination: Destination): void {
    if (!this.byEntry.has(entryId)) this.byEntry.set(entryId, destination);
  }

  findOnPage(path: string, id: string | undefined): Destination | undefined {
    if (!id) return this.byPage.get(path);
    const spots = (): Spot[] => this.files.flatMap((file) => file.spots);
    this.byWishedId ??= groupBy(spots(), ({ page, wishedId = "" }) => `${page.path}#${wishedId}`);
    return this.byWishedId.get(`${path}#${id}`)?.[0];
  }

  /** The anchor of that id in the output file, or else the first anywhere. */
  findAnchor(id: string, file: string): Spot | undefined {
    const spots = this.anchors.get(id);
    return spots && (spots.find((spot) => spot.file === file) ?? spots[0]);
  }

  /** As `findAnchor`, for the id that a heading without an entry wished for. */
  findHeading(id: string, file: string): Spot | undefined {
    const isHeading = ({ entryId, title, isNamed }: Spot): boolean => !entryId && !isNamed && title !== undefined;
    this.headings ??= groupBy(
      this.files.flatMap(({ spots }) => spots.filter(isHeading)),
      ({ wishedId = "" }) => wishedId,
    );
    const spots = this.headings.get(id);
    return spots && (spots.find((spot) => spot.file === file) ?? spots[0]);
  }

  /** Settles what the symbol table alone could not: anchors, pages of files, and namesakes that a page tells apart. */
  findByName({ name, parent, kinds }: NameQuery, pagePath: string, file: string | undefined): Answer {
    const members = parent ? this.bearersOf(`${parent}.${name}`) : [];
    const bearers = members.length > 0 ? members : this.bearersOf(name);
    const page = this.byPage.get(pagePath)?.page;
    const within = (scope: unknown): readonly Bearer[] => this.namesakes.within(bearers, kinds, scope);
    // Within one page or file the first namesake answers; further away, they must all be on one page.
    const near = within(page)[0] ?? within(file)[0];
    if (near) return { found: near };
    const inInput = within(this.inputOf.get(page));
    const best = inInput.length > 0 ? inInput : within(null);
    const [first] = best;
    if (first && first.destination.page === best.at(-1)?.destination.page) return { found: first };
    return { rivals: best.slice(0, MOST_RIVALS).flatMap(({ entry }) => entry ?? []) };
  }

  /** What a word in code means: its definition in that output file, or else the only one elsewhere. */
  findInCode(word: string, fromFile: string): Bearer | undefined {
    const entries = this.symbols.namedInCode(word);
    const only = entries[0];
    if (entries.length < 2) return only && LINKED_IN_CODE.has(only.kind) ? this.bearerOf(only) : undefined;
    let byFile = this.inCode.get(word);
    if (!byFile) {
      const shown = entries.flatMap((entry) => (LINKED_IN_CODE.has(entry.kind) && this.bearerOf(entry)) || []);
      byFile = new Map(shown.reverse().map((bearer) => [bearer.destination.file, bearer]));
      this.inCode.set(word, byFile);
    }
    return byFile.get(fromFile) ?? (byFile.size === 1 ? byFile.values().next().value : undefined);
  }

  bearerOf(entry: IdentifiedEntry): Bearer | undefined {
    const destination = this.byEntry.get(entry.id);
    return destination && { destination, entry, title: undefined };
  }

  /** Those of one page stand together. */
  private bearersOf(name: string): Bearer[] {
    let bearers = this.bearers.get(name);
    if (bearers) return bearers;
    const anchors = (this.anchors.get(name) ?? []).map((spot) => ({
      destination: spot,
      entry: undefined,
      title: spot.title,
    }));
    const entries = this.symbols.named(name);
    const all: Bearer[] = [...anchors, ...entries.flatMap((entry) => this.bearerOf(entry) ?? [])];
    bearers =
      all.length > 0
        ? [...groupBy(all, ({ destination }) => destination.page).values()].flat()
        : this.pagesOfFile(name);
    this.bearers.set(name, bearers);
    return bearers;
  }

  /** A source's page answers to any end of the source's path. */
  private pagesOfFile(name: string): Bearer[] {
    const fileName = posix.basename(name);
    if (!fileName.includes(".")) return [];
    this.byFileName ??= groupBy(this.byPage.values(), ({ page }) => posix.basename(page?.source ?? ""));
    return (this.byFileName.get(fileName) ?? [])
      .filter(({ page }) => `/${page?.source}`.endsWith(`/${name}`) && page?.title.endsWith(fileName))
      .map((destination) => ({ destination, entry: undefined, title: undefined }));
  }
}

import { Linker } from "../address/linker.js";
import type { OutputPlace, StrayLink } from "../address/local-files.js";
import { Lookups, type World } from "../address/lookups.js";
import { type Destination, type Outline, outlinePages, type Spots } from "../address/outline.js";
import type { Diagnostic } from "../diagnostics.js";
import type { Sheet } from "../layout/sheets.js";
import type { Heading, LinkedPage } from "../model/site.js";
import { areIdentical } from "../reuser.js";

export interface AddressSettings extends OutputPlace {
  nameHeadings(headings: Heading[]): string[];
  /** Lookups are recorded, for a later build to check. */
  isLive: boolean;
}

/** One output file on its way from pages to links. Between live builds it keeps all but the copy of its blocks. */
export class AddressedSheet {
  readonly spots: Spots;
  lookups: Lookups;
  /** The places that its links lead to. */
  destinations: readonly Destination[] = [];
  diagnostics: readonly Diagnostic[] = [];
  strayLinks: readonly StrayLink[] = [];
  private outline: Outline | undefined;
  private linked: { outline: Outline; linker: Linker } | undefined;
  private wasLinked = false;

  /** Without `holdsCopy`, the copy of the blocks is made anew for each step, which trades time for memory. */
  constructor(
    readonly sheet: Sheet,
    public settings: AddressSettings,
    private readonly holdsCopy: boolean,
  ) {
    const outline = outlinePages(sheet.parts, sheet.head.file, settings.nameHeadings);
    if (holdsCopy) this.outline = outline;
    this.spots = outline.spots;
    this.lookups = new Lookups(sheet.head.file, false);
  }

  shows({ head, parts }: Sheet): boolean {
    return head.title === this.sheet.head.title && areIdentical(parts, this.sheet.parts);
  }

  /** Links it, unless it was linked in an earlier build and all that it looked up is as it was. */
  refresh(world: World): void {
    if (this.wasLinked && this.lookups.holdIn(world)) return;
    const linked = this.link(world);
    if (this.holdsCopy) this.linked = linked;
  }

  /** Hands over the linked page, and lets go of it. */
  take(world: World, linkedAnchors: string[]): { page: LinkedPage; linker: Linker } {
    const { outline, linker } = this.linked ?? this.link(world);
    this.linked = undefined;
    const { blocks, headings } = outline;
    return { page: { ...this.sheet.head, blocks, headings, linkedAnchors, localFiles: linker.localFiles() }, linker };
  }

  private link(world: World): { outline: Outline; linker: Linker } {
    const { sheet, settings } = this;
    const outline = this.outline ?? outlinePages(sheet.parts, sheet.head.file, settings.nameHeadings);
    this.outline = undefined;
    this.lookups = new Lookups(sheet.head.file, settings.isLive);
    const linker = new Linker(world, this.lookups, settings);
    for (const open of outline.open.splice(0)) linker.link(open);
    this.destinations = linker.destinations;
    this.diagnostics = linker.diagnostics;
    this.strayLinks = linker.rebaser.strayLinks;
    this.wasLinked = true;
    return { outline, linker };
  }
}

/** For each file, the anchors in it that some link leads to. */
export function collectLinkedAnchors(sheets: readonly AddressedSheet[]): Map<string, Set<string>> {
  const byFile = new Map(sheets.map(({ sheet }) => [sheet.head.file, new Set<string>()]));
  for (const { destinations } of sheets) {
    for (const { file, anchor } of destinations) if (anchor !== undefined) byFile.get(file)?.add(anchor);
  }
  return byFile;
}

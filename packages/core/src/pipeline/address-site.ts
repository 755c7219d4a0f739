import type { AddressBook } from "../address/address-book.js";
import { copyPages } from "../address/copy-page.js";
import { type Address, type FileAnchors, gatherAnchors } from "../address/gather-anchors.js";
import { Linker } from "../address/linker.js";
import type { OutputFolder, UnmatchedLink } from "../address/local-files.js";
import { Lookups } from "../address/lookups.js";
import type { Cache } from "../cache.js";
import { once, uniqueNamer } from "../collections.js";
import type { Diagnostic, Report } from "../diagnostics.js";
import type { PlannedFile } from "../layout/plan-files.js";
import { groupSymbols, symbolIndexPage, withSymbolLists } from "../layout/symbol-index.js";
import type { IdentifiedEntry } from "../model/entry.js";
import { isSymbol } from "../model/kinds.js";
import type { Block } from "../model/page.js";
import type { Heading, LinkedPage, LocalFile } from "../model/site.js";

export interface AddressSettings extends OutputFolder {
  nameHeadings(headings: Heading[]): string[];
  cache: Cache;
}

export interface AddressedFile extends PlannedFile {
  anchors: FileAnchors;
}

/** What linking one file has found. A live build keeps all of it but the blocks. */
export interface Links {
  lookups: Lookups;
  targets: Address[];
  diagnostics: Diagnostic[];
  unmatched: UnmatchedLink[];
  localFiles: LocalFile[];
  /** The linked copy, until it is rendered. */
  blocks: Block[] | undefined;
}

/**
 * The files of one output. Each gets its anchors at once, but is linked only when it is needed, so that its copy is
 * dropped before the next is made.
 */
export class AddressedSite {
  readonly files: AddressedFile[] = [];
  private readonly links = new Map<AddressedFile, Links>();
  private readonly allLinkedAnchors = once(() => {
    const byFile = new Map(this.files.map(({ head }) => [head.file, new Set<string>()]));
    for (const from of this.files) {
      for (const { file, anchor } of this.linksOf(from).targets)
        if (anchor !== undefined) byFile.get(file)?.add(anchor);
    }
    return byFile;
  });

  constructor(
    readonly book: AddressBook,
    readonly settings: AddressSettings,
  ) {}

  add(planned: PlannedFile): void {
    const { cache, nameHeadings } = this.settings;
    const key = `anchors ${planned.head.file}`;
    const anchors = cache.reuse(
      key,
      () => planned.parts,
      () => gatherAnchors(planned, nameHeadings),
    );
    this.book.add(anchors);
    this.files.push({ ...planned, anchors });
  }

  /** Adds the index of the symbols that the files so far show, if there are any. */
  addSymbolIndex(extension: string, kindHeadings: Record<string, string>): void {
    const titles = new Map(this.files.map(({ head }) => [head.file, head.title]));
    const { book } = this;
    const addressOf = ({ id }: IdentifiedEntry) => book.byEntry.get(id) as Address;
    // The index stands at the top of the site.
    const linker = new Linker(new Lookups(book, "", false), this.settings);
    const placeOf = (entry: IdentifiedEntry) => ({
      url: linker.urlOf(addressOf(entry)),
      pageTitle: titles.get(addressOf(entry).file),
    });
    const shown = () =>
      Array.from(book.byEntry.keys(), (id) => book.entries.get(id))
        .filter((entry) => entry !== undefined)
        .filter(isSymbol);
    const symbols = this.settings.cache.reuse(
      "symbols",
      () => [book.version(), [...titles.values()]],
      () => groupSymbols(shown(), placeOf, kindHeadings),
    );
    if (symbols.length === 0) return;
    const topNames = [...titles.keys()].map((file) => file.toLowerCase().replace(/\/.*|\.[^.]*$/s, ""));
    const page = symbolIndexPage(symbols, uniqueNamer(topNames, 2)("symbols"));
    const head = { path: page.path, title: page.title, file: page.path + extension, isSymbolIndex: true };
    this.add({ head, parts: [page], symbols });
  }

  /** Links the file, unless an earlier build did and all that it looked up is as it was. */
  linksOf(file: AddressedFile): Links {
    const links =
      this.links.get(file) ??
      this.settings.cache.reuse(
        `links ${file.head.file}`,
        () => [file.anchors, file.symbols],
        () => this.link(file),
        (kept) => kept.lookups.holdIn(this.book),
      );
    this.links.set(file, links);
    return links;
  }

  /** The anchors in a file that some link leads to. Asking for them links every file. */
  linkedAnchors({ head }: AddressedFile): string[] {
    return [...(this.allLinkedAnchors().get(head.file) ?? [])];
  }

  /** Hands over the linked page, and lets go of it. */
  take(file: AddressedFile, linkedAnchors = () => this.linkedAnchors(file)): LinkedPage {
    const links = this.linksOf(file);
    const blocks = links.blocks ?? this.link(file).blocks ?? [];
    links.blocks = undefined;
    const { headings } = file.anchors;
    const symbols = file.symbols?.map((group, index) => ({ ...group, anchor: headings[index + 1]?.anchor ?? "" }));
    const page = {
      ...file.head,
      blocks,
      symbols,
      headings,
      localFiles: links.localFiles,
      get linkedAnchors() {
        return linkedAnchors();
      },
    };
    // A flavour that reads the symbols as data has no use for their thousands of blocks.
    return symbols
      ? Object.defineProperty(page, "blocks", { get: once(() => withSymbolLists(blocks, symbols)) })
      : page;
  }

  /** Reports what linking found. An undocumented name is told once, however often it is used. */
  reportLinking(report: Report): void {
    const told = new Set<string>();
    for (const diagnostic of this.files.flatMap((file) => this.linksOf(file).diagnostics)) {
      if (told.has(diagnostic.message)) continue;
      if (diagnostic.code === "undocumented-target") told.add(diagnostic.message);
      report(diagnostic);
    }
  }

  private link({ head, anchors, symbols }: AddressedFile): Links {
    const lookups = new Lookups(this.book, head.file, this.settings.cache.isLive);
    const linker = new Linker(lookups, this.settings);
    const blocks = copyPages(anchors, linker);
    const { diagnostics, rebaser } = linker;
    const listed = symbols?.flatMap((group) =>
      group.symbols.map(({ entryId }) => this.book.byEntry.get(entryId) as Address),
    );
    const targets = listed ?? linker.targets;
    return { lookups, targets, diagnostics, unmatched: rebaser.unmatched, localFiles: rebaser.localFiles(), blocks };
  }
}

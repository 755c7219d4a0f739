import { posix } from "node:path";
import type { Cache } from "../cache.js";
import { addTo, groupBy, once } from "../collections.js";
import { formatLocation } from "../diagnostics.js";
import { summaryInIndex } from "../layout/index-page.js";
import type { IdentifiedEntry } from "../model/entry.js";
import type { Page, ProseBlock } from "../model/page.js";
import type { RefPiece } from "../model/prose.js";
import type { Redirect } from "../model/site.js";
import type { ProjectFiles } from "../pipeline/host.js";
import type { ExternalName } from "../symbols/external.js";
import { Nearest } from "../symbols/nearest.js";
import type { ResolvedEntries } from "../symbols/resolve.js";
import type { SymbolTable } from "../symbols/table.js";
import { luaTypeScope } from "../symbols/type-uses.js";
import { findUsers, type User } from "../symbols/users.js";
import type { Address, FileAnchors } from "./gather-anchors.js";
import { decodePath } from "./relative-urls.js";

const MAX_RIVALS = 3;
export const LINKED_IN_CODE = ["type", "macro", "constant"];

/** A name's address, or else why it has none. */
export interface NameAnswer {
  address?: Address;
  /** Where the entries stand that it could mean. */
  rivals?: string[];
  /** Where it is declared without a comment. */
  declaredAt?: string;
  /** It is declared, and is not expected to have a comment. */
  isOption?: boolean;
}

export interface BookContent extends ResolvedEntries {
  cache: Cache;
  inputOf: ReadonlyMap<string, number>;
  files: ProjectFiles | undefined;
  listsUsers: boolean;
}

/** All outside itself that a page of one output may depend on: addresses, other entries, and the project's files. */
export class AddressBook {
  readonly entries = new Map<string, IdentifiedEntry>();
  readonly symbols: SymbolTable;
  /** An entry that is shown twice is found at its first address. */
  readonly byEntry = new Map<string, Address>();
  private readonly files: FileAnchors[] = [];
  private readonly pages = new Map<string, FileAnchors["parts"][number]>();
  private readonly pieces = new Map<string | undefined, Address[]>();
  /** The addresses of each list of candidates. */
  private readonly located = new Map<unknown, Address[]>();
  private readonly nearest = new Nearest<Address>(
    ({ entryId = "" }) => this.entries.get(entryId)?.kind,
    ({ file, page, entryId = "" }) => [
      `page ${page}`,
      `file ${file}`,
      this.entries.get(entryId)?.location.file,
      this.content.inputOf.get(page),
    ],
  );

  // These indexes are built on first use: few sites need them all.
  private readonly allUsers = once(() => findUsers(this.content, this.entries, this.content.cache));
  private readonly byId = once(() =>
    groupBy(
      this.files.flatMap(({ addresses }) => addresses),
      ({ id }) => id,
    ),
  );
  private readonly byPageAndId = once(() =>
    groupBy(
      this.files.flatMap(({ addresses }) => addresses),
      ({ page, id }) => `${page}#${id}`,
    ),
  );
  private readonly bySourceName = once(() =>
    groupBy(this.pages.values(), ({ page }) => posix.basename(page.source ?? "")),
  );
  private readonly headingsByFile = once(
    () =>
      new Map(
        this.files.map(({ parts, headings }) => [parts[0]?.start.file, new Set(headings.map(({ anchor }) => anchor))]),
      ),
  );
  private readonly documents = once(() => indexDocuments(this.content.entries));

  /**
   * Stays the same from one live build to the next for as long as all names and addresses do. The index of symbols,
   * which is added after this is first read, follows from those.
   */
  readonly version = once(() => {
    const addresses = () => this.files.map(({ parts, addresses }) => [parts.map(({ start }) => start), addresses]);
    return this.content.cache.reuse("addresses", () => [this.content.names.version, addresses()], Symbol);
  });

  constructor(private readonly content: BookContent) {
    this.symbols = content.symbols;
    for (const entry of content.entries) this.entries.set(entry.id, entry);
  }

  add(anchors: FileAnchors): void {
    this.files.push(anchors);
    for (const part of anchors.parts) this.pages.set(part.page.path, part);
    for (const address of [...anchors.parts.map(({ start }) => start), ...anchors.addresses]) {
      const { entryId, id, isPiece } = address;
      if (entryId && !this.byEntry.has(entryId)) this.byEntry.set(entryId, address);
      else if (!entryId && isPiece) addTo(this.pieces, id, address);
    }
  }

  entry(id: string): IdentifiedEntry | undefined {
    return this.entries.get(id);
  }

  ofEntry(id: string): Address | undefined {
    return this.byEntry.get(id);
  }

  /** A page, or the section on it that preferred the id. */
  onPage({ page, id }: { page: string; id?: string | undefined }): Address | undefined {
    return id ? this.byPageAndId().get(`${page}#${id}`)?.[0] : this.pages.get(page)?.start;
  }

  /** The anchor piece with that id in the asking file, or else the first anywhere. */
  anchorPiece(id: string, fromFile: string): Address | undefined {
    return nearestTo(fromFile, this.pieces.get(id));
  }

  /** The heading without an entry that preferred the id, or its lower case, in the asking file or else anywhere. */
  heading(id: string, fromFile: string): Address | undefined {
    const isHeading = ({ entryId, title, isPiece }: Address): boolean => !entryId && !isPiece && title !== undefined;
    const withId = (sought: string) => nearestTo(fromFile, this.byId().get(sought)?.filter(isHeading));
    return withId(id) ?? withId(id.toLowerCase());
  }

  /** Settles what the symbol table alone could not: anchors, pages of sources, and duplicates that pages tell apart. */
  named({ ref, page, source }: { ref: RefPiece; page: string; source: string | undefined }): NameAnswer {
    const { name = "", parent, kinds } = ref;
    const candidates = this.symbols.candidates(name, { parent });
    const isMember = candidates !== this.symbols.named(name);
    const addresses = isMember ? this.locate(candidates) : this.locate(candidates, name);
    const best = this.nearest.choose(addresses, kinds, [`page ${page}`, source], this.content.inputOf.get(page));
    // Duplicates on one page are not ambiguous.
    if (best[0] && best[0].page === best.at(-1)?.page) return { address: best[0] };
    const rivals = best.slice(0, MAX_RIVALS).flatMap(({ entryId = "" }) => this.entries.get(entryId) ?? []);
    if (rivals.length > 0) return { rivals: [...new Set(rivals.map(({ location }) => formatLocation(location)))] };
    const declared = this.symbols.hiddenNamed(name).filter(({ undocumented }) => undocumented);
    if (declared.some(({ kind }) => kind === "option")) return { isOption: true };
    return { declaredAt: declared[0] && formatLocation(declared[0].location) };
  }

  /** What a word in C code means: its definition in the asking file, or else in the only other file that has one. */
  inCode(word: string, fromFile: string): { address: Address; kind: string } | undefined {
    const candidates = this.symbols.namedInCode(word);
    if (candidates.length === 0) return undefined;
    const best = this.nearest.choose(this.locate(candidates), LINKED_IN_CODE, [`file ${fromFile}`]);
    const address = best[0];
    const kind = address?.file === best.at(-1)?.file ? this.entries.get(address?.entryId ?? "")?.kind : undefined;
    return address && kind ? { address, kind } : undefined;
  }

  hasExternalNames(_: undefined): boolean {
    return this.symbols.externalNames.length > 0;
  }

  external({ name, kinds }: { name: string; kinds: readonly string[] | undefined }): ExternalName | undefined {
    return this.symbols.findExternal(name, kinds);
  }

  luaType({ word, module }: { word: string; module: string | undefined }): Address | undefined {
    return this.byEntry.get(this.symbols.find(word, luaTypeScope(word, module))?.id ?? "");
  }

  /** What an author's link means: `path` is a Markdown source from the project's root, or a former URL. */
  document({ path, fragment }: { path: string; fragment: string }): Address | undefined {
    const { bySource, byFormerUrl } = this.documents();
    const exact = byFormerUrl.get(`${path}#${fragment}`);
    const id = exact ?? (path.endsWith(".html") ? byFormerUrl : bySource).get(path);
    const address = id === undefined ? undefined : (this.byEntry.get(id) ?? this.onPage({ page: "index" }));
    if (!address || exact || fragment === "") return address;
    const { file, page } = address;
    return this.onPage({ page, id: fragment }) ?? { file, anchor: this.anchorLike(decodePath(fragment), file), page };
  }

  /** As on GitHub, a fragment reaches a heading whose anchor differs only in letter case. */
  private anchorLike(fragment: string, file: string): string {
    const anchors = this.headingsByFile().get(file);
    return anchors?.has(fragment.toLowerCase()) && !anchors.has(fragment) ? fragment.toLowerCase() : fragment;
  }

  redirects(): Redirect[] {
    return Array.from(this.documents().byFormerUrl, ([from, id]) => {
      const address = this.byEntry.get(id);
      return { from, file: address?.file, anchor: address?.anchor };
    });
  }

  /** The summary of a page, as another page shows it. */
  summary(path: string): ProseBlock | undefined {
    const page = this.pages.get(path)?.page;
    return page && summaryInIndex(page);
  }

  users(typeId: string): User[] | undefined {
    return this.content.listsUsers ? this.allUsers().get(typeId) : undefined;
  }

  exists(path: string): boolean | undefined {
    return this.content.files?.exists(path);
  }

  include(path: string): string | undefined {
    return this.content.files?.include(path);
  }

  readBytes(path: string): Uint8Array | undefined {
    return this.content.files?.readBytes(path);
  }

  list(folder: string): string[] | undefined {
    return this.content.files?.list(folder);
  }

  /** The addresses of the candidates, and of what else has that name. Those of one page stand together. */
  private locate(candidates: readonly IdentifiedEntry[], name?: string): Address[] {
    let addresses = this.located.get(name ?? candidates);
    if (addresses) return addresses;
    const pieces = name === undefined ? [] : (this.pieces.get(name) ?? []);
    addresses = [...pieces, ...candidates.flatMap(({ id }) => this.byEntry.get(id) ?? [])];
    if (addresses.length > 1) addresses = [...groupBy(addresses, ({ page }) => page).values()].flat();
    if (addresses.length === 0 && name !== undefined) addresses = this.pagesOfSource(name);
    this.located.set(name ?? candidates, addresses);
    return addresses;
  }

  /** A source's page answers to any end of the source's path. */
  private pagesOfSource(name: string): Address[] {
    const fileName = posix.basename(name);
    const isMeant = ({ source, title }: Page): boolean => `/${source}`.endsWith(`/${name}`) && title.endsWith(fileName);
    const pages = fileName.includes(".") ? this.bySourceName().get(fileName) : undefined;
    return (pages ?? []).flatMap(({ page, start }) => (isMeant(page) ? { ...start, entryId: undefined } : []));
  }
}

function nearestTo(file: string, addresses: Address[] | undefined): Address | undefined {
  return addresses?.find((address) => address.file === file) ?? addresses?.[0];
}

/** The ids of the authors' pages by their source, and of entries by their former URLs. The first of each counts. */
function indexDocuments(entries: readonly IdentifiedEntry[]): Record<"bySource" | "byFormerUrl", Map<string, string>> {
  const bySource = new Map<string, string>();
  const byFormerUrl = new Map<string, string>();
  for (const { id, kind, hidden, location, formerUrls } of entries) {
    if (kind === "page" && !hidden && !bySource.has(location.file)) bySource.set(location.file, id);
    for (const url of formerUrls ?? []) if (!byFormerUrl.has(url)) byFormerUrl.set(url, id);
  }
  return { bySource, byFormerUrl };
}

import type { IdentifiedEntry } from "./entry.js";
import type { Page } from "./page.js";
import type { Reference, SymbolRecord } from "./symbol.js";

/** What the config says about the project as a whole. */
export interface SiteInfo {
  title?: string;
  version?: string;
  /** One line on what the project is. */
  tagline?: string;
  /** The path of a picture, from the project's root. */
  logo?: string;
  /** The path of a Markdown file for the landing page. */
  readme?: string;
  /** A pattern with `{file}` and `{line}` that links an entry to its source. */
  sourceUrl?: string;
  /** Present if the site has a folder for each of some releases. */
  releases?: {
    /** The tag of the release that these pages describe. Absent for the working tree, at the top of the site. */
    current?: string;
    /** Newest first. Only the top of the site is told them. */
    all: { tag: string; folder: string }[];
  };
}

/** What a flavour renders. Every reference has become a link, relative to the page that holds it. */
export interface Site extends SiteInfo {
  entries: IdentifiedEntry[];
  pages: LinkedPage[];
  /** Where each entry that is shown stands, in page order. */
  targets: Target[];
  /** All pages were joined into one, and the flavour is to give one file. */
  joined: boolean;
  /** Every name that code can use, undocumented ones too. */
  symbols: SymbolRecord[];
  references: Reference[];
  tree: PageTree;
}

/** A page, as other pages know it. */
export type PageHead = Pick<
  LinkedPage,
  "path" | "file" | "title" | "category" | "parent" | "source" | "isOrdered" | "isIndex" | "isSymbolIndex"
>;

/** The pages by category, nested by parent, without the indexes. */
export type PageTree<Leaf = PageHead> = { category: string; branches: Branch<Leaf>[] }[];

export interface Branch<Leaf = PageHead> {
  page: Leaf;
  children: Branch<Leaf>[];
}

/** What every page may know of the site as a whole. */
export interface SiteOutline extends SiteInfo {
  joined: boolean;
  /** The output folder, from the project's root. Absent if the pages go to none. */
  folder?: string;
  /** The joined pages become a part of another file. */
  isExcerpt?: boolean;
  /** The relative links that reach nothing, each with the output file that holds it. */
  deadLinks?: { file: string; url: string }[];
  pages: PageHead[];
  tree: PageTree;
}

export interface LinkedPage extends Page {
  /** The path of the page's file below the output folder. */
  file: string;
  /** This is the index that core added. */
  isIndex?: boolean;
  /** This is the index of symbols, which core adds for a flavour that asks for it. */
  isSymbolIndex?: boolean;
  /** On the index of symbols: what its blocks list. */
  symbols?: SymbolGroup[];
  /** Every heading in page order, those in prose too. */
  headings: AnchoredHeading[];
  /** The anchors on this page that some link leads to. */
  linkedAnchors: string[];
  /** The project's files that links and images on this page lead to. */
  localFiles: LocalFile[];
}

/** The symbols of one kind, sorted by name. */
export interface SymbolGroup {
  kind: string;
  heading: string;
  anchor: string;
  symbols: IndexedSymbol[];
}

export interface IndexedSymbol {
  name: string;
  entryId: string;
  url: string;
  deprecated: boolean | undefined;
  /** Default: C. */
  language: string | undefined;
  /** Of a C type that is no mere typedef. */
  keyword: "struct" | "union" | "enum" | undefined;
  /** The title of its page, if another symbol has the same name. */
  pageTitle: string | undefined;
}

export interface Heading {
  /** What the reader sees, as plain text. */
  text: string;
  level: number;
  /** The anchor that its section prefers. */
  id?: string;
  entryId?: string;
}

export interface AnchoredHeading extends Heading {
  anchor: string;
}

export interface Target {
  entryId: string;
  file: string;
  /** Absent if the entry is the whole page. */
  anchor?: string;
}

/** Where the entry stands that another tool published at `from`. Without a `file`, no page shows it. */
export interface Redirect {
  from: string;
  file: string | undefined;
  anchor: string | undefined;
}

export interface LocalFile {
  /** As it stands on the page. */
  url: string;
  /** Relative to the project, for `context.readBytes`. */
  path: string;
}

export interface OutputFile {
  /** Below the output folder, `/`-separated. */
  path: string;
  content: string | Uint8Array;
  /** Only its name matters, so a file of the user's with that name serves as well. */
  isMarker?: boolean;
}

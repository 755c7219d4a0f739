import type { Context } from "./context.js";
import type { IdentifiedEntry } from "./model/entry.js";
import type { Prose } from "./model/prose.js";
import type { LinkedPage, OutputFile, Redirect, SiteOutline } from "./model/site.js";

/** What a flavour asks of layout, beyond the pages that every flavour gets. */
export interface SiteWishes {
  /** In place of the config's. */
  title?: string | undefined;
  readme?: string | undefined;
  sourceUrl?: string | undefined;
  /** Open the site with the README. */
  landingPage?: boolean;
  symbolIndex?: boolean;
  /** The path for a page in place of one that the flavour's reader would pass over. */
  visiblePath?: ((path: string) => string) | undefined;
  /** It leads a link to `name.md` to the page with that title, so such a link is not dead. */
  findsPagesByTitle?: boolean;
  /** It reports missing images itself. */
  checksImages?: boolean;
  /** List the users of each type, unless the output says otherwise. */
  usedBy?: boolean;
}

/** What a page may ask about the rest of the site. A live build notes each answer, and renders it again if one changes. */
export interface PageContext<Options = unknown> extends Context<Options> {
  entry(id: string): IdentifiedEntry | undefined;
  /** The type, macro or constant that a word in code names, and the URL by which this page reaches it. */
  linkInCode(word: string): { url: string; entryId: string; kind: string } | undefined;
  /** A signature or type of that entry as pieces of code and links, with the blanks between them as strings. */
  linkTypes(code: string, entryId: string | undefined): Prose;
  /** The summary of the page with that path, with its links starting from this page. */
  summaryOf(path: string): Prose;
}

export interface FinishContext<Options = unknown> extends Context<Options> {
  /** Where each of the entries' `formerUrls` leads. */
  redirects(): Redirect[];
}

export interface RenderedPage<Part = undefined> {
  content: OutputFile["content"];
  /** What the page adds to the files of the whole site, such as its search records. */
  part?: Part;
  /** Further files that it needs, such as pictures. Several pages may name the same one. */
  files?: OutputFile[];
}

/** A flavour's rendering, a page at a time. A step depends on nothing but its arguments, and changes none of them. */
export interface PageSteps<Options = unknown, Shared = undefined, Part = undefined> {
  wishes?(options: Options): SiteWishes;
  /** Awaited before `start`, to import what only some options need. */
  load?(options: Options): Promise<void> | undefined;
  /** Prepares what all pages share. When it has to run again, so have all pages. */
  start?(site: SiteOutline, context: Context<Options>): Shared;
  renderPage(page: LinkedPage, context: PageContext<Options>, shared: Shared): RenderedPage<Part>;
  /** The files of the site as a whole, from each page's part, in page order. */
  finish?(parts: Part[], context: FinishContext<Options>, shared: Shared): OutputFile[];
}

import type { Context, Heading } from "@docgenrc/core/plugin";
import type { ForeignSyntax, MarkdownSyntax } from "../syntax.js";

/** What sets one site generator apart. */
export interface SiteGenerator {
  name: string;
  syntax: MarkdownSyntax & { foreign: ForeignSyntax };
  /** Default: the headings' preferred ids, which stay as further anchors where these differ. */
  anchors?(headings: Heading[]): string[];
  /** The path to give a file that the generator would pass over. */
  visiblePath?(path: string): string;
  /** Reads the generator's config, if `folder` has one. */
  findSite(folder: string, context: Context): FoundSite | undefined;
  /** The address at which a page's file is published, from the same folder. */
  addressOf(file: string, site: SiteSettings): string;
  /**
   * What a Markdown link within the site must hold, given the URL of its file and that of its address. Undefined if
   * only a link in HTML would arrive.
   */
  markdownLink(url: string, address: string): string | undefined;
  /** The absolute URLs that a Markdown link may hold, if not all. Others become links in HTML. */
  markdownSchemes?: RegExp;
  /** It publishes every file in the site's folder, not only pages and pictures. */
  copiesFiles: boolean;
  /** A tag that may stay open at the end of its block, changed so that the Markdown after it is still read. */
  openContainer?(tag: string): string;
  /** What a page's front matter needs besides its title. `file` starts from the site's folder. */
  frontMatter?(file: string, site: SiteSettings): Record<string, unknown>;
  /** Writes a title for the front matter and the navigation, which themes copy into HTML. Default: `withoutTags`. */
  title?(text: string): string;
  /** Keeps the template language from acting on a page. */
  protect?(markdown: string): string;
}

/** A generator that reads its navigation from one file. */
export interface GeneratorWithNavigation extends SiteGenerator {
  navigation(items: NavigationItem[], site: SiteSettings): { path: string; content: string };
}

export interface FoundSite {
  /** The folder that the generator reads pages from, from the project's root. */
  folder: string;
  /** Its config gives pages addresses of another form than the default. */
  hasOwnAddresses?: boolean;
}

export interface SiteSettings extends FoundSite {
  /** The path from the site's folder to the output folder: "", or a path that ends in `/`. */
  base: string;
}

/** A page, or a heading over pages. `file` starts from the output folder. */
export interface NavigationItem {
  title: string;
  file: string | undefined;
  children: NavigationItem[];
}

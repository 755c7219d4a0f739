import { posix } from "node:path";
import {
  type Context,
  type OutputFile,
  PageFinder,
  type PageHead,
  relativeUrl,
  type SiteOutline,
  uniqueNamer,
} from "@docgenrc/core/plugin";
import type { HtmlOptions } from "../options.js";
import { Assets, imageType } from "./assets.js";
import { Navigation, type PageLink } from "./navigation.js";

/** What all pages of a site share. */
export class SharedSite {
  readonly title: string;
  readonly version: string | undefined;
  readonly releases: SiteOutline["releases"];
  readonly tagline: string | undefined;
  /** Its path in the site, or its data. */
  readonly logo: string | undefined;
  /** The copy of the logo. */
  readonly files: OutputFile[];
  readonly joined: boolean;
  readonly folder: string | undefined;
  readonly readme: string | undefined;
  readonly sourceUrl: string | undefined;
  /** The text of the user's own stylesheet. */
  readonly stylesheet: string | undefined;
  /** A folder name that no page has. */
  readonly assetsFolder: string;
  readonly home: PageHead | undefined;
  readonly pageFiles: string[];
  readonly navigation: Navigation;
  /** The pages that search can lead to. */
  readonly searched: PageHead[];
  readonly pageNumbers: ReadonlyMap<string, number>;
  readonly finder: PageFinder;

  constructor(site: SiteOutline, context: Context<HtmlOptions>) {
    const pages = site.pages.filter((page) => !page.isSymbolIndex);
    const index = pages.find((page) => page.isIndex);
    this.title = site.title ?? (site.joined ? pages[0] : index)?.title ?? "API reference";
    this.version = site.version;
    this.releases = site.joined ? undefined : site.releases;
    this.tagline = site.tagline;
    this.joined = site.joined;
    this.folder = site.folder;
    this.readme = site.readme;
    this.sourceUrl = site.sourceUrl;
    this.stylesheet = readStylesheet(context);
    const topNames = pages.map(({ file }) => file.toLowerCase().replace(/\/.*|\.html$/s, ""));
    this.assetsFolder = uniqueNamer(topNames, 2)("assets");
    const assets = new Assets(this, context);
    this.logo = site.logo === undefined ? undefined : copyLogo(site.logo, assets, context);
    this.files = assets.files;
    this.home = pages.find((page) => page.file.toLowerCase() === "index.html") ?? index ?? pages[0];
    this.pageFiles = site.pages.map(({ file }) => file);
    this.searched = pages;
    this.pageNumbers = new Map(pages.map(({ file }, number) => [file, number]));
    this.finder = new PageFinder(pages);

    const { home } = this;
    const pinned: PageLink[] = home ? [{ file: home.file, title: index ? "Home" : home.title }] : [];
    if (index && index !== home) pinned.push({ file: index.file, title: "Contents" });
    pinned.push(...site.pages.filter((page) => page.isSymbolIndex));
    this.navigation = new Navigation(pinned, site.tree);
  }

  assetPath(name: string): string {
    return `${this.assetsFolder}/${name}`;
  }

  assetUrl(name: string, fromFile: string): string {
    return relativeUrl(fromFile, this.assetPath(name));
  }
}

function copyLogo(path: string, assets: Assets, { report }: Context): string | undefined {
  const type = imageType(path);
  const copy = type && assets.copyImage(path, type, `logo${posix.extname(path).toLowerCase()}`);
  if (copy) return copy;
  const message = `the logo ${type ? "was not found in the project" : "is of no type that browsers show"}, so it is left out`;
  report({ code: "missing-image", severity: "warning", location: { file: path }, message });
  return undefined;
}

function readStylesheet({ options: { stylesheet: path }, include, report }: Context<HtmlOptions>): string | undefined {
  const content = path === undefined ? undefined : include(path);
  if (path !== undefined && content === undefined) {
    const message = "the stylesheet is missing, or outside the project; the pages are written without it";
    report({ code: "missing-file", severity: "error", location: { file: path }, message });
  }
  return content;
}

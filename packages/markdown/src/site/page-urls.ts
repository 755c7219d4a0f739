import { posix } from "node:path";
import {
  type Context,
  isRelativeUrl,
  type LinkedPage,
  leavesFolder,
  mirrorPath,
  namesFile,
  type OutputFile,
  pathOfUrl,
  relativeUrl,
  sourceLink,
  walkBlocks,
} from "@docgenrc/core/plugin";
import type { SharedSite } from "./site.js";

/** A URL for Markdown, which the generator turns into an address, and that address itself, for HTML. */
export interface LinkTarget {
  /** Undefined if the generator would refuse the link, or lead it astray. */
  markdown: string | undefined;
  html: string;
}

const PICTURES = "images/";
const PICTURE = /\.(?:apng|avif|gif|ico|jpe?g|png|svg|webp)$/i;

/** Decides where the links and images of one page lead. A generator sees nothing outside its site's folder. */
export class PageUrls {
  /** The pictures that the page shows. */
  readonly files: OutputFile[] = [];
  private readonly localFiles: ReadonlyMap<string, string>;
  /** Thousands of links lead to the same few pages. */
  private readonly pagesByUrl = new Map<string, string | undefined>();
  private origins: ReadonlySet<string> | undefined;

  constructor(
    private readonly page: LinkedPage,
    private readonly site: SharedSite,
    private readonly context: Context,
  ) {
    this.localFiles = new Map(page.localFiles.map(({ url, path }) => [url, path]));
  }

  /** Undefined if the text is to be shown without a link. */
  link(url: string): LinkTarget | undefined {
    const { generator, outline } = this.site;
    if (url.startsWith("#")) return { markdown: generator.markdownLink(url, url), html: url };
    if (/^\/(?!\/)/.test(url)) return { markdown: undefined, html: url };
    if (!isRelativeUrl(url))
      return { markdown: generator.markdownSchemes?.test(url) === false ? undefined : url, html: url };
    const hash = url.slice(url.search(/#|$/));
    const page = this.pageMeant(url.slice(0, url.length - hash.length), this.localFiles.get(url));
    if (page !== undefined) return this.targetOf(page, hash);
    if (this.isDead(url)) return undefined;
    const path = this.pathOf(url);
    // The generator knows no more than docgen of an address on the published site.
    if (path === undefined) return { markdown: undefined, html: url };
    const file = this.inSite(path);
    if (file !== undefined) return this.targetOf(file, hash);
    if (outline.sourceUrl === undefined) {
      if (this.isOrigin(url)) return undefined;
      this.warn("unpublished-link", `${path} is not in the site, so the link to it is left out; set "sourceUrl"`);
      return undefined;
    }
    const address = sourceLink(outline.sourceUrl, { file: path, line: 1 }).replace(/#.*/, "") + hash;
    return { markdown: address, html: address };
  }

  /** Undefined if there is no such picture. */
  image(url: string): LinkTarget | undefined {
    if (!isRelativeUrl(url) || !this.site.outline.folder) return { markdown: url, html: url };
    const path = this.pathOf(url);
    if (path === undefined || this.isDead(url)) return undefined;
    const file = this.inSite(path) ?? this.copy(path);
    if (file === undefined) return undefined;
    const { markdown, html } = this.targetOf(file, "");
    // To a bundler, a path without a leading dot names a package.
    return { markdown, html: html.startsWith("../") ? html : `./${html}` };
  }

  /** Whether it is the link to where an entry's text came from, which no author wrote and so deserves no warning. */
  private isOrigin(url: string): boolean {
    if (!this.origins) {
      const origins = new Set<string>();
      walkBlocks(this.page.blocks, (block) => {
        if (block.type !== "prose" || block.purpose !== "origin") return;
        for (const part of block.prose) if (typeof part === "object" && part.type === "link") origins.add(part.url);
      });
      this.origins = origins;
    }
    return this.origins.has(url);
  }

  /** Core has reported it. */
  private isDead(url: string): boolean {
    return this.site.deadLinks.has(`${this.page.file} ${url}`);
  }

  /** The file of the project that a URL names, from its source or else from this page. */
  private pathOf(url: string): string | undefined {
    const { folder } = this.site.outline;
    const known = this.localFiles.get(url);
    if (known !== undefined || folder === undefined || !namesFile(url)) return known;
    return pathOfUrl(url, posix.join(folder, posix.dirname(this.page.file)));
  }

  private pageMeant(url: string, path: string | undefined): string | undefined {
    const { pages } = this.site;
    if (!this.pagesByUrl.has(url)) {
      const page = pages.at(url, this.page.file) ?? (path === undefined ? pages.titled(url) : undefined);
      // The page of a source stands in for it, unless the source itself can be reached.
      const standIn = path === undefined || this.site.outline.sourceUrl ? undefined : pages.ofSource(path);
      this.pagesByUrl.set(url, (page ?? standIn)?.file);
    }
    return this.pagesByUrl.get(url);
  }

  /** The path from the output folder to a file of the project, if the generator publishes that file. */
  private inSite(path: string): string | undefined {
    const { generator, settings, outline } = this.site;
    if (outline.folder === undefined) return undefined;
    const inSite = posix.relative(settings.folder, path);
    if (leavesFolder(inSite) || (generator.visiblePath?.(inSite) ?? inSite) !== inSite) return undefined;
    const isPublished = generator.copiesFiles || path.endsWith(".md") || PICTURE.test(path);
    return isPublished ? posix.relative(outline.folder, path) : undefined;
  }

  private copy(path: string): string | undefined {
    const content = PICTURE.test(path) ? this.context.readBytes(path) : undefined;
    if (!content) {
      this.warn("unpublished-link", `${path} is no picture in the project, so only its description is shown`);
      return undefined;
    }
    const file = PICTURES + mirrorPath(path);
    const visible = this.site.generator.visiblePath?.(file) ?? file;
    this.files.push({ path: visible, content });
    return visible;
  }

  private targetOf(file: string, hash: string): LinkTarget {
    const { generator, settings } = this.site;
    const [from = "", to = ""] = [this.page.file, file].map((path) => posix.normalize(settings.base + path));
    const address = to.endsWith(".md") ? generator.addressOf(to, settings) : to;
    const html = (relativeUrl(generator.addressOf(from, settings), address) || "./") + hash;
    return { markdown: generator.markdownLink(relativeUrl(from, to) + hash, html), html };
  }

  private warn(code: string, message: string): void {
    const { source, isIndex } = this.page;
    // The index repeats what the pages say.
    if (isIndex) return;
    const location = source === undefined ? undefined : { file: source };
    this.context.report({ code, severity: "warning", message, location });
  }
}

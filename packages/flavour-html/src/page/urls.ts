import { posix } from "node:path";
import { type LinkedPage, leavesFolder, pathOfUrl, relativeUrl } from "@docgenrc/core/plugin";
import { imageType } from "../site/assets.js";
import type { Project } from "../site/project.js";

const SCHEME = /^([a-z][a-z\d+.-]*):/i;
const SAFE_SCHEMES = new Set("ftp ftps git http https irc ircs mailto news sftp ssh tel xmpp".split(" "));
/** A page of a wiki, such as `Install#linux`. It would be looked for among the site's own files. */
const WIKI_NAME = /^[\w-]+(?:#|$)/;
const EMBEDDED_IMAGE = /^data:image\//i;

/** Decides where the links and images of one page lead. */
export class PageUrls {
  private readonly localFiles: ReadonlyMap<string, string>;
  /** The URLs that were found to name a page of the site. Thousands of links lead to the same few. */
  private readonly pageUrls = new Set<string>();
  private readonly refused = new Set<string>();

  constructor(
    private readonly page: LinkedPage,
    private readonly project: Project,
    private readonly headings: ReadonlyMap<string, string>,
    private readonly anchors: () => ReadonlySet<string>,
  ) {
    this.localFiles = new Map(page.localFiles.map(({ url, path }) => [url, path]));
  }

  /** Undefined if the text is to be shown without a link. `source` is the file in which the URL was written. */
  link(written: string, source: string | undefined): string | undefined {
    if (written.startsWith("#")) return this.fragmentMeant(written);
    const hashAt = written.indexOf("#");
    if (this.pageUrls.has(hashAt < 0 ? written : written.slice(0, hashAt))) return written;
    const url = asBrowsersRead(written);
    const scheme = SCHEME.exec(url)?.[1];
    if (scheme) return SAFE_SCHEMES.has(scheme.toLowerCase()) ? url : undefined;
    return /^[/\\?]|^$/.test(url) ? url : this.relativeLink(url, source);
  }

  /** As on GitHub, a fragment reaches a heading whose anchor differs only in letter case. */
  private fragmentMeant(hash: string): string {
    const folded = hash.toLowerCase();
    // Most fragments are those of core's own links, which need no walk over the page.
    const isNearMiss = folded !== hash && this.headings.has(folded.slice(1)) && !this.anchors().has(hash.slice(1));
    return isNearMiss ? folded : hash;
  }

  private relativeLink(url: string, source: string | undefined): string | undefined {
    const { project, page } = this;
    const hash = url.slice(url.search(/#|$/));
    const path = this.pathInProject(url, source);
    const isInReadme = source !== undefined && source === project.readme;
    const file = this.pageMeant(url, path, !isInReadme);
    if (file) {
      const pageUrl = relativeUrl(page.file, file);
      if (pageUrl + hash === url) this.pageUrls.add(pageUrl);
      return pageUrl + hash;
    }
    const isFile = isInReadme || this.localFiles.has(url);
    if (!isFile && WIKI_NAME.test(url)) return this.refuse(url, source);
    if (path === undefined || !isFile) return url;
    const sourceUrl =
      leavesFolder(path) && !this.localFiles.has(url) ? undefined : project.sourceUrl({ file: path, line: 1 });
    if (sourceUrl) return sourceUrl.replace(/#.*/, "") + hash;
    // Core has rebased the link of a comment, but that of the README would lead nowhere.
    return isInReadme ? undefined : url;
  }

  private refuse(url: string, source: string | undefined): undefined {
    // The list of pages only repeats summaries, and each is reported on its own page.
    if (!this.refused.has(url) && source !== undefined)
      this.project.warn("dead-link", `the link to "${url}" reaches no file and no page, and is shown as text`, source);
    this.refused.add(url);
    return undefined;
  }

  /** Authors link to a source, to the page that a Markdown flavour writes, or to `title.md`. */
  private pageMeant(url: string, path: string | undefined, mayBeTitle: boolean): string | undefined {
    const { finder } = this.project.site;
    const page = finder.at(url, this.page.file) ?? (path === undefined ? undefined : finder.ofSource(path));
    return (page ?? (mayBeTitle ? finder.titled(url) : undefined))?.file;
  }

  /** Undefined if the image is not to be loaded, because another host has it. */
  image(written: string, source: string | undefined): string | undefined {
    const url = asBrowsersRead(written);
    const { copyImages, remoteImages } = this.project.options;
    if (EMBEDDED_IMAGE.test(url)) return url;
    if (SCHEME.test(url) || /^[/\\]{2}/.test(url)) return remoteImages ? this.link(url, source) : undefined;
    const path = this.pathInProject(url, source);
    if (!copyImages || path === undefined) return url;
    const type = imageType(path);
    const copy = type && this.project.assets.image(path, type, this.page.file);
    if (copy) return copy;
    const cause = type ? "was not found in the project" : "is of no type that browsers show";
    this.project.warn("missing-image", `the image "${written}" ${cause}, so it is not copied`, source);
    return url;
  }

  private pathInProject(url: string, source: string | undefined): string | undefined {
    return this.localFiles.get(url) ?? (source === undefined ? undefined : resolve(source, url));
  }
}

/** Browsers skip control characters, and would run `java\tscript:`. */
function asBrowsersRead(url: string): string {
  return url.replace(/\p{Control}/gu, "").trim();
}

/** The path that a relative URL in `file` names. As on GitHub, a leading `/` is the project's root. */
function resolve(file: string, url: string): string {
  return pathOfUrl(url, url.startsWith("/") ? "." : posix.dirname(file));
}

import { posix } from "node:path";
import type { Page } from "../model/page.js";
import type { LocalFile } from "../model/site.js";
import { encodePath, mirrorPath, relativeUrl } from "../paths.js";
import { rewriteUrls } from "../prose/urls.js";
import type { Address } from "./gather-anchors.js";
import type { Lookups } from "./lookups.js";
import { isRelativeUrl, namesFile, pathOfUrl } from "./relative-urls.js";

/** Where an output's files go. */
export interface OutputFolder {
  /** The way from the output folder to a file of the project. Without it, links stay as they were written. */
  pathFromOutput?: ((path: string) => string) | undefined;
  /** The output folder, from the project's root. Without it, links are not checked. */
  folder?: string | undefined;
}

/** A relative link that names no file where it was written. It may yet reach one from its page. */
export interface UnmatchedLink {
  url: string;
  source: string;
}

/** What stands before a URL that is one. In plain text, `src = a.c` is none. */
const BEFORE_URL = /(?:(?<!\\)\][(:]\s*<?|<\w[^<>]*=\s*["']?)$/;
const DOCUMENT = /\.(md|markdown|html)(?:#(.*))?$/i;
const MAX_LEAD = 300;

/** Turns URLs that name a file beside the source into URLs that reach it from one output file. */
export class Rebaser {
  readonly unmatched: UnmatchedLink[] = [];
  private readonly paths = new Map<string, string>();

  constructor(
    private readonly lookups: Lookups,
    private readonly output: OutputFolder,
    private readonly urlOf: (address: Address) => string,
  ) {}

  localFiles(): LocalFile[] {
    return [...this.paths].map(([url, path]) => ({ url, path }));
  }

  url(written: string, source: string | undefined, page: Page): string {
    return this.rebase(written, source, page, () => true);
  }

  markdown(markdown: string, source: string | undefined, page: Page): string {
    const isLink = (url: string): boolean => {
      for (let at = markdown.indexOf(url); at >= 0; at = markdown.indexOf(url, at + 1)) {
        if (BEFORE_URL.test(markdown.slice(Math.max(0, at - MAX_LEAD), at))) return true;
      }
      return false;
    };
    return rewriteUrls(markdown, (written) => this.rebase(written, source, page, isLink));
  }

  /** A guide is named by its source, from beside the link or from the root; an old page by its former URL. */
  private documentMeant(written: string, source: string): Address | undefined {
    const [, ending, fragment = ""] = DOCUMENT.exec(written) ?? [];
    if (ending === undefined) return undefined;
    const ask = (path: string): Address | undefined => this.lookups.ask("document", { path, fragment });
    const beside = pathOfUrl(written, posix.dirname(source));
    const found = ask(beside);
    if (found) return found;
    const fromRoot = ask(pathOfUrl(written, "."));
    return fromRoot && !this.lookups.ask("exists", beside) ? fromRoot : undefined;
  }

  private rebase(written: string, source: string | undefined, page: Page, isLink: (url: string) => boolean): string {
    const { pathFromOutput, folder } = this.output;
    if (source === undefined || !isRelativeUrl(written)) return written;
    const document = this.documentMeant(written, source);
    if (document) return this.urlOf(document);
    if (!pathFromOutput) return written;
    const { lookups } = this;
    const tail = written.slice(written.search(/[#?]|$/));
    const candidates = [pathOfUrl(written, posix.dirname(source))];
    if (page.linksFrom !== undefined) {
      const path = pathOfUrl(written, posix.dirname(page.linksFrom));
      // The document may link to another, which is a page here.
      const other = path.endsWith(".md") && lookups.ask("onPage", { page: path.slice(0, -3) });
      if (other && other.file === lookups.file) return tail || `#${other.anchor ?? ""}`;
      if (other) return relativeUrl(lookups.file, other.file) + tail;
      candidates.unshift(path);
    }
    if (page.linksFromRoot && folder !== undefined) candidates.push(mirrorPath(pathOfUrl(written, ".")));

    const path = candidates.find((candidate) => lookups.ask("exists", candidate));
    if (path === undefined) {
      if (folder !== undefined && namesFile(written) && isLink(written)) this.unmatched.push({ url: written, source });
      return written;
    }
    const toTop = "../".repeat(lookups.file.split("/").length - 1);
    const rebased = encodePath(posix.join(toTop, pathFromOutput(path))) + tail;
    this.paths.set(rebased, path);
    return rebased;
  }
}

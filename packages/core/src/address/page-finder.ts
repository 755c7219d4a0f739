import { posix } from "node:path";
import { groupBy } from "../collections.js";
import type { PageHead } from "../model/site.js";
import { withoutExtension } from "../paths.js";
import { pathOfUrl } from "./relative-urls.js";

const PAGE_ENDING = /\.(?:md|html)$/;

/** Tells which page of an output an author's relative link means. */
export class PageFinder {
  private readonly byFile: ReadonlyMap<string, PageHead>;
  private readonly bySource: ReadonlyMap<string | undefined, PageHead[]>;
  private readonly byTitle: ReadonlyMap<string, PageHead[]>;

  constructor(pages: readonly PageHead[]) {
    this.byFile = new Map(pages.map((page) => [withoutExtension(page.file), page]));
    this.bySource = groupBy(pages, ({ source }) => source);
    this.byTitle = groupBy(pages, ({ title }) => title);
  }

  /** The page that the URL reaches from a file of the output, by the name of its Markdown or of its HTML. */
  at(url: string, fromFile: string): PageHead | undefined {
    const file = pathOfUrl(url, posix.dirname(fromFile));
    const page = this.byFile.get(withoutExtension(file));
    return PAGE_ENDING.test(file) || page?.file === file ? page : undefined;
  }

  ofSource(path: string): PageHead | undefined {
    return this.bySource.get(path)?.[0];
  }

  /** For `name.md` and `name.html`: the only page with that title. */
  titled(url: string): PageHead | undefined {
    const name = pathOfUrl(url, ".");
    const pages = PAGE_ENDING.test(name) ? this.byTitle.get(name.replace(PAGE_ENDING, "")) : undefined;
    return pages?.length === 1 ? pages[0] : undefined;
  }
}

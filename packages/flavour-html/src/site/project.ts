import {
  type IdentifiedEntry,
  type LinkedPage,
  type Location,
  type PageContext,
  type Prose,
  sourceLink,
} from "@docgenrc/core/plugin";
import { escapeHtml } from "../escape.js";
import type { HtmlOptions } from "../options.js";
import { Assets } from "./assets.js";
import { SearchIndex } from "./search-index.js";
import type { SharedSite } from "./shared-site.js";

/** What the writers of one page may ask about the rest of the project. */
export class Project {
  readonly options: HtmlOptions;
  readonly readme: string | undefined;
  readonly assets: Assets;
  readonly search: SearchIndex;

  constructor(
    page: LinkedPage,
    readonly site: SharedSite,
    readonly context: PageContext<HtmlOptions>,
  ) {
    this.options = context.options;
    this.readme = site.readme;
    this.assets = new Assets(site, context);
    this.search = new SearchIndex(site.pageNumbers.get(page.file) ?? 0);
  }

  entry(id: string | undefined): IdentifiedEntry | undefined {
    return id === undefined ? undefined : this.context.entry(id);
  }

  sourceUrl(location: Location): string | undefined {
    // A name such as `<stdin>` is no file of the project.
    if (location.file.startsWith("<")) return undefined;
    return this.site.sourceUrl && sourceLink(this.site.sourceUrl, location);
  }

  /** Where a name in the code of `holder` leads. */
  linkToDefinition(name: string, holder: IdentifiedEntry | undefined): { href: string; isType: boolean } | undefined {
    const found = this.context.linkInCode(name);
    if (!found || found.entryId === holder?.id) return undefined;
    return { href: escapeHtml(found.url), isType: found.kind === "type" };
  }

  /** The HTML of an entry's code, with its types linked. */
  linkedTypes(code: string, holder: IdentifiedEntry): string {
    const pieceHtml = (part: Prose[number]): string => {
      if (typeof part === "string") return part;
      if (part.type === "link") return `<a href="${escapeHtml(part.url)}">${part.content.map(pieceHtml).join("")}</a>`;
      return part.type === "code" ? escapeHtml(part.text) : "";
    };
    return this.context.linkTypes(code, holder.id).map(pieceHtml).join("");
  }

  warn(code: string, message: string, where: Location | string | undefined): void {
    const location = typeof where === "string" ? { file: where } : where;
    this.context.report({ code, severity: "warning", message, location });
  }
}

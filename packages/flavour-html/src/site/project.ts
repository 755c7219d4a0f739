import {
  type Context,
  groupBy,
  type IdentifiedEntry,
  type LinkedPage,
  type Location,
  relativeUrl,
  type Site,
  type Target,
} from "@docgenrc/core";
import { fragment } from "../escape.js";
import { memoize } from "../lazy.js";
import type { HtmlOptions } from "../options.js";
import { Assets } from "./assets.js";
import { SearchIndex } from "./search-index.js";

/** An entry, and where it is shown. */
export interface Placed {
  entry: IdentifiedEntry;
  target: Target;
}

const LINKED_IN_CODE = new Set(["type", "macro", "constant"]);

/** What every page may ask about the site as a whole. */
export class Project {
  readonly options: HtmlOptions;
  readonly title: string;
  readonly readme: string | undefined;
  readonly assets: Assets;
  readonly search = new SearchIndex();
  readonly placed: Placed[];
  private readonly entries: ReadonlyMap<string | undefined, IdentifiedEntry>;
  private readonly files: ReadonlySet<string>;
  private readonly pagesBySource: ReadonlyMap<string | undefined, LinkedPage[]>;
  private readonly pagesByTitle: ReadonlyMap<string | undefined, LinkedPage[]>;
  private readonly definitions = new Map<string, Map<string, Placed>>();

  constructor(
    readonly site: Site,
    readonly context: Context<HtmlOptions>,
  ) {
    this.options = context.options;
    this.title =
      this.options.title ?? site.title ?? (site.joined ? site.pages[0]?.title : undefined) ?? "API reference";
    this.readme = this.options.readme ?? site.readme;
    this.assets = new Assets(site, context);
    this.entries = new Map(site.entries.map((entry) => [entry.id, entry]));
    this.files = new Set(site.pages.map((page) => page.file));
    this.pagesBySource = groupBy(site.pages, (page) => page.source);
    this.pagesByTitle = groupBy(site.pages, (page) => page.title);
    this.placed = site.targets.flatMap((target) => {
      const entry = this.entries.get(target.entryId);
      return entry ? { entry, target } : [];
    });
    for (const placed of this.placed) this.addDefinition(placed);
  }

  entry(id: string | undefined): IdentifiedEntry | undefined {
    return this.entries.get(id);
  }

  hasPage(file: string): boolean {
    return this.files.has(file);
  }

  pageOfSource(path: string): LinkedPage | undefined {
    return this.pagesBySource.get(path)?.[0];
  }

  /** Undefined unless exactly one page has the title. */
  pageTitled(title: string | undefined): LinkedPage | undefined {
    const pages = this.pagesByTitle.get(title);
    return pages?.length === 1 ? pages[0] : undefined;
  }

  sourceUrl({ file, line }: Location): string | undefined {
    const pattern = this.options.sourceUrl ?? this.site.sourceUrl;
    return pattern?.replaceAll("{line}", String(line)).replaceAll("{file}", urlBetween("", file));
  }

  /** Where a name in code leads: to its definition on the same page, or else to the only one elsewhere. */
  linkToDefinition(
    name: string,
    fromFile: string,
    holder: IdentifiedEntry | undefined,
  ): { href: string; isType: boolean } | undefined {
    const byFile = this.definitions.get(name);
    const found = byFile?.get(fromFile) ?? (byFile?.size === 1 ? byFile.values().next().value : undefined);
    if (!found || found.entry === holder) return undefined;
    return { href: hrefOf(found.target, fromFile), isType: found.entry.kind === "type" };
  }

  warn(code: string, message: string, where: Location | string | undefined): void {
    this.context.report({
      code,
      severity: "warning",
      message,
      location: typeof where === "string" ? { file: where } : where,
    });
  }

  private addDefinition(placed: Placed): void {
    const { kind, name, aliases = [] } = placed.entry;
    if (name === undefined || !LINKED_IN_CODE.has(kind)) return;
    for (const written of [name, ...aliases]) {
      const bare = written.replace(/^(?:struct|union|enum) /, "");
      const byFile = this.definitions.get(bare) ?? new Map<string, Placed>();
      if (!byFile.has(placed.target.file)) byFile.set(placed.target.file, placed);
      this.definitions.set(bare, byFile);
    }
  }
}

export function hrefOf({ file, anchor }: Pick<Target, "file" | "anchor">, fromFile: string): string {
  if (file === fromFile) return fragment(anchor ?? "");
  return urlBetween(fromFile, file) + (anchor === undefined ? "" : fragment(anchor));
}

const urlsFrom = memoize((folder) => memoize((file) => relativeUrl(folder, file)));

/** As `relativeUrl`, whose result needs no escaping. Thousands of links lead to the same few files. */
function urlBetween(fromFile: string, toFile: string): string {
  return urlsFrom(fromFile.slice(0, fromFile.lastIndexOf("/") + 1))(toFile);
}

import { posix } from "node:path";
import { type Branch, type Context, PageFinder, type SiteOutline } from "@docgenrc/core/plugin";
import type { NavigationItem, SiteGenerator, SiteSettings } from "./generator.js";
import type { SiteOptions } from "./options.js";

/** What all pages of one output share. */
export interface SharedSite {
  generator: SiteGenerator;
  outline: SiteOutline;
  pages: PageFinder;
  /** Each is an output file, a blank and a URL. */
  deadLinks: ReadonlySet<string>;
  settings: SiteSettings;
}

export function startSite(
  generator: SiteGenerator,
  outline: SiteOutline,
  context: Context<Pick<SiteOptions, "base">>,
): SharedSite {
  const settings = locateSite(generator, outline.folder ?? ".", context);
  const deadLinks = new Set(outline.deadLinks?.map(({ file, url }) => `${file} ${url}`));
  return { generator, outline, pages: new PageFinder(outline.pages), deadLinks, settings };
}

/** The site is that of the nearest config above the output folder. Without one, the output is the whole site. */
function locateSite(
  generator: SiteGenerator,
  output: string,
  context: Context<Pick<SiteOptions, "base">>,
): SiteSettings {
  const steps = (path: string): string[] => path.split("/").filter((step) => step !== "" && step !== ".");
  const asBase = (way: string[]): string => way.map((step) => `${step}/`).join("");
  const way = steps(output);
  let site: SiteSettings = { folder: output, base: "" };
  for (let length = 0; length <= way.length; length++) {
    const found = generator.findSite(posix.join(".", ...way.slice(0, length)), context);
    const top = steps(found?.folder ?? "");
    if (found && top.every((step, index) => step === way[index]))
      site = { ...found, base: asBase(way.slice(top.length)) };
  }
  if (context.options.base === undefined) return site;
  const base = steps(context.options.base);
  return { ...site, folder: posix.join(output, ...base.map(() => "..")), base: asBase(base) };
}

/** The index, and then the page tree, under its categories if it has several. */
export function navigationItems({ pages, tree }: SiteOutline, writeTitle: (text: string) => string): NavigationItem[] {
  const itemOf = ({ page: { title, file }, children }: Branch): NavigationItem => ({
    title: writeTitle(title),
    file,
    children: children.map(itemOf),
  });
  const indexes = pages.filter(({ isIndex }) => isIndex).map((page) => itemOf({ page, children: [] }));
  const categories = tree.map(({ category, branches }) => ({
    title: writeTitle(category),
    file: undefined,
    children: branches.map(itemOf),
  }));
  return [...indexes, ...(categories.length > 1 ? categories : categories.flatMap(({ children }) => children))];
}

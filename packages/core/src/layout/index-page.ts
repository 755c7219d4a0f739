import type { Block, Page } from "../model/page.js";
import { type Prose, text } from "../model/prose.js";
import type { Branch } from "../model/site.js";
import { pageTree } from "./page-tree.js";

export const DEFAULT_TITLE = "API reference";

/** The page that lists all others, by category and nested by parent. */
export function indexPage(pages: readonly Page[], path: string, title = DEFAULT_TITLE): Page {
  const tree = pageTree(pages);
  const blocks = tree.flatMap(({ category, branches }): Block[] =>
    tree.length > 1 ? [{ type: "section", heading: [text(category)], blocks: list(branches) }] : list(branches),
  );
  return { path, title, blocks: [{ type: "section", heading: [text(title)], blocks }] };
}

function list(branches: Branch<Page>[]): Block[] {
  const items = branches.map(({ page, children }): Block[] => [
    { type: "prose", prose: describe(page) },
    ...list(children),
  ]);
  return items.length > 0 ? [{ type: "list", role: "navigation", items }] : [];
}

function describe(page: Page): Prose {
  const link: Prose = [{ type: "ref", page: page.path, content: [text(page.title)] }];
  return page.summary?.length ? [...link, ": ", ...page.summary] : link;
}

import { groupBy } from "../collections.js";
import type { Block, Page } from "../model/page.js";
import { type Prose, text } from "../model/prose.js";

const MAX_NESTING = 16;

/** The page that lists all others, by category and nested by parent. */
export function indexPage(pages: readonly Page[], path: string, title = "API reference"): Page {
  const children = groupBy(pages, (page) => page.parent);
  const listed = new Set<Page>();
  const list = (siblings: readonly Page[], depth: number): Block[] => {
    const items: Block[][] = [];
    for (const page of siblings) {
      if (listed.has(page) || depth > MAX_NESTING) continue;
      listed.add(page);
      items.push([{ type: "prose", prose: describe(page) }, ...list(children.get(page.path) ?? [], depth + 1)]);
    }
    return items.length > 0 ? [{ type: "list", role: "navigation", items }] : [];
  };

  const paths = new Set(pages.map((page) => page.path));
  const isRoot = (page: Page): boolean => page.parent === undefined || !paths.has(page.parent);
  // Roots first; what is still unlisted after them has parents that form a circle.
  const categories = [pages.filter(isRoot), pages].flatMap((some) => [...groupBy(some, (page) => page.category)]);
  const lists = categories
    .map(([category, members]) => ({ category, blocks: list(members, 0) }))
    .filter(({ blocks }) => blocks.length > 0);
  const blocks = lists.flatMap(({ category = "Pages", blocks }): Block[] =>
    lists.length > 1 ? [{ type: "section", heading: [text(category)], blocks }] : blocks,
  );
  return { path, title, blocks: [{ type: "section", heading: [text(title)], blocks }] };
}

function describe(page: Page): Prose {
  const link: Prose = [{ type: "ref", page: page.path, content: [text(page.title)] }];
  return page.summary?.length ? [...link, ": ", ...page.summary] : link;
}

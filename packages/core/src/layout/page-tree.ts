import { groupBy } from "../collections.js";
import type { Page } from "../model/page.js";
import type { Branch, PageTree } from "../model/site.js";

const MAX_NESTING = 16;
const DEFAULT_CATEGORY = "Pages";

/** The pages by category, and nested by parent. Each stands in it once. */
export function pageTree<Leaf extends Pick<Page, "path" | "parent" | "category">>(
  pages: readonly Leaf[],
): PageTree<Leaf> {
  const children = groupBy(pages, (page) => page.parent);
  const listed = new Set<Leaf>();
  const grow = (siblings: readonly Leaf[], depth: number): Branch<Leaf>[] => {
    const branches: Branch<Leaf>[] = [];
    for (const page of siblings) {
      if (listed.has(page) || depth > MAX_NESTING) continue;
      listed.add(page);
      branches.push({ page, children: grow(children.get(page.path) ?? [], depth + 1) });
    }
    return branches;
  };

  const paths = new Set(pages.map((page) => page.path));
  const roots = pages.filter(({ parent }) => parent === undefined || !paths.has(parent));
  // What the roots do not reach has parents that form a circle.
  return [roots, pages]
    .flatMap((some) => [...groupBy(some, (page) => page.category)])
    .map(([category = DEFAULT_CATEGORY, members]) => ({ category, branches: grow(members, 0) }))
    .filter(({ branches }) => branches.length > 0);
}

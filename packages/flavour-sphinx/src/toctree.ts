import { type Branch, type LinkedPage, type PageTree, relativeUrl } from "@docgenrc/core/plugin";
import { directive } from "./syntax.js";

/** The hidden `toctree` directives of each page, by its file. The index holds the top pages, and each page its children. */
export function toctrees(pages: readonly LinkedPage[], tree: PageTree): Map<string, string> {
  const byFile = new Map<string, string>();
  const addChildren = ({ page, children }: Branch): void => {
    if (children.length > 0) byFile.set(page.file, toctree(page.file, children));
    children.forEach(addChildren);
  };
  for (const { branches } of tree) branches.forEach(addChildren);
  const index = pages.find(({ isIndex }) => isIndex);
  const top = tree.flatMap(({ branches }) => branches);
  if (index && top.length > 0) byFile.set(index.file, toctree(index.file, top));
  return byFile;
}

function toctree(from: string, branches: readonly Branch[]): string {
  const names = branches.map(({ page }) => `./${decodeURIComponent(relativeUrl(from, page.file))}`);
  return directive("toctree", "", [":hidden:"], names.join("\n"));
}

import { posix } from "node:path";
import { type Branch, groupBy, type PageTree, relativeUrl } from "@docgenrc/core/plugin";
import { escapeHtml } from "../escape.js";

export interface PageLink {
  file: string;
  title: string;
  /** What tells it from another page with this title. */
  note?: string | undefined;
}

/** Up to this many pages, each holds the whole tree. Beyond, a script fetches it, so that size stays linear. */
const MAX_REPEATED = 24;

/** The tree of pages in the sidebar. */
export class Navigation {
  readonly isRepeated: boolean;
  private readonly trails = new Map<string, PageLink[]>();
  private readonly byTitle: ReadonlyMap<string, PageLink[]>;
  private readonly tree: PageTree;

  /** `pinned` stand above the tree: the landing page and the indexes. */
  constructor(
    private readonly pinned: PageLink[],
    tree: PageTree,
  ) {
    const withoutPinned = (branch: Branch): Branch[] =>
      pinned.some(({ file }) => file === branch.page.file) ? branch.children : [branch];
    this.tree = tree
      .map(({ category, branches }) => ({ category, branches: branches.flatMap(withoutPinned) }))
      .filter(({ branches }) => branches.length > 0);
    const pages: PageLink[] = [];
    const visit = (branches: Branch[], trail: PageLink[]): void => {
      for (const { page, children } of branches) {
        pages.push(page);
        this.trails.set(page.file, trail);
        if (children.length > 0) visit(children, [...trail, page]);
      }
    };
    for (const { branches } of this.tree) visit(branches, []);
    this.byTitle = groupBy(pages, ({ title }) => title);
    this.isRepeated = pages.length <= MAX_REPEATED;
  }

  /** The pages above the one in `file`, outermost first. */
  trail(file: string): PageLink[] {
    return this.trails.get(file) ?? [];
  }

  /** What the page in `file` holds itself, and shows without a script. */
  forPage(file: string): string {
    if (this.isRepeated) return this.whole(file);
    return `<ul class="pinned">${this.pinned.map((page) => `<li>${link(page, file)}`).join("")}</ul>`;
  }

  whole(file: string): string {
    const pinned = this.pinned.map((page) => `<li>${link(page, file)}`).join("");
    const categories = this.tree.map(
      ({ category, branches }) =>
        `<details open><summary>${escapeHtml(category)}</summary>${this.list(branches, file)}</details>`,
    );
    return `<ul class="pinned">${pinned}</ul>${categories.join("")}`;
  }

  private list(branches: Branch[], file: string): string {
    const items = branches.map(({ page, children }) => {
      const note = this.byTitle.get(page.title)?.length === 1 ? undefined : posix.basename(posix.dirname(page.file));
      const item = `<li>${link({ file: page.file, title: page.title, note }, file)}`;
      if (children.length === 0) return item;
      const isOpen = page.file === file || this.trail(file).includes(page);
      const summary = `<summary aria-label="Pages under ${escapeHtml(page.title)}"></summary>`;
      return `${item}<details${isOpen ? " open" : ""}>${summary}${this.list(children, file)}</details>`;
    });
    return `<ul>${items.join("")}</ul>`;
  }
}

export function link({ file, title, note }: PageLink, fromFile: string): string {
  const current = file === fromFile ? ' aria-current="page"' : "";
  const aside = note && note !== "." ? ` <small>${escapeHtml(note)}/</small>` : "";
  return `<a href="${escapeHtml(relativeUrl(fromFile, file))}"${current}>${escapeHtml(title)}${aside}</a>`;
}

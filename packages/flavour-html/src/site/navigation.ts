import { type Branch, type PageTree, relativeUrl } from "@docgenrc/core/plugin";
import { escapeHtml } from "../escape.js";
import { arrangeRows, type Category, type Row } from "./rows.js";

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
  readonly categories: Category[];
  private readonly trails = new Map<string, PageLink[]>();

  /** `pinned` stand above the tree: the landing page and the indexes. */
  constructor(
    readonly pinned: PageLink[],
    tree: PageTree,
  ) {
    const withoutPinned = (branch: Branch): Branch[] =>
      pinned.some(({ file }) => file === branch.page.file) ? branch.children : [branch];
    const rest = tree
      .map(({ category, branches }) => ({ category, branches: branches.flatMap(withoutPinned) }))
      .filter(({ branches }) => branches.length > 0);
    const visit = (branches: Branch[], trail: PageLink[]): void => {
      for (const { page, children } of branches) {
        this.trails.set(page.file, trail);
        if (children.length > 0) visit(children, [...trail, page]);
      }
    };
    for (const { branches } of rest) visit(branches, []);
    this.categories = arrangeRows(rest);
    this.isRepeated = this.trails.size <= MAX_REPEATED;
  }

  /** The pages above the one in `file`, outermost first. */
  trail(file: string): PageLink[] {
    return this.trails.get(file) ?? [];
  }

  /** What the page in `file` holds itself, and shows without a script. */
  forPage(file: string): string {
    return this.isRepeated ? this.whole(file) : this.pinnedList(file);
  }

  whole(file: string): string {
    const categories = this.categories.map(
      ({ title, rows }) => `<details open><summary>${escapeHtml(title)}</summary>${this.list(rows, file)}</details>`,
    );
    return this.pinnedList(file) + categories.join("");
  }

  private pinnedList(file: string): string {
    return `<ul class="pinned">${this.pinned.map((page) => `<li>${link(page, file)}`).join("")}</ul>`;
  }

  private list(rows: Row[], file: string): string {
    return `<ul>${rows.map((row) => `<li>${this.item(row, file)}`).join("")}</ul>`;
  }

  private item({ page, title, note, children }: Row, file: string): string {
    if (!page) {
      const summary = `<summary>${escapeHtml(title)}</summary>`;
      return `<details class="folder"${this.isRepeated ? " open" : ""}>${summary}${this.list(children, file)}</details>`;
    }
    const item = link({ file: page.file, title, note }, file);
    if (children.length === 0) return item;
    const isOpen = page.file === file || this.trail(file).includes(page);
    const summary = `<summary aria-label="Pages under ${escapeHtml(title)}"></summary>`;
    return `${item}<details${isOpen ? " open" : ""}>${summary}${this.list(children, file)}</details>`;
  }
}

export function link({ file, title, note }: PageLink, fromFile: string): string {
  const current = file === fromFile ? ' aria-current="page"' : "";
  const aside = note ? ` <small>${escapeHtml(note)}</small>` : "";
  return `<a href="${escapeHtml(relativeUrl(fromFile, file))}"${current}>${escapeHtml(title)}${aside}</a>`;
}

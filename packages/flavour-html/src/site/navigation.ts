import { posix } from "node:path";
import { groupBy, type LinkedPage, relativeUrl } from "@docgenrc/core";
import { escapeHtml } from "../escape.js";

export interface PageLink {
  file: string;
  title: string;
  /** What tells it from another page with this title. */
  note?: string | undefined;
}

interface Branch extends PageLink {
  children: Branch[];
}

/** Up to this many pages, each holds the whole tree. Beyond, a script fetches it, so that size stays linear. */
const MAX_REPEATED = 24;
const MAX_NESTING = 16;

/** The tree of pages in the sidebar. */
export class Navigation {
  readonly isRepeated: boolean;
  private readonly categories: [name: string | undefined, roots: Branch[]][];
  private readonly trails = new Map<string, PageLink[]>();

  /** `pinned` stand above the tree: the landing page and the indexes. */
  constructor(
    private readonly pinned: PageLink[],
    pages: LinkedPage[],
  ) {
    const children = groupBy(pages, (page) => page.parent);
    const byTitle = groupBy(pages, (page) => page.title);
    const grow = (siblings: LinkedPage[], trail: PageLink[]): Branch[] =>
      siblings.flatMap((page) => {
        if (this.trails.has(page.file) || trail.length > MAX_NESTING) return [];
        this.trails.set(page.file, trail);
        const { file, title } = page;
        const note = byTitle.get(title)?.length === 1 ? undefined : posix.basename(posix.dirname(file));
        return { file, title, note, children: grow(children.get(page.path) ?? [], [...trail, page]) };
      });
    const paths = new Set(pages.map((page) => page.path));
    const roots = pages.filter(({ parent }) => parent === undefined || !paths.has(parent));
    // What the roots do not reach has parents that form a circle.
    this.categories = [roots, pages]
      .flatMap((some) => [...groupBy(some, (page) => page.category)])
      .map(([name, members]): [string | undefined, Branch[]] => [name, grow(members, [])])
      .filter(([, branches]) => branches.length > 0);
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
    const categories = this.categories.map(
      ([name = "Pages", roots]) =>
        `<details open><summary>${escapeHtml(name)}</summary>${this.list(roots, file)}</details>`,
    );
    return `<ul class="pinned">${pinned}</ul>${categories.join("")}`;
  }

  private list(branches: Branch[], file: string): string {
    const items = branches.map((branch) => {
      if (branch.children.length === 0) return `<li>${link(branch, file)}`;
      const isOpen = branch.file === file || this.trail(file).some((page) => page.file === branch.file);
      const summary = `<summary aria-label="Pages under ${escapeHtml(branch.title)}"></summary>`;
      return `<li>${link(branch, file)}<details${isOpen ? " open" : ""}>${summary}${this.list(branch.children, file)}</details>`;
    });
    return `<ul>${items.join("")}</ul>`;
  }
}

export function link({ file, title, note }: PageLink, fromFile: string): string {
  const current = file === fromFile ? ' aria-current="page"' : "";
  const aside = note && note !== "." ? ` <small>${escapeHtml(note)}/</small>` : "";
  return `<a href="${escapeHtml(relativeUrl(fromFile, file))}"${current}>${escapeHtml(title)}${aside}</a>`;
}

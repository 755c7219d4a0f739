import { type Block, type ListBlock, type Prose, relativeUrl, type Section, strong, text } from "@docgenrc/core/plugin";
import { escapeHtml, fragment } from "../escape.js";
import { writeBlocks } from "../page/blocks.js";
import type { PageState } from "../page/state.js";
import type { Row } from "./rows.js";

/** Writes core's index in the order and the folders of the sidebar. If nothing comes before it, the project does. */
export function writeIndex(index: Section, opensPage: boolean, state: PageState): void {
  const { categories } = state.project.site.navigation;
  const listFor = (title: string | undefined): Block[] => {
    const rows = categories.flatMap((category) => ((title ?? category.title) === category.title ? category.rows : []));
    return listOf(rows, state);
  };
  const sections = index.blocks.filter((block) => block.type === "section");
  const titleOf = ({ anchor = "" }: Section): string => state.headingTexts.get(anchor) ?? "";
  const chapters = sections.map((section) => ({ ...section, blocks: listFor(titleOf(section)) }));
  const lists = sections.length > 0 ? chapters.filter(({ blocks }) => blocks.length > 0) : listFor(undefined);
  if (!opensPage) {
    writeBlocks([{ ...index, blocks: [...index.blocks.filter(isByline), ...lists] }], state);
    return;
  }
  writeBlocks([{ ...index, blocks: [] }], state);
  state.markup.add(opening(lists, state));
  writeBlocks(lists, state);
}

/** The logo is left out, since the header has it. */
function isByline(block: Block): boolean {
  return block.type === "prose" && block.source === undefined;
}

/** What the project is, and the ways into it. */
function opening(lists: Block[], { page, project, headingTexts }: PageState): string {
  const { version, tagline, navigation } = project.site;
  const about = [tagline, version && `Version ${version}`].filter(Boolean).join(" · ");
  let starts = "";
  for (const block of lists) {
    if (block.type !== "section") continue;
    const { anchor = "" } = block;
    const title = headingTexts.get(anchor) ?? "";
    const count = countPages(navigation.categories.find((category) => category.title === title)?.rows ?? []);
    starts += `<a href="${fragment(anchor)}">${escapeHtml(title)} <small>${count}</small></a>`;
  }
  for (const { file, title } of navigation.pinned) {
    if (file !== page.file) starts += `<a href="${escapeHtml(relativeUrl(page.file, file))}">${escapeHtml(title)}</a>`;
  }
  return (
    (about && `<p class="tagline">${escapeHtml(about)}</p>\n`) + (starts && `<div class="starts">${starts}</div>\n`)
  );
}

function countPages(rows: Row[]): number {
  return rows.reduce((count, { page, children }) => count + Number(page !== undefined) + countPages(children), 0);
}

function listOf(rows: Row[], state: PageState): ListBlock[] {
  const items = rows.map(({ page, title, note, children }): Block[] => {
    const name = [text(note ? `${title} (${note})` : title)];
    const prose: Prose = page
      ? [
          { type: "link", url: relativeUrl(state.page.file, page.file), content: name },
          " ",
          ...state.project.context.summaryOf(page.path),
        ]
      : [strong(title)];
    return [{ type: "prose", prose }, ...listOf(children, state)];
  });
  return items.length > 0 ? [{ type: "list", role: "navigation", items }] : [];
}

import {
  type IdentifiedEntry,
  type LinkedPage,
  once,
  uniqueNamer,
  walkBlocks,
  walkPieces,
} from "@docgenrc/core/plugin";
import { fragment } from "../escape.js";
import type { Project } from "../site/project.js";
import type { SearchItem } from "../site/search-index.js";
import { Markup } from "./markup.js";
import { PageUrls } from "./urls.js";

/** What the writers of one page share. */
export interface PageState {
  page: LinkedPage;
  project: Project;
  markup: Markup;
  urls: PageUrls;
  /** The innermost entry that is being written. */
  entry: IdentifiedEntry | undefined;
  /** The file that the text outside entries comes from. */
  source: string | undefined;
  /** The search result that the text being written belongs to, if any. */
  searchItem: SearchItem | undefined;
  /** The text of each heading, by its anchor. */
  headingTexts: ReadonlyMap<string, string>;
  /** An id like the preferred one that nothing else on the page has. */
  freeId(preferred: string): string;
}

export function startPage(page: LinkedPage, project: Project): PageState {
  const entry = project.entry(page.entryId);
  const anchors = once(() => new Set(anchorsOn(page)));
  const headingTexts = new Map(page.headings.map(({ anchor, text }) => [anchor, text]));
  const namer = once(() => uniqueNamer(anchors()));
  return {
    page,
    project,
    markup: new Markup(),
    urls: new PageUrls(page, project, headingTexts, anchors),
    entry,
    source: page.source,
    searchItem: project.search.addPage(page, entry),
    headingTexts,
    freeId: (preferred) => namer()(preferred),
  };
}

/** The file in which the text being written stands. */
export function currentSource({ entry, source }: PageState): string | undefined {
  return entry?.location.file ?? source;
}

export function permalink(anchor: string): string {
  return `<a class="permalink" href="${fragment(anchor)}" aria-label="Permalink"></a>`;
}

export const DEPRECATED_BADGE = '<span class="badge">Deprecated</span>';

function anchorsOn(page: LinkedPage): string[] {
  const anchors = page.headings.map(({ anchor }) => anchor);
  walkBlocks(page.blocks, (block) => {
    if (block.type === "section") anchors.push(block.anchor ?? "", ...(block.aliases ?? []));
    const contents = block.type === "prose" ? [block.prose] : block.type === "table" ? block.rows.flat() : [];
    for (const prose of contents) walkPieces(prose, (piece) => piece.type === "anchor" && anchors.push(piece.id));
  });
  return anchors;
}

import { type IdentifiedEntry, type LinkedPage, uniqueNamer, walkBlocks, walkPieces } from "@docgenrc/core";
import { fragment } from "../escape.js";
import { once } from "../lazy.js";
import type { Project } from "../site/project.js";
import type { Passage } from "../site/search-index.js";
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
  passage: Passage | undefined;
  /** The text of each heading, by its anchor. */
  headingTexts: ReadonlyMap<string, string>;
  /** An id like the wished one that nothing else on the page has. */
  freeId(wish: string): string;
}

export function startPage(page: LinkedPage, project: Project): PageState {
  const entry = project.entry(page.entryId);
  const namer = once(() => uniqueNamer(anchorsOn(page)));
  return {
    page,
    project,
    markup: new Markup(),
    urls: new PageUrls(page, project),
    entry,
    source: page.source,
    passage: project.search.addPage(page, entry),
    headingTexts: new Map(page.headings.map(({ anchor, text }) => [anchor, text])),
    freeId: (wish) => namer()(wish),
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
    const passages = block.type === "prose" ? [block.prose] : block.type === "table" ? block.rows.flat() : [];
    for (const prose of passages) walkPieces(prose, (piece) => piece.type === "anchor" && anchors.push(piece.id));
  });
  return anchors;
}

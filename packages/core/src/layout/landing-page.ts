import type { Source } from "../model/location.js";
import type { Block, Page } from "../model/page.js";
import { text } from "../model/prose.js";
import { findHeadings } from "../prose/headings.js";
import { scanMarkdown } from "../prose/lines.js";

const CHAPTER_TITLE = "Reference";

/** The page with the README's text in front. Under it, the index gives up the title and becomes one more chapter. */
export function withReadme(page: Page, readme: Source, isIndex: boolean): Page {
  const opening: Block = { type: "prose", prose: [readme.text], source: readme.path };
  if (!isIndex) return { ...page, blocks: [opening, ...page.blocks] };
  const chaptersAreLevel1 = findHeadings(scanMarkdown(readme.text)).filter(({ level }) => level === 1).length > 1;
  return { ...page, blocks: [opening, ...asChapter(page, chaptersAreLevel1 ? 1 : 2)] };
}

/** The main page, with the index as its last chapter. */
export function withIndex(main: Page, index: Page): Page {
  return { ...main, blocks: [...main.blocks, ...asChapter(index, 2)] };
}

function asChapter(index: Page, level: number): Block[] {
  return index.blocks.map((block) =>
    block.type === "section"
      ? { ...block, level, id: "api-reference", heading: [text(CHAPTER_TITLE)], blocks: block.blocks.map(unlevelled) }
      : block,
  );
}

const unlevelled = (block: Block): Block => (block.type === "section" ? { ...block, level: undefined } : block);

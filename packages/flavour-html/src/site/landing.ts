import {
  type Block,
  findHeadings,
  type LinkedPage,
  type ProseBlock,
  plainText,
  scanMarkdown,
  text,
  uniqueNamer,
} from "@docgenrc/core";
import { slug } from "github-slugger";

/** The page with the README's text in front. The README is the first block of the result. */
export function withReadme(page: LinkedPage, markdown: string): LinkedPage {
  const unique = uniqueNamer(page.headings.map(({ anchor }) => anchor));
  const headings = findHeadings(scanMarkdown(markdown)).map(({ line, level, text: written }) => {
    const words = plainText([written]).trim();
    return { line, level, text: words, anchor: unique(slug(words) || "section") };
  });
  const readme: ProseBlock = { type: "prose", prose: [markdown], headings };
  const chaptersAreLevel1 = headings.filter(({ level }) => level === 1).length > 1;
  const rest = page.isIndex ? asChapter(page, chaptersAreLevel1 ? 0 : 1) : page;
  return { ...page, blocks: [readme, ...rest.blocks], headings: [...headings, ...rest.headings] };
}

const CHAPTER_TITLE = "Reference";

/** Under a README, the list of pages gives up the title and becomes one more chapter. */
function asChapter({ blocks, headings }: LinkedPage, shift: number): Pick<LinkedPage, "blocks" | "headings"> {
  const demote = (block: Block): Block => {
    if (block.type !== "section") return block;
    const { level = 1, heading } = block;
    return {
      ...block,
      level: level + shift,
      heading: level === 1 ? [text(CHAPTER_TITLE)] : heading,
      blocks: block.blocks.map(demote),
    };
  };
  return {
    blocks: blocks.map(demote),
    headings: headings.map((heading) => ({
      ...heading,
      level: heading.level + shift,
      text: heading.level === 1 ? CHAPTER_TITLE : heading.text,
    })),
  };
}

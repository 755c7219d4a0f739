import type { Block, Page } from "../model/page.js";
import { demoteHeadings, findHeadings, mayHoldHeading } from "../prose/headings.js";
import { joinProse } from "../prose/join-prose.js";
import { scanMarkdown } from "../prose/lines.js";

/** Lowers all headings of a page alike, so that the highest stands below a heading of `level`. */
export function nestUnder(page: Page, level: number): Page {
  let top = level + 1;
  mapHeadings(page.blocks, 0, (own) => {
    top = Math.min(top, own);
    return own;
  });
  const shift = level + 1 - top;
  return shift === 0 ? page : { ...page, blocks: mapHeadings(page.blocks, 0, (own) => Math.min(6, own + shift)) };
}

function mapHeadings(blocks: readonly Block[], outer: number, change: (level: number) => number): Block[] {
  return blocks.map((block): Block => {
    switch (block.type) {
      case "section": {
        const level = block.heading ? (block.level ?? outer + 1) : outer;
        return { ...block, level: block.heading && change(level), blocks: mapHeadings(block.blocks, level, change) };
      }
      case "prose": {
        if (!mayHoldHeading(block.prose)) return block;
        const headings = findHeadings(scanMarkdown(joinProse(block.prose).markdown));
        const top = headings.reduce((highest, { level }) => Math.min(highest, level), 6);
        return headings.length === 0 ? block : { ...block, prose: demoteHeadings(block.prose, change(top)) };
      }
      case "list":
        return { ...block, items: block.items.map((item) => mapHeadings(item, outer, change)) };
      case "callout":
        return { ...block, blocks: mapHeadings(block.blocks, outer, change) };
      default:
        return block;
    }
  });
}

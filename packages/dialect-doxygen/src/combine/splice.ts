import type { Copy } from "@docgenrc/c-docs";
import { type Block, type Content, type Prose, toBlocks } from "@docgenrc/core/plugin";
import { asHtmlLine } from "../comment/cells.js";

type TextOf = (copy: Copy) => Block[];

const isCopy = (part: Prose[number]): part is Copy => typeof part !== "string" && "command" in part;

/** The blocks with each copy's text in place of its piece. Its first and last paragraphs join the words around it. */
export function withCopiesIn(blocks: Block[], textOf: TextOf): Block[] {
  const inLine = (prose: Prose): Prose => prose.flatMap((part) => (isCopy(part) ? asHtmlLine(textOf(part)) : [part]));
  return blocks.flatMap((block): Block[] => {
    switch (block.type) {
      case "prose":
        if (block.role) return [{ ...block, prose: inLine(block.prose) }];
        return toBlocks(block.prose.flatMap((part) => (isCopy(part) ? opened(textOf(part)) : [part])));
      case "list":
        return [{ ...block, items: block.items.map((item) => withCopiesIn(item, textOf)) }];
      case "callout":
        return [{ ...block, blocks: withCopiesIn(block.blocks, textOf) }];
      case "table":
        return [{ ...block, head: block.head.map(inLine), rows: block.rows.map((row) => row.map(inLine)) }];
      case "section":
        return [{ ...block, heading: block.heading && inLine(block.heading) }];
      default:
        return [block];
    }
  });
}

function opened(blocks: Block[]): Content {
  return blocks.flatMap((block, index): Content => {
    const isOuter = index === 0 || index === blocks.length - 1;
    if (!isOuter || block.type !== "prose" || block.role) return [block];
    return index === 1 && blocks[0]?.type === "prose" ? ["\n\n", ...block.prose] : block.prose;
  });
}

import type { Copy } from "@docgenrc/c-docs";
import { type Block, type Content, code, type Prose, toBlocks } from "@docgenrc/core/plugin";

type TextOf = (copy: Copy) => Block[];

const isCopy = (part: Prose[number]): part is Copy => typeof part !== "string" && "command" in part;

/** The blocks with each copy's text in place of its piece. Its first and last paragraphs join the words around it. */
export function withCopiesIn(blocks: Block[], textOf: TextOf): Block[] {
  const inLine = (prose: Prose): Prose => prose.flatMap((part) => (isCopy(part) ? asLine(textOf(part)) : [part]));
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

/** For a cell or a title, which holds no blocks. */
function asLine(blocks: Block[]): Prose {
  return blocks.flatMap((block, index): Prose => [...(index > 0 ? [" "] : []), ...wordsOf(block)]);
}

function wordsOf(block: Block): Prose {
  switch (block.type) {
    case "prose":
      return block.prose;
    case "code-block":
      return [code(block.text)];
    case "list":
      return asLine(block.items.flat());
    case "table":
      return [block.head, ...block.rows].flat().flatMap((cell) => [...cell, " "]);
    case "section":
      return block.heading ?? [];
    case "callout":
      return asLine(block.blocks);
  }
}

import type { BlockNode, InlineNode } from "@docgenrc/core/prose";

interface ProseMapper {
  blocks(nodes: readonly BlockNode[]): BlockNode[];
  phrase(nodes: readonly InlineNode[]): InlineNode[];
}

/** The block with its text and inner blocks mapped. A block of HTML is left to the caller. */
export function mapBlock(node: BlockNode, mapper: ProseMapper): BlockNode {
  switch (node.type) {
    case "paragraph":
    case "heading":
      return { ...node, content: mapper.phrase(node.content) };
    case "list":
      return { ...node, items: node.items.map((item) => ({ ...item, blocks: mapper.blocks(item.blocks) })) };
    case "quote":
      return { ...node, blocks: mapper.blocks(node.blocks) };
    case "table": {
      const row = (cells: InlineNode[][]): InlineNode[][] => cells.map((cell) => mapper.phrase(cell));
      return { ...node, head: row(node.head), rows: node.rows.map(row) };
    }
    default:
      return node;
  }
}

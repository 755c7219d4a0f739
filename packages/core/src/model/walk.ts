import type { Block } from "./page.js";
import type { Piece, Prose } from "./prose.js";

/** Visits every block in reading order, a parent before its children. */
export function walkBlocks(blocks: readonly Block[], visit: (block: Block) => void): void {
  for (const block of blocks) {
    visit(block);
    if (block.type === "section" || block.type === "callout") walkBlocks(block.blocks, visit);
    else if (block.type === "list") for (const item of block.items) walkBlocks(item, visit);
  }
}

/** Visits every piece, those inside links and emphasis too. */
export function walkPieces(prose: Prose, visit: (piece: Piece) => void): void {
  for (const part of prose) {
    if (typeof part === "string") continue;
    visit(part);
    if ("content" in part && part.content) walkPieces(part.content, visit);
  }
}

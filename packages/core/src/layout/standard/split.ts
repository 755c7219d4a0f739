import type { Block } from "../../model/page.js";
import type { Piece, Prose } from "../../model/prose.js";
import type { Listing } from "./listing.js";

/** GitHub stops rendering Markdown at about 500 KB. Sizes here are estimates, so the limit leaves room. */
const MAX_PAGE_SIZE = 420_000;
const LINK_SIZE = 60;
const MARKUP_SIZE = 8;

const NOT_ASCII = /[^\0-\x7F]/;

/** Cuts the listings into parts of about equal size that GitHub renders. `opening` stands on the first. */
export function splitListings(listings: Listing[], opening: Block[]): Listing[][] {
  let size = blocksSize(opening);
  let total = size;
  const sizes: number[] = [];
  for (const [index, { row = [], section, group }] of listings.entries()) {
    const opening = group && listings[index - 1]?.group !== group ? blockSize(group) : 0;
    const own = opening + rowSize(row) + (section ? blockSize(section) : 0);
    sizes.push(own);
    total += own;
  }
  if (total <= MAX_PAGE_SIZE) return [listings];
  const goal = total / Math.ceil(total / MAX_PAGE_SIZE);

  const parts: Listing[][] = [[]];
  listings.forEach((listing, index) => {
    const own = sizes[index] ?? 0;
    if (size >= goal || (size > 0 && size + own > MAX_PAGE_SIZE)) {
      parts.push([]);
      size = 0;
    }
    parts.at(-1)?.push(listing);
    size += own;
  });
  return parts;
}

const byteLength = (text: string): number => (NOT_ASCII.test(text) ? Buffer.byteLength(text) : text.length);

function blocksSize(blocks: readonly Block[]): number {
  let size = 0;
  for (let index = 0; index < blocks.length; index++) size += blockSize(blocks[index] as Block);
  return size;
}

function rowSize(cells: readonly Prose[]): number {
  let size = 0;
  for (let index = 0; index < cells.length; index++) size += proseSize(cells[index] as Prose);
  return size;
}

function blockSize(block: Block): number {
  switch (block.type) {
    case "section":
      return MARKUP_SIZE + proseSize(block.heading ?? []) + blocksSize(block.blocks);
    case "callout":
      return 2 * MARKUP_SIZE + blocksSize(block.blocks);
    case "prose":
      return 2 + proseSize(block.prose);
    case "code-block":
      return MARKUP_SIZE + byteLength(block.text);
    case "list":
      return block.items.reduce((size, item) => size + MARKUP_SIZE + blocksSize(item), 0);
    case "table":
      return block.rows.reduce((size, row) => size + rowSize(row), 0);
  }
}

function proseSize(prose: Prose): number {
  let size = 0;
  for (let index = 0; index < prose.length; index++) {
    const part = prose[index] as string | Piece;
    size += typeof part === "string" ? byteLength(part) : pieceSize(part);
  }
  return size;
}

function pieceSize(part: Piece): number {
  switch (part.type) {
    case "text":
    case "code":
      return 2 + part.text.length;
    case "emphasis":
      return 4 + proseSize(part.content);
    case "link":
      return 4 + part.url.length + proseSize(part.content);
    case "ref":
      return LINK_SIZE + (part.content ? proseSize(part.content) : (part.name?.length ?? 0));
    case "anchor":
    case "image":
    case "math":
      return LINK_SIZE;
  }
}

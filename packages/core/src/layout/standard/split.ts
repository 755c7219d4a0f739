import type { Block } from "../../model/page.js";
import type { Prose } from "../../model/prose.js";
import type { Listing } from "./listing.js";

/** GitHub stops rendering Markdown at about 500 KB. Sizes here are estimates, so the limit leaves room. */
const MAX_PAGE_SIZE = 420_000;
const LINK_SIZE = 60;
const MARKUP_SIZE = 8;

/** Cuts the listings into parts of about equal size that GitHub renders. `opening` stands on the first. */
export function splitListings(listings: Listing[], opening: Block[]): Listing[][] {
  const sizes = listings.map(({ row, section }) => sum(row, proseSize) + (section ? blockSize(section) : 0));
  let size = sum(opening, blockSize);
  const total = size + sum(sizes, (one) => one);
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

function sum<Value>(values: readonly Value[], sizeOf: (value: Value) => number): number {
  let total = 0;
  for (const value of values) total += sizeOf(value);
  return total;
}

function blockSize(block: Block): number {
  switch (block.type) {
    case "section":
      return MARKUP_SIZE + proseSize(block.heading ?? []) + sum(block.blocks, blockSize);
    case "callout":
      return 2 * MARKUP_SIZE + sum(block.blocks, blockSize);
    case "prose":
      return 2 + proseSize(block.prose);
    case "code-block":
      return MARKUP_SIZE + Buffer.byteLength(block.text);
    case "list":
      return sum(block.items, (item) => MARKUP_SIZE + sum(item, blockSize));
    case "table":
      return sum(block.rows, (row) => sum(row, proseSize));
  }
}

const proseSize = (prose: Prose): number => sum(prose, partSize);

function partSize(part: Prose[number]): number {
  if (typeof part === "string") return Buffer.byteLength(part);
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

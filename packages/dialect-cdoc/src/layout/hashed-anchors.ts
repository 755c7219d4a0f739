import type { Division } from "../model.js";

const FNV_OFFSET = 0x811c9dc5;
const FNV_PRIME = 0x01000193;

/** The anchor that modern cdoc's Markdown gives a part of the page, such as `fn:`. */
export function partAnchor(id: string): string {
  return `user-content-${id.replace(/:$/, "")}`;
}

/** The one that it gives an entry: its part's, and the 32-bit FNV-1a hash of its name. */
export function entryAnchor(division: Division, name: string): string {
  let hash = FNV_OFFSET;
  for (const byte of Buffer.from(name)) hash = Math.imul(hash ^ byte, FNV_PRIME);
  return `${partAnchor(division)}-${(hash >>> 0).toString(16)}`;
}

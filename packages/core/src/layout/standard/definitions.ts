import { type Block, type Content, toBlocks } from "../../model/page.js";
import { type Prose, strong } from "../../model/prose.js";

const STARTS_BLOCK = /^(?:\s*\n)?(?: {4}|\s*(?:[-+*] |\d+[.)] |#+ |[>|]|```|~~~))/;

export function label(words: string): Block {
  return { type: "prose", prose: [strong(words)], role: "label" };
}

export function definitionList(items: Block[][]): Block[] {
  return items.length > 0 ? [{ type: "list", role: "definitions", items }] : [];
}

export function labelled(words: string, blocks: Block[]): Block[] {
  return blocks.length > 0 ? [label(words), ...blocks] : [];
}

/** The block's prose, if it starts with a paragraph, so that words can go in front. */
export function runningText(block: Block | undefined): Prose | undefined {
  if (block?.type !== "prose" || block.role) return undefined;
  const [first] = block.prose;
  return typeof first === "string" && STARTS_BLOCK.test(first) ? undefined : block.prose;
}

/** `term: body`, or the term on a line of its own if the body starts with a list or code. */
export function definition(term: Prose, body?: Content): Block[] {
  const blocks = toBlocks(body);
  if (term.length === 0) return blocks;
  const first = runningText(blocks[0]);
  if (!first) return [{ type: "prose", prose: term }, ...blocks];
  blocks[0] = { type: "prose", prose: [...term, ": ", ...first] };
  return blocks;
}

export function joinWith(separator: string, parts: Prose[]): Prose {
  const joined: Prose = [];
  for (const prose of parts) {
    if (joined.length > 0) joined.push(separator);
    for (const part of prose) joined.push(part);
  }
  return joined;
}

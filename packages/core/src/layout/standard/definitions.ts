import { type Block, type Content, toBlocks } from "../../model/page.js";
import { type CodePiece, type Prose, strong } from "../../model/prose.js";

const STARTS_BLOCK = /^(?:\s*\n)?(?: {4}|\s*(?:[-+*] |\d+[.)] |#+ |[>|]|```|~~~))/;

const newLabel = (words: string): Block => ({ type: "prose", prose: [strong(words)], role: "label" });

/** Nearly every entry has one of these, so all share them. */
const COMMON_LABELS = new Map(["Parameters", "Returns", "Members", "Values"].map((words) => [words, newLabel(words)]));

export function label(words: string): Block {
  return COMMON_LABELS.get(words) ?? newLabel(words);
}

/** `Label: one, two`. */
export function labelledLine(words: string, parts: Prose[]): Block {
  return { type: "prose", prose: [strong(`${words}:`), " ", ...joinWith(", ", parts)] };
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

/** Code in which the documented types link. `declares` is a name in it that is no type. */
export function typeCode(text: string, declares?: string): CodePiece {
  return { type: "code", text, linksTypes: true, declares };
}

/** `term: body`, or the term on a line of its own if the body starts with a list or code. */
export function definition(term: Prose, body?: Content): Block[] {
  return withTerm(term, toBlocks(body));
}

/** As `definition`, for blocks that may be changed. */
export function withTerm(term: Prose, blocks: Block[]): Block[] {
  if (term.length === 0) return blocks;
  const first = runningText(blocks[0]);
  if (first) blocks[0] = { type: "prose", prose: term.concat(": ", first) };
  else blocks.unshift({ type: "prose", prose: term });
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

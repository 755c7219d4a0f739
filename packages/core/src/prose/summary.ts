import type { Return } from "../model/entry.js";
import { type Block, type ProseBlock, toBlocks } from "../model/page.js";
import type { Prose } from "../model/prose.js";
import { type Opening, splitOpening } from "./first-sentence.js";

/** The first sentence of a description, or its whole first paragraph if the author marked that as the brief. */
export function summaryOf(body: readonly Block[], hasBrief = false): Prose | undefined {
  return findOpening(body, hasBrief)?.line;
}

/** Many a small function is described by what it returns alone. */
export function summaryOfReturn(first: Return | undefined): Prose | undefined {
  const line = first && !first.value ? summaryOf(toBlocks(first.body)) : undefined;
  return line && ["Returns: ", ...line];
}

/** The summary, and the description without it. A list keeps the item that the summary comes from. */
export function splitSummary(body: Block[], hasBrief: boolean): { summary: Prose; details: Block[] } {
  const opening = findOpening(body, hasBrief);
  const index = opening ? body.indexOf(opening.block) : -1;
  if (!opening || index < 0) return { summary: opening?.line ?? [], details: body };
  const rest = [opening.before, opening.after].flatMap((prose) => toBlocks(trimmed(prose)));
  return { summary: opening.line, details: body.toSpliced(index, 1, ...rest) };
}

const isLabel = (block: Block | undefined): boolean => block?.type === "prose" && block.role === "label";

/** What stands under a label, such as "Example", says nothing about the whole. */
function findOpening(body: readonly Block[], hasBrief: boolean): (Opening & { block: ProseBlock }) | undefined {
  for (let index = 0; index < body.length; index++) {
    const block = body[index] as Block;
    if (isLabel(block) || (index > 0 && isLabel(body[index - 1]))) continue;
    if (block.type === "list") return findOpening(block.items[0] ?? [], false);
    if (block.type !== "prose") continue;
    const opening = splitOpening(block.prose, hasBrief ? "paragraph" : "sentence");
    if (opening) return { line: opening.line, before: opening.before, after: opening.after, block };
  }
  return undefined;
}

function trimmed(prose: Prose): Prose {
  const parts = prose.map((part, index) => {
    if (typeof part !== "string") return part;
    const words = index === 0 ? part.trimStart() : part;
    return index === prose.length - 1 ? words.trimEnd() : words;
  });
  return parts.filter((part) => part !== "");
}

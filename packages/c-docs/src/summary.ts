import { type Block, type Prose, type ProseBlock, type Return, toBlocks } from "@docgenrc/core/plugin";
import type { Description } from "./description.js";

const PARAGRAPH_END = /\n(?:\n| *(?:[-|>#]|\d+\.) )/;
const SENTENCE_END =
  /[.!?](?<!\b(?:e\.g|i\.e|eg|ie|vs|cf|resp|approx|incl|nb|no|max|min)\.|\.\.)(?=\s)|\n(?:\n| *(?:[-|>#]|\d+\.) )|<br>/i;

/** The marked summary, or else the first sentence; and the body without it. */
export function splitSummary({ brief, body }: Pick<Description, "brief" | "body">): {
  summary: Prose;
  details: Block[];
} {
  const blocks = withOpeningApart(body);
  const index = findOpening(blocks);
  const block = blocks[index];
  if (block?.type !== "prose") return { summary: summaryOf(body, false) ?? [], details: body };

  const [summary, rest] = cutAt(block.prose, brief ? PARAGRAPH_END : SENTENCE_END);
  const details = rest.length > 0 ? blocks.with(index, { ...block, prose: rest }) : blocks.toSpliced(index, 1);
  return { summary, details };
}

/** As one line, with no anchors, since it is shown in several places. */
export function summaryOf(body: Block[], hasBrief: boolean): Prose | undefined {
  let block = body[0];
  if (block && !isRunningText(block)) {
    const blocks = withOpeningApart(body);
    block = blocks[findOpening(blocks)];
  }
  if (block?.type === "list") return summaryOf(block.items[0] ?? [], false);
  if (block?.type !== "prose") return undefined;

  const end = hasBrief ? PARAGRAPH_END : SENTENCE_END;
  const line: Prose = [];
  for (const part of block.prose) {
    if (typeof part !== "string") {
      const stop = part.type === "text" && !hasBrief ? findCut(part.text, end) : -1;
      if (stop >= 0 && part.type === "text") {
        line.push({ ...part, text: part.text.slice(0, stop) });
        break;
      }
      if (part.type !== "anchor") line.push(part);
      continue;
    }
    const cut = findCut(part, end);
    let words = cut < 0 ? part : part.slice(0, cut);
    if (line.length === 0 && BULLET.test(words)) words = words.replace(BULLET, "");
    if (words !== "") line.push(words.includes("\n") ? words.replace(LINE_BREAK, " ") : words);
    if (cut >= 0) break;
  }
  if (line.length === 0) return undefined;
  // A summary that is the whole paragraph is resolved once. Any other is copied, as a pushed array has room to spare.
  return areSame(line, block.prose) ? block.prose : line.slice();
}

function areSame(a: Prose, b: Prose): boolean {
  if (a.length !== b.length) return false;
  for (let index = 0; index < a.length; index++) if (a[index] !== b[index]) return false;
  return true;
}

const BULLET = /^(?:-|\d+\.) /;
const LINE_BREAK = /\n */g;

/** Many a small function is described by what it returns alone. */
export function summaryOfReturn(first: Return | undefined): Prose | undefined {
  const line = first && !first.value ? summaryOf(toBlocks(first.body), false) : undefined;
  return line && ["Returns: ", ...line];
}

const HEADING_OR_TABLE = /^(?:\||#+ |[^\n]*\n(?:={3,}|-{3,})(?:\n|$))/;

function isRunningText(block: Block): boolean {
  if (block.type !== "prose" || block.role === "label") return false;
  const first = block.prose[0];
  if (typeof first === "string") return !HEADING_OR_TABLE.test(first);
  return block.prose.length > 1 || first?.type !== "anchor";
}

const isLabel = (block: Block | undefined): boolean => block?.type === "prose" && block.role === "label";

const findOpening = (body: Block[]): number =>
  body.findIndex((block, at) => (block.type === "list" || isRunningText(block)) && !isLabel(body[at - 1]));

/** Splits off no more headings and tables than this, so that time stays linear. */
const MAX_SPLITS = 16;

/** The body with the headings and tables that open a block of prose as blocks of their own. */
function withOpeningApart(body: Block[]): Block[] {
  let blocks = body;
  let splits = 0;
  for (let index = 0; index < blocks.length && splits < MAX_SPLITS; index++) {
    const block = blocks[index];
    const parts = block?.type === "prose" ? splitOpening(block) : undefined;
    if (!parts) continue;
    blocks = blocks.toSpliced(index, 1, ...parts);
    splits++;
  }
  return blocks;
}

function splitOpening(block: ProseBlock): Block[] | undefined {
  const [first] = block.prose;
  if (typeof first !== "string" || !HEADING_OR_TABLE.test(first)) return undefined;
  const end = first.startsWith("|") ? /\n\n/ : first.startsWith("#") ? /\n/ : /(?<=[=-]{3})\n/;
  const [opening, rest] = cutAt(block.prose, end);
  return rest.length > 0 ? [opening, rest].map((prose) => ({ ...block, prose })) : undefined;
}

/** A mark that ends a sentence stays with it. */
function findCut(words: string, end: RegExp): number {
  const at = words.search(end);
  return at >= 0 && words[at] !== "\n" && words[at] !== "<" ? at + 1 : at;
}

function cutAt(prose: Prose, end: RegExp): [Prose, Prose] {
  for (const [index, part] of prose.entries()) {
    const cut = typeof part === "string" ? findCut(part, end) : -1;
    if (cut < 0 || typeof part !== "string") continue;
    const head = [...prose.slice(0, index), part.slice(0, cut)];
    const tail = [part.slice(cut).trimStart(), ...prose.slice(index + 1)];
    return [head.filter((item) => item !== ""), tail.filter((item) => item !== "")];
  }
  return [prose, []];
}

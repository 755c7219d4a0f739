import { type Block, type Prose, type Return, toBlocks } from "@docgenrc/core/plugin";
import type { Description } from "./model.js";

type Opening = Pick<Description, "brief" | "body">;

const PARAGRAPH_END = /\n(?:\n| *(?:[-|>#]|\d+\.) )/;
const SENTENCE_END =
  /[.!?](?<!\b(?:e\.g|i\.e|eg|ie|vs|cf|resp|approx|incl|nb|no|max|min)\.|\.\.)(?=\s)|\n(?:\n| *(?:[-|>#]|\d+\.) )|<br>/i;

/** The text of `@brief`, or else the first sentence; and the body without it. */
export function splitSummary({ brief, body }: Opening): { summary: Prose; details: Block[] } {
  const index = findOpening(body);
  const block = body[index];
  if (block?.type !== "prose") return { summary: [], details: body };

  const [summary, rest] = cutAt(block.prose, brief ? PARAGRAPH_END : SENTENCE_END);
  const details = rest.length > 0 ? body.with(index, { ...block, prose: rest }) : body.toSpliced(index, 1);
  return { summary, details };
}

/** As one line, with no anchors, since it is shown in several places. */
export function summaryOf({ brief, body }: Opening): Prose | undefined {
  const block = body[findOpening(body)];
  if (block?.type !== "prose") return undefined;
  const line = cutAt(block.prose, brief ? PARAGRAPH_END : SENTENCE_END)[0]
    .filter((part) => typeof part === "string" || part.type !== "anchor")
    .map((part, index) => {
      if (typeof part !== "string") return part;
      return (index === 0 ? part.replace(/^(?:-|\d+\.) /, "") : part).replace(/\n */g, " ");
    });
  return line.length > 0 ? line : undefined;
}

/** Many a small function is described by its `@return` alone. */
export function summaryOfReturn(first: Return | undefined): Prose | undefined {
  const line = first && !first.value ? summaryOf({ body: toBlocks(first.body) }) : undefined;
  return line && ["Returns: ", ...line];
}

const findOpening = (body: Block[]): number =>
  body.findIndex((block, at) => isRunningText(block) && (at === 0 || !isLabel(body[at - 1])));

const isLabel = (block: Block | undefined): boolean => block?.type === "prose" && block.role === "label";

function isRunningText(block: Block): boolean {
  if (block.type !== "prose" || isLabel(block)) return false;
  const [first] = block.prose;
  if (typeof first === "string") return !/^(?:\||#+ )/.test(first);
  return block.prose.length > 1 || first?.type !== "anchor";
}

function cutAt(prose: Prose, end: RegExp): [Prose, Prose] {
  for (const [index, part] of prose.entries()) {
    const match = typeof part === "string" ? end.exec(part) : null;
    if (!match || typeof part !== "string") continue;
    const cut = match.index + (match[0].length === 1 ? 1 : 0);
    const head = [...prose.slice(0, index), part.slice(0, cut)];
    const tail = [part.slice(cut).trimStart(), ...prose.slice(index + 1)];
    return [head.filter((item) => item !== ""), tail.filter((item) => item !== "")];
  }
  return [prose, []];
}

import type { Piece, Prose } from "../model/prose.js";

/** Prose as one Markdown text, in which each piece has left a placeholder. */
export interface JoinedProse {
  markdown: string;
  pieces: Piece[];
}

// Private-use characters, which Markdown parsers take for letters.
const OPEN = "\uE000";
const CLOSE = "\uE001";
const PLACEHOLDER = /\uE000(\d+)\uE001/;

export function joinProse(prose: Prose): JoinedProse {
  const pieces: Piece[] = [];
  const hold = (piece: Piece): string => `${OPEN}${pieces.push(piece) - 1}${CLOSE}`;
  let markdown = "";
  for (const part of prose) {
    if (typeof part !== "string") markdown += hold(part);
    // The author's own U+E000 must not pass for a placeholder.
    else markdown += part.includes(OPEN) ? part.replaceAll(OPEN, () => hold({ type: "text", text: OPEN })) : part;
  }
  return { markdown, pieces };
}

/** The reverse of `joinProse`, for any text that holds its placeholders: a part of it, or what a parser made of it. */
export function splitProse(text: string, pieces: readonly Piece[]): Prose {
  if (pieces.length === 0) return text === "" ? [] : [text];
  const prose: Prose = [];
  text.split(PLACEHOLDER).forEach((part, index) => {
    const item = index % 2 === 0 ? part : pieces[Number(part)];
    if (item) prose.push(item);
  });
  return prose;
}

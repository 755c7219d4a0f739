import { type Piece, type Prose, text } from "@docgenrc/core/plugin";
import { collapseBlanks, type Passage } from "./passage.js";

/** A brace, or in modern text an underscore, that may begin or end emphasis. */
type Delimiter = { type: "open"; at: number } | { type: "close"; at: number };

export type InlineToken = Piece | Delimiter | { type: "escaped-brace" };

/** The prose of one paragraph or list item. */
export function pairEmphasis(tokens: InlineToken[], passage: Passage): Prose {
  const closers = passage.isModern ? pairUnderscores(tokens, passage) : pairBraces(tokens, passage);
  const toPiece = (token: InlineToken): Piece => {
    if (token.type === "escaped-brace") return text("{");
    if (token.type !== "open" && token.type !== "close") return token;
    return text(passage.text.charAt(token.at));
  };
  const pieces = tokens.map(toPiece);
  const prose: Piece[] = [];
  let done = 0;
  for (const [index, piece] of pieces.entries()) {
    if (index < done) continue;
    const close = closers.get(index);
    const content = close === undefined ? [] : mergeText(pieces.slice(index + 1, close));
    const isEmpty = content.every((part) => part.type === "text" && part.text.trim() === "");
    prose.push(isEmpty ? piece : { type: "emphasis", content });
    if (!isEmpty && close !== undefined) done = close + 1;
  }
  return trimProse(mergeText(prose));
}

/** The index of the closer for each opener that has one. */
function pairBraces(tokens: InlineToken[], passage: Passage): Map<number, number> {
  const closers = new Map<number, number>();
  const open: { index: number; at: number }[] = [];
  const strayClosers: number[] = [];
  let escaped = 0;
  for (const [index, token] of tokens.entries()) {
    if (token.type === "open") open.push({ index, at: token.at });
    else if (token.type === "escaped-brace") escaped++;
    else if (token.type === "close") {
      const opener = open.pop();
      if (opener) closers.set(opener.index, index);
      else if (escaped > 0) escaped--;
      else strayClosers.push(token.at);
    }
  }
  warnOfStrays(strayClosers, '"}" closes nothing', passage);
  warnOfStrays(
    open.map(({ at }) => at),
    '"{" is never closed',
    passage,
  );
  return closers;
}

/** One warning is enough for a paragraph. */
function warnOfStrays(places: number[], cause: string, passage: Passage): void {
  const [first] = places;
  if (first === undefined) return;
  const more = places.length > 1 ? `, as are ${places.length - 1} more in this paragraph` : "";
  passage.warn("unbalanced-brace", passage.locate(first), `${cause}; it is shown as written${more}`);
}

/** Underscores do not nest: a closer takes the nearest opener. */
function pairUnderscores(tokens: InlineToken[], passage: Passage): Map<number, number> {
  const closers = new Map<number, number>();
  let open: { index: number; at: number } | undefined;
  const giveUp = (): void => {
    if (open) passage.warn("unclosed-markup", passage.locate(open.at), '"_" is never closed; it is shown as written');
  };
  for (const [index, token] of tokens.entries()) {
    if (token.type === "open") {
      giveUp();
      open = { index, at: token.at };
    } else if (token.type === "close" && open) {
      closers.set(open.index, index);
      open = undefined;
    }
  }
  giveUp();
  return closers;
}

function mergeText(pieces: Piece[]): Piece[] {
  const merged: Piece[] = [];
  for (const piece of pieces) {
    const last = merged.at(-1);
    if (piece.type === "text" && last?.type === "text") merged[merged.length - 1] = text(last.text + piece.text);
    else merged.push(piece);
  }
  return merged.map((piece) => (piece.type === "text" ? text(collapseBlanks(piece.text)) : piece));
}

function trimProse(pieces: Piece[]): Prose {
  return pieces.flatMap((piece, index): Prose => {
    if (piece.type !== "text") return [piece];
    const start = index === 0 && piece.text.startsWith(" ") ? 1 : 0;
    const kept = piece.text.slice(start, index === pieces.length - 1 && piece.text.endsWith(" ") ? -1 : undefined);
    return kept === "" ? [] : [text(kept)];
  });
}

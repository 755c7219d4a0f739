import type { Comment, Extent } from "@docgenrc/c-syntax";
import { isRule, unframe } from "@docgenrc/comment-prose";
import { columnOf, indentOf, lineBefore } from "../comments/columns.js";
import { areAligned } from "../comments/find-comments.js";
import { withoutStarMargin } from "../comments/star-margin.js";

/** Comments on adjacent lines. */
export interface JoinedComment extends Extent {
  pieces: Comment[];
  /** Code stands before it on its line. */
  followsCode: boolean;
}

const SAME_OR_NEXT_LINE = /[ \t]*(?:\n[ \t]*)?/y;

export function joinComments(text: string, comments: readonly Comment[]): JoinedComment[] {
  const joined: JoinedComment[] = [];
  for (const comment of comments) {
    const { start, end } = comment;
    const last = joined.at(-1);
    if (last && continues(last, comment, text)) {
      last.pieces.push(comment);
      last.end = end;
    } else joined.push({ start, end, pieces: [comment], followsCode: lineBefore(text, start).trim() !== "" });
  }
  return joined;
}

function continues({ pieces, followsCode, end }: JoinedComment, next: Comment, text: string): boolean {
  const last = pieces.at(-1);
  SAME_OR_NEXT_LINE.lastIndex = end;
  const gap = SAME_OR_NEXT_LINE.exec(text)?.[0] ?? "";
  if (!last || end + gap.length !== next.start) return false;
  if (followsCode) return !gap.includes("\n") || areAligned(text, last, next);
  return !closesBanner(pieces, last, text);
}

const STROKE = /[-=*/#~_]{4}|---|===/;

/** What stands under a finished banner is a comment of its own. */
function closesBanner(pieces: readonly Comment[], last: Comment, text: string): boolean {
  const [first = last] = pieces;
  if (!STROKE.test(text.slice(last.start, last.end))) return false;
  if (pieces.length > 1) return pieces.length === 3 && isRuleAlone(first, text) && isRuleAlone(last, text);
  const unframed = unframe(pieceText(last, text));
  return last.style === "block" && unframed.isFramed && unframed.text !== "";
}

const isRuleAlone = (piece: Comment, text: string): boolean => isRule(pieceText(piece, text));

/** Without markers and margins. Frames stay, and lines keep their indent relative to each other. */
export const joinedText = ({ pieces }: JoinedComment, text: string): string =>
  pieces.map((piece) => pieceText(piece, text)).join("\n");

function pieceText({ start, end, style }: Comment, text: string): string {
  if (style === "line") {
    const written = text.slice(start, end).trimEnd();
    return written.length > 3 && written.endsWith("///") ? written : written.replace(/^\/\/+(?:!?<|!)?/, "");
  }
  const inner = text.slice(start + 2, end - 2).replace(/^(?:\*{1,2}(?!\*)|!)<?|^[-=](?=\s)|^\^(?=\*{3})/, "");
  const [first = "", ...below] = withoutClosingStars(inner).split("\n");
  const head = /^\s/.test(first) ? first : ` ${first}`;
  if (below.length === 0) return head;

  const column = columnOf(lineBefore(text, start));
  const unstarred = withoutStarMargin(head.trim(), below, column);
  if (unstarred) return [head, ...unstarred].join("\n");
  // The first line lacks the indent that the others have in the source.
  const margin = below.reduce((least, line) => (line.trim() ? Math.min(least, indentOf(line)) : least), column + 3);
  const lines = below.map((line) => (line.trim() ? " ".repeat(indentOf(line) - margin + 1) + line.trimStart() : ""));
  return [head, ...lines].join("\n");
}

/** `**\/` is a closer, and more stars are a frame. */
const withoutClosingStars = (inner: string): string =>
  /(?:^|\s)\*$/.test(inner.slice(-2)) ? inner.slice(0, -1) : inner;

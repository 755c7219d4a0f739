import type { Comment, Scan } from "@docgenrc/c-syntax";
import type { FoundComment, Marker } from "../definition.js";
import { columnOf, lineBefore } from "./columns.js";

const STAR = 42;
const SLASH = 47;
const BANG = 33;
const LESS_THAN = 60;

/** The comments that `isDocComment` accepts. Adjacent line comments with one marker are one. */
export function findDocComments(
  { text, comments }: Scan,
  isDocComment: (marker: Marker, written: string) => boolean,
): FoundComment[] {
  const found: FoundComment[] = [];
  for (let index = 0; index < comments.length; index++) {
    const comment = comments[index];
    if (!comment) break;
    const { start, unclosed } = comment;
    const marker = markerAt(text, start);
    if (!isDocComment(marker, text.slice(start, comment.end))) continue;
    if (marker === "doc" && comment.style === "line") index = lastOfRun(text, comments, index);
    const isTrailing = marker === "doc" && text.charCodeAt(start + 3) === LESS_THAN;
    found.push({ start, end: (comments[index] ?? comment).end, marker, isTrailing, unclosed });
  }
  return found;
}

function markerAt(text: string, start: number): Marker {
  const second = text.charCodeAt(start + 1);
  const third = text.charCodeAt(start + 2);
  if (third !== second) return third === BANG ? "doc" : "plain";
  const fourth = text.charCodeAt(start + 3);
  if (fourth === SLASH) return "plain";
  return second === STAR && fourth === STAR ? "banner" : "doc";
}

const NEXT_LINE = /\n[ \t]*(\/\/(?:\/(?!\/)|!)<?)/y;

function lastOfRun(text: string, comments: readonly Comment[], first: number): number {
  let last = comments[first];
  if (!last) return first;
  const opener = text.slice(last.start, last.start + (text.charCodeAt(last.start + 3) === LESS_THAN ? 4 : 3));
  const isBesideCode = lineBefore(text, last.start).trim() !== "";
  for (let index = first; ; index++) {
    const next = comments[index + 1];
    NEXT_LINE.lastIndex = last.end;
    const nextOpener = NEXT_LINE.exec(text)?.[1];
    if (!next || nextOpener === undefined) return index;
    // A `///` right under a `///<` that stands beside code goes on with it.
    const hangsUnder = isBesideCode && `${nextOpener}<` === opener && areAligned(text, last, next);
    if (nextOpener !== opener && !hangsUnder) return index;
    // One that is not in line with a `///` beside code is about what follows.
    if (isBesideCode && opener.length === 3 && !areAligned(text, last, next)) return index;
    last = next;
  }
}

export function areAligned(text: string, upper: Comment, lower: Comment): boolean {
  const above = lineBefore(text, upper.start);
  const below = lineBefore(text, lower.start);
  return columnOf(above) === columnOf(below) || columnOf(above, 8) === columnOf(below, 8);
}

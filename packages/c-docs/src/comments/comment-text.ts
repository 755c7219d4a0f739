import type { Scan } from "@docgenrc/c-syntax";
import { commonIndent } from "@docgenrc/core/prose";
import type { FoundComment } from "../definition.js";
import { columnOf, indentOf, lineBefore } from "./columns.js";
import { withoutStarMargin } from "./star-margin.js";

const STAR = 42;
/** Deeper than this, the lines below the first are hanging text or code, and keep their indentation. */
const MAX_MARGIN = 4;
const CONTINUATION = /\\[ \t]*\n/g;

/** Without markers, margin and common indentation. Its lines are those of the source. */
export function commentText({ text }: Scan, comment: FoundComment, isInDirective: boolean): string {
  const { start, end, marker, isTrailing, unclosed } = comment;
  const openerLength = marker === "plain" ? 2 : isTrailing ? 4 : 3;
  const isBlock = text.charCodeAt(start + 1) === STAR;
  let inner = text.slice(start + openerLength, isBlock && !unclosed ? end - 2 : end);
  if (isInDirective) inner = inner.replace(CONTINUATION, "\n");
  if (!isBlock) return lineCommentText(inner, openerLength);

  if (marker === "banner") inner = inner.replace(/^\*+/, "");
  if (inner.endsWith("*")) inner = withoutClosingStars(inner);
  const headEnd = inner.indexOf("\n");
  if (headEnd < 0) return inner.trim();
  const head = headEnd === 0 ? "" : inner.slice(0, headEnd).trim();
  const rest = inner.slice(headEnd);
  if (hasUsualMargin(head, rest)) return (head + rest.replace(USUAL_MARGIN, "\n")).trimEnd();
  return unusualText(head, rest.slice(1).split("\n"), columnOf(lineBefore(text, start)));
}

/** Stars that touch a word are its emphasis or its pointer, not a part of the closer. */
function withoutClosingStars(inner: string): string {
  let end = inner.length;
  while (inner.charCodeAt(end - 1) === STAR) end--;
  return /\w/.test(inner.charAt(end - 1)) ? inner : inner.slice(0, end);
}

const USUAL_MARGIN = /\n[ \t]*\* ?/g;
const UNUSUAL_LINE = /\n(?:(?<=[ \t]\n)|(?![ \t]*(?:\*(?: +\S|\n)|$)))/;
const TEXT_AT_MARGIN = /\n[ \t]*\* \S/;

/** Each line is a star and then spaces and text, or a star alone. Nearly all comments are so. */
function hasUsualMargin(head: string, rest: string): boolean {
  return !UNUSUAL_LINE.test(rest) && TEXT_AT_MARGIN.test(rest) && !head.endsWith(":");
}

function unusualText(head: string, written: string[], openerColumn: number): string {
  const unstarred = withoutStarMargin(head, written, openerColumn);
  const lines = (unstarred ?? written).map(tidyLine);
  const common = commonIndent(lines);
  const indent = head !== "" && unstarred && common > MAX_MARGIN ? 1 : common;
  return `${head}\n${joinWithout(indent, lines)}`.trimEnd();
}

const LINE_OPENER = /\n[ \t]*(\/\/[/!]<?)/g;

function lineCommentText(inner: string, openerLength: number): string {
  if (!inner.includes("\n")) return inner.trim();
  const unmarked = inner.replace(LINE_OPENER, (_, opener: string) => (opener.length < openerLength ? "\n " : "\n"));
  const lines = unmarked.split("\n").map(tidyLine);
  return joinWithout(commonIndent(lines), lines).trimEnd();
}

const joinWithout = (indent: number, lines: string[]): string => lines.map((line) => line.slice(indent)).join("\n");

/** Without trailing blanks, and with spaces for the tabs of its indentation. */
function tidyLine(line: string): string {
  const trimmed = line.trimEnd();
  return trimmed.includes("\t") ? " ".repeat(indentOf(trimmed)) + trimmed.trimStart() : trimmed;
}

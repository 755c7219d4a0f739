import { matchEnd } from "../characters.js";
import { type Extent, firstFrom } from "../extent.js";
import type { Scan } from "../scan.js";
import type { Layout } from "./write.js";

const INDENT = /[ \t]{0,64}/y;
const MAX_LINE_LENGTH = 200;
const TOUCHES = /[ \t]*\n?[ \t]*/y;
const ON_SAME_LINE = /[ \t]*[;,]?[ \t]*/y;
/** A comment that opens a group, or names its subject, cannot be said of each declaration. */
const NOT_FOR_EACH =
  /[@\\](?:[{}]|(?:name|file|defgroup|addtogroup|(?:end)?cond|fn|def|var|typedef|struct|union|enum)\b)|^\/\*\*\s*\*\s*(?:\w+ )?\w+(?:\(\))? ?[:-]\s/;

/** How the expansion of a use is laid out. A comment that is longer than `maxComment` is not repeated. */
export function layoutAt(scanned: Scan, use: Extent, isInEnum: boolean, maxComment: number): Layout {
  const { text } = scanned;
  const lineStart = startOfLine(text, use.start);
  const repeatable = (comment: string): string =>
    comment.length > maxComment || NOT_FOR_EACH.test(comment) ? "" : comment;
  const indentEnd = matchEnd(INDENT, text, lineStart);
  return {
    indent: text.slice(lineStart, indentEnd),
    startsLine: indentEnd === use.start,
    isInEnum,
    above: maxComment > 0 ? repeatable(commentAbove(scanned, use.start)?.text ?? "") : "",
    behind: maxComment > 0 ? repeatable(commentBehind(scanned, use.end)) : "",
  };
}

function startOfLine(text: string, offset: number): number {
  const from = Math.max(0, offset - MAX_LINE_LENGTH);
  return from + text.slice(from, offset).lastIndexOf("\n") + 1;
}

/** The block comment, or the run of line comments, that stands on lines of its own right above an offset. */
export function commentAbove({ text, comments }: Scan, offset: number): { start: number; text: string } | undefined {
  const last = firstFrom(comments, offset) - 1;
  let start = offset;
  for (let index = last, comment = comments[index]; comment; comment = comments[--index]) {
    const startsLine = text.slice(startOfLine(text, comment.start), comment.start).trim() === "";
    if (!startsLine || matchEnd(TOUCHES, text, comment.end) !== start) break;
    if (index < last && comment.style === "block") break;
    start = comment.start;
    if (comment.style === "block") break;
  }
  return start < offset ? { start, text: text.slice(start, comments[last]?.end) } : undefined;
}

function commentBehind({ text, comments }: Scan, offset: number): string {
  const comment = comments[firstFrom(comments, offset)];
  const isBehind = comment && !comment.unclosed && matchEnd(ON_SAME_LINE, text, offset) === comment.start;
  return isBehind ? text.slice(comment.start, comment.end) : "";
}

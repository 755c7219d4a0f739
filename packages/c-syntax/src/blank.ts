import { type Extent, firstFrom } from "./extent.js";
import { findLiterals, type Scan } from "./scan.js";

export type Blankable = "comments" | "literals" | "directives";

/** The text with spaces in place of the given parts (by default all three). Offsets and line breaks stay. */
export function blank(scanned: Scan, parts: readonly Blankable[] = ["comments", "literals", "directives"]): string {
  const { text } = scanned;
  const extents = parts.flatMap((part): Extent[] => (part === "literals" ? findLiterals(text) : scanned[part]));
  extents.sort((a, b) => a.start - b.start);
  let result = "";
  let done = 0;
  for (const { start, end } of extents) {
    if (end <= done) continue;
    const lines = text.slice(start, end).split("\n");
    result += text.slice(done, start) + lines.map((line) => " ".repeat(line.length)).join("\n");
    done = end;
  }
  return result + text.slice(done);
}

const oneSpace = (_length: number): string => " ";

/** A stretch of the text, with what `replace` gives for its length in place of each comment. */
export function withoutComments({ text, comments }: Scan, start: number, end: number, replace = oneSpace): string {
  let result = "";
  let done = start;
  for (let index = firstFrom(comments, start); index < comments.length; index++) {
    const comment = comments[index];
    if (!comment || comment.start >= end) break;
    result += text.slice(done, comment.start) + replace(comment.end - comment.start);
    done = comment.end;
  }
  return result + text.slice(done, end);
}

/** A stretch of the text without its comments. It is quick, but misses what a caller has added to `comments`. */
export function codeIn(scanned: Scan, start: number, end: number, replace = oneSpace): string {
  const written = scanned.text.slice(start, end);
  return written.includes("/") ? withoutComments(scanned, start, end, replace) : written;
}

/** A stretch of code on one line, without comments. */
export const oneLine = (scanned: Scan, start: number, end: number): string => onOneLine(codeIn(scanned, start, end));

const WIDE_SPACE = /[\t\n]| {2}/;

export function onOneLine(code: string): string {
  return (WIDE_SPACE.test(code) ? code.replace(/\\[ \t]*\n/g, " ").replace(/\s+/g, " ") : code).trim();
}

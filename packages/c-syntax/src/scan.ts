import { BACKSLASH, HASH, isSpace, matchEnd, NEWLINE, SLASH, STAR, wordEnd } from "./characters.js";
import type { Extent } from "./extent.js";
import { createUnclosed, literalEnd } from "./literals.js";

/** With its markers. A line comment ends before its line break. */
export interface Comment extends Extent {
  style: "block" | "line";
  /** A block comment that runs to the end of the text. */
  unclosed: boolean;
}

/** From the `#` to the end of the last continuation line. Comments and literals may lie inside. */
export interface Directive extends Extent {
  /** Such as `define`; empty for a lone `#`. */
  name: string;
  /** Where the text after the name begins. */
  argumentStart: number;
}

/** What is not plain code in a text. Each list is in source order. */
export interface Scan {
  text: string;
  comments: Comment[];
  directives: Directive[];
}

/** Finds the comments and preprocessor lines of C or C++ source with `\n` line ends, in one pass. */
export const scan = (text: string): Scan => scanText(text, undefined);

/** Strings and character literals, with their quotes. A scan does not list them, since a table may hold millions. */
export function findLiterals(text: string): Extent[] {
  const literals: Extent[] = [];
  scanText(text, literals);
  return literals;
}

const scans = new WeakMap<object, Scan>();

/** The scan of a source's text, kept for as long as the source is, so that all who read it share one. */
export function scanSource(source: { readonly text: string; readonly path?: string }): Scan {
  const kept = scans.get(source);
  if (kept?.text === source.text) return kept;
  const scanned = scanText(source.text, undefined, source.path?.endsWith(".dox") ? readNestingComment : undefined);
  scans.set(source, scanned);
  return scanned;
}

const OPENER = /["#'/]/g;

function scanText(text: string, literals: Extent[] | undefined, readBlock = readBlockComment): Scan {
  const comments: Comment[] = [];
  const directives: Directive[] = [];
  const unclosed = createUnclosed(text);
  let directive: Directive | undefined;

  for (let next = 0; ; ) {
    // A comment or a literal may carry the directive over the end of its line.
    if (directive && directive.end < next) directive.end = lineEnd(text, next);
    const at = matchEnd(OPENER, text, next) - 1;
    if (at < 0) return { text, comments, directives };
    if (directive && directive.end < at) directive = undefined;

    const code = text.charCodeAt(at);
    next = at + 1;
    if (code === SLASH) {
      const second = text.charCodeAt(next);
      if (second !== STAR && second !== SLASH) continue;
      const comment = second === STAR ? readBlock(text, at) : readLineComment(text, at);
      comments.push(comment);
      next = comment.end;
    } else if (code === HASH) {
      if (directive || !startsLine(text, at, comments)) continue;
      directive = readDirective(text, at);
      directives.push(directive);
      next = skipHeaderName(text, directive);
    } else {
      const end = literalEnd(text, at, unclosed);
      if (end < 0) continue;
      literals?.push({ start: at, end });
      next = end;
    }
  }
}

/** Whether only blanks and comments stand before `offset` on its line. */
function startsLine(text: string, offset: number, comments: Comment[]): boolean {
  let index = comments.length - 1;
  for (let at = offset; at > 0; ) {
    const code = text.charCodeAt(at - 1);
    if (code === NEWLINE && !isContinued(text, at - 1)) return true;
    const comment = comments[index];
    if (comment?.end === at) {
      at = comment.start;
      index--;
    } else if (isSpace(code)) at--;
    else return false;
  }
  return true;
}

/** The end of the line, with those that backslashes join to it. */
function lineEnd(text: string, from: number): number {
  let end = text.indexOf("\n", from);
  while (end >= 0 && isContinued(text, end)) end = text.indexOf("\n", end + 1);
  return end < 0 ? text.length : end;
}

/** Whether a backslash joins the line that ends at `newline` to the next. Compilers allow blanks after it. */
function isContinued(text: string, newline: number): boolean {
  for (let at = newline - 1; at >= 0; at--) {
    const code = text.charCodeAt(at);
    if (code === NEWLINE || !isSpace(code)) return code === BACKSLASH;
  }
  return false;
}

function readBlockComment(text: string, start: number): Comment {
  // Stars are many in a comment, and slashes few.
  let slash = text.indexOf("/", start + 3);
  while (slash >= 0 && text.charCodeAt(slash - 1) !== STAR) slash = text.indexOf("/", slash + 1);
  return { start, end: slash < 0 ? text.length : slash + 1, style: "block", unclosed: slash < 0 };
}

/** No compiler reads a file of Doxygen pages, so the examples in its comments may have comments of their own. */
function readNestingComment(text: string, start: number): Comment {
  const comment = readBlockComment(text, start);
  for (let from = start + 2; /\s\/\*(?![*!])/.test(text.slice(from, comment.end)); ) {
    const next = text.indexOf("*/", comment.end);
    if (next < 0) break;
    from = comment.end;
    comment.end = next + 2;
  }
  return comment;
}

const BLANKS = /[ \t]*/y;

function readLineComment(text: string, start: number): Comment {
  let end = text.indexOf("\n", start);
  while (end >= 0 && isContinued(text, end) && !text.startsWith("//", matchEnd(BLANKS, text, end + 1))) {
    end = text.indexOf("\n", end + 1);
  }
  return { start, end: end < 0 ? text.length : end, style: "line", unclosed: false };
}

function readDirective(text: string, start: number): Directive {
  const nameStart = isSpace(text.charCodeAt(start + 1)) ? matchEnd(BLANKS, text, start + 1) : start + 1;
  const argumentStart = wordEnd(text, nameStart);
  const written = text.slice(nameStart, argumentStart);
  // The many `#define`s of a register map share one string.
  const name = written === "define" ? "define" : written;
  return { start, end: lineEnd(text, argumentStart), name, argumentStart };
}

const HEADER_NAME = /[ \t]*<[^>\n]*>/y;

/** In `#include <sys//a.h>` nothing opens a comment. */
function skipHeaderName(text: string, { name, argumentStart }: Directive): number {
  return name === "include" ? Math.max(argumentStart, matchEnd(HEADER_NAME, text, argumentStart)) : argumentStart;
}

import {
  APOSTROPHE,
  BACKSLASH,
  HASH,
  isDigit,
  isSpace,
  isWordPart,
  NEWLINE,
  QUOTE,
  SLASH,
  STAR,
  wordEnd,
} from "./characters.js";
import type { Extent } from "./extent.js";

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
  /** Strings and character literals, with their quotes. */
  literals: Extent[];
  directives: Directive[];
}

/** Finds the comments, literals and preprocessor lines of C or C++ source with `\n` line ends, in one pass. */
export function scan(text: string): Scan {
  const found: Scan = { text, comments: [], literals: [], directives: [] };
  const literalEnd = createLiteralReader(text);
  let directive: Directive | undefined;
  let lineHasCode = false;
  let wordStart = 0;
  let wordStop = -1;

  for (let at = 0; at < text.length; ) {
    const code = text.charCodeAt(at);
    let next = at + 1;
    if (code === NEWLINE) {
      if (!isContinued(text, at)) {
        if (directive) directive.end = at;
        directive = undefined;
        lineHasCode = false;
      }
    } else if (code === SLASH && (text.charCodeAt(next) === STAR || text.charCodeAt(next) === SLASH)) {
      const comment = readComment(text, at);
      found.comments.push(comment);
      next = comment.end;
    } else if (code === HASH && !lineHasCode) {
      directive = readDirective(text, at);
      found.directives.push(directive);
      next = skipHeaderName(text, directive);
      lineHasCode = true;
    } else if (!isSpace(code)) {
      lineHasCode = true;
      if (isWordPart(code)) {
        wordStart = at;
        wordStop = next = isDigit(code) ? numberEnd(text, at) : wordEnd(text, next);
      } else if (code === QUOTE || code === APOSTROPHE) {
        const end = literalEnd(at, wordStop === at ? text.slice(wordStart, at) : "");
        if (end !== undefined) found.literals.push({ start: at, end });
        next = end ?? next;
      }
    }
    at = next;
  }
  return found;
}

/** Whether a backslash joins the line that ends at `newline` to the next. Compilers allow blanks after it. */
function isContinued(text: string, newline: number): boolean {
  let at = newline - 1;
  while (text.charCodeAt(at) !== NEWLINE && isSpace(text.charCodeAt(at))) at--;
  return text.charCodeAt(at) === BACKSLASH;
}

function readComment(text: string, start: number): Comment {
  if (text.charCodeAt(start + 1) === STAR) {
    const close = text.indexOf("*/", start + 2);
    return { start, end: close < 0 ? text.length : close + 2, style: "block", unclosed: close < 0 };
  }
  let end = text.indexOf("\n", start);
  while (end >= 0 && isContinued(text, end) && !startsLineComment(text, end + 1)) end = text.indexOf("\n", end + 1);
  return { start, end: end < 0 ? text.length : end, style: "line", unclosed: false };
}

function startsLineComment(text: string, lineStart: number): boolean {
  return text.startsWith("//", skipBlanks(text, lineStart));
}

function skipBlanks(text: string, from: number): number {
  let at = from;
  while (text.charCodeAt(at) === 32 || text.charCodeAt(at) === 9) at++;
  return at;
}

function readDirective(text: string, start: number): Directive {
  const nameStart = skipBlanks(text, start + 1);
  const argumentStart = wordEnd(text, nameStart);
  return { start, end: text.length, name: text.slice(nameStart, argumentStart), argumentStart };
}

const HEADER_NAME = /[ \t]*<[^>\n]*>/y;

/** In `#include <sys//a.h>` nothing opens a comment. */
function skipHeaderName(text: string, { name, argumentStart }: Directive): number {
  HEADER_NAME.lastIndex = argumentStart;
  return name === "include" && HEADER_NAME.test(text) ? HEADER_NAME.lastIndex : argumentStart;
}

/** Takes digit separators along, as in `1'000`. */
function numberEnd(text: string, start: number): number {
  let end = wordEnd(text, start);
  while (text.charCodeAt(end) === APOSTROPHE && isWordPart(text.charCodeAt(end + 1))) end = wordEnd(text, end + 1);
  return end;
}

const RAW_PREFIX = /^(?:u8|[uUL])?R$/;
const RAW_OPENER = /"([^\s()\\"]{0,16})\(/y;
const SHORT_CHARACTER = /'(?:[^'\\\n]|\\[^\n]\w{0,8})'/y;

/** Gives the end of the literal that a quote opens. A quote that nothing closes is an ordinary character. */
function createLiteralReader(text: string): (start: number, wordBefore: string) => number | undefined {
  // Failed searches are remembered, so that a line full of lone quotes is read once.
  const unclosedUntil = new Map<number, number>();
  let rawStringsClose = true;

  const rawEnd = (start: number): number | undefined => {
    RAW_OPENER.lastIndex = start;
    const opener = rawStringsClose ? RAW_OPENER.exec(text) : null;
    if (!opener) return undefined;
    const closer = `)${opener[1]}"`;
    const close = text.indexOf(closer, RAW_OPENER.lastIndex);
    rawStringsClose = close >= 0;
    return rawStringsClose ? close + closer.length : undefined;
  };

  const quotedEnd = (start: number, quote: number): number | undefined => {
    if (start < (unclosedUntil.get(quote) ?? 0)) return undefined;
    let at = start + 1;
    for (; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code === quote) return at + 1;
      if (code === NEWLINE) break;
      if (code === BACKSLASH) at++;
    }
    unclosedUntil.set(quote, at);
    return undefined;
  };

  return (start, wordBefore) => {
    const quote = text.charCodeAt(start);
    if (quote === QUOTE) return (RAW_PREFIX.test(wordBefore) ? rawEnd(start) : undefined) ?? quotedEnd(start, quote);
    if (wordBefore === "") return quotedEnd(start, quote);
    // After a word it is either `L'x'` or `don't`.
    SHORT_CHARACTER.lastIndex = start;
    return SHORT_CHARACTER.test(text) ? SHORT_CHARACTER.lastIndex : undefined;
  };
}

const scans = new WeakMap<object, Scan>();

/** The scan of a source's text, kept for as long as the source is, so that all who read it share one. */
export function scanSource(source: { readonly text: string }): Scan {
  const kept = scans.get(source);
  if (kept?.text === source.text) return kept;
  const scanned = scan(source.text);
  scans.set(source, scanned);
  return scanned;
}

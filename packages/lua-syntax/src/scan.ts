import { countUpTo, endOfMatch, type Fault, findLineStarts, type Place } from "./place.js";
import { createCloserFinder, findShortStringStop } from "./strings.js";

/** One `--` line, without its line break, or one `--[[ ]]`. Joining lines into runs is left to the reader. */
export interface Comment extends Place {
  endLine: number;
  /** Written with long brackets, of any level. */
  isLong: boolean;
  /** All after the first two dashes, or all between the brackets: `--- a` and `--[[- a]]` both give `- a`. */
  content: string;
  /** Code stands before it on its line. */
  isTrailing: boolean;
  /** No code stands before it in the file. A `#!` line is not code. */
  isAboveAllCode: boolean;
  /** It is between a `function` and its `end`, which takes in the parameter list. */
  isInFunction: boolean;
  /** The offset of the next code, past space and comments; the text's length if there is none. */
  nextCode: number;
}

export interface Scan {
  text: string;
  /** In source order. One that never closes is a fault and is not here. */
  comments: Comment[];
  /** Unclosed comments and strings. `Outline.faults` has these and the rest. */
  faults: Fault[];
  lineStarts: number[];
  /** Where the text proper starts, past a byte order mark and a `#!` line. */
  start: number;
  /** From the start of each comment, long string and closed `function` to its end. */
  ends: Map<number, number>;
}

const PREAMBLE = /\ufeff?(?:#[^\r\n]*)?/y;
const LANDMARK = /--(?:\[=*\[)?|["']|\[=*\[|\b(?:function|do|if|repeat|end|until)\b/g;
const REST_OF_LINE = /[^\r\n]*/y;
const SPACE = /[ \t-\r]*/y;
/** A guess at where an unclosed long bracket was meant to end. */
const FRESH_START = /\n(?=\r?\n|---|(?:function|local|return)\b)|$/g;
const NOT_A_FUNCTION = -1;

/** Finds the comments and strings of Lua 5.1 to 5.4 and LuaJIT, and the `end` of each function. */
export function scan(text: string): Scan {
  const start = endOfMatch(PREAMBLE, text, 0);
  const scanned: Scan = { text, comments: [], faults: [], lineStarts: findLineStarts(text), start, ends: new Map() };
  const findCloser = createCloserFinder(text);
  const openBlocks: number[] = [];
  const functionStarts: number[] = [];

  for (let at = start; ; ) {
    LANDMARK.lastIndex = at;
    const match = LANDMARK.exec(text);
    if (!match) break;
    const mark = match[0];
    const from = match.index;
    at = from + mark.length;

    if (mark === "--") {
      at = endOfMatch(REST_OF_LINE, text, at);
      addComment(scanned, from, at, 0);
    } else if (mark === '"' || mark === "'") {
      at = findShortStringStop(text, from);
      if (text[at] === mark) at++;
      else addUnclosed(scanned, "string", from, mark);
    } else if (mark.endsWith("[")) {
      at = readLongBracket(scanned, from, mark, findCloser);
    } else if (text.charCodeAt(from - 1) > 127 && from > start) {
      // LuaJIT allows any letter in a name, so this and the next are parts of names.
    } else if (text.charCodeAt(at) > 127) {
      at++;
    } else if (mark === "end" || mark === "until") {
      const opened = openBlocks.pop() ?? NOT_A_FUNCTION;
      if (opened !== NOT_A_FUNCTION) scanned.ends.set(opened, at);
    } else if (mark === "function") {
      openBlocks.push(from);
      functionStarts.push(from);
    } else {
      openBlocks.push(NOT_A_FUNCTION);
    }
  }
  placeComments(scanned, functionStarts);
  return scanned;
}

function readLongBracket(
  scanned: Scan,
  start: number,
  opener: string,
  findCloser: (level: number, from: number) => number,
): number {
  const isComment = opener[0] === "-";
  const bracket = isComment ? opener.length - 2 : opener.length;
  const closer = findCloser(bracket - 2, start + opener.length);
  let end = closer + bracket;
  if (closer < 0) {
    addUnclosed(scanned, isComment ? "comment" : "string", start, `]${opener.slice(1 - bracket, -1)}]`);
    end = endOfMatch(FRESH_START, scanned.text, start);
  } else if (isComment) {
    addComment(scanned, start, end, bracket);
  }
  scanned.ends.set(start, end);
  return end;
}

function addUnclosed(scanned: Scan, what: "comment" | "string", offset: number, closer: string): void {
  const line = countUpTo(scanned.lineStarts, offset);
  scanned.faults.push({ code: `unclosed-${what}`, line, cause: `this ${what} has no closing ${closer}` });
}

function addComment(scanned: Scan, start: number, end: number, bracket: number): void {
  const line = countUpTo(scanned.lineStarts, start);
  scanned.ends.set(start, end);
  scanned.comments.push({
    start,
    end,
    line,
    endLine: bracket > 0 ? countUpTo(scanned.lineStarts, end) : line,
    isLong: bracket > 0,
    content: scanned.text.slice(start + 2 + bracket, end - bracket),
    isTrailing: false,
    isAboveAllCode: false,
    isInFunction: false,
    nextCode: endOfMatch(SPACE, scanned.text, end),
  });
}

/** Fills in what depends on a comment's neighbours. */
function placeComments({ text, comments, lineStarts, start, ends }: Scan, functionStarts: number[]): void {
  const firstWritten = endOfMatch(SPACE, text, start);
  let previous: Comment | undefined;
  let nextFunction = 0;
  let functionEnd = 0;
  for (const comment of comments) {
    const followsComment = previous?.nextCode === comment.start;
    comment.isAboveAllCode = previous ? followsComment && previous.isAboveAllCode : comment.start === firstWritten;
    if (previous?.endLine === comment.line) {
      comment.isTrailing = !followsComment || (previous.isTrailing && previous.line === comment.line);
    } else if (!followsComment && !comment.isAboveAllCode) {
      comment.isTrailing = endOfMatch(SPACE, text, lineStarts[comment.line - 1] ?? 0) < comment.start;
    }
    while ((functionStarts[nextFunction] ?? text.length) < comment.start) {
      functionEnd = Math.max(functionEnd, ends.get(functionStarts[nextFunction++] ?? 0) ?? 0);
    }
    comment.isInFunction = comment.start < functionEnd;
    previous = comment;
  }
  for (let index = comments.length - 1; index > 0; index--) {
    const earlier = comments[index - 1];
    const later = comments[index];
    if (earlier && earlier.nextCode === later?.start) earlier.nextCode = later.nextCode;
  }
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

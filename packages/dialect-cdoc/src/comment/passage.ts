import type { Location } from "@docgenrc/core/plugin";
import type { CdocOptions } from "../options.js";

/** A stretch of a comment, with all that reading it needs. */
export interface Passage {
  text: string;
  /** Whether only blanks stand between it and the start of its line or comment. */
  startsLine: boolean;
  isModern: boolean;
  options: CdocOptions;
  /** The place of an offset in `text`. */
  locate(at: number): Location;
  warn(code: string, location: Location, message: string): void;
  /** A link's target as core is to see it. */
  rebase(url: string): string;
}

export function slicePassage(passage: Passage, start: number, end?: number): Passage {
  const locate = (at: number): Location => passage.locate(start + at);
  return { ...passage, text: passage.text.slice(start, end), startsLine: passage.startsLine && start === 0, locate };
}

/** No-break spaces are text, not blanks. */
export const collapseBlanks = (text: string): string => text.replace(/[ \t\n\v\f]+/g, " ");

export const toLine = (text: string): string => collapseBlanks(text).trim();

const BLANK_LINE = /\n[ \t]*\n/y;

function startsBlankLine(text: string, at: number): boolean {
  BLANK_LINE.lastIndex = at;
  return text[at] === "\n" && BLANK_LINE.test(text);
}

/** The backtick that closes the one at `open` within its paragraph. */
export function closingBacktick({ text, isModern }: Passage, open: number): number | undefined {
  for (let at = open + 1; at < text.length && !startsBlankLine(text, at); at++) {
    if (text[at] === "`") return at;
    if (isModern && text[at] === "\\" && text[at + 1] !== "\n") at++;
  }
  return undefined;
}

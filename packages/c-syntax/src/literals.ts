import { BACKSLASH, isDigit, isWordPart, matchEnd, NEWLINE, QUOTE, wordStart } from "./characters.js";
import type { Extent } from "./extent.js";

/** The searches in one text that failed, so that a line full of lone quotes is read once. */
export interface Unclosed {
  string: Extent;
  character: Extent;
  rawFrom: number;
}

export const createUnclosed = (text: string): Unclosed => ({
  string: { start: 0, end: 0 },
  character: { start: 0, end: 0 },
  rawFrom: text.length,
});

const PLAIN_STRING = /"[^"\\\n]*"/y;
const RAW_PREFIX = /^(?:u8|[uUL])?R$/;
const RAW_OPENER = /"([^\s()\\"]{0,16})\(/y;
const SHORT_CHARACTER = /'(?:[^'\\\n]|\\[^\n]\w{0,8})'/y;

/** The end of the literal that the quote at `start` opens; -1 if it opens none, or nothing closes it. */
export function literalEnd(text: string, start: number, unclosed: Unclosed): number {
  const wordAt = wordStart(text, start);
  if (text.charCodeAt(start) === QUOTE) {
    const end = wordAt < start && RAW_PREFIX.test(text.slice(wordAt, start)) ? rawEnd(text, start, unclosed) : -1;
    return end < 0 ? quotedEnd(text, start, unclosed.string) : end;
  }
  if (wordAt === start) return quotedEnd(text, start, unclosed.character);
  // After a word it is `1'000`, `L'x'` or `don't`.
  const partsDigits = isDigit(text.charCodeAt(wordAt)) || text.charCodeAt(wordAt - 1) === text.charCodeAt(start);
  return partsDigits && isWordPart(text.charCodeAt(start + 1)) ? -1 : matchEnd(SHORT_CHARACTER, text, start);
}

function rawEnd(text: string, start: number, unclosed: Unclosed): number {
  RAW_OPENER.lastIndex = start;
  const opener = start < unclosed.rawFrom ? RAW_OPENER.exec(text) : null;
  if (!opener) return -1;
  const closer = `)${opener[1]}"`;
  const close = text.indexOf(closer, RAW_OPENER.lastIndex);
  if (close >= 0) return close + closer.length;
  unclosed.rawFrom = start;
  return -1;
}

function quotedEnd(text: string, start: number, failed: Extent): number {
  if (start >= failed.start && start < failed.end) return -1;
  const plainEnd = matchEnd(PLAIN_STRING, text, start);
  if (plainEnd >= 0) return plainEnd;
  const quote = text.charCodeAt(start);
  let at = start + 1;
  for (; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === quote) return at + 1;
    if (code === NEWLINE) break;
    if (code === BACKSLASH) at++;
  }
  failed.start = start;
  failed.end = at;
  return -1;
}

/** Offsets into the text: `text.slice(start, end)` is the thing as written. */
export interface Extent {
  start: number;
  end: number;
}

export interface Place extends Extent {
  /** The line of `start`, from 1. `lineAt` gives that of any other offset. */
  line: number;
}

export interface Fault {
  code: "unclosed-comment" | "unclosed-string" | "syntax-error";
  line: number;
  /** In lower case and with no full stop, to follow `file:line: `. */
  cause: string;
}

/** How many of the ascending numbers are at most `limit`. */
export function countUpTo(ascending: readonly number[], limit: number): number {
  let low = 0;
  let high = ascending.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((ascending[middle] ?? 0) <= limit) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The line of an offset in a scan's text, from 1. */
export function lineAt(scanned: { readonly lineStarts: readonly number[] }, offset: number): number {
  return countUpTo(scanned.lineStarts, offset);
}

export function findLineStarts(text: string): number[] {
  const starts = [0];
  const lineBreak = /\r\n?|\n/g;
  while (lineBreak.test(text)) starts.push(lineBreak.lastIndex);
  return starts;
}

/** Where a sticky pattern that matches at `start` ends; `start` if it does not match. */
export function endOfMatch(pattern: RegExp, text: string, start: number): number {
  pattern.lastIndex = start;
  return pattern.test(text) ? pattern.lastIndex : start;
}

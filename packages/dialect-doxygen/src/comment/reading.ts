import type { Block, Location, Piece, Report } from "@docgenrc/core";

/** Code and other finished parts, which wait behind placeholders while the text around them is read. */
export interface Held {
  part: Piece | Block | { type: "html-table"; html: string };
  /** The number of line breaks that its placeholder replaced. */
  lineBreaks: number;
}

/** Whether the word after `@param name,` is a further parameter, and not the start of the text. */
export type SharesText = (name: string, word: string) => boolean;

/** The state of reading one comment. */
export interface Reading {
  file: string;
  report: Report;
  aliases: ReadonlyMap<string, string>;
  onUnknown(command: string, location: Location): void;
  sharesText?: SharesText;
  held: Held[];
}

/** A stretch of a comment, and the source line on which it starts. */
export interface Passage {
  text: string;
  line: number;
}

// Private-use characters. The first opens an inline part, the second a block.
export const INLINE = "\uE002";
export const BLOCK = "\uE003";
export const END = "\uE004";

export function hold(reading: Reading, opener: string, part: Held["part"], source = ""): string {
  return `${opener}${reading.held.push({ part, lineBreaks: countLines(source, reading) }) - 1}${END}`;
}

const LINE_BREAK = /\n|[\uE002\uE003](\d+)/g;

/** The number of source lines that `text` passes. */
export function countLines(text: string, { held }: Reading): number {
  let count = 0;
  if (held.length === 0) {
    for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) count++;
    return count;
  }
  LINE_BREAK.lastIndex = 0;
  for (let match = LINE_BREAK.exec(text); match; match = LINE_BREAK.exec(text)) {
    count += match[1] === undefined ? 1 : (held[Number(match[1])]?.lineBreaks ?? 0);
  }
  return count;
}

/** Gives the location of an offset in the passage. Offsets must not decrease. */
export function createLineCounter({ text, line }: Passage, reading: Reading): (offset: number) => Location {
  let counted = 0;
  let current = line;
  return (offset) => {
    if (offset > counted) current += countLines(text.slice(counted, offset), reading);
    counted = Math.max(counted, offset);
    return { file: reading.file, line: current };
  };
}

export function warn({ report }: Pick<Reading, "report">, code: string, location: Location, message: string): void {
  report({ code, severity: "warning", location, message });
}

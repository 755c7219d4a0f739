import type { Location } from "@docgenrc/core/plugin";

/** A line of a comment without its leader, and where its text starts in the source. */
export interface Line extends Required<Location> {
  text: string;
}

export const isBlank = (line: Line): boolean => line.text === "";

export function dropStart(line: Line, length: number): Line {
  return { ...line, text: line.text.slice(length), column: line.column + length };
}

export function trimStart(line: Line): Line {
  return dropStart(line, line.text.length - line.text.trimStart().length);
}

export function locate({ file, line, column }: Line, offset = 0): Location {
  return { file, line, column: column + offset };
}

export function trimBlankLines(lines: Line[]): Line[] {
  const first = lines.findIndex((line) => !isBlank(line));
  return first < 0 ? [] : lines.slice(first, lines.findLastIndex((line) => !isBlank(line)) + 1);
}

export function joinLines(lines: Line[]): string {
  return lines.map((line) => line.text).join("\n");
}

const TAB_STOP = 4;

export function indentOf({ text }: Line): number {
  let width = 0;
  for (let at = 0; text[at] === " " || text[at] === "\t"; at++) {
    width += text[at] === " " ? 1 : TAB_STOP - (width % TAB_STOP);
  }
  return width;
}

export function removeCommonIndent(lines: Line[]): Line[] {
  const common = lines.reduce((least, line) => (isBlank(line) ? least : Math.min(least, indentOf(line))), Infinity);
  return lines.map((line) => {
    if (isBlank(line)) return line;
    const kept = " ".repeat(indentOf(line) - common);
    const trimmed = trimStart(line);
    return { ...trimmed, text: kept + trimmed.text, column: Math.max(1, trimmed.column - kept.length) };
  });
}

import { expandTabs } from "@docgenrc/core/prose";

/** No line that people align is longer, and looking further back would not stay linear. */
const MAX_COLUMN = 500;

/** What stands before `offset` on its line. */
export function lineBefore(text: string, offset: number): string {
  const before = text.slice(Math.max(0, offset - MAX_COLUMN), offset);
  return before.slice(before.lastIndexOf("\n") + 1);
}

/** The column, from 0, that follows the start of a line. */
export const columnOf = (lineStart: string, tabWidth = 4): number => expandTabs(lineStart, tabWidth).length;

export const indentOf = (line: string): number => columnOf(line.slice(0, line.length - line.trimStart().length));

/** No line that people align is longer, and looking further back would not stay linear. */
const MAX_COLUMN = 500;

/** What stands before `offset` on its line. */
export function lineBefore(text: string, offset: number): string {
  const before = text.slice(Math.max(0, offset - MAX_COLUMN), offset);
  return before.slice(before.lastIndexOf("\n") + 1);
}

/** The column, from 0, that follows the start of a line. */
export function columnOf(lineStart: string, tabWidth = 4): number {
  if (!lineStart.includes("\t")) return lineStart.length;
  let column = 0;
  for (const character of lineStart) column += character === "\t" ? tabWidth - (column % tabWidth) : 1;
  return column;
}

export const indentOf = (line: string): number => columnOf(line.slice(0, line.length - line.trimStart().length));

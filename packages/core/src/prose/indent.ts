/** How many blanks open the line. A tab counts as one, so expand tabs first where columns matter. */
export const indentOf = (line: string): number => line.length - line.trimStart().length;

/** The least indent of the lines that have text, from index `from` on. It is infinite if none has text. */
export function commonIndent(lines: readonly string[], from = 0): number {
  let common = Number.POSITIVE_INFINITY;
  for (let index = from; index < lines.length && common > 0; index++) {
    const line = lines[index] as string;
    const indent = indentOf(line);
    if (indent < line.length && indent < common) common = indent;
  }
  return common;
}

/** The text without its common indent, the blanks that end its lines, and the blank lines at either end. */
export function dedent(text: string | readonly string[]): string {
  const lines = typeof text === "string" ? text.split("\n") : text;
  const indent = commonIndent(lines);
  const kept = lines.map((line) => line.slice(indent).trimEnd());
  return kept.join("\n").replace(/^\n+/, "").trimEnd();
}

/** The line with spaces for its tabs, up to the next multiple of `width` columns. */
export function expandTabs(line: string, width: number): string {
  if (!line.includes("\t")) return line;
  const cells = line.split("\t");
  const last = cells.pop();
  return cells.map((cell) => cell + " ".repeat(width - (cell.length % width))).join("") + last;
}

const TAB_WIDTH = 4;

/** Without trailing blanks, and with spaces for tabs. */
export const splitLines = (text: string): string[] => text.split("\n").map(tidy);

function tidy(line: string): string {
  const trimmed = line.trimEnd();
  if (!trimmed.includes("\t")) return trimmed;
  let spaced = "";
  for (const cell of trimmed.split("\t")) spaced += cell + " ".repeat(TAB_WIDTH - (cell.length % TAB_WIDTH));
  return spaced.trimEnd();
}

export const indentOf = (line: string): number => line.length - line.trimStart().length;

/** Without the common indent, and without blank lines at either end. */
export function joinLines(lines: readonly string[]): string {
  let common = Number.POSITIVE_INFINITY;
  for (const line of lines) if (line !== "") common = Math.min(common, indentOf(line));
  const first = lines.findIndex((line) => line !== "");
  if (first < 0) return "";
  const kept = lines.slice(first).map((line) => line.slice(common));
  return kept.join("\n").trimEnd();
}

/** The index of the first line from `start` on that fails the test; else the number of lines. */
export function endOf(lines: readonly string[], start: number, test: (line: string, index: number) => boolean): number {
  let end = start;
  while (end < lines.length && test(lines[end] ?? "", end)) end++;
  return end;
}

/** The first `length` characters as spaces, so that the rest keeps its column. */
export const blankStart = (line: string, length: number): string => (" ".repeat(length) + line.slice(length)).trimEnd();

export const LIST_MARKER = /^ *(?:[-*]|(\d{1,3})[.)]) +(?=\S)/;

export const FENCE = /^ *(`{3,}|~{3,}(?= *\w))\s*([\w+-]*)$/;

/** The index of the line that closes a fence at `start`, if one opens there. */
export function closingFence(lines: readonly string[], start: number): number | undefined {
  const fence = FENCE.exec(lines[start] ?? "")?.[1];
  return fence === undefined ? undefined : endOf(lines, start + 1, (line) => !line.trimStart().startsWith(fence));
}

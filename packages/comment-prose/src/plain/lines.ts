import { closesFence, expandTabs, type Fence, openingFence } from "@docgenrc/core/prose";

const TAB_WIDTH = 4;

/** Without trailing blanks, and with spaces for tabs. */
export const splitLines = (text: string): string[] =>
  text.split("\n").map((line) => expandTabs(line.trimEnd(), TAB_WIDTH));

/** The index of the first line from `start` on that fails the test; else the number of lines. */
export function endOf(lines: readonly string[], start: number, test: (line: string, index: number) => boolean): number {
  let end = start;
  while (end < lines.length && test(lines[end] ?? "", end)) end++;
  return end;
}

/** The first `length` characters as spaces, so that the rest keeps its column. */
export const blankStart = (line: string, length: number): string => (" ".repeat(length) + line.slice(length)).trimEnd();

export const LIST_MARKER = /^ *(?:[-*]|\+(?= [A-Z][a-z]+ )|(\d{1,3})[.)]) +(?=\S)/;

/** In text that is no markup, tildes without a language are a rule, and a fence names at most a language. */
export function fenceAt(line: string): Fence | undefined {
  const fence = openingFence(line);
  if (!fence || line.trim().slice(fence.marker.length).trim() !== fence.language) return undefined;
  return fence.language === "" && fence.marker.startsWith("~") ? undefined : fence;
}

/** The index of the line that closes a fence at `start`, if one opens there. */
export function closingFence(lines: readonly string[], start: number): number | undefined {
  const fence = fenceAt(lines[start] ?? "");
  return fence && endOf(lines, start + 1, (line) => !closesFence(line, fence));
}

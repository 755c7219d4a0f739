import { splitCodeSpans } from "@docgenrc/core";
import { adaptInline } from "./adapt-inline.js";
import type { ForeignSyntax, MarkdownSyntax } from "./syntax.js";

function cellsOf(row: string): string[] {
  const cells = row.trim().split(/(?<!\\)\|/);
  if (cells[0] === "") cells.shift();
  if (cells.at(-1) === "") cells.pop();
  return cells.map((cell) => cell.trim());
}

/** The index of the header row among a paragraph's lines, if GitHub sees a table there. */
export function findTableStart(lines: readonly string[]): number | undefined {
  const index = lines.findIndex((line, index) => {
    if (index === 0 || !line.includes("|") || !line.includes("-")) return false;
    const cells = cellsOf(line);
    return cells.every((cell) => /^:?-+:?$/.test(cell)) && cells.length === cellsOf(lines[index - 1] ?? "").length;
  });
  return index < 0 ? undefined : index - 1;
}

export function adaptTableRow(
  row: string,
  isDelimiter: boolean,
  syntax: MarkdownSyntax,
  foreign: ForeignSyntax,
): string {
  const adaptCell = (cell: string): string =>
    splitCodeSpans(cell)
      .map(({ text, isCode }) => (isCode ? text.replaceAll("\\|", "|") : adaptInline(text, syntax, foreign)))
      .join("");
  return `| ${(isDelimiter ? cellsOf(row) : cellsOf(row).map(adaptCell)).join(" | ")} |`;
}

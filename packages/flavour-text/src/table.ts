import { apart, narrow, prefix, widthOf, wordsOf, wrap } from "./lines.js";

const GAP = "  ";
/** A column of sentences is hard to read if it is narrower. */
const READABLE_WIDTH = 16;

/** Aligned columns if they fit, and otherwise one labelled record for each row. */
export function writeTable(head: string[], rows: string[][], width: number): string[] {
  const widths = fitColumns([head, ...rows], width);
  if (!widths) return apart(rows.length > 0 ? rows.map((row) => record(head, row, width)) : [record([], head, width)]);
  const rule = widths.map((columns) => "-".repeat(columns));
  const shown = head.some(Boolean) ? [head, rule, ...rows] : rows;
  return shown.flatMap((row) => alignedRow(row, widths));
}

function fitColumns(rows: string[][], width: number): number[] | undefined {
  const wanted: number[] = [];
  const needed: number[] = [];
  for (const row of rows) {
    row.forEach((cell, column) => {
      const whole = widthOf(cell);
      const least = wordsOf(cell).reduce(
        (most, word) => Math.max(most, widthOf(word)),
        Math.min(whole, READABLE_WIDTH),
      );
      wanted[column] = Math.max(wanted[column] ?? 1, whole);
      needed[column] = Math.max(needed[column] ?? 1, least);
    });
  }
  let spare = needed.reduce((left, columns) => left - columns, width - GAP.length * (needed.length - 1));
  if (spare < 0) return undefined;
  // The most modest columns are served first, so that what they leave goes to the others.
  const requests = wanted.map((columns, column) => ({ column, extra: columns - (needed[column] ?? 0) }));
  requests.sort((a, b) => a.extra - b.extra);
  requests.forEach(({ column, extra }, served) => {
    const granted = Math.min(extra, Math.floor(spare / (requests.length - served)));
    needed[column] = (needed[column] ?? 0) + granted;
    spare -= granted;
  });
  return needed;
}

function alignedRow(row: string[], widths: number[]): string[] {
  const cells = widths.map((width, column) => wrap(row[column] ?? "", width));
  const height = cells.reduce((most, lines) => Math.max(most, lines.length), 1);
  const padded = (text: string, width: number): string => text + " ".repeat(Math.max(0, width - widthOf(text)));
  return Array.from({ length: height }, (_, line) =>
    widths
      .map((width, column) => padded(cells[column]?.[line] ?? "", width))
      .join(GAP)
      .trimEnd(),
  );
}

function record(head: string[], row: string[], width: number): string[] {
  return row.flatMap((cell, column) =>
    cell === "" ? [] : prefix(wrap(head[column] ? `${head[column]}: ${cell}` : cell, narrow(width, 2)), "", "  "),
  );
}

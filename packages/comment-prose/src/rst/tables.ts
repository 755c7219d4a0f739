// The four ways to write a table in reStructuredText. Each reader gives rows of cells, with the head first.

export type Rows = string[][];

const MAX_COLUMNS = 64;
const GRID_RULE = /^\+(?:[-=]+\+)+$/;
const SIMPLE_RULE = /^=+(?: +=+)+$/;

type Range = [start: number, end: number | undefined];

function addLine(row: string[], line: string, columns: readonly Range[]): void {
  columns.forEach(([start, end], index) => {
    row[index] = `${row[index] ?? ""} ${line.slice(start, end).trim()}`;
  });
}

/** A table that is drawn with rules. Undefined if a cell spans several, which only the drawing can show. */
export function readDrawnTable(lines: readonly string[]): Rows | undefined {
  const [rule = ""] = lines;
  const runs = Array.from(rule.matchAll(/[-=]+/g), ({ 0: run, index }): Range => [index, index + run.length]);
  if (runs.length > MAX_COLUMNS) return undefined;
  return GRID_RULE.test(rule) ? readGrid(lines, runs) : readSimple(lines, runs);
}

function readGrid(lines: readonly string[], columns: readonly Range[]): Rows | undefined {
  const rows: Rows = lines.slice(1).some((line) => line.startsWith("+=")) ? [] : [[""]];
  let row: string[] = [];
  for (const line of lines.slice(1)) {
    if (GRID_RULE.test(line)) {
      rows.push(row);
      row = [];
    } else if (columns.every(([start, end = 0]) => line[start - 1] === "|" && line[end] === "|")) {
      addLine(row, line, columns);
    } else return undefined;
  }
  return row.length === 0 ? rows : undefined;
}

function readSimple(lines: readonly string[], runs: readonly Range[]): Rows | undefined {
  const ruleCount = lines.filter((line) => SIMPLE_RULE.test(line)).length;
  if (ruleCount < 2 || !SIMPLE_RULE.test(lines.at(-1) ?? "")) return undefined;
  const columns = runs.map(([start], index): Range => [start, runs[index + 1]?.[0]]);
  const rows: Rows = ruleCount > 2 ? [] : [[""]];
  for (const line of lines) {
    if (line === "" || SIMPLE_RULE.test(line)) continue;
    const crossesGap = columns.some(([start]) => start > 0 && (line[start - 1] ?? " ") !== " ");
    if (crossesGap || line.includes("\t") || /^[- ]+$/.test(line)) return undefined;
    // A line whose first cell is empty goes on with the row above.
    if (rows.length === 0 || line.slice(...(columns[0] as Range)).trim() !== "") rows.push([]);
    addLine(rows.at(-1) as string[], line, columns);
  }
  return rows;
}

/** `list-table`: each row is an item, with an item for each cell. */
export function readListTable(lines: readonly string[]): Rows {
  const rows: Rows = [];
  for (const line of lines) {
    const [marker = "", rowMarker] = /^(?:([-*])| ) +[-*](?: |$)/.exec(line.slice(0, 4)) ?? [];
    if (rowMarker || rows.length === 0) rows.push([]);
    const row = rows.at(-1) as string[];
    if (marker !== "") row.push(line.slice(marker.length));
    else row.push(`${row.pop() ?? ""} ${line.trim()}`);
  }
  return rows;
}

const CSV_CELL = /(?:^|,) *(?:"((?:[^"]|"")*)"|([^,]*))/g;

export function readCsvTable(lines: readonly string[]): Rows {
  const cellsOf = (line: string): string[] =>
    Array.from(line.matchAll(CSV_CELL), ([, quoted, bare = ""]) => quoted?.replaceAll('""', '"') ?? bare);
  return lines.filter((line) => line.trim() !== "").map(cellsOf);
}

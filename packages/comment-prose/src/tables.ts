import type { Prose, TableBlock } from "@docgenrc/core/plugin";
import type { ProseReader } from "./reader.js";
import { indentBefore, lineEnd, matchAt } from "./text.js";

/** Every row is padded to the widest, so a row past this width goes on in the next. */
const MAX_COLUMNS = 64;

function addCell(rows: Prose[][], cell: Prose): void {
  if ((rows.at(-1)?.length ?? MAX_COLUMNS) >= MAX_COLUMNS) rows.push([]);
  rows.at(-1)?.push(cell);
}

/** A table whose first row is its head. Undefined if no row has a cell. */
export function tableOf(written: Prose[][]): TableBlock | undefined {
  const rows: Prose[][] = [];
  for (const row of written) {
    for (let start = 0; start < row.length; start += MAX_COLUMNS) rows.push(row.slice(start, start + MAX_COLUMNS));
  }
  const width = rows.reduce((widest, row) => Math.max(widest, row.length), 0);
  const [head, ...body] = rows.map((row) => Array.from({ length: width }, (_, index) => row[index] ?? []));
  return head && { type: "table", head, rows: body };
}

function addTable({ flow }: ProseReader, rows: Prose[][]): void {
  const table = tableOf(rows);
  if (table) flow.addBlock(table);
}

const END_TABLE = /<\/(?:informal)?table>/gi;
/** The tags of HTML, and then those of DocBook. */
const TABLE_TAG =
  /<(\/?(?:t[rdh]|thead|tbody|tfoot|caption|table|row|entry|tgroup|colspec|title|informaltable))(\s[^<>]*|\/)?>|$/gi;
const MORE_ROWS = /\bmorerows=["']?(\d+)/;
const SPAN = /\b(col|row)span=["']?(\d+)/gi;

/** Beside a value that spans columns, an empty cell would say that there is none. */
const SAME_AS_LEFT = "←";

/** Keeps the columns in line, though a table block has no cells that span several. */
class Spans {
  /** For each column, the last row that a cell above covers. */
  private readonly coveredTo: number[] = [];

  constructor(private readonly rows: Prose[][]) {}

  add(cell: Prose, attributes: string): void {
    const { rows, coveredTo } = this;
    const width = (): number => rows.at(-1)?.length ?? 0;
    while ((coveredTo[width()] ?? 0) >= Math.max(1, rows.length) && width() < MAX_COLUMNS) addCell(rows, []);
    const spans = { col: 1, row: 1 };
    for (const [, way, count] of attributes.matchAll(SPAN))
      spans[way?.toLowerCase() === "col" ? "col" : "row"] = Number(count);
    spans.row += Number(MORE_ROWS.exec(attributes)?.[1] ?? 0);
    addCell(rows, cell);
    const first = width() - 1;
    while (width() < Math.min(first + spans.col, MAX_COLUMNS)) addCell(rows, first > 0 ? [SAME_AS_LEFT] : []);
    for (let column = first; column < width(); column++) coveredTo[column] = rows.length + spans.row - 1;
  }
}

/** The table, after its caption and any other text that stands in no cell. A table within it adds its rows. */
export function readHtmlTable(reader: ProseReader, start: number): void {
  const { text } = reader;
  if (!reader.find(END_TABLE, start)) return;
  const rows: Prose[][] = [];
  const spans = new Spans(rows);
  let attributes = "";
  let outside = "";
  let tag = "table";
  let from = reader.at;
  for (let depth = 1; depth > 0 && tag !== ""; ) {
    const next = matchAt(TABLE_TAG, text, from);
    const words = text.slice(from, next?.index);
    if (tag === "tr" || tag === "row") rows.push([]);
    if (tag === "td" || tag === "th" || tag === "entry") spans.add(reader.cell(words, from), attributes);
    else outside += ` ${words}`;
    from += words.length + (next?.[0].length ?? 0);
    tag = next?.[1]?.toLowerCase() ?? "";
    attributes = next?.[2] ?? "";
    if (tag.endsWith("table")) depth += tag.startsWith("/") ? -1 : 1;
  }
  reader.skip(start, from);
  if (outside.trim() !== "") reader.flow.addBlock({ type: "prose", prose: reader.phrase(outside, start) });
  addTable(reader, rows);
}

const PIPE_HEAD = /[^\n|]*\|.*\n *(?=.*\|)(\|? *:?-+:? *(?:\| *:?-+:? *)*\|?)$/my;
const PIPE_ROW = /\n *(?![@\\](?!ref|em|link|anchor)\w\w)(?=[^\n|]*\|)(\S.*)/y;
const CELL_END = /\\.|`[^`]*`|\||$/g;

function cellsOf(row: string): string[] {
  const cells: string[] = [];
  let start = row.startsWith("|") ? 1 : 0;
  for (let end = matchAt(CELL_END, row, start); end && start < row.length; end = CELL_END.exec(row)) {
    if (end[0].length > 1) continue;
    cells.push(row.slice(start, end.index));
    start = end.index + 1;
  }
  return cells;
}

export function readPipeTable(reader: ProseReader, start: number): boolean {
  const { text, flow } = reader;
  const rule = matchAt(PIPE_HEAD, text, start)?.[1];
  const head = rule === undefined ? "" : text.slice(start, lineEnd(text, start));
  if (rule === undefined || cellsOf(head).length !== cellsOf(rule).length) return false;
  let end = PIPE_HEAD.lastIndex;
  const rows: Prose[][] = [];
  const addRow = (row: string, offset: number): void => {
    rows.push([]);
    for (const cell of cellsOf(row))
      addCell(rows, reader.phrase(cell.replace(/(?<=`[^`]{0,200})\\\|(?=[^`]{0,200}`)/g, "|"), offset));
  };
  addRow(head, start);
  for (let row = matchAt(PIPE_ROW, text, end); row?.[1]; row = matchAt(PIPE_ROW, text, end)) {
    addRow(row[1], end + 1);
    end += row[0].length;
  }
  reader.skip(start, end);
  if (indentBefore(text, start) >= 0) flow.leave(indentBefore(text, start));
  if (rule.includes("-:")) addAlignedTable(reader, rows, rule);
  else addTable(reader, rows);
  return true;
}

/** A table block has no alignment, so such a table stays Markdown. */
function addAlignedTable({ flow }: ProseReader, rows: Prose[][], rule: string): void {
  flow.endProse();
  rows.forEach((row, index) => {
    for (const cell of row) {
      flow.addText("| ");
      for (const part of cell) {
        if (typeof part === "string") flow.addText(part);
        else flow.addPiece(part.type === "code" ? { type: "code", text: part.text.replaceAll("|", "\\|") } : part);
      }
      flow.addText(" ");
    }
    flow.addText(index === 0 ? `|\n${rule}\n` : "|\n");
  });
  flow.endProse();
}

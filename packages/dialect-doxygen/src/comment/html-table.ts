import type { Block, Prose } from "@docgenrc/core";
import { readInline } from "./inline.js";
import { BLOCK, hold, type Passage, type Reading } from "./reading.js";

const TABLE_TAG = /<(\/?)table(?:\s[^<>]*)?>/gi;
const CELL_TAG = /<(\/?(?:t[rdh]|thead|tbody|tfoot|caption|table))(?:\s[^<>]*)?>/i;
/** Every row is padded to the widest, so a row past this width goes on in the next. */
const MAX_COLUMNS = 64;

/** Puts a placeholder in place of each outermost `<table>`. */
export function liftHtmlTables(text: string, reading: Reading): string {
  if (!text.includes("</")) return text;
  let result = "";
  let done = 0;
  let start = 0;
  let depth = 0;
  for (const { 0: tag, 1: slash, index } of text.matchAll(TABLE_TAG)) {
    if (!slash) {
      if (depth++ === 0) start = index;
    } else if (depth > 0 && --depth === 0) {
      const html = text.slice(start, index + tag.length);
      result += text.slice(done, start) + hold(reading, BLOCK, { type: "html-table", html }, html);
      done = index + tag.length;
    }
  }
  return result + text.slice(done);
}

/** The table, after its caption and any other text that stands in no cell. */
export function readHtmlTable({ text, line }: Passage, reading: Reading): Block[] {
  const read = (html: string): Prose => readInline({ text: html.trim().replace(/\s+/g, " "), line }, reading);
  const parts = text.split(CELL_TAG);
  const rows: Prose[][] = [];
  let outside = "";
  for (let index = 1; index < parts.length; index += 2) {
    const tag = parts[index]?.toLowerCase();
    const words = parts[index + 1] ?? "";
    const isCell = tag === "td" || tag === "th";
    if (tag === "tr" || (isCell && (rows.at(-1)?.length ?? MAX_COLUMNS) >= MAX_COLUMNS)) rows.push([]);
    if (isCell) rows.at(-1)?.push(read(words));
    else outside += ` ${words}`;
  }

  const filled = rows.filter((row) => row.length > 0);
  const width = filled.reduce((widest, row) => Math.max(widest, row.length), 0);
  const [head, ...body] = filled.map((row) => Array.from({ length: width }, (_, index) => row[index] ?? []));
  const caption: Block[] = outside.trim() === "" ? [] : [{ type: "prose", prose: read(outside) }];
  return head ? [...caption, { type: "table", head, rows: body }] : caption;
}

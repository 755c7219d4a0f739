// Reads a table of tbl(1), between `.TS` and `.TE`.

import { tableOf } from "@docgenrc/comment-prose";
import type { Span } from "./escapes.js";
import { alternatingSpans } from "./fonts.js";
import type { ManPage } from "./page.js";
import type { RoffLine } from "./roff.js";

export function addTable(page: ManPage, lines: readonly RoffLine[]): void {
  const separator = /\btab ?\((.)\)/.exec(lines[0]?.text ?? "")?.[1] ?? "\t";
  const rows: Span[][][] = [];
  let isInLayout = true;
  // A cell between `T{` and `T}` runs over several lines.
  let isInBlock = false;
  for (const { macro, text } of lines) {
    const cell = isInBlock ? rows.at(-1)?.at(-1) : undefined;
    if (macro === "T&") isInLayout = true;
    else if (isInLayout) isInLayout = !text.endsWith(".") && macro !== ".";
    else if (cell && !text.startsWith("T}")) {
      const spans = macro === undefined ? page.escapes.spans(text, "roman") : alternatingSpans(page, macro, text);
      for (const span of [...(spans ?? []), { text: " ", font: "roman" } as const]) cell.push(span);
    } else if (macro === undefined && !/^[_=]?$/.test(text)) {
      if (!isInBlock) rows.push([]);
      for (const written of text.split(separator).slice(isInBlock ? 1 : 0)) {
        rows.at(-1)?.push(page.escapes.spans(written.replace(/T\{$/, ""), "roman"));
      }
      isInBlock = text.endsWith("T{");
    }
  }
  const table = tableOf(rows.map((row) => row.map((cell) => page.prose(cell))));
  if (table) page.addBlock(table);
}

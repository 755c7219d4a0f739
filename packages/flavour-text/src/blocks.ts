import { type Block, type Callout, capitalise, type ListBlock, type Prose } from "@docgenrc/core/plugin";
import { isTightItem } from "@docgenrc/core/prose";
import { phraseText } from "./inline.js";
import { apart, indentCode, listMarker, narrow, prefix, underline, wordsOf } from "./lines.js";
import { writeProse } from "./prose.js";
import { writeTable } from "./table.js";

/** A source must not drive the terminal that shows it. */
const CONTROL_CHARACTER = /[^\P{Control}\t]/gu;

export function writePage(blocks: readonly Block[], width: number): string {
  return writeBlocks(blocks, width)
    .map((line) => `${line.replace(CONTROL_CHARACTER, "\uFFFD")}\n`)
    .join("");
}

function writeBlocks(blocks: readonly Block[], width: number): string[] {
  return apart(blocks.map((block) => writeBlock(block, width)));
}

function writeBlock(block: Block, width: number): string[] {
  switch (block.type) {
    case "section":
      return apart([
        underline(phraseText(block.heading ?? []), block.level ?? 1, width),
        writeBlocks(block.blocks, width),
      ]);
    case "prose":
      return writeProse(block.prose, width);
    case "code-block":
      return indentCode(block.text);
    case "list":
      return writeList(block, width);
    case "table": {
      const cells = (row: Prose[]): string[] => row.map((cell) => wordsOf(phraseText(cell)).join(" "));
      return writeTable(cells(block.head), block.rows.map(cells), width);
    }
    case "callout":
      return writeCallout(block, width);
  }
}

function writeList({ items, ordered, start = 1 }: ListBlock, width: number): string[] {
  const written = items.map((item, index) => {
    const marker = listMarker(ordered ? start : undefined, index);
    const parts = item.map((block) => writeBlock(block, narrow(width, marker.length)));
    return prefix(isTightItem(item) ? parts.flat() : apart(parts), marker);
  });
  return written.some((lines) => lines.includes("")) ? apart(written) : written.flat();
}

function writeCallout({ kind, title, blocks }: Callout, width: number): string[] {
  const label = title ?? capitalise(kind);
  return [blocks.length > 0 ? `${label}:` : label, ...prefix(writeBlocks(blocks, narrow(width, 2)), "  ")];
}

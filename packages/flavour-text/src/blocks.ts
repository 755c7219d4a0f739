import { type Block, type Callout, capitalise, type ListBlock, type Prose, type Section } from "@docgenrc/core/plugin";
import { isTightItem } from "@docgenrc/core/prose";
import { phraseText } from "./inline.js";
import { apart, listMarker, narrow, prefix, wordsOf, wrap } from "./lines.js";
import { writeProse } from "./prose.js";
import type { TextStyle } from "./style.js";
import { writeTable } from "./table.js";

/** A source must not drive the terminal that shows it. */
const CONTROL_CHARACTER = /[^\P{Control}\t]/gu;

/** The lines as one text. */
export function joinLines(lines: readonly string[]): string {
  return lines.map((line) => `${line.replace(CONTROL_CHARACTER, "\uFFFD")}\n`).join("");
}

export function writeBlocks(blocks: readonly Block[], width: number, style: TextStyle): string[] {
  return apart(blocks.map((block) => writeBlock(block, width, style)));
}

function writeBlock(block: Block, width: number, style: TextStyle): string[] {
  switch (block.type) {
    case "section":
      return style.section?.(block, width) ?? writeSection(block, width, style);
    case "prose":
      return block.role === "label"
        ? wrap(style.label(phraseText(block.prose, style)), width)
        : writeProse(block.prose, width, style);
    case "code-block":
      return style.codeBlock(block, width);
    case "list":
      return writeList(block, width, style);
    case "table": {
      const cells = (row: Prose[]): string[] => row.map((cell) => wordsOf(phraseText(cell, style)).join(" "));
      return writeTable(cells(block.head), block.rows.map(cells), width);
    }
    case "callout":
      return writeCallout(block, width, style);
  }
}

function writeSection({ heading = [], level = 1, anchor, blocks }: Section, width: number, style: TextStyle): string[] {
  return apart([style.heading(phraseText(heading, style), level, width, anchor), writeBlocks(blocks, width, style)]);
}

function writeList({ items, ordered, start = 1 }: ListBlock, width: number, style: TextStyle): string[] {
  const written = items.map((item, index) => {
    const marker = listMarker(ordered ? start : undefined, index);
    const parts = item.map((block) => writeBlock(block, narrow(width, marker.length), style));
    return prefix(isTightItem(item) ? parts.flat() : apart(parts), marker);
  });
  return written.some((lines) => lines.includes("")) ? apart(written) : written.flat();
}

function writeCallout({ kind, title, blocks }: Callout, width: number, style: TextStyle): string[] {
  const label = style.strong(style.phrase(title ?? capitalise(kind)));
  return [blocks.length > 0 ? `${label}:` : label, ...prefix(writeBlocks(blocks, narrow(width, 2), style), "  ")];
}

import { type Block, type Prose, paragraph } from "@docgenrc/core";
import { liftHtmlTables, readHtmlTable } from "./html-table.js";
import { readInline } from "./inline.js";
import { createIndenter, htmlBlocksToMarkdown } from "./lists.js";
import { BLOCK, countLines, type Held, type Passage, type Reading } from "./reading.js";

const HELD_BLOCK = /\uE003(\d+)\uE004/;
/** One line that starts with a letter needs no new indentation. */
const SIMPLE = /^[A-Za-z][^\n<]*$/;

/** The blocks of a clause's text, whose first line starts at `column`. */
export function readContent({ text, line }: Passage, reading: Reading, column = 0): Block[] {
  const trimmed = text.trim();
  if (trimmed === "") return [];
  if (SIMPLE.test(trimmed) && !trimmed.includes(BLOCK)) {
    return [{ type: "prose", prose: readInline({ text: trimmed, line: line + leadingLines(text) }, reading) }];
  }

  const blocks: Block[] = [];
  const indent = createIndenter();
  const markdown = htmlBlocksToMarkdown(liftHtmlTables(" ".repeat(column) + text, reading));
  let current = line;
  markdown.split(HELD_BLOCK).forEach((part, index) => {
    const held = index % 2 === 1 ? reading.held[Number(part)] : undefined;
    if (held) blocks.push(...heldBlocks(held, current, reading));
    else if (part.trim() !== "") {
      const prose = readInline({ text: indent(part).trim(), line: current + leadingLines(part) }, reading);
      blocks.push({ type: "prose", prose });
    }
    current += held ? held.lineBreaks : countLines(part, reading);
  });
  return blocks;
}

function leadingLines(text: string): number {
  let count = 0;
  for (let at = 0; text[at] === " " || text[at] === "\n"; at++) if (text[at] === "\n") count++;
  return count;
}

function heldBlocks({ part }: Held, line: number, reading: Reading): Block[] {
  if (part.type === "html-table") return readHtmlTable({ text: part.html, line }, reading);
  if (part.type === "code-block") return part.text === "" ? [] : [part];
  return part.type === "math" ? [paragraph(part)] : [];
}

/** A title or a value: one line, with no lists. */
export function readPhrase({ text, line }: Passage, reading: Reading): Prose {
  return readInline({ text: text.trim().replace(/\s+/g, " "), line }, reading);
}

import {
  addHeading,
  columnAt,
  escapeFalseMarker,
  headingAt,
  indentAt,
  indentBefore,
  matchAt,
  readDefinition,
  readFence,
  readIndentedCode,
  readItem,
  readPipeTable,
  startItem,
} from "@docgenrc/comment-prose";
import { endClause, HANGING_INDENT } from "./clauses.js";
import { hangsUnderCommand } from "./code.js";
import type { CommandReader, DoxygenReader } from "./reader.js";
import { readRstLines } from "./rst.js";

const MAY_START_BLOCK = /[ \t]*(?=[-+*\d>#.~[|:])/y;
/** `@return 0.` starts no list, and neither does a sentence after it. */
const LONE_NUMBER = /\d{1,9}[.)](?=$|(?<=[@\\]returns? +\d+\.) (?!.{0,200}\n *\d+\. ))/my;
const ITEM = /(?:[-+*]|-#|\d{1,9}[.)]|[@\\](?:li|arg))[ \t]/y;
const LED_IN = /[@\\](?:code|verbatim|f\[)|```|~~~|\||<(?:pre|table|[uo]l)\b/y;

/** Reads the start of a comment's or a command's text. */
export function readOpening(reader: DoxygenReader): void {
  MAY_START_BLOCK.lastIndex = reader.at;
  if (MAY_START_BLOCK.test(reader.text)) readLineStart(reader, MAY_START_BLOCK.lastIndex, true);
  else if (reader.at === 0 && reader.hasRules) readLineStart(reader, 0, true);
}

export function readLineBreak(reader: DoxygenReader, start: number): void {
  const { text, flow } = reader;
  let lineStart = start + 1;
  while (text[lineStart] === "\n") lineStart++;
  const column = indentAt(text, lineStart);
  const first = lineStart + column;
  const isAfterBlank = lineStart > start + 1;
  reader.skip(start, start);
  reader.at = first;
  if (isAfterBlank) {
    if (flow.command !== "" && !staysInClause(reader, first, column)) endClause(reader, start);
    else if (flow.command === "brief") flow.endProse();
    if (flow.open.length > 0) flow.leave(column);
    if (column >= 4 && !hangsUnderCommand(text, start) && readIndentedCode(reader, start, lineStart)) return;
  }
  MAY_START_BLOCK.lastIndex = first;
  if (reader.hasRules || MAY_START_BLOCK.test(text)) readLineStart(reader, first, isAfterBlank || !flow.prose);
}

/** After a blank line, a command keeps what hangs under it, the rest of its list, and what its colon leads in. */
function staysInClause({ text, flow, done }: DoxygenReader, first: number, column: number): boolean {
  if (column >= flow.indent + HANGING_INDENT || flow.parblocks?.length) return true;
  const outermost = flow.open[0];
  if (outermost) return outermost.column < 0 || matchAt(ITEM, text, first) !== null;
  if (text[done - 1] !== ":" || flow.command === "brief") return false;
  return matchAt(ITEM, text, first) !== null || matchAt(LED_IN, text, first) !== null;
}

function readLineStart(reader: DoxygenReader, first: number, startsParagraph: boolean): void {
  const { text, flow } = reader;
  if (reader.hasRules && readPipeTable(reader, first)) return;
  const number = startsParagraph ? matchAt(LONE_NUMBER, text, first)?.[0] : undefined;
  if (number) reader.put(first, first + number.length, { type: "text", text: number });
  else if (readItem(reader, first, startsParagraph)) escapeFalseMarker(reader, reader.at, false);
  else if (".:".includes(text.charAt(first)) && readRstLines(reader, first)) return;
  else if (text[first] === "~") readFence(reader, first);
  else if (text[first] === "[") readDefinition(reader, first);
  else if (text[first] === "." && (text[first + 1] ?? "\n") === "\n" && indentBefore(text, first) >= 0) {
    reader.skip(first, first + 1);
    flow.leave(columnAt(text, first));
  } else if (!escapeFalseMarker(reader, first, startsParagraph && (flow.command === "" || !flow.isEmpty))) {
    readHeading(reader, first, startsParagraph);
  }
}

export const readItemCommand: CommandReader = (reader, start) => {
  const indent = indentBefore(reader.text, start);
  reader.skip(start, reader.at);
  startItem(reader, indent >= 0 ? indent : Math.max(0, reader.flow.open.at(-1)?.column ?? 0), false);
};

function readHeading(reader: DoxygenReader, first: number, startsParagraph: boolean): void {
  const heading = headingAt(reader, first, startsParagraph);
  // Within a command's text a heading is no section, and stays Markdown.
  if (!heading || (reader.flow.command !== "" && heading.id === undefined)) return;
  reader.skip(first, heading.end);
  endClause(reader, first);
  addHeading(reader, heading, first);
}

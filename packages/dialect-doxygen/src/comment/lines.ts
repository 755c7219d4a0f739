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
import { endClause } from "./clauses.js";
import { hangsUnderCommand } from "./code.js";
import type { CommandReader } from "./commands.js";
import type { Tokeniser } from "./tokeniser.js";

export const HANGING_INDENT = 2;
const MAY_START_BLOCK = /[ \t]*(?=[-+*\d>#.~[|])/y;
/** `@return 0.` starts no list, and neither does a sentence after it. */
const LONE_NUMBER = /\d{1,9}[.)](?=$|(?<=[@\\]returns? +\d+\.) (?!.{0,200}\n *\d+\. ))/my;
const ITEM = /(?:[-+*]|-#|\d{1,9}[.)]|[@\\](?:li|arg)) /y;
const LED_IN = /[@\\](?:code|verbatim|f\[)|```|~~~|\||<(?:pre|table|[uo]l)\b/y;
/** Reads the start of a comment's or a command's text. */
export function readOpening(tokeniser: Tokeniser): void {
  MAY_START_BLOCK.lastIndex = tokeniser.at;
  if (MAY_START_BLOCK.test(tokeniser.text)) readLineStart(tokeniser, MAY_START_BLOCK.lastIndex, true);
  else if (tokeniser.at === 0 && tokeniser.hasRules) readLineStart(tokeniser, 0, true);
}

export function readLineBreak(tokeniser: Tokeniser, start: number): void {
  const { text, flow } = tokeniser;
  let lineStart = start + 1;
  while (text[lineStart] === "\n") lineStart++;
  const column = indentAt(text, lineStart);
  const first = lineStart + column;
  const isAfterBlank = lineStart > start + 1;
  tokeniser.skip(start, start);
  tokeniser.at = first;
  if (isAfterBlank) {
    if (flow.command !== "" && !staysInClause(tokeniser, first, column)) endClause(tokeniser, start);
    else if (flow.command === "brief") flow.endProse();
    if (flow.open.length > 0) flow.leave(column);
    if (column >= 4 && !hangsUnderCommand(text, start) && readIndentedCode(tokeniser, start, lineStart)) return;
  }
  MAY_START_BLOCK.lastIndex = first;
  if (tokeniser.hasRules || MAY_START_BLOCK.test(text)) readLineStart(tokeniser, first, isAfterBlank || !flow.prose);
}

/** After a blank line, a command keeps what hangs under it, the rest of its list, and what its colon leads in. */
function staysInClause({ text, flow, done }: Tokeniser, first: number, column: number): boolean {
  if (column >= flow.indent + HANGING_INDENT || flow.parblocks?.length) return true;
  const outermost = flow.open[0];
  if (outermost) return outermost.column < 0 || matchAt(ITEM, text, first) !== null;
  if (text[done - 1] !== ":" || flow.command === "brief") return false;
  return matchAt(ITEM, text, first) !== null || matchAt(LED_IN, text, first) !== null;
}

function readLineStart(tokeniser: Tokeniser, first: number, startsParagraph: boolean): void {
  const { text, flow } = tokeniser;
  if (tokeniser.hasRules && readPipeTable(tokeniser, first)) return;
  const number = startsParagraph ? matchAt(LONE_NUMBER, text, first)?.[0] : undefined;
  if (number) tokeniser.put(first, first + number.length, { type: "text", text: number });
  else if (readItem(tokeniser, first, startsParagraph)) escapeFalseMarker(tokeniser, tokeniser.at, false);
  else if (text[first] === "~") readFence(tokeniser, first);
  else if (text[first] === "[") readDefinition(tokeniser, first);
  else if (text[first] === "." && (text[first + 1] ?? "\n") === "\n" && indentBefore(text, first) >= 0) {
    tokeniser.skip(first, first + 1);
    flow.leave(columnAt(text, first));
  } else if (!escapeFalseMarker(tokeniser, first, startsParagraph && (flow.command === "" || !flow.isEmpty))) {
    readHeading(tokeniser, first, startsParagraph);
  }
}

export const readItemCommand: CommandReader = (tokeniser, start) => {
  const indent = indentBefore(tokeniser.text, start);
  tokeniser.skip(start, tokeniser.at);
  startItem(tokeniser, indent >= 0 ? indent : Math.max(0, tokeniser.flow.open.at(-1)?.column ?? 0), false);
};

function readHeading(tokeniser: Tokeniser, first: number, startsParagraph: boolean): void {
  const heading = headingAt(tokeniser, first, startsParagraph);
  // Within a command's text a heading is no section, and stays Markdown.
  if (!heading || (tokeniser.flow.command !== "" && heading.id === undefined)) return;
  tokeniser.skip(first, heading.end);
  endClause(tokeniser, first);
  addHeading(tokeniser, heading, first);
}

import type { Prose, Section } from "@docgenrc/core/plugin";
import { readDefinition } from "./addresses.js";
import { endClause } from "./clauses.js";
import { readFence, readIndentedCode } from "./code.js";
import type { CommandReader } from "./commands.js";
import { readPipeTable } from "./tables.js";
import { columnAt, indentAt, indentBefore, matchAt } from "./text.js";
import type { Tokeniser } from "./tokeniser.js";

export const HANGING_INDENT = 2;
const MAY_START_BLOCK = /[ \t]*(?=[-+*\d>#.~[|])/y;
const MARKER = /(?![-*] [-*] [-* ]+$)(?:([-+*]) +|(-#)(?: +|$)|(\d{1,9})[.)] +)/my;
/** `@return 0.` starts no list, and neither does a sentence after it. */
const LONE_NUMBER = /\d{1,9}[.)](?=$|(?<=[@\\]returns? +\d+\.) (?!.{0,200}\n *\d+\. ))/my;
const ITEM = /(?:[-+*]|-#|\d{1,9}[.)]|[@\\](?:li|arg)) /y;
const LED_IN = /[@\\](?:code|verbatim|f\[)|```|~~~|\||<(?:pre|table|[uo]l)\b/y;
/** `>0 on success` is no quotation, and `# of packets` no heading. */
const FALSE_MARKER = /(?:>=|>-?\d|# +[a-z]|[-+*]$)/my;
const COMPARISON = />(?! +[^-\s\d=]|$)/my;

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
    if (column >= 4 && readIndentedCode(tokeniser, start, lineStart)) return;
  }
  MAY_START_BLOCK.lastIndex = first;
  if (tokeniser.hasRules || MAY_START_BLOCK.test(text)) readLineStart(tokeniser, first, isAfterBlank || !flow.prose);
}

/** After a blank line, a command keeps what hangs under it, the rest of its list, and what its colon leads in. */
function staysInClause({ text, flow, done }: Tokeniser, first: number, column: number): boolean {
  if (column >= flow.indent + HANGING_INDENT) return true;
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

/** Doxygen nests lists by any difference in indentation, and takes no other notice of it. */
function readItem(tokeniser: Tokeniser, first: number, startsParagraph: boolean): boolean {
  const { text, flow } = tokeniser;
  const marker = matchAt(MARKER, text, first);
  if (!marker) return false;
  const number = marker[3] === undefined ? undefined : Number(marker[3]);
  // A sentence may well wrap before a number.
  if ((number ?? 1) !== 1 && !startsParagraph && !flow.open.some(({ ordered }) => ordered)) return false;
  tokeniser.skip(first, first + marker[0].length);
  startItem(tokeniser, columnAt(text, first), !marker[1], number);
  return true;
}

function startItem({ flow }: Tokeniser, column: number, ordered: boolean, number?: number): void {
  // One column is a slip more often than a level.
  flow.leave(column - 1);
  flow.startItem(column, ordered, number);
}

export const readItemCommand: CommandReader = (tokeniser, start) => {
  const indent = indentBefore(tokeniser.text, start);
  tokeniser.skip(start, tokeniser.at);
  startItem(tokeniser, indent >= 0 ? indent : Math.max(0, tokeniser.flow.open.at(-1)?.column ?? 0), false);
};

const QUOTE_ABOVE = /(?<=^ *>.*\n *)/my;

function escapeFalseMarker(tokeniser: Tokeniser, first: number, mayQuote: boolean): boolean {
  const { text } = tokeniser;
  if (!">#-+*".includes(text.charAt(first))) return false;
  const isComparison = !mayQuote && matchAt(COMPARISON, text, first) && !matchAt(QUOTE_ABOVE, text, first);
  if (!isComparison && !matchAt(FALSE_MARKER, text, first)) return false;
  tokeniser.put(first, first + 1, `\\${text[first]}`);
  return true;
}

const HASH_HEADING = /(#{1,6}) +(.+)/y;
const UNDERLINED_HEADING = /([^\s@\\<>`].*)\n *(?:(=)=+|--+)$/my;
const HEADING_END = /(?: #+)?(?: ?\{#([\w-]+)\})?(?: #+)?$/;

function readHeading(tokeniser: Tokeniser, first: number, startsParagraph: boolean): void {
  const { text, flow, reading } = tokeniser;
  const hashed = matchAt(HASH_HEADING, text, first);
  const match = hashed ?? (startsParagraph && tokeniser.hasRules ? matchAt(UNDERLINED_HEADING, text, first) : null);
  const title = hashed ? hashed[2] : match?.[1];
  if (!match || title === undefined || indentBefore(text, first) < 0) return;
  const ending = HEADING_END.exec(title);
  const id = ending?.[1];
  // Within a command's text a heading is no section, and stays Markdown.
  if (flow.command !== "" && id === undefined) return;

  tokeniser.skip(first, first + match[0].length);
  endClause(tokeniser, first);
  const words = tokeniser.phrase(title.slice(0, ending?.index), first);
  const heading: Prose = id === undefined ? words : [{ type: "anchor", id }, ...words];
  const level = hashed?.[1]?.length ?? (match[2] ? 1 : 2);
  const section: Section = { type: "section", heading, level, blocks: [] };
  flow.addBlock(section);
  reading.headings ??= [];
  reading.headings.push(section);
}

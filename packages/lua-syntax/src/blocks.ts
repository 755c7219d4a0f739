import { lineAt } from "./place.js";
import { addFault, BROKEN_STATEMENT, expect, failExpecting, type Reader, readWord } from "./reader.js";
import { readSimpleStatement } from "./statements.js";
import { readValue, readValues } from "./values.js";

interface Block {
  keyword: string;
  start: number;
  scopeMark: number;
}

const OPENERS = new Set(["do", "if", "while", "for", "repeat"]);
const CLOSERS = new Set(["end", "until", "else", "elseif"]);
const CLOSING_BRACKETS = new Set(["}", ")", "]"]);

/** Reads a file or a function's body. Blocks are kept on a list, so that they may nest to any depth. */
export function readStatements(reader: Reader): void {
  const { tokens, found, depth, nesting } = reader;
  const open: Block[] = [];
  while (!tokens.is("<stop>")) {
    if (tokens.take(";")) continue;
    const { start, type } = tokens;
    if (reader.depth === 0) found.statements.push({ start, end: start, line: lineAt(tokens.scanned, start) });
    try {
      if (OPENERS.has(type)) openBlock(reader, open);
      else if (CLOSERS.has(type)) closeBlock(reader, open);
      else readSimpleStatement(reader);
    } catch (error) {
      if (error !== BROKEN_STATEMENT) throw error;
      reader.nesting = nesting;
      skipBrokenStatement(reader, start);
    }
    reader.depth = depth + open.length;
    const outermost = depth === 0 ? found.statements.at(-1) : undefined;
    if (outermost) outermost.end = tokens.previousEnd;
  }
  const unclosed = open.at(-1);
  if (unclosed) addFault(reader, unclosed.start, `this "${unclosed.keyword}" has no "${closerOf(unclosed)}"`);
}

const closerOf = (block: Block): string => (block.keyword === "repeat" ? "until" : "end");

function openBlock(reader: Reader, open: Block[]): void {
  const { tokens, scopes } = reader;
  const keyword = tokens.type;
  open.push({ keyword, start: tokens.start, scopeMark: scopes.enter() });
  tokens.next();
  if (keyword === "for") {
    const names = [readWord(reader)];
    while (tokens.take(",")) names.push(readWord(reader));
    if (!tokens.take("=")) expect(reader, "in");
    readValues(reader);
    for (const name of names) scopes.declare(name);
    expect(reader, "do");
  } else if (keyword === "if" || keyword === "while") {
    readValue(reader);
    expect(reader, keyword === "if" ? "then" : "do");
  }
}

/** Ends a block, or one branch of an `if`. */
function closeBlock(reader: Reader, open: Block[]): void {
  const { tokens, scopes } = reader;
  const keyword = tokens.type;
  const block = open.at(-1);
  if (!block) failExpecting(reader, "a statement");
  const isBranch = keyword === "else" || keyword === "elseif";
  if (!isBranch) open.pop();
  if (isBranch ? block.keyword !== "if" : keyword !== closerOf(block)) failExpecting(reader, `"${closerOf(block)}"`);
  tokens.next();
  if (keyword === "until") readValue(reader);
  scopes.leave(block.scopeMark);
  if (keyword === "elseif") {
    readValue(reader);
    expect(reader, "then");
  }
}

/** Goes on at the next line that is indented no further, which may be the line where the fault showed. */
function skipBrokenStatement({ tokens, found }: Reader, start: number): void {
  const faultLine = tokens.lineStartOf(tokens.start);
  const column = start - tokens.lineStartOf(start);
  tokens.moveTo(start);
  tokens.skipToLine(Math.max(faultLine, start + 1), column);
  while (CLOSING_BRACKETS.has(tokens.type)) tokens.skipToLine(tokens.end, column);
  // What is about to be read again must not be listed twice.
  while ((found.definitions.at(-1)?.start ?? -1) >= tokens.start) found.definitions.pop();
  while ((found.calls.at(-1)?.start ?? -1) >= tokens.start) found.calls.pop();
}

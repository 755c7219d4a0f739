import { lineAt } from "./place.js";
import { addFault, BROKEN_STATEMENT, expect, failExpecting, type Reader, readWord } from "./reader.js";
import { readSimpleStatement } from "./statements.js";
import type { Conditional, Loop, Statement } from "./types.js";
import { readValue, readValues } from "./values.js";

interface Block {
  keyword: string;
  start: number;
  scopeMark: number;
  /** The statements of the branch or loop that is being read. */
  body: Statement[];
  branches: Conditional["branches"];
}

const OPENERS = new Set(["do", "if", "while", "for", "repeat"]);
const CLOSERS = new Set(["end", "until", "else", "elseif"]);
const CLOSING_BRACKETS = new Set(["}", ")", "]"]);

/** Reads a file or a function's body. Blocks are kept on a list, so that they may nest to any depth. */
export function readStatements(reader: Reader): Statement[] {
  const { tokens, depth, nesting } = reader;
  const body: Statement[] = [];
  const open: Block[] = [];
  while (!tokens.is("<stop>")) {
    if (tokens.take(";")) continue;
    const { start, type } = tokens;
    try {
      const siblings = open.at(-1)?.body ?? body;
      if (CLOSERS.has(type)) {
        closeBlock(reader, open);
      } else {
        const statement = OPENERS.has(type) ? openBlock(reader, open, siblings) : readSimpleStatement(reader);
        if (statement) siblings.push(statement);
      }
    } catch (error) {
      if (error !== BROKEN_STATEMENT) throw error;
      reader.nesting = nesting;
      skipBrokenStatement(reader, start);
    }
    reader.depth = depth + open.length;
  }
  const unclosed = open.at(-1);
  if (unclosed) addFault(reader, unclosed.start, `this "${unclosed.keyword}" has no "${closerOf(unclosed)}"`);
  return body;
}

const closerOf = (block: Block): string => (block.keyword === "repeat" ? "until" : "end");

/** If the block's first line is broken, its statements count as `siblings`. */
function openBlock(reader: Reader, open: Block[], siblings: Statement[]): Statement {
  const { tokens, scopes } = reader;
  const keyword = tokens.type;
  const block: Block = { keyword, start: tokens.start, scopeMark: scopes.enter(), body: siblings, branches: [] };
  const line = lineAt(tokens.scanned, block.start);
  open.push(block);
  tokens.next();
  if (keyword === "if" || keyword === "do") {
    openBranch(reader, block, keyword === "if");
    return { kind: "conditional", line, branches: block.branches };
  }
  const loop: Loop = { kind: "loop", line, form: "other", variables: [], values: [], body: [] };
  if (keyword === "for") {
    const names = [readWord(reader)];
    while (tokens.take(",")) names.push(readWord(reader));
    loop.form = tokens.take("=") ? "range" : "iterator";
    if (loop.form === "iterator") expect(reader, "in");
    loop.values = readValues(reader);
    loop.variables = names.map((name) => scopes.declare(name));
  } else if (keyword === "while") {
    readValue(reader);
  }
  if (keyword !== "repeat") expect(reader, "do");
  block.body = loop.body;
  return loop;
}

function openBranch(reader: Reader, block: Block, hasCondition: boolean): void {
  const condition = hasCondition ? readValue(reader) : undefined;
  if (hasCondition) expect(reader, "then");
  block.body = [];
  block.branches.push({ condition, body: block.body });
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
  if (isBranch) openBranch(reader, block, keyword === "elseif");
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

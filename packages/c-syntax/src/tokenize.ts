import { type BranchBalancer, createBranchBalancer } from "./branch-balancer.js";
import { BULK_DATA_TOKENS, rowEnd } from "./bulk-data.js";
import {
  APOSTROPHE,
  BACKSLASH,
  HASH,
  isDigit,
  isSpace,
  isWordPart,
  matchEnd,
  NEWLINE,
  QUOTE,
  SLASH,
  SPACE,
  wordEnd,
} from "./characters.js";
import { type Cursor, commentEnd, createCursor, passDirective, skipBraces } from "./cursor.js";
import { literalEnd } from "./literals.js";
import { readPlainDeclaration } from "./plain-declaration.js";
import type { Preprocessed } from "./preprocessor.js";
import type { Scan } from "./scan.js";
import { pairBrackets, type Token } from "./tokens.js";

/** Whether braces after the code so far may hold declarations. Past the `:` of a base class, a `*` changes nothing. */
type Head = "none" | "tag" | "bases";

interface Tokenizer {
  cursor: Cursor;
  tokens: Token[];
  branches: BranchBalancer;
  conditions: readonly string[];
  isSetOff: boolean;
  /** An `=` has come, so that only a `;` ends the statement. */
  hasValue: boolean;
  head: Head;
  /** The head at each `(` that is open. */
  outerHeads: Head[];
  /** The number of tokens up to the last `;`. */
  statementStart: number;
}

const NOTHING: Token[] = [];
const HEAD_WORDS = new Set(["struct", "union", "enum", "class", "namespace"]);
/** With one line break at most, so that a blank line shows. */
const BLANKS = /[ \t\v\f\r\u00a0\\]*\n?[ \t\v\f\r\u00a0\\]*/y;

/** The code of a file, outside comments, preprocessor lines and `#if 0`, with its brackets paired. */
export function tokenize(scanned: Scan, preprocessed: Preprocessed): Token[] {
  const { text, directives } = scanned;
  const cursor = createCursor(scanned, preprocessed);
  const tokens: Token[] = [];
  const branches = createBranchBalancer(tokens);
  const state: Tokenizer = {
    cursor,
    tokens,
    branches,
    conditions: [],
    isSetOff: false,
    hasValue: false,
    head: "none",
    outerHeads: [],
    statementStart: 0,
  };

  const { length } = text;
  for (let at = 0; at < length; ) {
    const code = text.charCodeAt(at);
    if ((code === SPACE || code === NEWLINE) && at + 1 < length && text.charCodeAt(at + 1) > SPACE) at++;
    else if (code === SPACE || code === NEWLINE || code === BACKSLASH || isSpace(code)) {
      at = matchEnd(BLANKS, text, at);
      if (at < length && text.charCodeAt(at) === NEWLINE) {
        state.isSetOff = true;
        at++;
      }
    } else if (code === SLASH) at = readSlash(state, at);
    else if (code === HASH && directives[cursor.directiveIndex]?.start === at) at = readDirective(state);
    else if (tokens.length - state.statementStart > BULK_DATA_TOKENS) at = readRow(state, at, code);
    else at = readToken(state, at, code);
  }
  return pairBrackets(tokens);
}

/** Each `read…` function, and `add`, gives the offset where reading goes on. */
function readToken(state: Tokenizer, start: number, code: number): number {
  if (isDigit(code)) return add(state, "literal", start, wordEnd(state.cursor.text, start));
  if (isWordPart(code)) return readWord(state, start);
  return code === QUOTE || code === APOSTROPHE ? readQuote(state, start) : readMark(state, start);
}

function readRow(state: Tokenizer, start: number, code: number): number {
  const { text, directives, directiveIndex } = state.cursor;
  const last = state.tokens.at(-1);
  const startsRow = last?.type === "rows" || last?.text === "," || (last?.text === ")" && text[start - 1] === "\n");
  const end = startsRow ? rowEnd(text, start) : -1;
  if (end < 0) return readToken(state, start, code);
  const followsDirective = (directives[directiveIndex - 1]?.start ?? 0) > (last?.start ?? 0);
  if (last?.type !== "rows" || followsDirective) return add(state, "rows", start, end, ",");
  last.end = end;
  return end;
}

function add(
  state: Tokenizer,
  type: Token["type"],
  start: number,
  end: number,
  text = state.cursor.text.slice(start, end),
  declaration?: Token["declaration"],
): number {
  const { isSetOff, conditions } = state;
  state.tokens.push({ start, end, type, text, inner: NOTHING, isSetOff, conditions, declaration });
  state.isSetOff = false;
  if (text === ";") state.statementStart = state.tokens.length;
  return end;
}

function readSlash(state: Tokenizer, start: number): number {
  const end = commentEnd(state.cursor, start);
  if (end < 0) return readMark(state, start);
  const { text } = state.cursor;
  state.isSetOff ||= text[start + 2] === "!" || text[start + 2] === text[start + 1];
  return end;
}

function readDirective(state: Tokenizer): number {
  const { cursor } = state;
  const name = cursor.directives[cursor.directiveIndex]?.name ?? "";
  if (name === "define" || name === "include") state.isSetOff = true;
  else state.branches.meet(name);
  state.conditions = cursor.branchAfter[cursor.directiveIndex]?.conditions ?? state.conditions;
  return passDirective(cursor);
}

function readWord(state: Tokenizer, start: number): number {
  const { tokens, cursor } = state;
  const before = tokens.length > 0 ? tokens[tokens.length - 1]?.text : ";";
  if ((before === ";" || before === "{") && !state.hasValue && state.outerHeads.length === 0) {
    const declaration = readPlainDeclaration(cursor, start, state.conditions);
    if (declaration) {
      add(state, "mark", start, declaration.end, ";", declaration);
      state.branches.count(";");
      return declaration.end;
    }
  }
  const end = wordEnd(cursor.text, start);
  const word = cursor.text.slice(start, end);
  if (HEAD_WORDS.has(word)) state.head = "tag";
  return add(state, "word", start, end, word);
}

function readQuote(state: Tokenizer, start: number): number {
  const { text, unclosed } = state.cursor;
  const end = literalEnd(text, start, unclosed);
  if (end < 0) return readMark(state, start);
  const last = state.tokens.at(-1);
  if (last?.type !== "literal" || last.conditions !== state.conditions) return add(state, "literal", start, end);
  // Strings that stand side by side are one, however many they are.
  last.end = end;
  state.isSetOff = false;
  return end;
}

function readMark(state: Tokenizer, start: number): number {
  const { text } = state.cursor;
  const mark = text.charAt(start);
  switch (mark) {
    case "{":
      return readBrace(state, start);
    case "(":
      state.outerHeads.push(state.head);
      break;
    case ")":
      state.head = state.outerHeads.pop() ?? state.head;
      break;
    case ":":
      if (state.head === "tag") state.head = "bases";
      break;
    case "*":
      if (state.head === "tag") state.head = "none";
      break;
    case ";":
    case "=":
      state.hasValue = mark === "=";
      state.head = "none";
      break;
    case ".":
      if (text.startsWith("...", start)) return add(state, "mark", start, start + 3);
  }
  add(state, "mark", start, start + 1, mark);
  state.branches.count(mark);
  return start + 1;
}

function readBrace(state: Tokenizer, start: number): number {
  // After a literal it is `extern "C" {`.
  const holdsDeclarations = state.head !== "none" || state.tokens.at(-1)?.type === "literal";
  const end = holdsDeclarations ? -1 : skipBraces(state.cursor, start);
  const next = end < 0 ? add(state, "mark", start, start + 1) : add(state, "group", start, end, "{");
  state.head = "none";
  state.branches.count("{");
  if (end >= 0) state.branches.count("}");
  return next;
}

import { lineAt } from "./place.js";
import type { Scopes } from "./scopes.js";
import { isLuaWord, type Tokens } from "./tokens.js";
import type { Name, Outline, Statement } from "./types.js";

/** The state of one reading of a file. */
export interface Reader {
  tokens: Tokens;
  scopes: Scopes;
  found: Outline;
  /** Blocks and functions around the current statement. */
  depth: number;
  isInFunction: boolean;
  /** Expressions and bodies that are open on the call stack. */
  nesting: number;
  /** The fields and assignments so far that are only data. */
  dataItems: number;
  commentStarts: number[];
  readsEveryBody: boolean;
  wantsBody: (start: number, end: number) => boolean;
  readStatements: (reader: Reader) => Statement[];
}

export function emptyOutline(): Outline {
  return { body: [], definitions: [], calls: [], returned: undefined, faults: [] };
}

/** Lua's own limit. */
export const MAX_NESTING = 200;

/** Thrown to give up a statement, and caught by the loop over statements. It is made once, as a stack trace is slow. */
export const BROKEN_STATEMENT = new Error("broken statement");

export function addFault({ tokens, found }: Reader, offset: number, cause: string): void {
  found.faults.push({ code: "syntax-error", line: lineAt(tokens.scanned, offset), cause });
}

export function giveUp(reader: Reader, cause: string): never {
  const { tokens } = reader;
  addFault(reader, tokens.is("<stop>") ? Math.min(tokens.previousEnd, tokens.start) : tokens.start, cause);
  throw BROKEN_STATEMENT;
}

export function failExpecting(reader: Reader, wanted: string): never {
  const { tokens } = reader;
  let seen = `"${tokens.written().slice(0, 40)}"`;
  if (tokens.is("<string>")) seen = "a string";
  if (tokens.is("<stop>")) seen = reader.isInFunction ? '"end"' : "the end of the file";
  return giveUp(reader, `expected ${wanted} before ${seen}`);
}

export function expect(reader: Reader, type: string): void {
  if (!reader.tokens.take(type)) failExpecting(reader, `"${type}"`);
}

export function readWord(reader: Reader): string {
  const word = reader.tokens.written();
  if (!reader.tokens.take("<name>")) failExpecting(reader, "a name");
  return word;
}

export function extendName(name: Name, part: string, isMethod: boolean): void {
  name.parts.push(part);
  name.isMethod = isMethod;
  name.text += isLuaWord(part) ? (isMethod ? ":" : ".") + part : `[${JSON.stringify(part)}]`;
}

import { isBulkData } from "./bulk-data.js";
import { readFunction } from "./functions.js";
import { lineAt } from "./place.js";
import { expect, extendName, failExpecting, giveUp, MAX_NESTING, type Reader, readWord } from "./reader.js";
import { stringContent } from "./strings.js";
import type { Field, Suffix, TableValue, Value } from "./types.js";

const UNARY = new Set(["not", "-", "#", "~"]);
const BINARY = new Set("and or .. + - * / // % ^ == ~= < <= > >= & | ~ << >>".split(" "));

export function readValues(reader: Reader): Value[] {
  const values = [readValue(reader)];
  while (reader.tokens.take(",")) values.push(readValue(reader));
  return values;
}

export function readValue(reader: Reader): Value {
  const { tokens } = reader;
  const { start } = tokens;
  if (++reader.nesting > MAX_NESTING) giveUp(reader, `this is nested more than ${MAX_NESTING} deep`);
  let value = readOperand(reader);
  if (BINARY.has(tokens.type)) {
    const operands = [value];
    const operators: string[] = [];
    while (BINARY.has(tokens.type)) {
      operators.push(tokens.type);
      tokens.next();
      operands.push(readOperand(reader));
    }
    value = { kind: "operation", start, end: tokens.previousEnd, operands, operators };
  }
  reader.nesting--;
  return value;
}

function readOperand(reader: Reader): Value {
  const { tokens } = reader;
  const { start, type } = tokens;
  let signs = 0;
  for (; UNARY.has(tokens.type); signs++) tokens.next();
  const value = readSimple(reader);
  if (signs === 0) return value;
  const end = tokens.previousEnd;
  if (signs === 1 && type === "-" && value.kind === "number")
    return { kind: "number", start, end, number: -value.number };
  return { kind: "unary", start, end, operator: type, operand: signs === 1 ? value : undefined };
}

function readSimple(reader: Reader): Value {
  const { tokens } = reader;
  const { start, end, type } = tokens;
  if (type === "<name>" || type === "(") return readChain(reader);
  if (type === "{") return readTable(reader);
  // A named function is the next statement, after one that was left unfinished.
  if (type === "function" && tokens.peek() === "<name>") return failExpecting(reader, "a value");
  if (tokens.take("function")) return readFunction(reader, start, false);

  let value: Value;
  if (type === "<string>") value = { kind: "string", start, end, content: stringContent(tokens.written()) };
  else if (type === "<number>") value = { kind: "number", start, end, number: numberOf(tokens.written()) };
  else if (type === "true" || type === "false") value = { kind: "boolean", start, end, isTrue: type === "true" };
  else if (type === "nil") value = { kind: "nil", start, end };
  else if (type === "...") value = { kind: "vararg", start, end };
  else return failExpecting(reader, "a value");
  tokens.next();
  return value;
}

const numberOf = (written: string): number => Number(written.replace(/u?ll$/i, ""));

function readTable(reader: Reader): TableValue {
  const { tokens } = reader;
  const { start } = tokens;
  const fields: Field[] = [];
  tokens.next();
  while (!tokens.is("}")) {
    const before = tokens.previousEnd;
    const field = readField(reader);
    if (!isBulkData(reader, field.value, before, field.name !== undefined)) fields.push(field);
    if (!tokens.take(",") && !tokens.take(";")) break;
  }
  expect(reader, "}");
  return { kind: "table", start, end: tokens.previousEnd, fields };
}

function readField(reader: Reader): Field {
  const { tokens } = reader;
  const { start } = tokens;
  let name: string | undefined;
  let key: Value | undefined;
  if (tokens.take("[")) {
    key = readValue(reader);
    if (key.kind === "string") name = key.content;
    expect(reader, "]");
    expect(reader, "=");
  } else if (tokens.is("<name>") && tokens.peek() === "=") {
    name = readWord(reader);
    tokens.next();
  }
  const value = readValue(reader);
  return { kind: "field", start, end: tokens.previousEnd, line: lineAt(tokens.scanned, start), name, key, value };
}

/** A name or bracketed value, with the keys and calls that follow it. */
export function readChain(reader: Reader): Value {
  const { tokens } = reader;
  const { start } = tokens;
  if (tokens.take("(")) {
    const inner = readValue(reader);
    expect(reader, ")");
    const suffixes = readSuffixes(reader, readSuffix(reader));
    if (suffixes.length === 0) return inner;
    const end = tokens.previousEnd;
    if (inner.kind !== "call") return { kind: "chain", start, end, head: inner, suffixes };
    return { ...inner, start, end, suffixes: inner.suffixes.concat(suffixes) };
  }

  const name = reader.scopes.nameOf(readWord(reader));
  let end = tokens.previousEnd;
  let suffix = readSuffix(reader);
  for (; suffix?.kind === "key" && suffix.name !== undefined; suffix = readSuffix(reader)) {
    extendName(name, suffix.name, suffix.isMethod);
    end = tokens.previousEnd;
  }
  if (suffix?.kind === "call") {
    const suffixes = readSuffixes(reader, readSuffix(reader));
    return { kind: "call", start, end: tokens.previousEnd, callee: name, arguments: suffix.arguments, suffixes };
  }
  const head: Value = { kind: "name", start, end, name, target: reader.scopes.targetOf(name) };
  if (!suffix) return head;
  const suffixes = readSuffixes(reader, suffix);
  return { kind: "chain", start, end: tokens.previousEnd, head, suffixes };
}

function readSuffixes(reader: Reader, first: Suffix | undefined): Suffix[] {
  const suffixes: Suffix[] = [];
  for (let suffix = first; suffix; suffix = readSuffix(reader)) suffixes.push(suffix);
  return suffixes;
}

function readSuffix(reader: Reader): Suffix | undefined {
  const { tokens } = reader;
  switch (tokens.type) {
    case ".":
    case ":": {
      const isMethod = tokens.is(":");
      tokens.next();
      return { kind: "key", name: readWord(reader), computed: undefined, isMethod };
    }
    case "[": {
      tokens.next();
      const key = readValue(reader);
      expect(reader, "]");
      return { kind: "key", name: key.kind === "string" ? key.content : undefined, computed: key, isMethod: false };
    }
    case "(": {
      tokens.next();
      const values = tokens.is(")") ? [] : readValues(reader);
      expect(reader, ")");
      return { kind: "call", arguments: values };
    }
    case "{":
    case "<string>":
      return { kind: "call", arguments: [readSimple(reader)] };
    default:
      return undefined;
  }
}

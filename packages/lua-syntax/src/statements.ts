import { isBulkData } from "./bulk-data.js";
import { readFunction } from "./functions.js";
import { lineAt } from "./place.js";
import { expect, extendName, failExpecting, type Reader, readWord } from "./reader.js";
import type { Assignment, Definition, Name, Return, Statement, Value } from "./types.js";
import { readChain, readValues } from "./values.js";

const AFTER_EMPTY_RETURN = new Set(["<stop>", "end", "else", "elseif", "until", ";"]);

/** Reads a statement that neither opens nor closes a block. A label and bulk data give none. */
export function readSimpleStatement(reader: Reader): Statement | undefined {
  const { tokens } = reader;
  const { start } = tokens;
  if (tokens.take("local"))
    return tokens.is("function") ? readNamedFunction(reader, start, true) : readLocals(reader, start);
  if (tokens.is("function")) return readNamedFunction(reader, start, false);
  if (tokens.take("return")) return readReturn(reader, start);
  if (tokens.take("break")) return { kind: "break", line: lineAt(tokens.scanned, start) };
  if (tokens.take("::")) {
    readWord(reader);
    expect(reader, "::");
    return undefined;
  }
  // In Lua 5.1 `goto` is an ordinary name.
  if (tokens.written() === "goto" && tokens.peek() === "<name>") {
    tokens.next();
    tokens.next();
    return { kind: "goto", line: lineAt(tokens.scanned, start) };
  }
  return tokens.is("<name>") || tokens.is("(")
    ? readAssignmentOrCall(reader, start)
    : failExpecting(reader, "a statement");
}

function assignment({ tokens }: Reader, start: number, targets: Assignment["targets"], values: Value[]): Assignment {
  return { kind: "assignment", start, end: tokens.previousEnd, line: lineAt(tokens.scanned, start), targets, values };
}

/** Listed before its value is read, so that it outlives a broken one. */
function addDefinition(reader: Reader, start: number, name: Name, declaresLocal: boolean): Definition {
  const { tokens, depth, isInFunction } = reader;
  const definition: Definition = {
    kind: "definition",
    start,
    end: tokens.previousEnd,
    line: lineAt(tokens.scanned, start),
    depth,
    isInFunction,
    name,
    declaresLocal,
    value: undefined,
  };
  reader.found.definitions.push(definition);
  return definition;
}

function complete(reader: Reader, definition: Definition, value: Value | undefined): void {
  definition.value = value;
  definition.end = reader.tokens.previousEnd;
  reader.scopes.record(definition);
}

function readNamedFunction(reader: Reader, start: number, declaresLocal: boolean): Assignment {
  const { tokens, scopes } = reader;
  const keyword = tokens.start;
  tokens.next();
  const name = scopes.nameOf(readWord(reader));
  if (declaresLocal) {
    name.local = scopes.declare(name.text);
  } else {
    while (tokens.take(".")) extendName(name, readWord(reader), false);
    if (tokens.take(":")) extendName(name, readWord(reader), true);
  }
  const definition = addDefinition(reader, start, name, declaresLocal);
  const value = readFunction(reader, keyword, name.isMethod);
  complete(reader, definition, value);
  return assignment(reader, start, [definition], [value]);
}

function readLocals(reader: Reader, start: number): Assignment {
  const { tokens, scopes } = reader;
  const definitions: Definition[] = [];
  let values: Value[] = [];
  try {
    do {
      definitions.push(addDefinition(reader, start, scopes.nameOf(readWord(reader)), true));
      if (tokens.take("<")) skipAttribute(reader);
    } while (tokens.take(","));
    if (tokens.take("=")) values = readValues(reader);
  } finally {
    // The names are locals from here on, even if their values are broken.
    let index = 0;
    for (const definition of definitions) {
      definition.name.local = scopes.declare(definition.name.text);
      complete(reader, definition, values[index++]);
    }
  }
  return assignment(reader, start, definitions, values);
}

function skipAttribute(reader: Reader): void {
  readWord(reader);
  expect(reader, ">");
}

function readAssignmentOrCall(reader: Reader, start: number): Statement | undefined {
  const { tokens, depth, isInFunction } = reader;
  const before = tokens.previousEnd;
  const first = readChain(reader);
  if (tokens.is("=") || tokens.is(",")) {
    const targets = [first];
    while (tokens.take(",")) targets.push(readChain(reader));
    return readAssignment(reader, start, before, targets);
  }
  const line = lineAt(tokens.scanned, start);
  if (first.kind === "call") {
    reader.found.calls.push({ kind: "call-statement", start, end: first.end, line, depth, isInFunction, call: first });
  } else if (first.kind !== "chain") {
    failExpecting(reader, '"=" or a call');
  }
  return { kind: "expression", value: first, line };
}

function readAssignment(reader: Reader, start: number, before: number, written: Value[]): Assignment | undefined {
  expect(reader, "=");
  const targets = written.map((one) => (one.kind === "name" ? addDefinition(reader, start, one.name, false) : one));
  const values = readValues(reader);
  const isNamed = targets[0]?.kind === "definition";
  if (targets.length === 1 && isBulkData(reader, values[0], before, isNamed)) {
    if (isNamed) reader.found.definitions.pop();
    return undefined;
  }
  for (const [index, target] of targets.entries()) {
    if (target.kind === "definition") complete(reader, target, values[index]);
  }
  return assignment(reader, start, targets, values);
}

function readReturn(reader: Reader, start: number): Return {
  const { tokens, found, depth, isInFunction } = reader;
  const values = AFTER_EMPTY_RETURN.has(tokens.type) ? [] : readValues(reader);
  const line = lineAt(tokens.scanned, start);
  const end = tokens.previousEnd;
  const statement: Return = { kind: "return", start, end, line, depth, isInFunction, value: values[0], values };
  if (!isInFunction && (depth === 0 || found.returned?.depth !== 0)) found.returned = statement;
  return statement;
}

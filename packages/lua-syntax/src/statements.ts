import { readFunction } from "./functions.js";
import { lineAt } from "./place.js";
import { expect, extendName, failExpecting, type Reader, readWord } from "./reader.js";
import type { Definition, Name, Value } from "./types.js";
import { readChain, readValues } from "./values.js";

const AFTER_EMPTY_RETURN = new Set(["<stop>", "end", "else", "elseif", "until", ";"]);

/** Reads a statement that neither opens nor closes a block. */
export function readSimpleStatement(reader: Reader): void {
  const { tokens } = reader;
  const { start } = tokens;
  if (tokens.take("local")) {
    if (tokens.is("function")) readNamedFunction(reader, start, true);
    else readLocals(reader, start);
  } else if (tokens.is("function")) {
    readNamedFunction(reader, start, false);
  } else if (tokens.take("return")) {
    readReturn(reader, start);
  } else if (tokens.take("::")) {
    readWord(reader);
    expect(reader, "::");
  } else if (tokens.written() === "goto" && tokens.peek() === "<name>") {
    // In Lua 5.1 `goto` is an ordinary name.
    tokens.next();
    tokens.next();
  } else if (tokens.is("<name>") || tokens.is("(")) {
    readAssignmentOrCall(reader, start);
  } else if (!tokens.take("break")) {
    failExpecting(reader, "a statement");
  }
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

function readNamedFunction(reader: Reader, start: number, declaresLocal: boolean): void {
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
  complete(reader, definition, readFunction(reader, keyword, name.isMethod));
}

function readLocals(reader: Reader, start: number): void {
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
}

function skipAttribute(reader: Reader): void {
  readWord(reader);
  expect(reader, ">");
}

function readAssignmentOrCall(reader: Reader, start: number): void {
  const { tokens, depth, isInFunction } = reader;
  const first = readChain(reader);
  if (tokens.is("=") || tokens.is(",")) {
    const targets = [first];
    while (tokens.take(",")) targets.push(readChain(reader));
    readAssignment(reader, start, targets);
  } else if (first.kind === "call") {
    const line = lineAt(tokens.scanned, start);
    reader.found.calls.push({ kind: "call-statement", start, end: first.end, line, depth, isInFunction, call: first });
  } else if (first.kind !== "other") {
    failExpecting(reader, '"=" or a call');
  }
}

function readAssignment(reader: Reader, start: number, targets: Value[]): void {
  expect(reader, "=");
  const definitions: (Definition | undefined)[] = [];
  for (const target of targets) {
    definitions.push(target.kind === "name" ? addDefinition(reader, start, target.name, false) : undefined);
  }
  const values = readValues(reader);
  for (let index = 0; index < definitions.length; index++) {
    const definition = definitions[index];
    if (definition) complete(reader, definition, values[index]);
  }
}

function readReturn(reader: Reader, start: number): void {
  const { tokens, found, depth, isInFunction } = reader;
  const value = AFTER_EMPTY_RETURN.has(tokens.type) ? undefined : readValues(reader)[0];
  if (isInFunction || (depth > 0 && found.returned?.depth === 0)) return;
  const line = lineAt(tokens.scanned, start);
  found.returned = { kind: "return", start, end: tokens.previousEnd, line, depth, isInFunction, value };
}

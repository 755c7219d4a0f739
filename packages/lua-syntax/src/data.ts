import { outline } from "./outline.js";
import type { Fault, Place } from "./place.js";
import type { Scan } from "./scan.js";
import type { CallStatement, Definition, Local, Name, TableValue, Value } from "./types.js";

/** A value that is known without running anything, or else `unknown`. */
export type Data =
  | { kind: "string"; value: string }
  | { kind: "number"; value: number }
  | { kind: "boolean"; value: boolean }
  | { kind: "nil" | "unknown" }
  | DataTable;

/** Its items and fields may be `unknown`. Fields whose key is not a known string or number are left out. */
export interface DataTable {
  kind: "table";
  items: Data[];
  /** A number as a key is written out: `[1]` is `"1"`. */
  fields: Map<string, Data>;
}

export interface DataCall {
  /** As written, such as `alias` or `a.b`. */
  name: string;
  /** None is `unknown`, though a table may hold such values. */
  arguments: Data[];
  line: number;
}

export interface DataFile {
  /** The last value of each global that is set outside all blocks. Locals can be used in values, but are not here. */
  values: Map<string, Data>;
  /** The line of that last assignment. */
  lines: Map<string, number>;
  calls: DataCall[];
  /** Statements that are not data: blocks, functions, `a.b = x`, and assignments and calls with an `unknown` value. */
  skipped: Place[];
  faults: Fault[];
}

const UNKNOWN: Data = { kind: "unknown" };
const MAX_DEPTH = 200;

interface Names {
  globals: Map<string, Data>;
  locals: Map<Local, Data>;
  /** What names may still add, in characters and values, since `a = a .. a` and `a = { a, a }` double each time. */
  allowance: number;
  measures: Map<Data, { size: number; depth: number }>;
}

/** Reads a file such as `config.ld`: literals, tables, `..` and the names set above. Nothing is run. */
export function readData(scanned: Scan): DataFile {
  const { definitions, calls, statements, faults } = outline(scanned);
  const file: DataFile = { values: new Map(), lines: new Map(), calls: [], skipped: [], faults };
  const allowance = 100_000 + 16 * scanned.text.length;
  const names: Names = { globals: file.values, locals: new Map(), allowance, measures: new Map() };

  const callAt = new Map(calls.map((call) => [call.start, call]));
  const definitionsAt = new Map<number, Definition[]>();
  for (const definition of definitions) {
    const siblings = definitionsAt.get(definition.start);
    if (siblings) siblings.push(definition);
    else definitionsAt.set(definition.start, [definition]);
  }
  for (const statement of statements) {
    const call = callAt.get(statement.start);
    const assigned = definitionsAt.get(statement.start);
    const isData = call ? addCall(file, names, call) : assigned && assign(file, names, assigned);
    if (!isData) file.skipped.push(statement);
  }
  return file;
}

function addCall(file: DataFile, names: Names, { call, line }: CallStatement): boolean {
  const values = call.arguments.map((argument) => evaluate(argument, names));
  if (call.suffixes.length > 0 || values.includes(UNKNOWN)) return false;
  file.calls.push({ name: call.callee.text, arguments: values, line });
  return true;
}

function assign(file: DataFile, names: Names, definitions: Definition[]): boolean {
  // All values come before any assignment, as `a, b = b, a` needs.
  const values = definitions.map(({ name, value }) =>
    value && name.parts.length === 1 ? evaluate(value, names) : UNKNOWN,
  );
  definitions.forEach(({ name, line }, index) => {
    if (name.parts.length > 1) return;
    const value = values[index] ?? UNKNOWN;
    if (name.local) {
      names.locals.set(name.local, value);
    } else {
      file.values.set(name.text, value);
      file.lines.set(name.text, line);
    }
  });
  return !values.includes(UNKNOWN);
}

function evaluate(value: Value, names: Names): Data {
  switch (value.kind) {
    case "string":
      return { kind: "string", value: value.content };
    case "number":
      return Number.isNaN(value.number) ? UNKNOWN : { kind: "number", value: value.number };
    case "boolean":
      return { kind: "boolean", value: value.isTrue };
    case "nil":
      return { kind: "nil" };
    case "table":
      return evaluateTable(value, names);
    case "name":
      return lookUp(value.name, names);
    case "operation": {
      if (value.operators.some((operator) => operator !== "..")) return UNKNOWN;
      const pieces = value.operands.map((operand) => textOf(evaluate(operand, names)));
      return pieces.includes(undefined) ? UNKNOWN : { kind: "string", value: pieces.join("") };
    }
    default:
      return UNKNOWN;
  }
}

function textOf(data: Data): string | undefined {
  return data.kind === "string" || data.kind === "number" ? String(data.value) : undefined;
}

function evaluateTable({ fields }: TableValue, names: Names): DataTable {
  const table: DataTable = { kind: "table", items: [], fields: new Map() };
  const measure = { size: 1, depth: 1 };
  for (const field of fields) {
    const value = evaluate(field.value, names);
    const key = field.key ? textOf(evaluate(field.key, names)) : field.name;
    if (key !== undefined) table.fields.set(key, value);
    else if (!field.key) table.items.push(value);
    const inner = measureOf(value, names);
    measure.size += inner.size;
    measure.depth = Math.max(measure.depth, inner.depth + 1);
  }
  names.measures.set(table, measure);
  return table;
}

function measureOf(data: Data, names: Names): { size: number; depth: number } {
  return names.measures.get(data) ?? { size: data.kind === "string" ? data.value.length + 1 : 1, depth: 0 };
}

function lookUp({ parts, local }: Name, names: Names): Data {
  let data = local ? names.locals.get(local) : names.globals.get(parts[0] ?? "");
  for (const part of parts.slice(1)) data = data?.kind === "table" ? data.fields.get(part) : undefined;
  if (!data) return UNKNOWN;
  const { size, depth } = measureOf(data, names);
  if (size > names.allowance || depth > MAX_DEPTH) return UNKNOWN;
  names.allowance -= size;
  return data;
}

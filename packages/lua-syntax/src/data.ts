// The values that a file of settings, such as a rockspec or `config.ld`, gives its globals. Nothing is run.

import { outline } from "./outline.js";
import type { Scan } from "./scan.js";
import { isPlainTable, isUnknown, type Traced } from "./trace/objects.js";
import { Trace } from "./trace/trace.js";
import type { Assignment, Outline, Statement, Value } from "./types.js";

/** A value that is known without running anything, or else `unknown`. */
export type Data =
  | { kind: "string"; value: string }
  | { kind: "number"; value: number }
  | { kind: "boolean"; value: boolean }
  | { kind: "unknown" }
  | { kind: "table"; items: Data[]; fields: Map<string, Data> };

export interface DataCall {
  /** As written, such as `alias` or `a.b`. */
  name: string;
  arguments: Data[];
  line: number;
}

export interface DataFile {
  /** The last value of each global. */
  values: Map<string, Data>;
  calls: DataCall[];
  /** The statements that are broken or no data: blocks, functions, `a.b = x`, and all that need an unknown value. */
  skipped: { line: number }[];
}

const MAX_DEPTH = 9;

/** Follows the statements, and gives a function that turns what they made into data. */
function follow(found: Outline, { text }: Scan) {
  const trace = new Trace({ outline: found, size: text.length, module: "" }, () => undefined);
  // Tables may hold each other many times over.
  let allowance = 10_000 + text.length;
  const toData = (value: Traced, depth = 0): Data => {
    if (typeof value === "string") return { kind: "string", value };
    if (typeof value === "number") return { kind: "number", value };
    if (typeof value === "boolean") return { kind: "boolean", value };
    if (!isPlainTable(value) || depth > MAX_DEPTH || allowance < 0) return { kind: "unknown" };
    allowance -= value.slots.size;
    const table: Data = { kind: "table", items: [], fields: new Map() };
    for (const [key, slot] of value.slots) {
      if (typeof key === "string") table.fields.set(key, toData(slot.value, depth + 1));
      else table.items.push(toData(slot.value, depth + 1));
    }
    return table;
  };
  const values = new Map(Array.from(trace.globals.slots, ([key, { value }]) => [String(key), toData(value)]));
  return { trace, toData, values };
}

/** The globals of a file that may build its data with functions and loops. */
export function traceData(scanned: Scan): Map<string, Data> {
  return follow(outline(scanned, { forTrace: true }), scanned).values;
}

const setsNames = (statement: Statement): statement is Assignment =>
  statement.kind === "assignment" &&
  statement.targets.every((one) => one.kind === "definition" && one.name.parts.length === 1);

/** Reads only a file's plain assignments and calls, whose values are literals, tables, `..` and names. */
export function readData(scanned: Scan): DataFile {
  const found = outline(scanned);
  const body = found.body.filter(setsNames);
  const { trace, toData, values } = follow({ ...found, body }, scanned);
  const isData = (value: Value): boolean => {
    if (value.kind === "name") return !isUnknown(trace.evaluate(value));
    if (value.kind === "operation") return value.operators.every((one) => one === "..") && value.operands.every(isData);
    return /^(?:string|number|boolean|nil|table)$/.test(value.kind);
  };
  const file: DataFile = { values, calls: [], skipped: [...found.faults] };
  const read = (statement: Statement): boolean => {
    if (setsNames(statement)) return statement.values.every(isData);
    const call = statement.kind === "expression" ? statement.value : undefined;
    if (call?.kind !== "call" || call.suffixes.length > 0 || !call.arguments.every(isData)) return false;
    const given = call.arguments.map((one) => toData(trace.evaluate(one)));
    file.calls.push({ name: call.callee.text, arguments: given, line: statement.line });
    return true;
  };
  for (const statement of found.body) if (!read(statement)) file.skipped.push(statement);
  return file;
}

// What trial calls tell about a function.

import type { Statement } from "../types.js";
import { type Closure, isClosure, isPlainTable, isTable, type Table, type Traced } from "./objects.js";
import type { Trace } from "./trace.js";
import { LIMITS } from "./tracer.js";

/** As written, with the implied `self` of a method. */
function writtenParameters({ code }: Closure): string[] {
  const names = code.parameters.map(({ name }) => name);
  return code.isMethod ? ["self", ...names] : names;
}

/** The parameters that a caller fills. Those that a wrapper only passes on have the names of the function behind it. */
export function parametersOf(closure: Closure, trace: Trace, depth = 0): string[] {
  const names = writtenParameters(closure);
  const { wrapped, code } = closure;
  if (depth > LIMITS.inheritance) return names;
  if (wrapped?.code === code) return parametersOf(wrapped, trace, depth + 1);
  const forwards = code.isVararg && code.body.length === 1;
  if (!wrapped && !forwards) return names;

  const given = names.map(() => trace.placeholder());
  let passed: { callee: Traced; values: Traced[] } | undefined;
  trace.tryCall(closure, given, {
    onCall({ callee, values }) {
      const isForwarded = values.at(-1) === given.at(-1) && trace.callDepth === 1;
      // A loop's wrapper may look its function up by the key, in an object that cannot be told.
      if (wrapped && callee === undefined && isForwarded) passed ??= { callee: wrapped, values };
      if (wrapped ? callee === wrapped : isForwarded) passed ??= { callee, values };
    },
  });
  const inner = passed ? trace.resolve(passed.callee) : wrapped;
  if (!isClosure(inner) || inner === closure) return names;
  const innerNames = parametersOf(inner, trace, depth + 1);
  if (!passed) return names.length === 1 && code.isVararg ? innerNames : names;

  const { values } = passed;
  const renamed = names.flatMap((name, index) => {
    const at = values.indexOf(given[index]);
    if (at < 0 || name === "self" || innerNames.slice(0, at).includes("...")) return name;
    return name === "..." ? innerNames.slice(at) : wrapped ? (innerNames[at] ?? name) : name;
  });
  return new Set(renamed).size === renamed.length ? renamed : names;
}

/** The function that this one wraps, or that its only statement calls. Only the name of a method of an unknown object. */
export function functionBehind(closure: Closure, trace: Trace): Closure | string | undefined {
  if (closure.wrapped || closure.code.body.length !== 1) return closure.wrapped;
  let called: Closure | string | undefined;
  trace.tryCall(closure, argumentsFor(closure, trace), {
    onCall({ callee, name, isMethod }) {
      if (trace.callDepth === 1) called = isClosure(callee) ? callee : isMethod ? name : undefined;
    },
  });
  return called;
}

function argumentsFor(closure: Closure, trace: Trace): Traced[] {
  return writtenParameters(closure).map(() => trace.placeholder());
}

const NO_TABLES = new Set(["string", "number", "boolean", "nil", "unary", "function"]);

function mayReturnTable(body: readonly Statement[]): boolean {
  // The list grows while it is walked, as blocks may nest to any depth.
  const blocks = [body];
  for (const statements of blocks) {
    for (const statement of statements) {
      if (statement.kind === "return" && statement.values.some(({ kind }) => !NO_TABLES.has(kind))) return true;
      if (statement.kind === "loop") blocks.push(statement.body);
      if (statement.kind === "conditional") for (const branch of statement.branches) blocks.push(branch.body);
    }
  }
  return false;
}

/** The tables that a function may return. `self` is its first argument, if it is a method. */
export function returnedTables(closure: Closure, self: Table | undefined, trace: Trace): Table[] {
  if (!mayReturnTable(closure.code.body)) return [];
  const values = argumentsFor(closure, trace);
  if (self) values[0] = self;
  return [...new Set(trace.tryCall(closure, values).filter(isTable))];
}

/** What an `__index` function gives: the keys of the tables that it reads, or functions and modules that it makes up. */
export function lookupsOf(closure: Closure, table: Table, trace: Trace): { tables: Table[]; makesNames: boolean } {
  const key = trace.placeholder();
  const tables = new Set<Table>();
  const results = trace.tryCall(closure, [table, key], {
    onLookup: (holder, read) => read === key && holder !== table && tables.add(holder),
  });
  const makesNames = results.some((value) => isClosure(value) || (isTable(value) && value.origin?.module === "?"));
  return { tables: [...tables], makesNames };
}

/** The table of defaults into which a function merges the parameter at `index`, perhaps in another module. */
export function defaultsOf(closure: Closure, index: number, trace: Trace, entersModules: boolean): Table | undefined {
  const values = argumentsFor(closure, trace);
  // An empty table gets past `opts or {}`.
  const options = trace.placeholder();
  options.isOpaque = false;
  values[index] = options;
  let defaults: Table | undefined;
  trace.tryCall(closure, values, {
    entersModule: (call) => entersModules && defaults === undefined && call.values.includes(options),
    onMerge(merged) {
      if (merged.includes(options)) defaults ??= merged.map(original).find((table) => table?.slots.size);
    },
  });
  return defaults;
}

/** The constructor that a table is, or is a copy of. */
function original(value: Traced): Table | undefined {
  const table = isPlainTable(value) ? (value.copyOf ?? value) : undefined;
  return table?.trial === 0 && table.code ? table : undefined;
}

// Follows the calls by which C code builds Lua tables, on a model of Lua's stack.

import { type Call, type CCode, callsIn, identifierIn, withArguments } from "./c-code.js";

export interface CKey {
  /** The C function, a nested table, or undefined for any other value. */
  value: string | CTable | undefined;
  at: number;
}

export interface CTable {
  keys: Map<string, CKey>;
  /** The name of a metatable in the registry. */
  typeName?: string | undefined;
  /** The first `luaL_Reg` table that filled it. */
  filledBy?: string | undefined;
  /** The first place that adds a key which cannot be told. */
  gap?: number | undefined;
  /** It is a key, a metatable or an upvalue of something else. */
  isOwned?: boolean;
}

/** What is on the stack. It has at most one of these. */
type Value = { table?: CTable; function?: string; string?: string | undefined };

const OTHER: Value = {};
const MAX_DEPTH = 6;
const MAX_CALLS = 200_000;

export class Stack {
  /** In the order in which they were made. */
  readonly tables: CTable[] = [];
  /** The routines and `luaL_Reg` tables that have been used. */
  readonly used = new Set<string>();
  readonly values: Value[] = [];
  private calls = 0;

  constructor(readonly code: CCode) {}

  /** Every branch of an `if` or `#if` is followed, so the model is lenient where the stack is not as a call expects. */
  follow(name: string, given: readonly string[] = [], depth = 0, callerAt?: number): void {
    const routine = this.code.routines.get(name);
    if (!routine || depth > MAX_DEPTH || this.calls > MAX_CALLS) return;
    this.used.add(name);
    const body = routine.isMacro ? withArguments(routine.body, routine, given) : routine.body;
    let heightAfterNext: number | undefined;
    for (const call of callsIn(body)) {
      this.calls++;
      const values = routine.isMacro ? call.arguments : call.arguments.map((one) => withArguments(one, routine, given));
      const placed = { name: call.name, arguments: values, at: callerAt ?? routine.start + call.at };
      const step = STEPS.find(({ names }) => names.test(call.name));
      const inner = this.code.routines.get(call.name);
      if (step) step.apply(this, placed);
      else if (inner) this.follow(call.name, values, depth + 1, inner.isMacro ? placed.at : undefined);
      // A helper may walk over the rows of its table by itself.
      if (!step) guessHelper(this, placed);
      // `lua_pop(L, helper(L))` drops all that the helper pushes.
      if (heightAfterNext !== undefined) this.values.splice(heightAfterNext);
      const popsResults = call.name === "lua_pop" && this.code.routines.has(values[1]?.split("(")[0] ?? "");
      heightAfterNext = popsResults ? this.values.length : undefined;
    }
  }

  push(table: CTable = { keys: new Map() }): CTable {
    if (!this.values.some((value) => value.table === table) && table.keys.size === 0) this.tables.push(table);
    this.values.push({ table });
    if (this.values.length > MAX_DEPTH * 20) this.values.shift();
    return table;
  }

  /** The table at a negative index, or else the nearest to the top. */
  tableAt(index = -1): CTable {
    const found = index < 0 ? this.values.at(index)?.table : undefined;
    return found ?? this.values.findLast(({ table }) => table)?.table ?? this.push();
  }

  fill(table: CTable, name = "", at: number): void {
    const rows = this.code.rowsOf(name, at);
    if (!rows) table.gap ??= at;
    if (rows?.length) table.gap = table.keys.size === 0 ? undefined : table.gap;
    this.used.add(name);
    table.filledBy ??= name;
    this.calls += rows?.length ?? 0;
    for (const { key, target, at } of this.calls > MAX_CALLS ? [] : (rows ?? [])) {
      if (key === undefined) table.gap ??= at;
      else table.keys.set(key, { value: target, at });
    }
  }

  /** Pops a value, and puts it into the table that was at `index` before. */
  setKey(index: number, key: string | undefined, at: number, popped = 1): void {
    const value = this.values.at(-1);
    const isTableItself = this.values.length <= popped;
    const [first] = isTableItself ? [] : this.values.splice(-popped);
    const table = this.tableAt(index + popped);
    const name = (popped === 2 ? first?.string : undefined) ?? key;
    const held = isTableItself ? undefined : (value?.table ?? value?.function);
    if (typeof held === "object" && held !== table) held.isOwned = true;
    if (name !== undefined) table.keys.set(name, { value: held, at });
    else if (typeof held === "string") table.gap ??= at;
  }
}

interface Step {
  names: RegExp;
  apply(stack: Stack, call: Call): void;
}

const pop = (stack: Stack, count: number): Value[] => (count > 0 ? stack.values.splice(-count) : []);

function own(values: Value[]): void {
  for (const { table } of values) if (table) table.isOwned = true;
}

function setField(stack: Stack, { arguments: [, index, key], at }: Call): void {
  if (/INDEX$/.test(index ?? "")) own(pop(stack, 1));
  else stack.setKey(Number(index), stack.code.stringOf(key), at);
}

function register(stack: Stack, { arguments: [, name = "", rows], at }: Call): void {
  const isNew = !/^(?:NULL|nullptr|0)$/.test(name);
  stack.fill(isNew ? stack.push() : stack.tableAt(), rows, at);
}

function pushMetatable(stack: Stack, { arguments: [, name = ""] }: Call): void {
  const typeName = stack.code.stringOf(name) ?? name;
  stack.push(stack.tables.findLast((table) => table.typeName === typeName) ?? { keys: new Map(), typeName });
}

/** What each function of Lua's API does to the stack. The first row that names it applies. */
const STEPS: readonly Step[] = [
  { names: /^(?:lua_newtable|lua_createtable|luaL_newlibtable)$/, apply: (stack) => stack.push() },
  { names: /^luaL_(?:new|get)metatable$/, apply: pushMetatable },
  { names: /^luaL_newlib$/, apply: (stack, { arguments: [, rows], at }) => stack.fill(stack.push(), rows, at) },
  { names: /^lua[LI]_(?:register|openlib)$/, apply: register },
  {
    names: /luaL?_setfuncs$/,
    apply(stack, { arguments: [, rows, upvalues], at }) {
      own(pop(stack, Number(upvalues)));
      stack.fill(stack.tableAt(), rows, at);
    },
  },
  {
    names: /^lua_pushc(?:function|closure)$/,
    apply(stack, { arguments: [, target, upvalues] }) {
      pop(stack, Number(upvalues));
      stack.values.push({ function: identifierIn(target) ?? "" });
    },
  },
  {
    names: /^lua_push(?:string|literal)$/,
    apply: ({ values, code }, { arguments: [, written] }) => values.push({ string: code.stringOf(written) }),
  },
  {
    names: /^lua_pushvalue$/,
    apply: ({ values }, { arguments: [, index] }) =>
      values.push((Number(index) < 0 && values.at(Number(index))) || OTHER),
  },
  { names: /^lua_(?:push\w+|newuserdata\w*|getfield|getglobal|rawgeti)$/, apply: ({ values }) => values.push(OTHER) },
  { names: /^lua_setfield$/, apply: setField },
  {
    names: /^lua_(?:settable|rawset)$/,
    apply: (stack, { arguments: [, index = ""], at }) =>
      /INDEX$/.test(index) ? own(pop(stack, 2)) : stack.setKey(Number(index), undefined, at, 2),
  },
  {
    names: /^(?:lua_(?:setmetatable|setfenv|rawseti|seti|setuservalue)|luaL_ref)$/,
    apply: (stack) => own(pop(stack, 1)),
  },
  { names: /^lua_setglobal$/, apply: (stack) => pop(stack, 1) },
  { names: /^lua_pop$/, apply: (stack, { arguments: [, count] }) => pop(stack, Number(count)) },
];

/** A helper that is given a `luaL_Reg` table makes a class if it is given a name too. */
function guessHelper(stack: Stack, { name, arguments: given, at }: Call): void {
  const lists = given.filter((one) => stack.code.tables.has(one) && !stack.used.has(one));
  if (lists.length === 0) return;
  const typeName = given
    .map((one) => stack.code.stringOf(one) ?? /^[A-Z][A-Z_\d]+$/.exec(one)?.[0])
    .find((one) => one && one !== "NULL");
  const isClass = typeName !== undefined && !/lib|module/i.test(name);
  const table = isClass
    ? stack.push({ keys: new Map(), typeName })
    : /new/i.test(name)
      ? stack.push()
      : stack.tableAt();
  for (const list of lists) stack.fill(table, list, at);
  if (isClass) pop(stack, 1);
}

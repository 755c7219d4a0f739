// What a trace knows about the values of a program.

import type { Place } from "../place.js";
import type { Definition, Field, FunctionValue, Local, Outline, Return, TableValue } from "../types.js";

/** `null` is Lua's `nil`, and `undefined` is a value that cannot be told. */
export type Traced = Table | Closure | string | number | boolean | null | undefined;
export type Key = NonNullable<Traced>;

/** A parsed file. */
export interface Chunk {
  outline: Outline;
  /** The length of its text, which sets how many steps its trace may take. */
  size: number;
  /** The name that `require` takes. */
  module: string;
}

/** The code that gave a value its name. A plain place computes the name, so no comment there is about one name. */
export interface Site {
  chunk: Chunk;
  code: Definition | Field | Return | (Place & { kind: "assignment" | "registration" });
}

export interface Slot {
  value: Traced;
  /** Each place that sets the key, or the key that it was copied from. */
  sites: Site[];
}

/** Where a value from outside the file is found. */
export interface Origin {
  /** The module that is required, or `?` if its name cannot be told. Missing for a global. */
  module: string | undefined;
  path: string[];
}

export interface Table {
  kind: "table";
  slots: Map<Key, Slot>;
  metatable: Table | undefined;
  /** It comes from code that was not followed, so it may have further keys, or be no table at all. */
  isOpaque: boolean;
  origin: Origin | undefined;
  /** What reading a missing key of an opaque table gave, so that it gives the same again. */
  guesses: Map<string, Table> | undefined;
  /** For what another module's function gave: follows that call, which is put off until a key of it is exported. */
  followCall: (() => Traced) | undefined;
  /** For such a key: its value. */
  followKey: (() => Traced) | undefined;
  /** The classes that it derives from by a call such as `Base:extend()`. Missing unless such a call made it. */
  parents: Table[] | undefined;
  /** The first place that gave it a name. */
  definition: Site | undefined;
  code: TableValue | undefined;
  /** The first table whose keys a call such as `copy(t)` gave it. */
  copyOf: Table | undefined;
  /** The first place that adds keys which cannot be told. */
  gap: Site | undefined;
  /** A trial call has given it to an object as its metatable. */
  hasObjects: boolean;
  /** The number of the trial call that made it; 0 if loading the file did. */
  trial: number;
}

export interface Closure {
  kind: "function";
  code: FunctionValue;
  chunk: Chunk;
  scope: Scope;
  definition: Site | undefined;
  /** The function that was given to the call or the loop that made this one. */
  wrapped: Closure | undefined;
  /** Its place in the order in which functions were made. */
  serial: number;
}

/** The variables of one call, or of one turn of a loop. */
export interface Scope {
  variables: Map<Local, Traced>;
  parent: Scope | undefined;
  trial: number;
}

export const isTable = (value: Traced): value is Table => typeof value === "object" && value?.kind === "table";
export const isClosure = (value: Traced): value is Closure => typeof value === "object" && value?.kind === "function";
export const isPlainTable = (value: Traced): value is Table => isTable(value) && !value.isOpaque;

/** Nothing at all is known about it. */
export const isUnknown = (value: Traced): boolean =>
  value === undefined || (isTable(value) && value.isOpaque && value.slots.size === 0);

export function newTable(trial: number, isOpaque: boolean, origin?: Origin): Table {
  return {
    kind: "table",
    slots: new Map(),
    metatable: undefined,
    isOpaque,
    origin,
    guesses: undefined,
    followCall: undefined,
    followKey: undefined,
    parents: undefined,
    definition: undefined,
    code: undefined,
    copyOf: undefined,
    gap: undefined,
    hasObjects: false,
    trial,
  };
}

/** Undefined if it cannot be told. */
export function isTruthy(value: Traced): boolean | undefined {
  return isUnknown(value) ? undefined : value !== null && value !== false;
}

export const metamethod = (table: Table, name: string): Traced => table.metatable?.slots.get(name)?.value;

export function holdsFunctions({ slots }: Table): boolean {
  for (const { value } of slots.values()) if (isClosure(value)) return true;
  return false;
}

/** The values at the keys 1, 2 and so on. */
export function itemsOf({ slots }: Table): Traced[] {
  const items: Traced[] = [];
  for (let slot = slots.get(1); slot; slot = slots.get(items.length + 1)) items.push(slot.value);
  return items;
}

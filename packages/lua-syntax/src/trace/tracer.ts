// The state of a trace, and how it reads and writes tables.

import type { Subject } from "../subjects.js";
import type { Statement } from "../types.js";
import {
  type Chunk,
  type Closure,
  isClosure,
  isTable,
  isUnknown,
  type Key,
  metamethod,
  newTable,
  type Scope,
  type Site,
  type Slot,
  type Table,
  type Traced,
} from "./objects.js";

export const LIMITS = {
  /** When a trace has spent its steps, loops and calls are no longer followed. */
  steps: 100_000,
  stepsPerCharacter: 2,
  trialSteps: 5_000,
  callDepth: 16,
  /** Blocks and expressions that are open at once, through all calls. */
  nesting: 300,
  /** Tables that are searched for a key, through `__index`. */
  inheritance: 16,
  /** A string that the code builds, and one that it has as a literal, such as a list of words. */
  stringLength: 200,
  literalLength: 2_000,
  /** A step pays for this many operands, keys of a name, or parameters. */
  partsPerStep: 8,
  listLength: 500,
  sitesPerKey: 8,
  /** Other files that one file's trace may read. */
  modules: 200,
};

/** One call of a function, or the loading of a file. */
export interface Frame {
  chunk: Chunk;
  scope: Scope;
  varargs: Traced[];
  /** The values of each `return` that may be reached. */
  results: Traced[][];
  /** The line of the statement that is being followed, and the offset of the last one that was a call. */
  line: number;
  start: number;
  /** How many of the conditions around that statement cannot be told. */
  doubts: number;
  isChunk: boolean;
  /** What `module(…)` declared. */
  declared: { table: Table; name: string | undefined } | undefined;
}

export function newFrame(chunk: Chunk, scope: Scope): Frame {
  return { chunk, scope, varargs: [], results: [], line: 1, start: -1, doubts: 0, isChunk: false, declared: undefined };
}

export interface Call {
  callee: Traced;
  /** The last word before the brackets, and the table that it is a key of. */
  name: string | undefined;
  holder: Traced;
  isMethod: boolean;
  /** With the `self` of a method. */
  values: Traced[];
}

/** A name that a call such as `registry.add("name", fn)` makes callable. */
export interface Registration {
  /** The table on which the call is made. */
  registry: Table;
  name: string;
  /** The string before the name, which says what sort of thing is registered. */
  category: string | undefined;
  value: Closure;
  site: Site;
}

/** What a trial call watches. */
export interface Observers {
  onCall?(call: Call): void;
  /** Sees the arguments of each call that merges tables. */
  onMerge?(values: Traced[]): void;
  /** Sees each key that is read and cannot be told. */
  onLookup?(table: Table, key: Traced): void;
  /** Whether the trial follows this call into another module. */
  entersModule?(call: Call): boolean;
}

export const newGlobals = (): Table => newTable(0, true, { module: undefined, path: [] });

export abstract class Tracer {
  /** The globals that the file sets are its slots. Those that it only fills are among its guesses. */
  globals: Table = newGlobals();
  /** Where new globals go. `module(…)` and `setfenv` change it. */
  environment: Table = this.globals;
  /** The number of the trial call that is running, or 0. A trial changes only what it has made itself. */
  trial = 0;
  steps: number = LIMITS.steps;
  callDepth = 0;
  nesting = 0;
  closures = 0;
  /** The key that the innermost loop over a table has reached. */
  iterated: { key: Key; slot: Slot } | undefined;
  /** The keys that have been set since the list was started. */
  writtenKeys: Key[] | undefined;
  registrations: Registration[] = [];
  observers: Observers = {};
  /** The value that each definition gave its name when its file was loaded. */
  readonly defined: Map<Subject, Traced> = new Map();
  readonly required: Map<string, Table> = new Map();

  /** The value behind `require("a").b`, if the project has that module; otherwise the value itself. */
  abstract resolve(value: Traced): Traced;
  abstract call(call: Call, frame: Frame): Traced[];
  abstract run(statements: readonly Statement[], frame: Frame): string | undefined;
}

export const unknown = (tracer: Tracer): Table => newTable(tracer.trial, true);

/** Long expressions cost more steps, so that a loop around one does not take quadratic time. */
export function payFor(tracer: Tracer, parts: number): void {
  tracer.steps -= Math.floor(parts / LIMITS.partsPerStep);
}

export function siteOfStatement({ chunk, line }: Frame): Site {
  return { chunk, code: { kind: "assignment", start: -1, end: -1, line } };
}

/** The table and those that it inherits from, nearest first. */
export function ancestry(table: Table): Table[] {
  const tables = [table];
  for (let index = 0; index < tables.length && tables.length < LIMITS.inheritance; index++) {
    const one = tables[index] as Table;
    for (const next of [metamethod(one, "__index"), ...(one.parents ?? [])]) {
      if (isTable(next) && !tables.includes(next)) tables.push(next);
    }
  }
  return tables;
}

/** `holder[key]`. */
export function readKey(tracer: Tracer, holder: Traced, key: Traced): Traced {
  if (!isTable(holder) || key === null) return undefined;
  const own = key === undefined ? undefined : holder.slots.get(key);
  if (own) return own.value;
  if (key === undefined || isUnknown(key)) {
    tracer.observers.onLookup?.(holder, key);
    return undefined;
  }
  let isOpen = holder.isOpaque;
  for (const table of holder.metatable || holder.parents ? ancestry(holder) : []) {
    const slot = table.slots.get(key);
    if (slot) return slot.value;
    isOpen ||= table.isOpaque || isClosure(metamethod(table, "__index"));
  }
  // Code that has run since the file was loaded may have set the key.
  isOpen ||= holder.gap !== undefined || (holder.trial !== tracer.trial && typeof key === "string");
  if (!isOpen) return null;
  return holder.isOpaque && typeof key === "string" ? guess(tracer, holder, key) : undefined;
}

function guess(tracer: Tracer, holder: Table, key: string): Table {
  holder.guesses ??= new Map();
  let guessed = holder.guesses.get(key);
  if (!guessed) {
    const { origin } = holder;
    const isNear = origin !== undefined && origin.path.length < LIMITS.inheritance;
    const below = isNear ? { module: origin.module, path: [...origin.path, key] } : undefined;
    guessed = key === "_G" && holder === tracer.globals ? holder : newTable(holder.trial, true, below);
    if (holder.followCall) guessed.followKey = () => readKey(tracer, holder.followCall?.(), key);
    holder.guesses.set(key, guessed);
  }
  return guessed;
}

/** `holder[key] = value`. In doubt, a function or a table is not replaced by anything less. */
export function writeKey(
  tracer: Tracer,
  holder: Traced,
  key: Traced,
  value: Traced,
  site: Site,
  isDoubtful: boolean,
): void {
  if (!isTable(holder) || key === null) return;
  if (key !== undefined) tracer.writtenKeys?.push(key);
  if (holder.trial !== tracer.trial) return;
  if (key === undefined || isUnknown(key)) {
    if (value === undefined || (typeof value === "object" && value !== null)) holder.gap ??= site;
    return;
  }
  const slot = holder.slots.get(key);
  // `M.x = nil` may declare a key, under a comment.
  if (value === null && !isDoubtful && (slot || site.code.kind === "assignment")) {
    holder.slots.delete(key);
  } else if (slot) {
    slot.value = isDoubtful ? either(slot.value, value) : value;
    if (slot.sites.length < LIMITS.sitesPerKey) slot.sites.push(site);
  } else {
    const copied = site.code.kind === "assignment" && tracer.iterated?.key === key ? tracer.iterated.slot.sites : [];
    holder.slots.set(key, { value, sites: [...copied.slice(0, LIMITS.sitesPerKey), site] });
  }
}

/** How much a value tells about an API. */
function worth(value: Traced): number {
  if (isClosure(value)) return 3;
  if (!isTable(value)) return 0;
  if (!isUnknown(value)) return 3;
  return value.origin ? 2 : 1;
}

/** What stands for a value that may be either of two. */
export function either(first: Traced, second: Traced): Traced {
  if (first === second) return first;
  const best = worth(second) > worth(first) ? second : first;
  return worth(best) > 0 ? best : undefined;
}

// Follows what a file does when it is loaded, without running it: only tables, functions and literals are tracked.

import type { Definition, Local, Value } from "../types.js";
import { call, enter, mergeResults } from "./calls.js";
import { evaluate } from "./expressions.js";
import { type Chunk, type Closure, isTable, newTable, type Table, type Traced } from "./objects.js";
import { run } from "./statements.js";
import { type Frame, LIMITS, newFrame, type Registration, readKey, type Tracer } from "./tracer.js";

/** Gives another module of the project. */
type ModuleLoader = (name: string) => Chunk | undefined;

export type Observers = Partial<Pick<Tracer, "onCall" | "onLookup" | "onMerge" | "entersModule">>;

const NO_OBSERVERS = { onCall: undefined, onLookup: undefined, onMerge: undefined, entersModule: undefined };

export class Trace {
  /** What `require` returns. Null if the file returns nothing. */
  readonly exports: Traced;
  /** The file calls Lua 5.1's `module`, perhaps with a name. */
  readonly declaresModule: boolean;
  readonly declaredName: string | undefined;
  /** The globals that the file sets are its slots. Those that it only fills are among its guesses. */
  readonly globals: Table;
  readonly registrations: Registration[];
  private readonly frame: Frame;
  private readonly tracer: Tracer;
  private readonly loaded = new Map<string, Traced>();
  private trials = 0;

  constructor(
    readonly chunk: Chunk,
    private readonly load: ModuleLoader,
  ) {
    const globals = newGlobals();
    const tracer: Tracer = {
      ...NO_OBSERVERS,
      globals,
      environment: globals,
      trial: 0,
      steps: LIMITS.steps,
      callDepth: 0,
      nesting: 0,
      closures: 0,
      iterated: undefined,
      writtenKeys: undefined,
      registrations: [],
      defined: new Map(),
      required: new Map(),
      resolve: (value) => this.resolve(value),
      call: (made, frame) => call(tracer, made, frame),
      run: (statements, frame) => run(tracer, statements, frame),
    };
    this.tracer = tracer;
    this.globals = globals;
    this.registrations = tracer.registrations;
    this.frame = this.runChunk(chunk);
    this.exports = this.loaded.get(chunk.module);
    this.declaresModule = this.frame.declared !== undefined;
    this.declaredName = this.frame.declared?.name;
  }

  /** How many calls deep the running trial is. */
  get depth(): number {
    return this.tracer.callDepth;
  }

  /** The value that a definition gave its name when the file was loaded. */
  valueOf(definition: Definition): Traced {
    return this.tracer.defined.get(definition);
  }

  /** The value that a local outside all functions has once the file is loaded. */
  valueOfLocal(local: Local): Traced {
    return this.frame.scope.variables.get(local);
  }

  /** What an expression outside all functions gives once the file is loaded. */
  evaluate(expression: Value): Traced {
    return evaluate(this.tracer, expression, this.frame);
  }

  /** The value behind `require("a").b`, if the project has that module; otherwise the value itself. */
  resolve(value: Traced): Traced {
    let resolved = value;
    for (let hops = 0; hops < LIMITS.inheritance && isTable(resolved) && resolved.origin?.module; hops++) {
      const { module, path } = resolved.origin;
      let found = this.require(module);
      for (const key of path) found = isTable(found) ? readKey(this.tracer, found, key) : undefined;
      if (found === undefined || found === null || found === resolved) break;
      resolved = found;
    }
    return resolved;
  }

  /** A value that stands for an argument of the next trial. */
  placeholder(): Table {
    return newTable(this.trials + 1, true);
  }

  /** Follows a call that changes nothing outside it, and gives each value that it may return. */
  tryCall(closure: Closure, values: Traced[], observers: Observers = {}): Traced[] {
    const { tracer } = this;
    const { steps } = tracer;
    const allowed = Math.min(steps, LIMITS.trialSteps);
    if (allowed <= 0) return [];
    Object.assign(tracer, observers, { trial: ++this.trials, steps: allowed });
    const results = enter(tracer, closure, values);
    Object.assign(tracer, NO_OBSERVERS, { trial: 0, steps: steps - (allowed - tracer.steps) });
    return results.flat();
  }

  private require(module: string): Traced {
    if (this.loaded.has(module) || this.loaded.size > LIMITS.modules) return this.loaded.get(module);
    this.loaded.set(module, undefined);
    const chunk = this.load(module);
    if (!chunk) return undefined;
    const { tracer } = this;
    const { defined, closures, steps, nesting, required, ...outer } = tracer;
    const globals = newGlobals();
    const fresh = { trial: 0, callDepth: 0, iterated: undefined, writtenKeys: undefined, registrations: [] };
    Object.assign(tracer, NO_OBSERVERS, fresh, { globals, environment: globals });
    this.runChunk(chunk);
    Object.assign(tracer, outer);
    return this.loaded.get(module);
  }

  private runChunk(chunk: Chunk): Frame {
    const frame = newFrame(chunk, { variables: new Map(), parent: undefined, trial: 0 });
    frame.isChunk = true;
    frame.varargs = [chunk.module];
    this.loaded.set(chunk.module, undefined);
    this.tracer.steps += LIMITS.stepsPerCharacter * chunk.size;
    run(this.tracer, chunk.outline.body, frame);
    // An early `return` gives a stand-in, such as an empty table where a feature is missing.
    const returned = frame.results.length > 0 ? mergeResults(frame.results.toReversed()) : [];
    this.loaded.set(chunk.module, returned.length > 0 ? returned[0] : (frame.declared?.table ?? null));
    return frame;
  }
}

const newGlobals = (): Table => newTable(0, true, { module: undefined, path: [] });

// Follows what a file does when it is loaded, without running it: only tables, functions and literals are tracked.

import type { Local, Statement, Value } from "../types.js";
import { call, enter, mergeResults } from "./calls.js";
import { evaluate } from "./expressions.js";
import { type Chunk, type Closure, isClosure, isTable, newTable, type Table, type Traced } from "./objects.js";
import { run } from "./statements.js";
import { type Call, type Frame, LIMITS, newFrame, newGlobals, type Observers, readKey, Tracer } from "./tracer.js";

/** Gives another module of the project. */
type ModuleLoader = (name: string) => Chunk | undefined;

export class Trace extends Tracer {
  /** What `require` returns. Null if the file returns nothing. */
  readonly exports: Traced;
  /** What Lua 5.1's `module` declared, if the file calls it. */
  readonly declared: Frame["declared"];
  private readonly frame: Frame;
  private readonly loaded = new Map<string, Traced>();
  private trials = 0;

  constructor(
    readonly chunk: Chunk,
    private readonly load: ModuleLoader,
  ) {
    super();
    this.frame = this.runChunk(chunk);
    this.exports = this.loaded.get(chunk.module);
    this.declared = this.frame.declared;
  }

  call(made: Call, frame: Frame): Traced[] {
    return call(this, made, frame);
  }

  run(statements: readonly Statement[], frame: Frame): string | undefined {
    return run(this, statements, frame);
  }

  /** The value that a local outside all functions has once the file is loaded. */
  valueOfLocal(local: Local): Traced {
    return this.frame.scope.variables.get(local);
  }

  /** What an expression outside all functions gives once the file is loaded. */
  evaluate(expression: Value): Traced {
    return evaluate(this, expression, this.frame);
  }

  resolve(value: Traced): Traced {
    const followed = isTable(value) && this.trial === 0 ? value.followKey?.() : undefined;
    if (isClosure(followed)) return followed;
    let resolved = value;
    for (let hops = 0; hops < LIMITS.inheritance && isTable(resolved) && resolved.origin?.module; hops++) {
      const { module, path } = resolved.origin;
      let found = this.require(module);
      for (const key of path) found = isTable(found) ? readKey(this, found, key) : undefined;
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
    const { steps } = this;
    const allowed = Math.min(steps, LIMITS.trialSteps);
    if (allowed <= 0) return [];
    Object.assign(this, { observers, trial: ++this.trials, steps: allowed });
    const results = enter(this, closure, values);
    Object.assign(this, { observers: {}, trial: 0, steps: steps - (allowed - this.steps) });
    return results.flat();
  }

  private require(module: string): Traced {
    if (this.loaded.has(module) || this.loaded.size > LIMITS.modules) return this.loaded.get(module);
    this.loaded.set(module, undefined);
    const chunk = this.load(module);
    if (!chunk) return undefined;
    const { globals, environment, trial, callDepth, iterated, writtenKeys, registrations, observers } = this;
    this.globals = newGlobals();
    this.environment = this.globals;
    Object.assign(this, {
      trial: 0,
      callDepth: 0,
      iterated: undefined,
      writtenKeys: undefined,
      registrations: [],
      observers: {},
    });
    this.runChunk(chunk);
    Object.assign(this, { globals, environment, trial, callDepth, iterated, writtenKeys, registrations, observers });
    return this.loaded.get(module);
  }

  private runChunk(chunk: Chunk): Frame {
    const frame = newFrame(chunk, { variables: new Map(), parent: undefined, trial: 0 });
    frame.isChunk = true;
    frame.varargs = [chunk.module];
    this.loaded.set(chunk.module, undefined);
    this.steps += LIMITS.stepsPerCharacter * chunk.size;
    run(this, chunk.outline.body, frame);
    // An early `return` gives a stand-in, such as an empty table where a feature is missing.
    const returned = frame.results.length > 0 ? mergeResults(frame.results.toReversed()) : [];
    this.loaded.set(chunk.module, returned.length > 0 ? returned[0] : (frame.declared?.table ?? null));
    return frame;
  }
}

// The one cache of a live build. Plugins are pure, and keep nothing from build to build.

import type { Diagnostic, Report } from "./diagnostics.js";

/** A name, or an object that stays the same from build to build, such as a symbol of a file that has not changed. */
type Key = string | object;

/** Keeps results from one build to the next. */
export interface Cache {
  /** Whether results are kept at all. */
  readonly isLive: boolean;
  /**
   * The last result under `key` if `inputs` gives equal values as then, and `isCurrent` agrees; otherwise `make()`.
   * `inputs` must hold all that `make` reads, and nobody may change those values later.
   */
  reuse<Result>(key: Key, inputs: () => unknown[], make: () => Result, isCurrent?: (kept: Result) => boolean): Result;
}

/** For a result that only its key and `isCurrent` decide about. */
export const NO_INPUTS = (): unknown[] => [];

/** The cache of a single build. */
export const NO_CACHE: Cache = { isLive: false, reuse: (_key, _inputs, make) => make() };

/** As `cache.reuse`, for a step that reports. Its diagnostics are reported again whenever its result is reused. */
export function reuseReporting<Result>(
  cache: Cache,
  key: Key,
  inputs: () => unknown[],
  report: Report,
  make: (report: Report) => Result,
): Result {
  if (!cache.isLive) return make(report);
  const { result, diagnostics } = cache.reuse(key, inputs, () => {
    const diagnostics: Diagnostic[] = [];
    return { result: make((diagnostic) => void diagnostics.push(diagnostic)), diagnostics };
  });
  for (const diagnostic of diagnostics) report(diagnostic);
  return result;
}

/** Where a `BuildMemory` keeps its results. */
export type CacheStore = Map<Key, { inputs: unknown[]; result: unknown; isUsed: boolean }>;

/** What one build leaves for the next. Make a new one when the config changes. */
export class BuildMemory implements Cache {
  readonly isLive = true;

  constructor(private readonly kept: CacheStore = new Map()) {}

  reuse<Result>(key: Key, inputs: () => unknown[], make: () => Result, isCurrent?: (kept: Result) => boolean): Result {
    const now = inputs();
    const kept = this.kept.get(key);
    const serves = kept && isEqual(kept.inputs, now) && (!isCurrent || isCurrent(kept.result as Result));
    const result = serves ? (kept.result as Result) : make();
    // The new inputs replace equal old ones, so that the next comparison can end at their identity.
    this.kept.set(key, { inputs: now, result, isUsed: true });
    return result;
  }

  /** The value under `key`, which `create` makes on first use. */
  of<Value>(key: string, create: () => Value): Value {
    return this.reuse(key, NO_INPUTS, create);
  }

  /** A part of this memory that forgets by itself. */
  part(key: string): BuildMemory {
    return this.of(key, () => new BuildMemory());
  }

  /** Ends a build, and drops what that build did not ask for. */
  forgetUnused(): void {
    for (const [key, kept] of this.kept) {
      if (kept.isUsed) kept.isUsed = false;
      else this.kept.delete(key);
    }
  }

  clear(): void {
    this.kept.clear();
  }
}

/**
 * Compares plain data. Instances of classes are equal only to themselves. Node's own deep comparison takes several
 * times as long, and a save makes this one for every entry.
 */
export function isEqual(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (Array.isArray(a)) {
    if (!Array.isArray(b) || a.length !== b.length) return false;
    for (let index = 0; index < a.length; index++) if (!isEqual(a[index], b[index])) return false;
    return true;
  }
  if (a instanceof Uint8Array && b instanceof Uint8Array) return Buffer.compare(a, b) === 0;
  if (!isPlainObject(a) || !isPlainObject(b)) return false;
  const keys = Object.keys(a);
  return keys.length === Object.keys(b).length && keys.every((key) => key in b && isEqual(a[key], b[key]));
}

function isPlainObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && Object.getPrototypeOf(value) === Object.prototype;
}

import { type Stats, statSync } from "node:fs";
import type { Diagnostic } from "../diagnostics.js";
import { attempt } from "../files/read.js";
import type { Entry } from "../model/entry.js";
import { type Dependencies, type SharedSources, SharedWork } from "../pipeline/shared-work.js";

/** Its stamps are those of the source and of the files that it included. */
export interface ParsedFile extends Dependencies {
  /** Undefined if the file could not be read. */
  entries: Entry[] | undefined;
  diagnostics: Diagnostic[];
}

/** Keeps what was parsed from one run to the next. Make a new one when the config changes. */
export type ParseCache = Map<string, ParsedFile>;

const sharedWork = new WeakMap<ParseCache, Map<string, SharedWork>>();

/** The shared results of one input, for a new run. They are kept for as long as the cache is. */
export function sharedWorkOf(cache: ParseCache | undefined, input: string, sources: SharedSources): SharedWork {
  if (!cache) return new SharedWork(sources);
  const byInput = sharedWork.get(cache) ?? new Map<string, SharedWork>();
  const work = byInput.get(input)?.startRun(sources) ?? new SharedWork(sources);
  sharedWork.set(cache, byInput.set(input, work));
  return work;
}

export const MISSING = "missing";

/** Differs whenever the file may have changed, also when an editor saved it by renaming another. */
export function stampOf(file: string): string {
  return stampFrom(attempt(() => statSync(file, { throwIfNoEntry: false })));
}

export function stampFrom(stats: Stats | undefined): string {
  return stats ? `${stats.ino}:${stats.size}:${stats.mtimeMs}:${stats.ctimeMs}` : MISSING;
}

export function isFresh(stamps: Dependencies["stamps"]): boolean {
  return [...stamps].every(([file, stamp]) => stampOf(file) === stamp);
}

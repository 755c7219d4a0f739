import { type Stats, statSync } from "node:fs";
import type { Diagnostic } from "../diagnostics.js";
import { attempt } from "../files/read.js";
import type { Entry } from "../model/entry.js";

export interface ParsedFile {
  /** Undefined if the file could not be read. */
  entries: Entry[] | undefined;
  diagnostics: Diagnostic[];
  /** The source and the files that it included, absolute, each with its stamp from before it was read. */
  stamps: Map<string, string>;
}

/** Keeps what was parsed from one run to the next. Make a new one when the config changes. */
export type ParseCache = Map<string, ParsedFile>;

export const MISSING = "missing";

/** Differs whenever the file may have changed, also when an editor saved it by renaming another. */
export function stampOf(file: string): string {
  return stampFrom(attempt(() => statSync(file, { throwIfNoEntry: false })));
}

export function stampFrom(stats: Stats | undefined): string {
  return stats ? `${stats.ino}:${stats.size}:${stats.mtimeMs}:${stats.ctimeMs}` : MISSING;
}

export function isFresh({ stamps }: ParsedFile): boolean {
  return [...stamps].every(([file, stamp]) => stampOf(file) === stamp);
}

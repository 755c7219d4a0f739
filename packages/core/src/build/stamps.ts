import { type Stats, statSync } from "node:fs";
import { attempt } from "../files/read.js";

export const MISSING = "missing";

/** Differs whenever the file may have changed, also when an editor saved it by renaming another. */
export function stampOf(file: string): string {
  return stampFrom(attempt(() => statSync(file, { throwIfNoEntry: false })));
}

export function stampFrom(stats: Stats | undefined): string {
  return stats ? `${stats.ino}:${stats.size}:${stats.mtimeMs}:${stats.ctimeMs}` : MISSING;
}

/** Whether each file still has its stamp. */
export function isFresh(stamps: ReadonlyMap<string, string>): boolean {
  return [...stamps].every(([file, stamp]) => stampOf(file) === stamp);
}

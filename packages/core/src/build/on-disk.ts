import { lstatSync, readFileSync, type Stats } from "node:fs";
import { attempt } from "../files/read.js";
import { CONFLICT_MARKER, hashContent, type Manifest } from "./manifest.js";
import { MISSING, stampFrom } from "./stamps.js";

/** What stands at a page's place. */
export interface OnDisk {
  stamp: string;
  /** Undefined if there is no file. */
  hash: string | undefined;
  bytes: Buffer | undefined;
}

export const NO_FILE: OnDisk = { stamp: MISSING, hash: undefined, bytes: undefined };

/** Why a file is the user's. */
export type Conflict = "foreign" | "edited";

const look = (file: string): Stats | undefined => attempt(() => lstatSync(file, { throwIfNoEntry: false }));

/** As `stampOf`, but of a link itself. */
export function ownStampOf(file: string): string {
  return stampFrom(look(file));
}

/** What is no plain file, such as a link, is never read through, and never counts as ours. */
export function inspect(file: string, likely?: Buffer, likelyHash?: string): OnDisk {
  const stats = look(file);
  if (!stats) return NO_FILE;
  const stamp = stampFrom(stats);
  const bytes = stats.isFile() ? attempt(() => readFileSync(file)) : undefined;
  if (!bytes) return { stamp, hash: "unreadable", bytes: Buffer.alloc(0) };
  return { stamp, hash: likely?.equals(bytes) ? likelyHash : hashContent(bytes), bytes };
}

export function conflictOf(path: string, file: string, { hash }: OnDisk, manifest: Manifest): Conflict | undefined {
  const old = manifest.records.get(path);
  if (hash === undefined || hash === old?.sha256 || hash === old?.replaces) return undefined;
  if (!old) return "foreign";
  const rivals = manifest.rivals.get(path);
  if (!rivals) return "edited";
  // Both sides of a merge built this file, so markers in it are git's work.
  const isOurs =
    rivals.some(({ sha256 }) => sha256 === hash) || CONFLICT_MARKER.test(inspect(file).bytes?.toString() ?? "");
  return isOurs ? undefined : "edited";
}

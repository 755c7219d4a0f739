import { isDeepStrictEqual } from "node:util";
import type { Entry } from "@docgenrc/core/plugin";

const kept = new WeakMap<Entry, { changes: Partial<Entry>; amended: Entry }>();

/** A copy with the changes. The same changes give the same copy again, so that a live build sees what an edit left alone. */
export function amend(entry: Entry, changes: Partial<Entry>): Entry {
  let known = kept.get(entry);
  if (!known || !isDeepStrictEqual(known.changes, changes)) {
    known = { changes, amended: { ...entry, ...changes } };
    kept.set(entry, known);
  }
  return known.amended;
}

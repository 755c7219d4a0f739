import { type Entry, Memo } from "@docgenrc/core/plugin";

const amended = new Memo<Entry, Entry>();

/** A copy with the changes. The same changes give the same copy again, so that a live build sees what an edit left alone. */
export const amend = (entry: Entry, changes: Partial<Entry>): Entry =>
  amended.of(entry, [changes], () => ({ ...entry, ...changes }));

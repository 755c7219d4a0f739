import { type Entry, plainEntry } from "@docgenrc/core/plugin";

/** A copy with the changes. */
export const amend = (entry: Entry, changes: Partial<Entry>): Entry => ({ ...plainEntry(entry), ...changes });

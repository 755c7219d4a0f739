import { addTo } from "../collections.js";
import type { IdentifiedEntry } from "./entry.js";

const HOLDERS = new Set(["type", "table", "struct"]);

/** The members and constants of each type or table. */
export function membersByHolder<Given extends IdentifiedEntry>(entries: readonly Given[]): Map<Given, Given[]> {
  const holders = new Map(entries.filter(({ kind }) => HOLDERS.has(kind)).map((holder) => [holder.id, holder]));
  const members = new Map<Given, Given[]>();
  for (const entry of entries) {
    const holder = holders.get(entry.parentId ?? "");
    if (holder && entry.name && (entry.kind === "member" || entry.kind === "constant")) addTo(members, holder, entry);
  }
  return members;
}

import { addTo } from "../collections.js";
import type { Entry } from "./entry.js";

const HOLDERS = new Set(["type", "table", "struct"]);

/** The members and constants of each type or table: the last holder of that name in their file, or else the first. */
export function membersByHolder<Given extends Entry>(entries: readonly Given[]): Map<Given, Given[]> {
  const first = new Map<string, Given>();
  for (const entry of entries) {
    const { kind, name } = entry;
    if (name !== undefined && HOLDERS.has(kind) && !first.has(name)) first.set(name, entry);
  }
  const latest = new Map<string, Given>();
  const members = new Map<Given, Given[]>();
  for (const entry of entries) {
    const { kind, name, parent, location } = entry;
    if (name !== undefined && HOLDERS.has(kind)) latest.set(`${location.file}\n${name}`, entry);
    if (parent === undefined || name === undefined || (kind !== "member" && kind !== "constant")) continue;
    const holder = latest.get(`${location.file}\n${parent}`) ?? first.get(parent);
    if (holder) addTo(members, holder, entry);
  }
  return members;
}

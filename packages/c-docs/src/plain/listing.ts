import { type Declaration, firstFrom, type Scan } from "@docgenrc/c-syntax";
import type { Item } from "../attach/items.js";
import { outside } from "../extents.js";
import { cppBranches } from "./branches.js";

/** A header declares these only for a compiler that lacks them. */
const STANDARD_NAME = /^(?:u?int(?:8|16|32|64|ptr)_t|s?size_t|bool|true|false|NULL)$/;
const GUARD_NAME = /_(?:H|INCLUDED)_*$/i;

/** Which items of a header are listed even without a comment. */
export function createListing(items: readonly Item[], scanned: Scan): (item: Item) => boolean {
  const inC = new Set(outside(items, cppBranches(scanned)));
  return (item) => {
    const { name, holder, declaration } = item;
    if (name?.startsWith("_")) return false;
    if (holder) return true;
    if (name === undefined) return declaration?.kind === "enum";
    if (STANDARD_NAME.test(name)) return false;
    return inC.has(item) && declaration?.role !== "helper";
  };
}

/** The scanner keeps a guard that has a marked comment. */
export function isGuard({ kind, name = "", value, start }: Declaration, { text, directives }: Scan): boolean {
  if (kind !== "macro" || value || !GUARD_NAME.test(name)) return false;
  const above = directives[firstFrom(directives, start) - 1];
  return above?.name === "ifndef" && text.slice(above.start, above.end).includes(name);
}

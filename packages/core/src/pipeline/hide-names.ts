import { lastWord } from "../join/find.js";
import type { Entry } from "../model/entry.js";
import { isSymbol } from "../model/kinds.js";

/** Whether the user has hidden a name. */
export type NameFilter = (name: string) => boolean;

/**
 * Takes out the entries of these names, with their members. They are removed and not marked `hidden`, so that no
 * dialect's own layout, no count and no comparison of versions can see them.
 */
export function withoutNames<Given extends Entry>(entries: Given[], isHidden: NameFilter | undefined): Given[] {
  if (!isHidden) return entries;
  const isHiddenEntry = (entry: Entry): boolean => hasHiddenName(entry, isHidden);
  const holders = new Set(
    entries.filter((entry) => HOLDER_KINDS.has(entry.kind) && isHiddenEntry(entry)).map(({ name }) => name),
  );
  holders.delete(undefined);
  const isInHolder = ({ parent, module }: Entry): boolean =>
    (module !== undefined && isHidden(module)) || holders.has(parent) || holders.has(parent?.split(".", 1)[0]);
  return entries.filter((entry) => !isHiddenEntry(entry) && !isInHolder(entry));
}

export function hasHiddenName(entry: Entry, isHidden: NameFilter): boolean {
  return (isSymbol(entry) || entry.kind === "module") && namesOf(entry).some(isHidden);
}

const HOLDER_KINDS = new Set(["type", "module"]);

/** `net.tcp:dump` also answers to `dump`, and a member to `holder.member`. */
function namesOf({ kind, name, parent, aliases = [] }: Entry): string[] {
  if (name === undefined) return [];
  const lastPart = lastWord(name);
  const names = [name, lastPart];
  if (parent !== undefined) names.push(`${parent}.${lastPart}`);
  // A struct's tag and its typedef are one type, but a function's other names may be internal ones.
  return kind === "type" ? [...names, ...aliases] : names;
}

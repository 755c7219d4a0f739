import { type Entry, isSymbol, wildcardMatcher } from "@docgenrc/core/plugin";
import { amend } from "./amend.js";

/** Hides the symbols of these names, and their members. */
export function withoutSymbols(entries: Entry[], patterns: readonly string[]): Entry[] {
  const matches = wildcardMatcher(patterns, { starCrossesFolders: true });
  const isExcluded = ({ name = "", parent, aliases = [] }: Entry): boolean =>
    [name, ...aliases, ...(parent ? [parent, `${parent}::${name}`] : [])].some(matches);
  return entries.map((entry) =>
    isSymbol(entry) && !entry.hidden && isExcluded(entry) ? amend(entry, { hidden: true }) : entry,
  );
}

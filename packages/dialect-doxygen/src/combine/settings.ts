import { type Entry, isSymbol, wildcardMatcher } from "@docgenrc/core/plugin";
import { amend } from "./amend.js";

/** Tells the symbols that `excludeSymbols` names, and their members. */
export function exclusionTest(patterns: readonly string[] = []): (entry: Entry) => boolean {
  const matches = wildcardMatcher(patterns, { starCrossesFolders: true });
  return (entry) => {
    const { name = "", parent, aliases = [] } = entry;
    return isSymbol(entry) && [name, ...aliases, ...(parent ? [parent, `${parent}::${name}`] : [])].some(matches);
  };
}

/** Hides the symbols of these names, and their members. */
export function withoutSymbols(entries: Entry[], patterns: readonly string[]): Entry[] {
  const isExcluded = exclusionTest(patterns);
  return entries.map((entry) => (!entry.hidden && isExcluded(entry) ? amend(entry, { hidden: true }) : entry));
}

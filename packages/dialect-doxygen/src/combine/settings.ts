import { type Entry, isSymbol } from "@docgenrc/core/plugin";
import { fitsAny } from "../wildcards.js";
import { amend } from "./amend.js";

/** Hides the symbols of these names, and their members. */
export function withoutSymbols(entries: Entry[], patterns: readonly string[]): Entry[] {
  const isExcluded = ({ name = "", parent, aliases = [] }: Entry): boolean =>
    [name, ...aliases, ...(parent ? [parent, `${parent}::${name}`] : [])].some((own) => fitsAny(patterns, own));
  return entries.map((entry) =>
    isSymbol(entry) && !entry.hidden && isExcluded(entry) ? amend(entry, { hidden: true }) : entry,
  );
}

/** A macro that only Doxygen defines is no condition for a reader. */
export function withoutDoxygenConditions(entries: Entry[], predefined: readonly string[]): Entry[] {
  const names = predefined.filter((name) => /^\w*doxygen\w*$/i.test(name)).join("|");
  if (names === "") return entries;
  const term = String.raw`!?(?:defined ?\((?:${names})\)|(?:defined )?\b(?:${names})\b(?: ?(?:[=!<>]=|[<>]) ?\d+)?)`;
  const own = String.raw`(?:!?\(${term}\)|${term})`;
  const use = new RegExp(String.raw` ?(?:&&|\|\|) ?${own}|${own}(?: ?(?:&&|\|\|) ?)?`, "g");
  return entries.map((entry) => {
    const condition = entry.condition?.replace(use, "");
    return condition === entry.condition ? entry : amend(entry, { condition: condition || undefined });
  });
}

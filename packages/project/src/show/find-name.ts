import { editDistance, type Model } from "@docgenrc/core/build";
import { fullName, type IdentifiedEntry, isSymbol, lastWord } from "@docgenrc/core/plugin";

const MAX_CANDIDATES = 10;
const MAX_NAME_LENGTH = 100;

/** The name as the model has it: users also type `ring_new()`, `struct ring` and `ring->size`. */
export function plainName(typed: string): string {
  const name = typed.trim().replace(/^(?:struct|union|enum)\s+|\(\)$/g, "");
  return name.replace(/::|->/g, ".");
}

const dotted = (name: string): string => name.replaceAll(":", ".");

/** The entries of exactly that name, or else those whose name ends with it, as `pl.path.join` does with `path.join`. */
export function findName(name: string, { entries, symbols }: Model): IdentifiedEntry[] {
  const exact = [...symbols.named(name), ...symbols.namedInCode(name)].filter(({ hidden }) => !hidden);
  // Of a function and a group with one name, the function is meant.
  if (exact.length > 0) return [...new Set(exact.some(isSymbol) ? exact.filter(isSymbol) : exact)];
  const ending = `.${dotted(name)}`;
  const near = entries.filter((entry) => !entry.hidden && `.${dotted(fullName(entry))}`.endsWith(ending));
  // Several names with one ending are candidates, not an answer.
  return new Set(near.map(fullName)).size === 1 ? near : [];
}

/** The names that the user may have meant, best first: those with a slip or another case, and those that hold the name. */
export function candidatesFor(name: string, { entries }: Model): string[] {
  const typed = name.toLowerCase().slice(0, MAX_NAME_LENGTH);
  const mostSlips = Math.max(1, Math.min(3, Math.floor(typed.length / 4)));
  const names = new Set(entries.flatMap((entry) => (entry.hidden || !entry.name ? [] : fullName(entry))));
  const slipsTo = (other: string): number =>
    Math.abs(other.length - typed.length) > mostSlips ? Number.POSITIVE_INFINITY : editDistance(typed, other);
  const ranked = [...names].flatMap((candidate) => {
    const lower = candidate.toLowerCase();
    const slips = Math.min(slipsTo(lower), slipsTo(lastWord(lower)));
    if (slips <= mostSlips) return { candidate, rank: slips };
    return lower.includes(typed) ? { candidate, rank: mostSlips + lower.length } : [];
  });
  ranked.sort((a, b) => a.rank - b.rank);
  return ranked.slice(0, MAX_CANDIDATES).map(({ candidate }) => candidate);
}

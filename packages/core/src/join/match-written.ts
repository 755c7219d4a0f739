import type { Entry } from "../model/entry.js";
import { plainEntry } from "./entries.js";
import { endsInAny, lastWord, SymbolFinder } from "./find.js";
import { WrittenFinder } from "./find-written.js";
import { FinishedEntry } from "./finished-entry.js";
import { startJoin } from "./records.js";
import { isWrittenDescription, type WrittenDescription } from "./written.js";

/** A name on a written page, and the entry that it means. */
export interface WrittenMention {
  named: WrittenDescription;
  entry: Entry | undefined;
  /** The page names the entry's module or class, or the entry has none. */
  isSure: boolean;
}

/** Finds the entries for the names that written pages gave to `parsed`, by the rules of the join. */
export function matchWritten(parsed: readonly Entry[], entries: readonly Entry[]): WrittenMention[] {
  const descriptions = parsed.filter(isWrittenDescription);
  if (descriptions.length === 0) return [];
  const words = new Set(descriptions.map(({ name }) => lastWord(name)));
  const symbols = new SymbolFinder(words);
  for (const entry of entries) {
    const symbol = new FinishedEntry(entry);
    const joined = startJoin(endsInAny(symbol, words) ? new FinishedEntry(plainEntry(entry)) : symbol);
    symbols.add({ ...joined, visibility: entry.hidden ? "private" : "listed" }, 0);
  }
  const finder = new WrittenFinder(symbols);
  return descriptions.map((named) => {
    const match = finder.find(named);
    return { named, entry: match?.joined.symbol.toEntry(), isSure: match?.isSure ?? false };
  });
}

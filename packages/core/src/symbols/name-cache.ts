import { type Cache, isEqual } from "../cache.js";
import type { IdentifiedEntry } from "../model/entry.js";
import { typeKeyword } from "../model/kinds.js";
import type { SymbolTable } from "./table.js";

/** Lets a live build keep what was made with the help of the symbol table. */
export class NameCache {
  /** Stays the same from one build to the next for as long as every name means what it did. */
  readonly version: symbol;
  private readonly meanings = new Map<string, unknown[]>();

  constructor(
    private readonly symbols: SymbolTable,
    cache: Cache,
  ) {
    const { entries, externalNames } = symbols;
    // An undocumented name matters only where it keeps another library's from being linked.
    const matters = (entry: IdentifiedEntry): boolean =>
      externalNames.length > 0 || !(entry.hidden && entry.undocumented);
    this.version = cache.reuse("names", () => [externalNames, factsOf(entries.filter(matters))], Symbol);
  }

  /** Reuses a result while its inputs are equal, and each name that `make` looked up means what it did. */
  reuse<Result>(cache: Cache, key: string, inputs: () => unknown[], make: () => Result): Result {
    if (!cache.isLive) return make();
    const { symbols, version } = this;
    const makeAndRecord = () => {
      const names = new Set<string>();
      symbols.lookedUp = names;
      const result = make();
      symbols.lookedUp = undefined;
      return { result, version, meanings: Array.from(names, (name) => [name, this.meaningOf(name)] as const) };
    };
    const kept = cache.reuse(
      key,
      () => [symbols.externalNames, inputs()],
      makeAndRecord,
      (old) =>
        old.version === version || old.meanings.every(([name, meaning]) => isEqual(meaning, this.meaningOf(name))),
    );
    kept.version = version;
    return kept.result;
  }

  private meaningOf(name: string): unknown[] {
    const meaning = this.meanings.get(name) ?? factsOf(this.symbols.everythingNamed(name));
    this.meanings.set(name, meaning);
    return meaning;
  }
}

/** All that references and indexes read of entries, whose ids hold their file, parent and name. */
function factsOf(entries: readonly IdentifiedEntry[]): unknown[] {
  const facts: unknown[] = [];
  for (const entry of entries) {
    const { kind, name, hidden, undocumented } = entry;
    facts.push(kind, name, hidden, undocumented);
    if (hidden && undocumented) continue;
    const { id, aliases, title, module, language, deprecated, declaration } = entry;
    facts.push(id, aliases, title, module, language, deprecated, declaration === undefined, typeKeyword(entry));
  }
  return facts;
}

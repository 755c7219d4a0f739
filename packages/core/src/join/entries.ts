// Makes the entries of joined symbols.

import type { Cache } from "../cache.js";
import type { Report } from "../diagnostics.js";
import type { Entry, IdentifiedEntry, Signature } from "../model/entry.js";
import type { Location } from "../model/location.js";
import { type CodeSymbol, isHidden, isShown, type JoinedSymbol, startJoin } from "./records.js";
import { groupTextOf, writeDescription } from "./write-description.js";

/** A name that only the symbol table knows. Its code is cut from the source when it is first read. */
export class UndocumentedName implements IdentifiedEntry {
  readonly #symbol: CodeSymbol;
  #entry: Entry | undefined;

  constructor(symbol: CodeSymbol) {
    this.#symbol = symbol;
  }

  /** The name as a plain entry, with its code. */
  get whole(): Entry {
    this.#entry ??= createEntry(startJoin(this.#symbol), true, true);
    return this.#entry;
  }

  get kind(): string {
    return this.#symbol.kind;
  }

  get name(): string | undefined {
    return this.#symbol.name;
  }

  get aliases(): string[] | undefined {
    return this.#symbol.aliases;
  }

  get parent(): string | undefined {
    return this.#symbol.parent;
  }

  get module(): string | undefined {
    return this.#symbol.module;
  }

  get location(): Location {
    return this.#symbol.location;
  }

  get hidden(): boolean {
    return true;
  }

  get undocumented(): boolean {
    return true;
  }

  get id(): string {
    return `${this.location.file}:${this.parent ?? ""}.${this.name}:${this.location.line}:undocumented`;
  }

  get declaration(): string | undefined {
    return this.whole.declaration;
  }

  get language(): string | undefined {
    return this.whole.language;
  }

  get condition(): string | undefined {
    return this.whole.condition;
  }

  get signatures(): Signature[] | undefined {
    return this.whole.signatures;
  }

  get type(): string | undefined {
    return this.whole.type;
  }

  get value(): string | undefined {
    return this.whole.value;
  }
}

/** The entry as plain data, which may be copied with `...`. */
export const plainEntry = (entry: Entry): Entry => (entry instanceof UndocumentedName ? entry.whole : entry);

export class EntryMaker {
  readonly entries: Entry[] = [];

  constructor(
    private readonly report: Report,
    private readonly cache: Cache,
  ) {}

  /** Adds the entries of a symbol of the top level and of its members. */
  add(joined: JoinedSymbol): void {
    const { symbol, visibility, isDocumented, members } = joined;
    if (visibility === "private") return;
    if (isDocumented || isShown(joined)) {
      const hidden = isHidden(joined);
      this.addEntry(joined, hidden, !isDocumented);
      for (const member of members) {
        const hides = hidden || isHidden(member);
        // What is both hidden and undocumented would count as a name that references could have reached.
        if (isDocumented || !hides)
          this.addEntry(member, hides, !hides && !member.description && !member.groupDescription);
      }
    } else if (visibility === "known") {
      this.entries.push(new UndocumentedName(symbol));
      for (const member of members) if (!isHidden(member)) this.entries.push(new UndocumentedName(member.symbol));
    }
  }

  private addEntry(joined: JoinedSymbol, hidden: boolean, undocumented: boolean): void {
    const { symbol, description, groupDescription, changes } = joined;
    const entry = this.cache.reuse(
      symbol,
      () => [hidden, undocumented, description, groupDescription, changes],
      () => createEntry(joined, hidden, undocumented),
    );
    if (!hidden) symbol.rules.check?.(entry, joined, this.report);
    this.entries.push(entry);
  }
}

function createEntry(joined: JoinedSymbol, hidden: boolean, undocumented: boolean): Entry {
  const { symbol, description, groupDescription, changes } = joined;
  const entry = symbol.toEntry();
  if (changes) Object.assign(entry, changes);
  entry.hidden = hidden || undefined;
  entry.undocumented = undocumented || undefined;
  if (description) writeDescription(entry, description, symbol.paramLists);
  if (groupDescription?.origin) entry.describedAt ??= groupDescription.origin;
  if (groupDescription) entry.groupText = groupTextOf(groupDescription, symbol);
  return entry;
}

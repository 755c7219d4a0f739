import type { IdentifiedEntry } from "../model/entry.js";
import { mapEntryProse } from "../model/map-content.js";
import { bareNamePattern, EVERY_WORD } from "./bare-names.js";
import { type NameRules, ProseResolver } from "./resolve-prose.js";
import type { SymbolTable } from "./table.js";

interface Resolution {
  resolved: IdentifiedEntry;
  lookedUp: string[];
}

/** Gives each reference by name its `entryId`, and links bare names. What stays open is left to the address step. */
export class Resolver {
  private readonly pattern: RegExp;
  private readonly resolutions: Map<IdentifiedEntry, Resolution> | undefined;
  private earlier: Resolver | undefined;
  private readonly changes = new Map<string, boolean>();

  /** With `live`, an entry that the resolver before this one has met is redone only if one of its lookups changed. */
  constructor(
    private readonly symbols: SymbolTable,
    live?: { resolver?: Resolver },
  ) {
    this.pattern = bareNamePattern(symbols.entries);
    if (!live) return;
    this.resolutions = new Map();
    if (live.resolver) live.resolver.earlier = undefined;
    if (live.resolver?.pattern.source === this.pattern.source) this.earlier = live.resolver;
    live.resolver = this;
  }

  resolve(entry: IdentifiedEntry, rules: NameRules): IdentifiedEntry {
    const kept = this.earlier?.resolutions?.get(entry);
    if (kept && !kept.lookedUp.some(this.hasChanged)) {
      this.resolutions?.set(entry, kept);
      return kept.resolved;
    }
    const prose = new ProseResolver(this.symbols, entry, rules);
    if (this.resolutions) prose.lookedUp = [];
    const resolved = mapEntryProse(entry, (part, setting) => {
      if (!rules.linksNames || setting === "title") return prose.resolve(part, undefined, false);
      return setting === "see" ? prose.resolve(part, EVERY_WORD, true) : prose.resolve(part, this.pattern, false);
    });
    this.resolutions?.set(entry, { resolved, lookedUp: prose.lookedUp ?? [] });
    return resolved;
  }

  private readonly hasChanged = (name: string): boolean => {
    let changed = this.changes.get(name);
    if (changed === undefined) {
      const before = this.earlier?.symbols.named(name) ?? [];
      const now = this.symbols.named(name);
      changed = before.length !== now.length || now.some((entry, index) => !answersAlike(entry, before[index]));
      this.changes.set(name, changed);
    }
    return changed;
  };
}

/** Compares all that resolving reads of a target. Its id holds its file, parent and name. */
function answersAlike(a: IdentifiedEntry, b: IdentifiedEntry | undefined): boolean {
  if (a === b) return true;
  return a.id === b?.id && a.kind === b.kind && a.title === b.title && !a.declaration === !b.declaration;
}

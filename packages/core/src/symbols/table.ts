import { addTo } from "../collections.js";
import type { Entry, IdentifiedEntry } from "../model/entry.js";
import { isSymbol } from "../model/kinds.js";
import type { RefPiece } from "../model/prose.js";
import { Namesakes } from "./namesakes.js";

export type NameQuery = Pick<RefPiece, "parent" | "kinds"> & { name: string };

const NONE: readonly never[] = [];
const TAG_KEYWORDS = ["struct", "union", "enum"];

/** Every name in the sources, documented or not. All lookups across files go through it. */
export class SymbolTable<Known extends Entry = IdentifiedEntry> {
  private readonly shown = new Map<string, Known[]>();
  // Built at the first miss, which many sites never have.
  private hidden: Map<string, Known[]> | undefined;
  private readonly namesakes = new Namesakes<Known>(
    ({ kind }) => kind,
    ({ location }) => [location.file],
  );
  /** Some type's name holds its keyword, as `struct ring` does. */
  private hasKeywords = false;

  private readonly symbolsFirst = new WeakMap<readonly Known[], readonly Known[]>();

  /** `mayShow` are hidden entries that a dialect's own layout may show all the same. */
  constructor(
    readonly entries: readonly Known[],
    mayShow?: ReadonlySet<Known>,
  ) {
    for (const entry of entries) {
      if (entry.hidden && !mayShow?.has(entry)) continue;
      addNames(this.shown, entry);
      if (entry.kind === "type" && entry.name?.includes(" ")) this.hasKeywords = true;
    }
  }

  /** What is shown under a name, an alias or `parent.name`, in source order. A member needs its parent. */
  named(name: string): readonly Known[] {
    return this.shown.get(name) ?? this.membersOfAlias(name, this.shown);
  }

  /** As `named`, for what is hidden or undocumented. */
  hiddenNamed(name: string): readonly Known[] {
    if (!this.hidden) {
      this.hidden = new Map();
      for (const entry of this.entries) if (entry.hidden) addNames(this.hidden, entry);
    }
    return this.hidden.get(name) ?? this.membersOfAlias(name, this.hidden);
  }

  /** As `named`, for a word in code, which comes without `struct`. */
  namedInCode(word: string): readonly Known[] {
    const named = this.shown.get(word) ?? NONE;
    if (!this.hasKeywords) return named;
    return [...named, ...TAG_KEYWORDS.flatMap((keyword) => this.named(`${keyword} ${word}`))];
  }

  /** The shown entry that a name means in `file`: the first there, or else the only one anywhere. */
  find({ name, parent, kinds }: NameQuery, file: string | undefined): Known | undefined {
    const members = parent === undefined ? NONE : this.named(`${parent}.${name}`);
    return this.choose(members.length > 0 ? members : this.named(name), kinds, file);
  }

  /** As `find`, among the result of `named` or `hiddenNamed`. */
  choose(bearers: readonly Known[], kinds: readonly string[] | undefined, file: string | undefined): Known | undefined {
    if (bearers.length < 2) {
      const only = bearers[0];
      return only && (!kinds || kinds.includes(only.kind)) ? only : undefined;
    }
    const near = this.namesakes.within(bearers, kinds, file)[0];
    if (near) return near;
    const anywhere = this.namesakes.within(bearers, kinds, null);
    return anywhere.length === 1 ? anywhere[0] : undefined;
  }

  /** Of a function and a group with one name, a word in prose means the function. */
  preferSymbols(bearers: readonly Known[]): readonly Known[] {
    if (bearers.length < 2) return bearers;
    const preferred = this.symbolsFirst.get(bearers) ?? (bearers.some(isSymbol) ? bearers.filter(isSymbol) : bearers);
    this.symbolsFirst.set(bearers, preferred);
    return preferred;
  }

  /** `tag.field`: members are listed under their type's first name. */
  private membersOfAlias(name: string, index: Map<string, Known[]>): readonly Known[] {
    const dot = name.indexOf(".");
    if (dot < 0) return NONE;
    const head = name.slice(0, dot);
    const type = (index.get(head) ?? this.shown.get(head))?.find(({ kind }) => kind === "type");
    return (type && index.get(type.name + name.slice(dot))) ?? NONE;
  }
}

function addNames<Known extends Entry>(index: Map<string, Known[]>, entry: Known): void {
  const { name, aliases } = entry;
  if (name === undefined) return;
  addName(index, entry, name);
  if (aliases) for (const alias of new Set(aliases)) if (alias !== name) addName(index, entry, alias);
}

function addName<Known extends Entry>(index: Map<string, Known[]>, entry: Known, name: string): void {
  const { parent } = entry;
  if (entry.kind !== "member" || !parent) addTo(index, name, entry);
  if (parent) addTo(index, `${parent}.${name}`, entry);
}

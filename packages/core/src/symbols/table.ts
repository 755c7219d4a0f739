import { addTo, groupBy } from "../collections.js";
import type { Entry, IdentifiedEntry } from "../model/entry.js";
import { isSymbol } from "../model/kinds.js";
import type { ExternalName } from "./external.js";
import { Nearest } from "./nearest.js";

/** Where a name was written, and what it may mean. */
export interface Scope {
  /** The source. Of several entries with the name, the first in this file wins. */
  file?: string | undefined;
  /** The kinds of entry that may answer, best first. */
  kinds?: readonly string[] | undefined;
  /** The type whose members are tried first. */
  parent?: string | undefined;
  /** The type whose members are tried last. */
  enclosing?: string | undefined;
  /** The Lua module, or "" outside any. With it, the name is read by Lua's rules. */
  module?: string | undefined;
  /** Of a function and a group with one name, the function is meant. */
  prefersSymbols?: boolean | undefined;
}

const NONE: readonly never[] = [];
const TAG_KEYWORD = /^(?:struct|union|enum) /;
const LAST_SEPARATOR = /[.:](?=[^.:]*$)/;
/** A Lua module may share its name with its class, its constructor or a table of its constants. */
const LUA_KINDS = ["type", "module", "function"];

/** Every name in the sources, documented or not. All lookups across files go through it. */
export class SymbolTable<Known extends Entry = IdentifiedEntry> {
  /** While this is set, each name that is looked up is added to it. */
  lookedUp: Set<string> | undefined;
  private readonly shown = new Map<string, Known[]>();
  /** The types that are named with a keyword, such as `struct ring`, by the word after it. */
  private readonly tags = new Map<string, Known[]>();
  private readonly external: Map<string, ExternalName[]>;
  // These two indexes are built on first use, which many sites never come to.
  private hidden: Map<string, Known[]> | undefined;
  private byLastWord: Map<string, Known[]> | undefined;
  private readonly symbolsOnly = new WeakMap<readonly Known[], readonly Known[]>();
  private readonly nearest = new Nearest<Known>(
    ({ kind }) => kind,
    ({ location }) => [location.file],
  );

  /** `mayShow` are hidden entries that a dialect's own layout may show all the same. */
  constructor(
    readonly entries: readonly Known[],
    mayShow?: ReadonlySet<Known>,
    readonly externalNames: readonly ExternalName[] = [],
  ) {
    this.external = groupBy(externalNames, ({ name }) => name);
    for (const entry of entries) {
      if (entry.hidden && !mayShow?.has(entry)) continue;
      addNames(this.shown, entry);
      const { kind, name = "" } = entry;
      if (kind === "type" && TAG_KEYWORD.test(name)) addTo(this.tags, name.replace(TAG_KEYWORD, ""), entry);
    }
    for (const [word, types] of this.tags) this.tags.set(word, [...this.named(word), ...types]);
  }

  /** The shown entry that a name means: the first in the scope's file, or else the only one anywhere. */
  find(name: string, scope: Scope): Known | undefined {
    return this.choose(this.candidates(name, scope), scope);
  }

  /** The shown entries that a name may mean, in source order. */
  candidates(name: string, scope: Scope): readonly Known[] {
    const { parent, enclosing, module, kinds, prefersSymbols } = scope;
    if (module !== undefined) return this.luaCandidates(name, module, scope);
    let found = parent ? this.named(`${parent}.${name}`) : NONE;
    if (found.length === 0) found = this.named(name);
    if (found.length === 0 && enclosing !== undefined) found = this.named(`${enclosing}.${name}`);
    return prefersSymbols && !kinds ? this.preferSymbols(found) : found;
  }

  /** The second half of `find`. */
  choose(candidates: readonly Known[], { file, kinds, module }: Scope): Known | undefined {
    const isLuaChoice = module !== undefined && !kinds && candidates.length > 1;
    const best = this.nearest.choose(candidates, isLuaChoice ? [bestLuaKind(candidates)] : kinds, [file]);
    return best.length === 1 ? best[0] : undefined;
  }

  /** What is shown under a name, an alias or `parent.name`, in source order. A member needs its parent. */
  named(name: string): readonly Known[] {
    this.lookedUp?.add(name);
    return this.shown.get(name) ?? this.membersOfAlias(name, this.shown);
  }

  /** What is hidden or undocumented under a name. */
  hiddenNamed(name: string): readonly Known[] {
    if (!this.hidden) {
      this.hidden = new Map();
      for (const entry of this.entries) if (entry.hidden) addNames(this.hidden, entry);
    }
    return this.hidden.get(name) ?? this.membersOfAlias(name, this.hidden);
  }

  /** Where another library documents a name that this project lacks. A type that is only declared here is lacking. */
  findExternal(name: string, kinds?: readonly string[]): ExternalName | undefined {
    const found = this.external.get(name)?.find(({ kind }) => kinds?.includes(kind) ?? true);
    if (!found || this.namedInCode(name).length > 0) return undefined;
    return this.hiddenNamed(name).every(({ kind, undocumented }) => kind === "type" && undocumented)
      ? found
      : undefined;
  }

  /** What is shown under a word of C code, which comes without its `struct`. */
  namedInCode(word: string): readonly Known[] {
    this.lookedUp?.add(word);
    return this.tags.get(word) ?? this.shown.get(word) ?? NONE;
  }

  /** All entries that some lookup of the name may read. */
  everythingNamed(name: string): Known[] {
    const hidden = this.external.has(name) ? this.hiddenNamed(name) : NONE;
    return [...this.named(name), ...(this.tags.get(name) ?? NONE), ...this.withLastWord(name), ...hidden];
  }

  /** Tries the class, the module, the full name, and then each package above the module. */
  private luaCandidates(written: string, module: string, { parent, kinds }: Scope): readonly Known[] {
    const name = written.replace(/^_?M[.:]/, "");
    const names = [...[parent, module].flatMap((outer) => (outer ? `${outer}.${name}` : [])), name];
    for (let end = module.lastIndexOf("."); end > 0; end = module.lastIndexOf(".", end - 1)) {
      names.push(`${module.slice(0, end)}.${name}`);
    }
    for (const full of names) {
      const found = this.namedInLua(full);
      if (this.nearest.choose(found, kinds, NONE).length > 0) return found;
    }
    return NONE;
  }

  /** In Lua, `.` and `:` are alike, and after a module's name the last word of any of its entries is enough. */
  private namedInLua(name: string): readonly Known[] {
    let found = this.named(name);
    if (found.length === 0) found = this.named(name.replace(LAST_SEPARATOR, (mark) => (mark === "." ? ":" : ".")));
    return found.length > 0 ? found : this.withLastWord(name);
  }

  private withLastWord(name: string): readonly Known[] {
    this.byLastWord ??= indexByLastWord(this.entries);
    return this.byLastWord.get(name) ?? NONE;
  }

  private preferSymbols(found: readonly Known[]): readonly Known[] {
    if (found.length < 2) return found;
    const preferred = this.symbolsOnly.get(found) ?? (found.some(isSymbol) ? found.filter(isSymbol) : found);
    this.symbolsOnly.set(found, preferred);
    return preferred;
  }

  /** Finds `tag.field`, although members are listed under their type's first name. */
  private membersOfAlias(name: string, index: Map<string, Known[]>): readonly Known[] {
    const dot = name.indexOf(".");
    if (dot < 0) return NONE;
    const head = name.slice(0, dot);
    const type = (index.get(head) ?? this.shown.get(head))?.find(({ kind }) => kind === "type");
    return (type && index.get(type.name + name.slice(dot))) ?? NONE;
  }
}

export function bestLuaKind(candidates: readonly Entry[]): string {
  return LUA_KINDS.find((kind) => candidates.some((one) => one.kind === kind)) ?? candidates[0]?.kind ?? "";
}

/** The first entry for each `module.word`. */
function indexByLastWord<Known extends Entry>(entries: readonly Known[]): Map<string, Known[]> {
  const index = new Map<string, Known[]>();
  for (const entry of entries.toReversed()) {
    const { kind, name, hidden, module } = entry;
    if (name === undefined || module === undefined || hidden || kind === "member" || kind === "constant") continue;
    index.set(`${module}.${name.slice(name.search(LAST_SEPARATOR) + 1)}`, [entry]);
  }
  return index;
}

function addNames<Known extends Entry>(index: Map<string, Known[]>, entry: Known): void {
  const { name, aliases } = entry;
  if (name === undefined) return;
  addName(index, entry, name);
  if (!aliases) return;
  // An entry that is listed twice under one name would be its own rival.
  for (const alias of new Set(aliases))
    if (alias !== name && alias !== `${entry.parent}.${name}`) addName(index, entry, alias);
}

function addName<Known extends Entry>(index: Map<string, Known[]>, entry: Known, name: string): void {
  const { parent } = entry;
  if (entry.kind !== "member" || !parent) addTo(index, name, entry);
  if (parent) addTo(index, `${parent}.${name}`, entry);
}

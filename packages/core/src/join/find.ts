// Finds the symbol that a description names.

import { addTo } from "../collections.js";
import { isSymbol } from "../model/kinds.js";
import type { CodeSymbol, JoinedSymbol, NamedDescription } from "./records.js";

export interface Candidate {
  joined: JoinedSymbol;
  /** The symbol whose member it is. */
  holder: JoinedSymbol | undefined;
  /** The number of its input. */
  input: number;
}

interface Query {
  description: NamedDescription;
  /** With `.` for each `:`. */
  name: string;
  input: number;
}

export const withDots = (name: string): string => (name.includes(":") ? name.replace(/::?/g, ".") : name);

/** `close` of `conn:close`. */
export function lastWord(name: string): string {
  return name.slice(Math.max(name.lastIndexOf("."), name.lastIndexOf(":")) + 1);
}

/** Whether the last word of the symbol's name, or of an alias, is among the words. */
export function endsInAny({ name, aliases }: CodeSymbol, words: ReadonlySet<string>): boolean {
  if (name === undefined || words.size === 0) return false;
  return words.has(lastWord(name)) || aliases?.some((alias) => words.has(lastWord(alias))) === true;
}

const ownNames = ({ name = "", aliases = [] }: CodeSymbol): string[] => [name, ...aliases].map(withDots);

/** A field has only names that start with its holder's. */
export function fullNames({ joined: { symbol }, holder }: Candidate): string[] {
  const own = ownNames(symbol);
  const parents = holder ? ownNames(holder.symbol) : symbol.parent === undefined ? [] : [withDots(symbol.parent)];
  const qualified = parents.flatMap((parent) => own.map((name) => `${parent}.${name}`));
  return symbol.kind === "member" ? qualified : [...own, ...qualified];
}

function fits(candidate: Candidate, { name, description: { kinds } }: Query): boolean {
  const { kind } = candidate.joined.symbol;
  const isOfKind = kinds ? kinds.includes(kind) : kind === "module" || isSymbol(candidate.joined.symbol);
  if (!isOfKind || (kind === "member" && !name.includes("."))) return false;
  return fullNames(candidate).some((full) => full === name || full.endsWith(`.${name}`));
}

type Preference = (candidate: Candidate, query: Query) => boolean;

const inNamedModule: Preference = ({ joined }, { description: { module } }) =>
  module !== undefined && `.${joined.symbol.module}`.endsWith(`.${module}`);
const namedInFull: Preference = (candidate, { name }) => fullNames(candidate).includes(name);
const inOwnInput: Preference = ({ input }, query) => input === query.input;
const isPublic: Preference = ({ joined, holder }) => (holder ?? joined).visibility !== "private";

const PREFERENCES: readonly Preference[] = [inNamedModule, namedInFull, inOwnInput, isPublic];

/** In their order, each preference sets aside the candidates that fail it, unless all do. */
export function narrow<Asked>(
  candidates: Candidate[],
  preferences: readonly ((candidate: Candidate, query: Asked) => boolean)[],
  query: Asked,
): Candidate[] {
  let best = candidates;
  for (const prefers of preferences) {
    const preferred = best.length > 1 ? best.filter((candidate) => prefers(candidate, query)) : best;
    if (preferred.length > 0) best = preferred;
  }
  return best;
}

/** The candidates of the first kind that any of them has, or else all of them. */
export function ofFirstKind(candidates: Candidate[], kinds: readonly string[] | undefined): Candidate[] {
  const kind = kinds?.find((one) => candidates.some(({ joined }) => joined.symbol.kind === one));
  return kind === undefined ? candidates : candidates.filter(({ joined }) => joined.symbol.kind === kind);
}

/** The symbols that some description may name, by the last word of their names. */
export class SymbolFinder {
  private readonly byLastWord = new Map<string, Candidate[]>();
  /** Many descriptions of one name must not each search many symbols of that name. */
  private readonly answers = new Map<string, { among: number; best: Candidate[] }>();

  /** Each symbol's module and parent, which tell what a word on a written page can mean. */
  readonly owners = new Set<string | undefined>();
  readonly modules = new Set<string | undefined>();
  /** The module of each class that has methods. */
  readonly classModules = new Map<string, string | undefined>();

  /** `words` are the last words of the names that descriptions give. */
  constructor(private readonly words: ReadonlySet<string>) {}

  add(joined: JoinedSymbol, input: number, holder?: JoinedSymbol): void {
    const { symbol, members } = joined;
    if (symbol.isLocal) return;
    if (!holder) this.owners.add(symbol.module).add(symbol.parent);
    if (symbol.kind === "module") this.modules.add(symbol.name);
    if (symbol.kind === "method") this.classModules.set(symbol.name?.split(":")[0] ?? "", symbol.module);
    if (endsInAny(symbol, this.words)) {
      for (const word of new Set(ownNames(symbol).map(lastWord)))
        addTo(this.byLastWord, word, { joined, holder, input });
    }
    for (const member of members) this.add(member, input, joined);
  }

  find(description: NamedDescription, input: number): Candidate | "ambiguous" | undefined {
    const best = this.bestFor({ description, name: withDots(description.name), input });
    if (!description.choose) return best.length > 1 ? "ambiguous" : best[0];
    const chosen = best.length > 0 ? description.choose(best.map(({ joined }) => joined.symbol)) : undefined;
    return chosen && best.find(({ joined }) => joined.symbol === chosen);
  }

  /** The symbols whose names end as this one does. */
  endingLike(name: string): readonly Candidate[] {
    return this.byLastWord.get(lastWord(name)) ?? [];
  }

  private bestFor(query: Query): Candidate[] {
    const { kinds, module } = query.description;
    const all = this.endingLike(query.name);
    const key = `${query.input} ${query.name} ${module} ${kinds}`;
    const known = this.answers.get(key);
    if (known?.among === all.length) return known.best;

    const fitting = all.filter((candidate) => fits(candidate, query));
    const best = ofFirstKind(narrow(fitting, PREFERENCES, query), kinds);
    this.answers.set(key, { among: all.length, best });
    return best;
  }
}

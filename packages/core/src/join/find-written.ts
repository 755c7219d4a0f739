// Finds the symbol that a written page names. A page writes `conn:close()` or `close()` where the code has
// `Connection:close`, and it also names what other libraries offer. So the rules are loose in form, and give nothing in doubt.

import { isSymbol } from "../model/kinds.js";
import { hasExtension } from "../paths.js";
import { type Candidate, fullNames, lastWord, narrow, ofFirstKind, type SymbolFinder, withDots } from "./find.js";
import type { CodeSymbol, JoinedSymbol, NamedDescription, WrittenName } from "./records.js";

export type WrittenQuery = Pick<NamedDescription, "name" | "kinds" | "module"> & { written: WrittenName };

export interface WrittenMatch {
  joined: JoinedSymbol;
  /** The page names the symbol's module or class, or the symbol has none. */
  isSure: boolean;
}

/** A name that more symbols than this share is not looked for, so that time stays linear. */
const MAX_CANDIDATES = 200;

export const isLuaSymbol = ({ location }: Pick<CodeSymbol, "location">): boolean =>
  hasExtension(location.file, [".lua", ".luadoc"]);

/** `Vector-Light` and `vector_light` are one word. */
const folded = (word: string): string => word.toLowerCase().replace(/[^\p{L}\d]/gu, "");

/** `conn` of `conn:close`; empty for `close`. */
export const qualifierOf = (name: string): string =>
  lastWord(name.slice(0, -lastWord(name).length).replace(/[.:]+$/, ""));

/** The words by which a page may call the symbol's module or class. */
function ownersOf({ joined: { symbol }, holder }: Candidate): string[] {
  const qualifiers = [symbol.name ?? "", ...(symbol.aliases ?? [])].map(qualifierOf);
  const owners = [holder?.symbol.name, symbol.parent, symbol.module].map((name) => lastWord(name ?? ""));
  return [...qualifiers, ...owners].map(folded).filter(Boolean);
}

function isInModule(candidate: Candidate, { name, module }: WrittenQuery): boolean {
  if (module === undefined) return false;
  const own = candidate.joined.symbol.module;
  if (own !== undefined && (`.${own}`.endsWith(`.${module}`) || `.${module}`.endsWith(`.${own}`))) return true;
  return fullNames(candidate).includes(`${module}.${withDots(name)}`);
}

function isNamedInFull(candidate: Candidate, { name }: WrittenQuery): boolean {
  const written = withDots(name);
  if (!written.includes(".")) return false;
  const { module } = candidate.joined.symbol;
  const names = [...fullNames(candidate), `${module}.${lastWord(candidate.joined.symbol.name ?? "")}`];
  // A page may also put the library's name before the name that the code uses.
  return names.some(
    (full) => `.${full}`.endsWith(`.${written}`) || (full.includes(".") && written.endsWith(`.${full}`)),
  );
}

const isOwnedByQualifier = (candidate: Candidate, { name }: WrittenQuery): boolean =>
  ownersOf(candidate).includes(folded(qualifierOf(name)));

/** As `httpc` resembles `http`, and `cam` resembles `Camera`. */
function resemblesQualifier(candidate: Candidate, { name }: WrittenQuery): boolean {
  const qualifier = folded(qualifierOf(name));
  const overlap = (a: string, b: string): boolean => a.length >= 3 && (b.startsWith(a) || b.endsWith(a));
  if (isMethodCall(name))
    return ownersOf(candidate).some((owner) => overlap(owner, qualifier) || overlap(qualifier, owner));
  // Before a dot there may stand another library, so only an object of a class counts, by the start of its name.
  const { name: own = "", module } = candidate.joined.symbol;
  const isInClass = !own.startsWith(`${module}.`) && /^[A-Z]/.test(qualifierOf(own));
  return isInClass && qualifier.length >= 3 && folded(qualifierOf(own)).startsWith(qualifier);
}

/** It stands right in its module, and in no class or table of that. */
function isModulesOwn(candidate: Candidate, { name }: WrittenQuery): boolean {
  return !isMethodCall(name) && fullNames(candidate).includes(`${candidate.joined.symbol.module}.${withDots(name)}`);
}

const isMethodCall = (name: string): boolean => /[^:]:\w+$/.test(name);

function isMethod({ joined: { symbol } }: Candidate): boolean {
  return symbol.kind === "method" || symbol.toEntry().declaredParams?.[0] === "self";
}

const withoutSelf = (names: readonly (string | undefined)[] = []): string =>
  (names[0] === "self" ? names.slice(1) : names).join();

function hasSameParams({ joined: { symbol } }: Candidate, { written: { signature } }: WrittenQuery): boolean {
  if (!signature?.params.length) return false;
  return withoutSelf(symbol.toEntry().declaredParams) === withoutSelf(signature.params.map(({ name }) => name));
}

type Test = (candidate: Candidate, query: WrittenQuery) => boolean;

const isOffered: Test = ({ joined, holder }) => !["private", "hidden"].includes((holder ?? joined).visibility);
const isListed: Test = ({ joined, holder }) => (holder ?? joined).visibility === "listed";

export class WrittenFinder {
  private ownerWords: Set<string> | undefined;

  private readonly preferences: readonly Test[] = [
    isInModule,
    isOffered,
    isNamedInFull,
    isOwnedByQualifier,
    (candidate, query) => this.isInScope(candidate, query),
    resemblesQualifier,
    isListed,
    isModulesOwn,
    hasSameParams,
    // `close()` is sooner a function than a method, and `conn:close()` the reverse.
    (candidate, { name }) => isLuaSymbol(candidate.joined.symbol) && isMethod(candidate) === isMethodCall(name),
  ];

  constructor(private readonly symbols: SymbolFinder) {}

  find(query: WrittenQuery): WrittenMatch | undefined {
    const all = this.symbols.endingLike(query.name);
    const fitting = all.length > MAX_CANDIDATES ? [] : all.filter((candidate) => this.mayMean(candidate, query));
    const [found, rival] = ofFirstKind(narrow(fitting, this.preferences, query), query.kinds);
    if (!found || rival) return undefined;
    const isSure =
      !isLuaSymbol(found.joined.symbol) ||
      [isInModule, isNamedInFull, isOwnedByQualifier].some((test) => test(found, query)) ||
      (qualifierOf(query.name) === "" && this.isInScope(found, query));
    return { joined: found.joined, isSure };
  }

  private mayMean(candidate: Candidate, query: WrittenQuery): boolean {
    const { symbol } = candidate.joined;
    const { name, kinds, module, written } = query;
    if (!isSymbol(symbol) || (kinds && !kinds.includes(symbol.kind))) return false;
    const isInLua = isLuaSymbol(symbol);
    // A module for Lua that is written in C has symbols with a module, in files of C.
    if (written.language === "c" ? isInLua : written.language === "lua" && !isInLua && !symbol.module) return false;
    if (isInLua && module !== undefined && !isInModule(candidate, query) && !symbol.module?.startsWith(`${module}.`))
      return false;

    const qualifier = qualifierOf(name);
    if (qualifier === "") return symbol.kind !== "member" && (!isInLua || !this.isOutOfScope(candidate, query));
    if (isNamedInFull(candidate, query)) return true;
    if (!isInLua) return false;
    if (isOwnedByQualifier(candidate, query)) return true;
    // An object is a variable, and may be called anything but what another class is called.
    if (this.namesOwner(qualifier)) return false;
    if (resemblesQualifier(candidate, query)) return true;
    return isMethodCall(name) && isMethod(candidate) && !this.isOutOfScope(candidate, query);
  }

  private namesOwner(word: string): boolean {
    this.ownerWords ??= new Set([...this.symbols.owners].flatMap((name) => (name ? folded(lastWord(name)) : [])));
    return this.ownerWords.has(folded(word));
  }

  /** The nearest word around the name that is a module or a class of the project. */
  private scopeOf({ written }: WrittenQuery): string | undefined {
    const scope = written.scopes.map(lastWord).find((word) => this.namesOwner(word));
    return scope && folded(scope);
  }

  private isInScope(candidate: Candidate, query: WrittenQuery): boolean {
    return ownersOf(candidate).includes(this.scopeOf(query) ?? "");
  }

  /** The page is about another module, and not one that holds the symbol's. */
  private isOutOfScope(candidate: Candidate, query: WrittenQuery): boolean {
    const scope = query.module === undefined ? this.scopeOf(query) : undefined;
    if (scope === undefined || this.isInScope(candidate, query)) return false;
    return !candidate.joined.symbol.module?.split(".").map(folded).includes(scope);
  }
}

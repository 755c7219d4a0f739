// Finds the symbol that a written page names. A page writes `conn:close()` or `close()` where the code has
// `Connection:close`, and it also names what other libraries offer. So the rules are loose in form, and give nothing in doubt.

import { once } from "../collections.js";
import { isSymbol } from "../model/kinds.js";
import { hasExtension } from "../paths.js";
import { type Candidate, fullNames, lastWord, narrow, ofFirstKind, type SymbolFinder, withDots } from "./find.js";
import { type CodeSymbol, type JoinedSymbol, type NamedDescription, type WrittenName, withoutSelf } from "./records.js";

export type WrittenQuery = Pick<NamedDescription, "name" | "kinds" | "module"> & { written: WrittenName };

interface Query extends WrittenQuery {
  /** `conn` of `conn:close`, folded. Absent for a bare name. */
  qualifier: string | undefined;
  /** The qualifier is a module or a class of the project. */
  namesOwner: boolean;
  /** The nearest word around the name that is a module or a class of the project, folded. */
  scope: string | undefined;
}

type Test = (candidate: Candidate, query: Query) => boolean;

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
const wordOf = (name: string): string => folded(lastWord(name));

/** `conn` of `conn:close`; empty for `close`. */
export const qualifierOf = (name: string): string =>
  lastWord(name.slice(0, -lastWord(name).length).replace(/[.:]+$/, ""));

/** The words by which a page may call the symbol's module or class. */
function ownersOf({ joined: { symbol }, holder }: Candidate): string[] {
  const qualifiers = [symbol.name ?? "", ...(symbol.aliases ?? [])].map(qualifierOf);
  return [...qualifiers, holder?.symbol.name, symbol.parent, symbol.module].flatMap((name = "") => wordOf(name) || []);
}

function isInModule(candidate: Candidate, { name, module }: Query): boolean {
  if (module === undefined) return false;
  const own = candidate.joined.symbol.module;
  if (own !== undefined && (`.${own}`.endsWith(`.${module}`) || `.${module}`.endsWith(`.${own}`))) return true;
  return fullNames(candidate).includes(`${module}.${withDots(name)}`);
}

function isNamedInFull(candidate: Candidate, { name }: Query): boolean {
  const written = withDots(name);
  if (!written.includes(".")) return false;
  const { module } = candidate.joined.symbol;
  const names = [...fullNames(candidate), `${module}.${lastWord(candidate.joined.symbol.name ?? "")}`];
  // A page may also put the library's name before the name that the code uses.
  return names.some(
    (full) => `.${full}`.endsWith(`.${written}`) || (full.includes(".") && written.endsWith(`.${full}`)),
  );
}

const isOwnedByQualifier: Test = (candidate, { qualifier = "" }) => ownersOf(candidate).includes(qualifier);

/** As `httpc` resembles `http`, and `cam` resembles `Camera`. */
function resemblesQualifier(candidate: Candidate, { name, qualifier = "" }: Query): boolean {
  const overlap = (a: string, b: string): boolean => a.length >= 3 && (b.startsWith(a) || b.endsWith(a));
  if (isMethodCall(name))
    return ownersOf(candidate).some((owner) => overlap(owner, qualifier) || overlap(qualifier, owner));
  // Before a dot there may stand another library, so only an object of a class counts, by the start of its name.
  const { name: own = "", module } = candidate.joined.symbol;
  const isInClass = !own.startsWith(`${module}.`) && /^[A-Z]/.test(qualifierOf(own));
  return isInClass && qualifier.length >= 3 && folded(qualifierOf(own)).startsWith(qualifier);
}

/** It stands right in its module, and in no class or table of that. */
function isModulesOwn(candidate: Candidate, { name }: Query): boolean {
  return !isMethodCall(name) && fullNames(candidate).includes(`${candidate.joined.symbol.module}.${withDots(name)}`);
}

/** After `Ring = require "Ring"`, `Ring.push()` is the module's function, and no method of its class `Ring`. */
const isOwnOfRequired: Test = (candidate, query) => isInModule(candidate, query) && isModulesOwn(candidate, query);
/** `inspect()` is sooner the module that can be called than `inspect.inspect`. */
const hasExactName: Test = (candidate, { name }) => isInLua(candidate) && candidate.joined.symbol.name === name;

const isMethodCall = (name: string): boolean => /[^:]:\w+$/.test(name);

function isMethod({ joined: { symbol } }: Candidate): boolean {
  return symbol.kind === "method" || symbol.toEntry().declaredParams?.[0] === "self";
}

function hasSameParams({ joined: { symbol } }: Candidate, { written: { signature } }: Query): boolean {
  if (!signature?.params.length) return false;
  const written = withoutSelf(signature.params).map(({ name }) => name);
  return withoutSelf(symbol.toEntry().declaredParams).join() === written.join();
}

const isInLua = ({ joined }: Candidate): boolean => isLuaSymbol(joined.symbol);
/** A module for Lua that is written in C has symbols with a module, in files of C. */
const isForLua = (candidate: Candidate): boolean => isInLua(candidate) || Boolean(candidate.joined.symbol.module);
const isOffered: Test = ({ joined, holder }) => !["private", "hidden"].includes((holder ?? joined).visibility);
const isListed: Test = ({ joined, holder }) => (holder ?? joined).visibility === "listed";
const isInScope: Test = (candidate, { scope = "" }) => ownersOf(candidate).includes(scope);
/** `headers:clone()` is sooner `headers.methods:clone` than a method of another class in that module. */
const hasQualifierInName: Test = (candidate, { qualifier = "" }) =>
  fullNames(candidate).some((name) => name.split(".").map(folded).includes(qualifier));
/** `close()` is sooner a function than a method, and `conn:close()` the reverse. */
const isCalledAlike: Test = (candidate, { name }) => isInLua(candidate) && isMethod(candidate) === isMethodCall(name);

/** The page is about another module, and not one that holds the symbol's. */
function isOutOfScope(candidate: Candidate, query: Query): boolean {
  if (!isInLua(candidate) || query.module !== undefined || !query.scope || isInScope(candidate, query)) return false;
  return !candidate.joined.symbol.module?.split(".").map(folded).includes(query.scope);
}

const isOfOtherKind: Test = ({ joined: { symbol } }, { kinds, qualifier }) =>
  !isSymbol(symbol) || kinds?.includes(symbol.kind) === false || (symbol.kind === "member" && qualifier === undefined);

const isInOtherLanguage: Test = (candidate, { written: { language } }) =>
  isInLua(candidate) ? language === "c" : language === "lua" && !isForLua(candidate);

function isInOtherModule(candidate: Candidate, query: Query): boolean {
  if (!isInLua(candidate) || query.module === undefined || isInModule(candidate, query)) return false;
  return !candidate.joined.symbol.module?.startsWith(`${query.module}.`);
}

const isBareInScope: Test = (candidate, query) => query.qualifier === undefined && !isOutOfScope(candidate, query);
const isBareOrInC: Test = (candidate, { qualifier }) => qualifier === undefined || !isForLua(candidate);
/** An object is a variable, and may be called anything but what another class is called. */
const namesOtherOwner: Test = (_, { namesOwner }) => namesOwner;
const isMethodInScope: Test = (candidate, query) =>
  isMethodCall(query.name) && isMethod(candidate) && !isOutOfScope(candidate, query);

/** The first rule that applies decides whether a page may mean a symbol. If none does, it may not. */
const RULES: readonly [applies: Test, mayMean: boolean][] = [
  [isOfOtherKind, false],
  [isInOtherLanguage, false],
  [isInOtherModule, false],
  [isBareInScope, true],
  [isNamedInFull, true],
  [isBareOrInC, false],
  [isOwnedByQualifier, true],
  [namesOtherOwner, false],
  [resemblesQualifier, true],
  [isMethodInScope, true],
];

/** Among the symbols that it may mean. */
const PREFERENCES: readonly Test[] = [
  isInModule,
  isOffered,
  isOwnOfRequired,
  isNamedInFull,
  isOwnedByQualifier,
  isInScope,
  resemblesQualifier,
  isListed,
  isModulesOwn,
  hasSameParams,
  hasQualifierInName,
  isCalledAlike,
  hasExactName,
];

export class WrittenFinder {
  private readonly owners = once(() => new Set([...this.symbols.owners].flatMap((name) => (name ? wordOf(name) : []))));

  constructor(private readonly symbols: SymbolFinder) {}

  /** A library that is copied into a folder may be loaded by the name of its main class, and installed by another. */
  private moduleFor(required: string | undefined): string | undefined {
    const { modules, classModules } = this.symbols;
    if (modules.has(required)) return required;
    return required?.replace(/^[A-Z]\w*/, (root) => classModules.get(root) ?? root);
  }

  find({ name, kinds, module: required, written }: WrittenQuery): WrittenMatch | undefined {
    const all = this.symbols.endingLike(name);
    if (all.length === 0 || all.length > MAX_CANDIDATES) return undefined;
    const owners = this.owners();
    const module = this.moduleFor(required);
    const qualifier = qualifierOf(name) ? folded(qualifierOf(name)) : undefined;
    const scope = written.scopes.map(wordOf).find((word) => owners.has(word));
    const query = { name, kinds, module, written, qualifier, scope, namesOwner: owners.has(qualifier ?? "") };
    const fitting = all.filter((candidate) => RULES.find(([applies]) => applies(candidate, query))?.[1]);
    const [found, rival] = ofFirstKind(narrow(fitting, PREFERENCES, query), kinds);
    if (!found || rival) return undefined;
    const signs = qualifier === undefined ? [isInModule, isInScope] : [isInModule, isNamedInFull, isOwnedByQualifier];
    return { joined: found.joined, isSure: !isInLua(found) || signs.some((test) => test(found, query)) };
  }
}

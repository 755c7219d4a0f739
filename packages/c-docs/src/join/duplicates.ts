// Which declarations of one name, in several files, are one thing.

import { firstAnswer, groupBy } from "@docgenrc/core/plugin";
import { LooseSymbol } from "../symbols/loose-symbol.js";
import type { CSymbol } from "../symbols/symbol.js";

const isType = ({ kind }: CSymbol): boolean => kind === "type";
const isInHeader = ({ file }: CSymbol): boolean => !file.isImplementation;

type Reason = (symbol: CSymbol) => boolean;

const definesGroup: Reason = (symbol) => symbol instanceof LooseSymbol && symbol.isDefinition;
const isPublic: Reason = ({ visibility }) => visibility !== "private";
const isDeclared: Reason = ({ declaredAs }) => declaredAs !== "name";
const isHeaderCode: Reason = (symbol) => symbol.declaredAs !== undefined && isInHeader(symbol);
const isWholeType: Reason = (symbol) => isType(symbol) && symbol.declaredAs === "definition";
const isDocumented: Reason = (symbol) => symbol.isDocumented;
const isPrototype: Reason = (symbol) => !isType(symbol) && symbol.declaredAs === "announcement";
const isNoMacro: Reason = ({ kind }) => kind !== "macro";

/** Why a declaration gives the code and the page. Each reason outweighs all those after it. */
const REASONS = [definesGroup, isPublic, isDeclared, isHeaderCode, isWholeType, isNoMacro, isDocumented, isPrototype];

const weightOf = (symbol: CSymbol): number => REASONS.reduce((sum, holds) => 2 * sum + Number(holds(symbol)), 0);

/** The first of the weightiest. */
export function chooseMain(duplicates: readonly CSymbol[]): CSymbol | undefined {
  if (duplicates.length < 2) return duplicates[0];
  const weights = duplicates.map(weightOf);
  return duplicates[weights.indexOf(weights.reduce((a, b) => Math.max(a, b)))];
}

/** How a dialect treats a second comment on one name. */
export interface Repeats {
  /** Comments open with the name of their subject, so one in a private file is meant for its users. */
  namesSubjects: boolean;
  /** Two comments on one name are never about two things. */
  addsText: boolean;
}

/** Whether `other` is the same thing as `main`, and does not only share its name. Undefined if the rule does not apply. */
type Rule = (other: CSymbol, main: CSymbol, repeats: Repeats) => boolean | undefined;

const partOfManual: Rule = ({ declaredAs }) => (declaredAs === undefined ? true : undefined);
const withoutComment: Rule = (other) => (!other.isDocumented || other.declaredAs === "name" ? true : undefined);

/** A private comment is used only where the public one lacks something. Another file's macro only shares the name. */
const inPrivateFile: Rule = (other, main, { namesSubjects }) => {
  if (isPublic(other) || !isPublic(main)) return undefined;
  if (namesSubjects) return true;
  const own = main.description;
  if (other.kind === "macro") return false;
  return !own || own.isGuess === true || (own.params.length === 0 && Boolean(other.description?.params.length));
};

/** The comment on a macro that wraps or renames a function is about that trick, unless it opens with the name. */
const macroOverFunction: Rule = (other, main, { namesSubjects }) => {
  if (other.kind !== "macro" || main.kind === "macro") return undefined;
  return namesSubjects && other.description?.rank !== "ordinary";
};

const withOwnMembers: Rule = ({ members }) => (members.length > 0 ? false : undefined);
const alwaysOneThing: Rule = (_other, _main, { addsText }) => (addsText ? true : undefined);
const opaqueType: Rule = (other) => (isType(other) ? other.declaredAs === "announcement" : undefined);
const twoMacros: Rule = (other, main) =>
  other.kind === "macro" && main.kind === "macro" ? main.declaredAs === "announcement" : undefined;
const prototypeAndDefinition: Rule = (other, main) =>
  other.declaredAs !== main.declaredAs || isInHeader(other) !== isInHeader(main);

/** The first rule that applies decides. */
const RULES = [
  partOfManual,
  withoutComment,
  inPrivateFile,
  macroOverFunction,
  withOwnMembers,
  alwaysOneThing,
  opaqueType,
  twoMacros,
  prototypeAndDefinition,
];

const CODE_KINDS = new Set(["function", "variable", "macro"]);

/** `struct stat` is not `stat()`, but a macro may stand in for a function. */
const namespaceOf = ({ kind }: CSymbol): string => (CODE_KINDS.has(kind) ? "code" : kind);

export function unite(duplicates: readonly CSymbol[], repeats: Repeats): CSymbol[][] {
  return [...groupBy(duplicates, namespaceOf).values()].flatMap((symbols) => {
    const main = chooseMain(symbols);
    if (!main || symbols.length < 2) return [];
    const others = symbols.filter((other) => other !== main && firstAnswer(RULES, other, main, repeats));
    return [[main, ...others.filter(isHeaderCode), ...others.filter((other) => !isHeaderCode(other))]];
  });
}

// Comments whose subject their own file does not declare.

import type { Description, Report } from "@docgenrc/core/plugin";
import { OUTSIDE } from "../attach/scopes.js";
import type { CFile } from "../file.js";
import { chooseMain } from "../join/duplicates.js";
import { isCSymbol, type NamedComment } from "../symbols/by-name.js";
import { createLoose, guessKind } from "../symbols/loose-symbol.js";
import type { CSymbol } from "../symbols/symbol.js";
import { warn } from "../warn.js";
import type { SubjectNames, SymbolHead } from "./definition.js";
import type { Reassigned } from "./settle.js";
import { NO_NAMES, namesOfDeclarations } from "./subject-names.js";

export interface CommentForElsewhere {
  file: CFile;
  line: number;
  text: string;
  head: SymbolHead;
  /** What stands in for a declaration, if no file has one. */
  standIn: StandIn | undefined;
  /** What it says of the next declaration, if its first word turns out to be no name. */
  asHeadless: Description | undefined;
  read(names: SubjectNames, report: Report): Description;
  /** Runs if its first word turns out to be no name. */
  onHeadless: ((report: Report) => void) | undefined;
}

export interface StandIn {
  code: string;
  isType: boolean;
  isStatic: boolean;
}

const TYPES = ["type"];
const DECLARED = ["function", "macro", "variable", "type"];
const WITH_VALUES = [...DECLARED, "constant", "member"];

/** The comment is read once the join has found its subject, since its `@name:` lines depend on that. */
export function describeElsewhere(comment: CommentForElsewhere): NamedComment {
  const { file, line, head, asHeadless } = comment;
  return {
    kind: "description",
    name: head.name,
    location: { file: file.path, line },
    file,
    kinds: head.kind === "type" ? TYPES : comment.standIn ? DECLARED : WITH_VALUES,
    choose: (candidates) => chooseMain(candidates.filter(isCSymbol).filter((symbol) => fits(head, symbol))),
    describe(symbol, report) {
      const declarations = isCSymbol(symbol) ? symbol.declarations : [];
      const description: Reassigned = comment.read(
        declarations.length > 0 ? namesOfDeclarations(declarations) : NO_NAMES,
        report,
      );
      if (asHeadless) description.replaces = asHeadless;
      return description;
    },
    orphan: (report) => standInSymbol(comment, report),
  };
}

/** Of all types, only a callback's may be written as a call. */
function fits({ kind }: SymbolHead, symbol: CSymbol): boolean {
  if (symbol.kind !== "type" || kind === undefined || kind === "type" || symbol.declaredAs === "name") return true;
  return symbol.declarations.some(({ params }) => params);
}

const NAMED_LINE = /^\s*@[\w.]+ ?[:-]/m;

function standInSymbol(
  { file, line, text, head, standIn, onHeadless }: CommentForElsewhere,
  report: Report,
): CSymbol | undefined {
  if (head.needs && !standIn) return void onHeadless?.(report);
  const location = { file: file.path, line };
  const kindOfStandIn = standIn && (standIn.isType ? "type" : NAMED_LINE.test(text) ? "function" : "variable");
  const symbol = createLoose(file, head.kind ?? kindOfStandIn ?? guessKind(head.name), head.name, location, OUTSIDE);
  symbol.declaredAs = "name";
  symbol.code = standIn?.code;
  symbol.isLocal = standIn?.isStatic === true;
  if (symbol.isLocal && !file.isPrivate) symbol.visibility = "hidden";
  if (!standIn)
    warn(report, "unknown-subject", location, `${head.name} is declared nowhere; its entry has no declaration`);
  return symbol;
}

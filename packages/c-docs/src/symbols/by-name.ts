// Comments that name something which their own file does not declare.

import { readDeclaration } from "@docgenrc/c-syntax";
import type { CodeSymbol, NamedDescription } from "@docgenrc/core/plugin";
import type { Placement } from "../attach/scopes.js";
import type { Subject } from "../definition.js";
import { type CFile, paramNamesOf } from "../file.js";
import { chooseMain } from "../join/duplicates.js";
import { subjectSymbol } from "./loose-symbol.js";
import { CSymbol } from "./symbol.js";

export interface NamedComment extends NamedDescription {
  file: CFile;
}

export const isCSymbol = (symbol: CodeSymbol): symbol is CSymbol => symbol instanceof CSymbol;

const VALUE_KINDS = ["variable", "member", "constant"];

export function describeByName(subject: Subject, name: string, file: CFile, placement: Placement): NamedComment {
  const { kind, line, declaration } = subject;
  const location = { file: file.path, line };
  const declared =
    declaration !== undefined && subject.description.params.length > 0 ? readDeclaration(declaration) : undefined;
  const description = { ...subject.description, declaredParams: declared && paramNamesOf(declared) };
  const { group, namedGroups } = placement;
  const groups = namedGroups.length > 0 || group === undefined ? [...namedGroups] : [{ name: group, location }];
  const inOwnGroups = description.groups.length === 0 && groups.length > 0 ? { ...description, groups } : description;
  return {
    kind: "description",
    name,
    location,
    file,
    kinds: kind === "variable" ? VALUE_KINDS : [kind],
    choose: (candidates) => chooseMain(candidates.filter(isCSymbol)),
    // The group around the comment counts for a declaration that stands in none.
    describe: (symbol) => (isCSymbol(symbol) && symbol.placement.group === undefined ? inOwnGroups : description),
    orphan: () => subjectSymbol(subject, file, placement),
  };
}

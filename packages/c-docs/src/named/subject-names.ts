import type { Declaration } from "@docgenrc/c-syntax";
import { NONE, type Unit } from "../unit.js";
import type { SubjectNames } from "./definition.js";

export const NO_NAMES: SubjectNames = { has: () => false, hasMembers: false };

/** Few comments ask, so the names are gathered at the first question. */
function lazyNames(hasMembers: boolean, gather: () => Iterable<string | undefined>): SubjectNames {
  let names: Set<string | undefined> | undefined;
  return {
    hasMembers,
    has(name) {
      names ??= new Set(gather());
      return names.has(name) || names.has(name.split(".")[0]);
    },
  };
}

export function namesOfDeclarations(declarations: readonly Declaration[]): SubjectNames {
  return lazyNames(declarations.some(hasMembers), () => declarations.flatMap(namesIn));
}

const hasMembers = ({ members }: Declaration): boolean => members !== undefined;

function namesIn({ params, members }: Declaration): (string | undefined)[] {
  if (!members) return (params ?? NONE).map(({ name }) => name);
  return members.flatMap((member) => (member.members ? [member.name, ...namesIn(member)] : [member.name]));
}

export function paramNamesOf({ entry, paramLists }: Unit): readonly string[] {
  return paramLists?.flat() ?? entry.declaredParams ?? NONE;
}

export function namesOfUnit(unit: Unit): SubjectNames {
  return lazyNames(unit.members.length > 0, () => [
    ...paramNamesOf(unit),
    ...unit.members.flatMap(({ entry }) => [entry.name, ...(entry.aliases ?? NONE)]),
  ]);
}

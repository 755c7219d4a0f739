import type { Declaration } from "@docgenrc/c-syntax";
import { once } from "@docgenrc/core/plugin";
import { NONE } from "../file.js";
import type { SubjectNames } from "./definition.js";

export const NO_NAMES: SubjectNames = { has: () => false, hasMembers: false };

export function namesOfDeclarations(declarations: readonly Declaration[]): SubjectNames {
  // Few comments ask, so the names are gathered at the first question.
  const names = once(() => new Set(declarations.flatMap(namesIn)));
  return {
    hasMembers: declarations.some(hasMembers),
    has: (name) => names().has(name) || names().has(name.split(".")[0]),
  };
}

const hasMembers = ({ members }: Declaration): boolean => members !== undefined;

function namesIn({ params, members }: Declaration): (string | undefined)[] {
  if (!members) return (params ?? NONE).map(({ name }) => name);
  return members.flatMap((member) => (member.members ? [member.name, ...namesIn(member)] : [member.name]));
}

import type { Placement } from "../attach/scopes.js";
import { type Form, NONE, type Part, type Unit } from "../unit.js";

/** A part of the top level, with its entries hidden and grouped as far as its own file can tell. */
export function createUnit(
  part: Part,
  members: readonly Part[],
  placement: Placement,
  form: Form | undefined,
  isListed?: boolean,
): Unit {
  const { entry, description, paramLists, isHidden } = part;
  const unit: Unit = {
    entry,
    description,
    paramLists,
    isHidden,
    members,
    isDocumented: description !== undefined || members.some(hasDescription),
    form,
    isLocal: false,
    isPrivate: false,
    isListed,
    plainComment: undefined,
    isDefinition: false,
    scopeGroup: placement.group,
    namedGroups: description && description.groups.length > 0 ? description.groups : placement.namedGroups,
    unknownWords: undefined,
  };
  placeEntries(unit);
  return unit;
}

const hasDescription = ({ description }: Part): boolean => description !== undefined;

/** A unit with the changes, and with copies of its entries, which the caller may go on to change. */
export function changeUnit(unit: Unit, changes: Partial<Unit>): Unit {
  const members = unit.members.length > 0 ? unit.members.map((part) => ({ ...part, entry: { ...part.entry } })) : NONE;
  const changed: Unit = { ...unit, entry: { ...unit.entry }, members, ...changes };
  placeEntries(changed);
  return changed;
}

export function placeEntries({
  entry,
  members,
  isDocumented,
  isHidden,
  isListed,
  scopeGroup,
  namedGroups,
}: Unit): void {
  const hidden = isHidden || !(isDocumented || isListed) || undefined;
  const undocumented = !isDocumented || undefined;
  entry.hidden = hidden;
  entry.undocumented = undocumented;
  if (entry.kind === "group") entry.parent = namedGroups[0]?.name ?? scopeGroup;
  else if (namedGroups.length > 0) entry.groups = namedGroups.map(({ name }) => name);
  else entry.groups = scopeGroup === undefined ? undefined : [scopeGroup];

  for (const member of members) {
    member.entry.hidden = hidden ?? (member.isHidden || undefined);
    // Core takes what is both undocumented and hidden for a name that references could have reached.
    member.entry.undocumented = undocumented ?? ((!member.description && !member.entry.hidden) || undefined);
    if (entry.name !== undefined) continue;
    // The values of an unnamed enum stand on their own.
    member.entry.groups = entry.groups;
    member.entry.subheading = entry.subheading;
  }
}

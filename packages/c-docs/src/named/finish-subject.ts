import { addTo, Memo, type Param, type Report, unknownParams } from "@docgenrc/core/plugin";
import { mergeUnits } from "../combine/merge-files.js";
import type { Description, GroupName } from "../description.js";
import { writeDescription } from "../entries/finish.js";
import { changeUnit, placeEntries } from "../entries/place-unit.js";
import { fillDescription, joinDescriptions } from "../merge-descriptions.js";
import type { Unit } from "../unit.js";
import { warn } from "../warn.js";
import type { NamedDialectDefinition } from "./definition.js";
import { describeMembers, takesMembers } from "./describe-members.js";
import { isMacroCall } from "./namesakes.js";
import { paramNamesOf } from "./subject-names.js";

/** All that the files add to one declaration. */
export interface Additions {
  /** Its other declarations, and the comments that name it. */
  others: Unit[];
  /** The comments that name one of its enum values. */
  values: Unit[];
  /** A comment names a part of it, such as a signal. */
  hasParts: boolean;
  /** The group that it joins, unless a comment has put it into one. */
  group: GroupName | undefined;
}

interface Finished {
  unit: Unit;
  /** The `@name:` lines for which it has no parameter or member. */
  unknown: Pick<Param, "name" | "location">[];
}

const finished = new Memo<Unit, Finished>();

/** The unit with all that is said about it, and with its `@name:` lines given to its members if it has those. */
export function finishSubject(
  main: Unit,
  additions: Additions | undefined,
  { repeats }: NamedDialectDefinition,
  report: Report,
): Unit {
  const isAsParsed = !additions && !main.description?.data && !(main.description?.params[0] && takesMembers(main));
  const inputs = additions ? [additions.hasParts, additions.group, ...additions.others, ...additions.values] : [];
  const { unit, unknown } = isAsParsed
    ? { unit: main, unknown: unknownParamsOf(main, []) }
    : finished.of(main, inputs, () => finish(main, additions, repeats));
  for (const { name, location = unit.entry.location } of unit.isHidden ? [] : unknown) {
    const lacked = `${takesMembers(unit) ? "member" : "parameter"} "${name}"`;
    const message = `${unit.entry.name ?? "this"} has no ${lacked}; its text is listed after the others`;
    warn(report, "unknown-param", location, message);
  }
  return unit;
}

/** Only plain comments come with their summary, and they follow the marked ones. */
const markedFirst = (descriptions: Description[]): Description[] =>
  descriptions.toSorted((a, b) => Number(a.summary !== undefined) - Number(b.summary !== undefined));

/** A type that is opaque in public stays so. */
function withoutPrivateMembers(unit: Unit): Unit {
  const { isPrivate, members, description } = unit;
  return isPrivate && members.length > 0 && description
    ? { ...unit, description: { ...description, params: [] } }
    : unit;
}

function finish(main: Unit, additions: Additions | undefined, repeats: NamedDialectDefinition["repeats"]): Finished {
  const others = additions?.others.map(withoutPrivateMembers) ?? [];
  const merge = (descriptions: Description[]): Description =>
    (repeats === "add-text" || descriptions.length === 1 ? joinDescriptions : fillDescription)(
      markedFirst(descriptions),
    );
  const unit = others.length > 0 ? mergeUnits(main, others, merge) : changeUnit(main, {});
  const { entry, description } = unit;
  if (isMacroCall(unit)) entry.kind = others[0]?.entry.kind ?? "type";
  if (description?.data) Object.assign(entry, { data: description.data });
  if (additions?.group && unit.namedGroups.length === 0) unit.namedGroups = [additions.group];
  unit.isDocumented ||= additions !== undefined && (additions.hasParts || additions.values.length > 0);
  if (additions?.values.length) describeValues(unit, additions.values);

  let unknown: Finished["unknown"];
  if (description && takesMembers(unit)) {
    const described = describeMembers(unit, description.params);
    // An opaque type may have any member.
    unknown = unit.members.length > 0 ? described.unknown : [];
    unit.members = described.members;
    unit.description = { ...description, params: [] };
    writeDescription(entry, unit.description, undefined);
  } else unknown = unknownParamsOf(unit, others);
  placeEntries(unit);
  return { unit, unknown };
}

function describeValues({ members }: Unit, values: readonly Unit[]): void {
  const texts = new Map<string | undefined, Description[]>();
  for (const { entry, description } of values) if (description) addTo(texts, entry.name, description);
  for (const member of members) {
    const descriptions = texts.get(member.entry.name);
    if (!descriptions) continue;
    member.description = joinDescriptions(member.description ? [...descriptions, member.description] : descriptions);
    writeDescription(member.entry, member.description, undefined);
  }
}

/** A name may be that of any declaration, and one that takes only `...` may be given any. */
function unknownParamsOf(unit: Unit, others: readonly Unit[]): Finished["unknown"] {
  const unknown = unknownParams(unit.entry);
  if (unknown.length === 0 || unit.entry.declaredParams?.join() === "...") return [];
  const known = new Set([unit, ...others].flatMap(paramNamesOf));
  return unknown.filter(({ name }) => !known.has(name));
}

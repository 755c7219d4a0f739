import { groupBy, Memo } from "@docgenrc/core/plugin";
import type { Description } from "../description.js";
import { changeUnit } from "../entries/place-unit.js";
import { hasOwnText, NONE, type Unit } from "../unit.js";

const reduced = new Memo<Unit, Unit>();

const keyOf = ({ entry }: Unit): string => `${entry.kind} ${entry.name}`;

/** Of what is private, only pages and groups stay, and the marked comments that a public declaration lacks. */
export function withoutPrivate(units: readonly Unit[]): readonly Unit[] {
  if (!units.some(({ isPrivate }) => isPrivate)) return units;
  const declared = groupBy(
    units.filter(({ isPrivate, form }) => !isPrivate && form !== undefined && form !== "named"),
    keyOf,
  );
  const emptied = findEmptiedGroups(units, declared);
  const kept: Unit[] = [];
  for (const unit of units) {
    const { kind, name } = unit.entry;
    if (!unit.isPrivate || kind === "page" || (kind === "group" && !emptied.has(name))) kept.push(unit);
    else if (unit.description && !unit.isLocal && fillsGap(unit, unit.description, declared.get(keyOf(unit)))) {
      kept.push(reduced.of(unit, [], () => onlyComment(unit)));
    }
  }
  return kept;
}

function fillsGap({ entry, form }: Unit, { params }: Description, namesakes: Unit[] | undefined): boolean {
  // Another file's macro only shares the name.
  if (!namesakes || (entry.kind === "macro" && form !== "named")) return false;
  if (!namesakes.some(hasOwnText)) return true;
  return params.length > 0 && !namesakes.some(({ description }) => description?.params.length);
}

/** It shows neither its code nor its members, so an opaque type stays opaque. */
function onlyComment(unit: Unit): Unit {
  const comment = changeUnit(unit, { members: NONE, form: "named" });
  comment.entry.declaration = undefined;
  return comment;
}

const groupsOf = ({ entry }: Unit): readonly (string | undefined)[] =>
  entry.kind === "group" ? [entry.parent] : (entry.groups ?? NONE);

/** The groups that hold private declarations, and nothing public. */
function findEmptiedGroups(units: readonly Unit[], declared: Map<string, Unit[]>): Set<string | undefined> {
  const emptied = new Set<string | undefined>();
  const needed: (string | undefined)[] = [];
  const groups = groupBy(
    units.filter(({ entry }) => entry.kind === "group"),
    ({ entry }) => entry.name,
  );
  for (const unit of units) {
    if (unit.entry.kind === "group" && !unit.isPrivate) needed.push(unit.entry.name);
    if (unit.form === undefined || !unit.entry.groups) continue;
    if (unit.isPrivate && !declared.has(keyOf(unit))) for (const name of groupsOf(unit)) emptied.add(name);
    else needed.push(...groupsOf(unit));
  }
  const seen = new Set<string | undefined>();
  for (const name of needed) {
    if (seen.has(name)) continue;
    seen.add(name);
    emptied.delete(name);
    for (const group of groups.get(name) ?? NONE) needed.push(group.entry.parent);
  }
  return emptied;
}

const isUnlisted = ({ isListed, isDocumented }: Unit): boolean => isListed === false && !isDocumented;

/** Export macros and the like are no part of the API, unless some file describes them. */
export function withoutUnlisted(units: readonly Unit[]): readonly Unit[] {
  return units.some(isUnlisted) ? units.filter((unit) => !isUnlisted(unit)) : units;
}

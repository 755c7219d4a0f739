import { Memo } from "@docgenrc/core/plugin";
import type { Visibility } from "../definition.js";
import { changeUnit } from "../entries/place-unit.js";
import { isImplementation, type Unit } from "../unit.js";
import { withBareCode } from "./bare-code.js";

const listed = new Memo<Unit, Unit>();

/** Brings out as many of the declarations without a comment as the dialect asks for. */
export function withUndocumented(units: readonly Unit[], { undocumented }: Visibility = {}): readonly Unit[] {
  if (undocumented === "none") return units;
  if (undocumented === undefined) return withBareCode(units);
  const isWanted = ({ entry, form, isDocumented, isHidden }: Unit): boolean =>
    !isDocumented && !isHidden && form !== undefined && (undocumented === "all" || entry.groups !== undefined);

  // A prototype and its definition are merged only where one has a comment.
  const names = new Set<string | undefined>();
  for (const { entry } of units) if (!entry.hidden) names.add(entry.name);
  const chosen = new Set<Unit>();
  const wanted = units.filter(isWanted);
  for (const unit of [...wanted.filter(({ entry }) => !isImplementation(entry.location.file)), ...wanted]) {
    if (unit.entry.name === undefined || !names.has(unit.entry.name)) chosen.add(unit);
    names.add(unit.entry.name);
  }
  return withBareCode(units.map((unit) => (chosen.has(unit) ? listed.of(unit, [], () => shown(unit)) : unit)));
}

function shown(unit: Unit): Unit {
  const copy = changeUnit(unit, {});
  copy.entry.hidden = undefined;
  for (const member of copy.members) member.entry.hidden = member.isHidden || undefined;
  return copy;
}

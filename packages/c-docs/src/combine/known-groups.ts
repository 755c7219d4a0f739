import { Memo, type Report } from "@docgenrc/core/plugin";
import { changeUnit } from "../entries/place-unit.js";
import type { Unit } from "../unit.js";
import { warn } from "../warn.js";

const regrouped = new Memo<Unit, Unit>();

/** Takes units out of the groups that they name and that no file defines. */
export function withKnownGroups(units: readonly Unit[], report: Report): readonly Unit[] {
  if (!units.some(({ namedGroups }) => namedGroups.length > 0)) return units;
  const known = new Set<string | undefined>();
  for (const { entry } of units) if (entry.kind === "group") known.add(entry.name);
  const isKnown = ({ name }: { name: string }): boolean => known.has(name);

  const reported = new Set<string>();
  return units.map((unit) => {
    if (unit.namedGroups.every(isKnown)) return unit;
    for (const { name, location } of unit.namedGroups) {
      if (known.has(name) || reported.has(name)) continue;
      reported.add(name);
      warn(
        report,
        "unknown-group",
        location,
        `no comment defines the group "${name}"; what names it stays where it is`,
      );
    }
    const namedGroups = unit.namedGroups.filter(isKnown);
    return regrouped.of(unit, namedGroups, () => changeUnit(unit, { namedGroups }));
  });
}

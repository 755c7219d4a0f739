import { type Entry, groupBy, Memo } from "@docgenrc/core/plugin";
import { changeUnit } from "../entries/place-unit.js";
import { NONE, type Unit } from "../unit.js";

const filled = new Memo<Unit, Unit>();

/**
 * A subheading or a group over declarations that have no comments is their description. It shows their code, and has
 * their names as aliases.
 */
export function withBareCode(units: readonly Unit[]): readonly Unit[] {
  const bare = units.filter(isBareAndPlaced);
  if (bare.length === 0) return units;
  const shown = units.filter((unit) => !unit.entry.hidden);
  const coveredBy = findCovered(bare, shown);
  if (coveredBy.size === 0) return units;

  const free = freeNames([...coveredBy.values()].flat(), shown);
  const replacements = new Map<Unit, Unit>();
  for (const [heading, covered] of coveredBy) {
    // A name that two entries answer to would be ambiguous.
    const aliases: string[] = [];
    for (const name of covered.flatMap(namesOf)) if (free.delete(name)) aliases.push(name);
    const code = covered.map(({ entry }) => entry.declaration).join("\n");
    replacements.set(
      heading,
      filled.of(heading, [code, ...aliases], () => withCode(heading, code, aliases)),
    );
  }
  return units.map((unit) => (unit.form === undefined && replacements.get(unit)) || unit);
}

function isBareAndPlaced({ entry, isDocumented, isHidden }: Unit): boolean {
  if (isDocumented || isHidden || !entry.hidden) return false;
  return entry.groups !== undefined || entry.subheading !== undefined;
}

const runKey = ({ location }: Entry, title: string | undefined): string => `${location.file}\n${title}`;

/** The bare units under each subheading and group that has no other. */
function findCovered(bare: Unit[], shown: Unit[]): Map<Unit, Unit[]> {
  const inRuns = bare.filter(({ entry }) => entry.subheading !== undefined);
  const runs = groupBy(inRuns, ({ entry }) => runKey(entry, entry.subheading));
  const fullGroups = new Set<string | undefined>();
  const headings: Unit[] = [];
  for (const unit of shown) {
    const { entry } = unit;
    if (entry.kind === "group") fullGroups.add(entry.parent);
    if (entry.kind === "group" || entry.kind === "subheading") headings.push(unit);
    if (unit.form === undefined) continue;
    if (entry.subheading !== undefined) runs.delete(runKey(entry, entry.subheading));
    if (entry.groups) for (const group of entry.groups) fullGroups.add(group);
  }

  const coveredBy = new Map<Unit, Unit[]>();
  for (const heading of headings.filter(({ entry }) => entry.kind === "subheading")) {
    const key = runKey(heading.entry, heading.entry.title);
    const run = runs.get(key);
    if (run) coveredBy.set(heading, run);
    runs.delete(key);
  }
  const used = new Set([...coveredBy.values()].flat());
  // Undocumented functions, types and variables are left out even here.
  const values = bare.filter((unit) => !used.has(unit) && ["macro", "constant"].includes(unit.entry.kind));
  const byGroup = groupBy(values, ({ entry }) => entry.groups?.[0]);
  for (const heading of headings) {
    const { kind, name } = heading.entry;
    const members = kind === "group" && !fullGroups.has(name) && byGroup.get(name);
    if (members) coveredBy.set(heading, members);
  }
  return coveredBy;
}

/** The names of the bare units that nothing shown has. */
function freeNames(bare: Unit[], shown: Unit[]): Set<string | undefined> {
  const free = new Set<string | undefined>(bare.flatMap(namesOf));
  for (const { entry, members } of shown) {
    free.delete(entry.name);
    for (const alias of entry.aliases ?? NONE) free.delete(alias);
    for (const member of members)
      if (member.entry.kind === "constant" && !member.isHidden) free.delete(member.entry.name);
  }
  return free;
}

/** The names by which code outside the unit refers to it and to its enum values. */
function namesOf({ entry, members }: Unit): string[] {
  const values = members.filter((member) => member.entry.kind === "constant" && !member.isHidden);
  const names = [entry.name, ...(entry.aliases ?? NONE), ...values.map((value) => value.entry.name)];
  return names.filter((name) => name !== undefined);
}

function withCode(heading: Unit, code: string, aliases: string[]): Unit {
  const unit = changeUnit(heading, {});
  unit.entry.name ??= runName(unit.entry);
  unit.entry.aliases = aliases;
  unit.entry.declaration = code;
  return unit;
}

/** References find only an entry that has a name. The hyphen keeps this one apart from those of C. */
const runName = ({ title = "" }: Entry): string => `${title.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, "-")}-code`;

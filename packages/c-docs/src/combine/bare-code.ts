import { groupBy } from "@docgenrc/core/plugin";
import type { DraftEntry } from "../model.js";
import { namesOf, type Unit } from "./units.js";

const runKey = ({ location }: DraftEntry, title: string | undefined): string => `${location.file}\n${title}`;

/**
 * A subheading or a group over declarations that have no comments is their description. It shows their code, and has
 * their names as aliases.
 */
export function withBareCode(entries: DraftEntry[], bare: Unit[]): DraftEntry[] {
  const placed = bare.filter(({ entry }) => entry.declaration && (entry.groups || entry.subheading !== undefined));
  if (placed.length === 0) return entries;
  const shown = entries.filter(({ hidden }) => !hidden);
  const runs = groupBy(placed, ({ entry }) => runKey(entry, entry.subheading));
  const fullGroups = new Set<string | undefined>();
  const taken = new Set<string | undefined>();
  for (const entry of shown) {
    if (entry.kind !== "member") for (const name of [entry.name, ...(entry.aliases ?? [])]) taken.add(name);
    if (entry.kind === "group") fullGroups.add(entry.parent);
    if (!isDeclaration(entry)) continue;
    if (entry.subheading !== undefined) runs.delete(runKey(entry, entry.subheading));
    for (const group of entry.groups ?? []) fullGroups.add(group);
  }

  const filled = new Map<DraftEntry, DraftEntry>();
  const used = new Set<Unit>();
  const fill = (entry: DraftEntry, name: string | undefined, units: Unit[] = []): void => {
    if (units.length === 0) return;
    // A name that two entries answer to would be ambiguous.
    const aliases = units.flatMap(namesOf).filter((alias) => !taken.has(alias) && taken.add(alias));
    const declaration = units.map((unit) => unit.entry.declaration).join("\n");
    filled.set(entry, { ...entry, name, aliases, declaration });
    for (const unit of units) used.add(unit);
  };

  for (const entry of shown.filter(({ kind, parent }) => kind === "subheading" && parent === undefined)) {
    const key = runKey(entry, entry.title);
    fill(entry, runName(entry), runs.get(key));
    runs.delete(key);
  }
  // Undocumented functions, types and variables are left out even here.
  const values = placed.filter((unit) => !used.has(unit) && ["macro", "constant"].includes(unit.entry.kind));
  const byGroup = groupBy(values, ({ entry }) => entry.groups?.[0]);
  for (const entry of shown) {
    if (entry.kind === "group" && !fullGroups.has(entry.name)) fill(entry, entry.name, byGroup.get(entry.name));
  }
  return entries.map((entry) => filled.get(entry) ?? entry);
}

const isDeclaration = ({ data }: DraftEntry): boolean => data?.form !== undefined;

/** References find only an entry that has a name. The hyphen keeps this one apart from those of C. */
const runName = ({ title = "" }: DraftEntry): string => `${title.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, "-")}-code`;

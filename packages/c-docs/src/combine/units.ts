import type { Description, DraftEntry } from "../model.js";

/** An entry of the top level, with its members. */
export interface Unit {
  entry: DraftEntry;
  members: DraftEntry[];
}

export function toUnits(entries: DraftEntry[]): Unit[] {
  const units: Unit[] = [];
  for (let index = 0; index < entries.length; index++) {
    const entry = entries[index];
    const count = entry?.data?.memberCount ?? 0;
    if (entry) units.push({ entry, members: entries.slice(index + 1, index + 1 + count) });
    index += count;
  }
  return units;
}

export const isDocumented = ({ entry, members }: Unit): boolean =>
  entry.data?.description !== undefined || members.some(({ data }) => data?.description !== undefined);

/** The names by which code outside the unit refers to it and to its enum values. */
export const namesOf = ({ entry, members }: Unit): string[] =>
  [entry, ...members.filter(({ kind, hidden }) => kind === "constant" && !hidden)]
    .flatMap(({ name, aliases = [] }) => [name, ...aliases])
    .filter((name) => name !== undefined);

export const withDescription = (entry: DraftEntry, description: Description): DraftEntry => ({
  ...entry,
  data: { ...entry.data, description },
});

import { groupBy, withoutExtension } from "@docgenrc/core/plugin";
import { type CdocEntry, isShown } from "./model.js";

/** Sources that share a page: a file, or `x.c` with `x.h`. Keys are in the order of the sources. */
export function groupByPage<Item extends CdocEntry>(entries: Item[]): Map<string, Item[]> {
  return groupBy(entries, ({ data, location }) => {
    const input = data?.input ?? location.file;
    return /\.[ch]$/i.test(input) ? withoutExtension(input) : input;
  });
}

export function combine(entries: CdocEntry[]): CdocEntry[] {
  return hideRepeats([...groupByPage(entries).values()].flatMap((page) => listOnce(readOnce(page))));
}

const placeOf = ({ location, kind }: CdocEntry): string =>
  `${kind}:${location.line}:${location.column}:${location.file}`;

/** A source may `\include` the header that it shares a page with. */
function readOnce(page: CdocEntry[]): CdocEntry[] {
  const seen = new Set<string>();
  return page.filter((entry) => !seen.has(placeOf(entry)) && seen.add(placeOf(entry)));
}

/** A function without a comment is listed once, by its definition if there is one, unless a namesake is shown. */
function listOnce(page: CdocEntry[]): CdocEntry[] {
  const chosen = new Map<string | undefined, CdocEntry>();
  const rank = ({ data }: CdocEntry): number => (data?.undocumented ? Number(data.signature?.isDefinition) : 2);
  for (const entry of page) {
    if (entry.kind !== "function" || !isShown(entry)) continue;
    const rival = chosen.get(entry.name);
    if (!rival || rank(entry) > rank(rival)) chosen.set(entry.name, entry);
  }
  return page.filter((entry) => !entry.data?.undocumented || chosen.get(entry.name) === entry);
}

/** Code that several sources include is on each of their pages, but counts once: for its own file, if that is read. */
function hideRepeats(entries: CdocEntry[]): CdocEntry[] {
  const owners = new Map<string, CdocEntry>();
  for (const entry of entries.filter(isShown)) {
    if (!owners.has(placeOf(entry)) || entry.data?.input === entry.location.file) owners.set(placeOf(entry), entry);
  }
  return entries.map((entry) =>
    entry.hidden || !entry.data || owners.get(placeOf(entry)) === entry
      ? entry
      : { ...entry, hidden: true, data: { ...entry.data, repeated: true } },
  );
}

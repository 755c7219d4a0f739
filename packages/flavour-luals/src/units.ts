import {
  type Entry,
  groupBy,
  type IdentifiedEntry,
  membersByHolder,
  pagePaths,
  uniqueNamer,
} from "@docgenrc/core/plugin";
import { toClassName } from "./lua.js";

/** What goes into one definition file: a module, or the globals of one source. */
export interface Unit {
  path: string;
  source: string | undefined;
  module: string | undefined;
  /** In source order, without the members of types and tables. */
  entries: Entry[];
  site: SiteFacts;
}

interface SiteFacts {
  members: ReadonlyMap<Entry, Entry[]>;
  /** The first type or table of each name. */
  holders: ReadonlyMap<string, Entry>;
  /** The owners of functions that are called with a dot. */
  namespaces: ReadonlySet<string>;
  /** The option `types`. */
  renamed: ReadonlyMap<string, string>;
}

export const isHolder = ({ kind }: Entry): boolean => kind === "type" || kind === "table" || kind === "struct";

const moduleOf = (entry: Entry): string | undefined =>
  (entry.kind === "module" ? entry.name : entry.module) || undefined;

export function sortIntoUnits(all: readonly IdentifiedEntry[], renamed: ReadonlyMap<string, string>): Unit[] {
  const shown = all.filter(({ hidden, kind }) => !hidden && kind !== "page");
  const members = membersByHolder(shown);
  // The constants of a C enum are globals.
  for (const [holder, held] of members) {
    if (!holder.form)
      members.set(
        holder,
        held.filter(({ kind }) => kind === "member"),
      );
  }
  const held = new Set([...members.values()].flat());
  const entries = shown.filter((entry) => !held.has(entry));
  const site: SiteFacts = { members, holders: firstHolders(entries), namespaces: namespacesOf(entries), renamed };

  const byModule = groupBy(entries, moduleOf);
  const byFile = groupBy(byModule.get(undefined) ?? [], ({ location }) => location.file);
  byModule.delete(undefined);
  const paths = pagePaths(byFile.keys());
  const unique = uniqueNamer([], 2);
  const unit = (path: string, module: string | undefined, entries: Entry[]): Unit => ({
    path: unique(path),
    source: entries[0]?.location.file,
    module,
    entries,
    site,
  });
  return [
    ...[...byModule].map(([module = "", some]) => unit(toClassName(module).replaceAll(".", "/"), module, some)),
    ...[...byFile].map(([file, some]) => unit(paths.get(file) ?? file, undefined, some)),
  ];
}

function firstHolders(entries: readonly Entry[]): Map<string, Entry> {
  const holders = new Map<string, Entry>();
  for (const entry of entries) {
    if (entry.name !== undefined && isHolder(entry) && !holders.has(entry.name)) holders.set(entry.name, entry);
  }
  return holders;
}

function namespacesOf(entries: readonly Entry[]): Set<string> {
  const names = entries.flatMap(({ kind, name }) => (kind === "function" && name ? [name] : []));
  return new Set(names.map((name) => name.slice(0, Math.max(0, name.lastIndexOf(".")))));
}

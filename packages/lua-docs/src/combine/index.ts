import { type Entry, Memo, type Report } from "@docgenrc/core/plugin";
import { lastWord } from "../entries/entry.js";
import { type RenamingNotes, reportUnknownTags } from "./file-notes.js";
import { joinNamesakes } from "./namesakes.js";
import { qualifyReferences } from "./references.js";

/** Changes nothing that it is given, and gives the entries of `parse` themselves wherever other files add nothing. */
export function combineLua(parsed: readonly Entry[], report: Report): Entry[] {
  const files = parsed.filter((entry): entry is Entry<RenamingNotes> => entry.data !== undefined);
  reportUnknownTags(files, report);
  const parts = new Set(
    files.flatMap(({ location, data }) => data?.submodules.map((name) => `${name} ${location.file}`)),
  );
  const closed = new Set(files.flatMap(({ data }) => data?.closedClasses ?? []));

  const rank = (entry: Entry, next: Entry | undefined): number => {
    if (entry.kind === "module" && parts.has(`${entry.name} ${entry.location.file}`)) return -1;
    return (entry.body ? 2 : 0) + (next?.parent === entry.name ? 1 : 0);
  };
  const entries = withoutDescribed(parsed.filter(({ data }) => data === undefined));
  const tables = new Map<string, string>();
  for (const { location, data } of files) {
    for (const [written, shown] of data?.renamedTables ?? []) tables.set(`${written} ${location.file}`, shown);
  }
  return qualifyReferences(withClasses(joinNamesakes(entries, rank), closed), tables);
}

/** What one file exports without a comment, another may describe. */
function withoutDescribed(entries: Entry[]): Entry[] {
  const described = new Set<string | undefined>();
  for (const { kind, name, undocumented } of entries)
    if (name && !undocumented && kind !== "member") described.add(name);
  return entries.filter(({ kind, name, undocumented }) => !undocumented || kind === "member" || !described.has(name));
}

const adoptions = new Memo<Entry, Entry>();

/** Gives a function to the class that any file declares for it, and hides what is in a hidden class. */
function withClasses(entries: Entry[], closed: ReadonlySet<string>): Entry[] {
  const classes = new Map<string | undefined, Entry>();
  for (const entry of entries) if (entry.form !== undefined) classes.set(entry.name, entry);
  if (classes.size === 0) return entries;

  const kept: Entry[] = [];
  for (const entry of entries) {
    const { kind, name = "" } = entry;
    const isFunction = kind === "function" || kind === "method";
    const owner = classes.get(isFunction ? name.slice(0, -lastWord(name).length - 1) : undefined);
    const parent = owner?.form === "class" && entry.parent === entry.module ? owner.name : entry.parent;
    const isInHolder = kind === "member" || kind === "constant";
    const hides = isInHolder ? classes.get(parent)?.hidden === true : isFunction && closed.has(parent ?? "");
    if (hides && entry.undocumented) continue;
    const hidden = hides || entry.hidden;
    if (parent === entry.parent && hidden === entry.hidden) kept.push(entry);
    else kept.push(adoptions.of(entry, [parent, hidden], () => ({ ...entry, parent, hidden })));
  }
  return kept;
}

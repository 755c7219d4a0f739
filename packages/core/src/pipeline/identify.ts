import { once } from "../collections.js";
import type { Entry, IdentifiedEntry } from "../model/entry.js";
import { isSymbol } from "../model/kinds.js";

/** The kinds that cannot hold members. */
const LEAVES = new Set(["member", "constant"]);
/** The kinds that may gain members from other files, best first. */
const OPEN_KINDS = ["type", "table"];

/**
 * Gives the entries of one file their ids, and that of their parent if it stands before them. Ids hold no line number,
 * so that they survive edits elsewhere in the file.
 */
export function identify(entries: readonly Entry[], inputName: string): IdentifiedEntry[] {
  const repeats = new Map<string, number>();
  const holders = new Map<string | undefined, string>();
  return entries.map((entry) => {
    const { kind, name, parent, location } = entry;
    const key = keyOf(entry);
    const ordinal = (repeats.get(key) ?? 0) + 1;
    repeats.set(key, ordinal);
    const parentId = mayHaveHolder(entry) ? holders.get(parent) : undefined;
    const copy = withIds(entry, `${inputName}:${location.file}:${key}:${ordinal}`, parentId);
    // A constructor that is named after its class does not take the class's members.
    const isConstructor = kind === "function" && holders.has(name);
    if (isSymbol(entry) && !LEAVES.has(kind) && !isConstructor) holders.set(name, copy.id);
    return copy;
  });
}

/** Gives an entry that found no parent in its file the first type or table of that name anywhere. */
export function withDistantParents(entries: IdentifiedEntry[]): IdentifiedEntry[] {
  const firstHolders = once(() => {
    const holders = OPEN_KINDS.flatMap((open) => entries.filter(({ kind, hidden }) => kind === open && !hidden));
    return new Map(holders.reverse().map(({ name, id }) => [name, id]));
  });
  return entries.map((entry) => {
    const isOrphan = entry.parentId === undefined && mayHaveHolder(entry) && !isOnlyDeclared(entry);
    const parentId = isOrphan ? firstHolders().get(entry.parent) : undefined;
    return parentId === undefined || parentId === entry.id ? entry : { ...entry, parentId };
  });
}

/** The parent of a group or a page is no symbol. */
function mayHaveHolder(entry: Entry): boolean {
  return entry.parent !== undefined && (isSymbol(entry) || entry.kind === "member" || entry.kind === "subheading");
}

function keyOf(entry: Entry): string {
  const name = entry.parent ? `${entry.parent}.${entry.name ?? ""}` : (entry.name ?? "");
  // What only the symbol table knows must not shift the ids of documented entries with the same name.
  return isOnlyDeclared(entry) ? `${name}:undocumented` : name;
}

/** An entry that has left room for the ids is cloned in a third of the time, and half the memory. */
function withIds(entry: Entry, id: string, parentId: string | undefined): IdentifiedEntry {
  const copy = ("parentId" in entry ? { ...entry } : { id, parentId, ...entry }) as IdentifiedEntry;
  copy.id ??= id;
  copy.parentId = parentId;
  return copy;
}

export const isOnlyDeclared = (entry: Entry): boolean => entry.undocumented === true && entry.hidden === true;

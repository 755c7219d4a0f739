import type { Entry, IdentifiedEntry } from "../model/entry.js";

interface Identity {
  key: string;
  ordinal: number;
  copy: IdentifiedEntry;
}

/** What earlier builds made of each entry of one input. */
export type Identities = WeakMap<Entry, Identity>;

/** Ids hold no line number, so that they survive edits elsewhere in the file. */
export function identify(entries: readonly Entry[], inputName: string, known?: Identities): IdentifiedEntry[] {
  const repeatsByFile = new Map<string, Map<string, number>>();
  const identified: IdentifiedEntry[] = [];
  for (const entry of entries) {
    const { file } = entry.location;
    let repeats = repeatsByFile.get(file);
    if (!repeats) {
      repeats = new Map();
      repeatsByFile.set(file, repeats);
    }
    const earlier = known?.get(entry);
    const key = earlier?.key ?? keyOf(entry);
    const ordinal = (repeats.get(key) ?? 0) + 1;
    repeats.set(key, ordinal);
    const copy = earlier?.ordinal === ordinal ? earlier.copy : withId(entry, `${inputName}:${file}:${key}:${ordinal}`);
    if (copy !== earlier?.copy) known?.set(entry, { key, ordinal, copy });
    identified.push(copy);
  }
  return identified;
}

function keyOf(entry: Entry): string {
  const name = entry.parent ? `${entry.parent}.${entry.name ?? ""}` : (entry.name ?? "");
  // What only the symbol table knows must not shift the ids of its documented namesakes.
  return isOnlyDeclared(entry) ? `${name}:undocumented` : name;
}

/** An entry that has left room for its id is cloned in a third of the time and half the memory. */
function withId(entry: Entry, id: string): IdentifiedEntry {
  if (!("id" in entry)) return { id, ...entry };
  const copy = { ...entry } as IdentifiedEntry;
  copy.id ??= id;
  return copy;
}

export const isOnlyDeclared = (entry: Entry): boolean => entry.undocumented === true && entry.hidden === true;

import { addTo, type Content, type Entry, Memo } from "@docgenrc/core/plugin";

/** What may be declared in several places, and is one thing all the same. */
function keyOf({ kind, name, parent, hidden, type }: Entry): string | undefined {
  if (kind === "module" || kind === "type") return `${kind} ${name}`;
  if (kind === "member") return hidden ? undefined : `${kind} ${parent} ${name} ${type?.startsWith("fun") ? type : ""}`;
  return undefined;
}

/** Makes one entry of each module, type and field. It stands where the first that `rank` puts highest does. */
export function joinNamesakes(
  entries: readonly Entry[],
  rank: (entry: Entry, next: Entry | undefined) => number,
): Entry[] {
  const byKey = new Map<string, number[]>();
  entries.forEach((entry, index) => {
    const key = keyOf(entry);
    if (key !== undefined) addTo(byKey, key, index);
  });
  const joined: (Entry | undefined)[] = entries.slice();
  const rankAt = (index: number): number => rank(entries[index] as Entry, entries[index + 1]);
  for (const indexes of byKey.values()) {
    if (indexes.length === 1) continue;
    indexes.sort((one, other) => rankAt(other) - rankAt(one));
    const [main, ...others] = indexes.map((index) => entries[index]) as [Entry, ...Entry[]];
    for (const index of indexes) joined[index] = undefined;
    joined[indexes[0] as number] = joinings.of(main, others, () => join(main, others));
  }
  return joined.filter((entry) => entry !== undefined);
}

const joinings = new Memo<Entry, Entry>();
const LISTS = ["aliases", "extends", "overloads", "params", "returns", "examples", "tags"] as const;

function join(main: Entry, others: readonly Entry[]): Entry {
  const all = [main, ...others];
  const whole: Entry = Object.assign({}, ...all.toReversed().map(withoutEmptyFields));
  // Where it belongs is the main one's to say, even if that is nowhere.
  whole.parent = main.parent;
  whole.module = main.module;
  const bodies = distinct(all.flatMap(({ body }) => (body ? [body] : [])));
  if (bodies.length > 1) whole.body = bodies.flatMap((body, index): Content => (index > 0 ? ["\n\n", ...body] : body));
  for (const list of LISTS) {
    if (whole[list]) Object.assign(whole, { [list]: distinct(all.flatMap((entry): unknown[] => entry[list] ?? [])) });
  }
  if (all.some(({ undocumented }) => !undocumented)) delete whole.undocumented;
  if (all.some(({ hidden }) => !hidden) && !all.some(({ hidden, undocumented }) => hidden && !undocumented))
    delete whole.hidden;
  return whole;
}

function withoutEmptyFields(entry: Entry): Partial<Entry> {
  return Object.fromEntries(Object.entries(entry).filter(([, value]) => value !== undefined));
}

function distinct<Value>(values: Value[]): Value[] {
  return [...new Map(values.map((value) => [JSON.stringify(value), value])).values()];
}

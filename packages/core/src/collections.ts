export function addTo<Key, Value>(map: Map<Key, Value[]>, key: Key, value: Value): void {
  const values = map.get(key);
  if (values) values.push(value);
  else map.set(key, [value]);
}

/** Keys stand in the order of their first item. */
export function groupBy<Key, Value>(items: Iterable<Value>, keyOf: (item: Value) => Key): Map<Key, Value[]> {
  const groups = new Map<Key, Value[]>();
  for (const item of items) addTo(groups, keyOf(item), item);
  return groups;
}

/** As `flat`, which takes several times as long for each item. */
export function flatten<Item>(lists: Iterable<readonly Item[]>): Item[] {
  const items: Item[] = [];
  for (const list of lists) for (let index = 0; index < list.length; index++) items.push(list[index] as Item);
  return items;
}

/** Sorts by UTF-16 code units, and makes each key only once. */
export function sortBy<Item>(items: Iterable<Item>, keyOf: (item: Item) => string): Item[] {
  const keyed = Array.from(items, (item) => ({ item, key: keyOf(item) }));
  return keyed.sort((a, b) => (a.key < b.key ? -1 : Number(a.key > b.key))).map(({ item }) => item);
}

/** Makes a value when it is first asked for. */
export function once<Value>(create: () => Value): () => Value {
  let value: Value | undefined;
  return () => {
    value ??= create();
    return value;
  };
}

/** Makes the value for a key when it is first asked for. */
export function oncePerKey<Key, Value>(create: (key: Key) => Value): (key: Key) => Value {
  const values = new Map<Key, Value>();
  return (key) => {
    if (!values.has(key)) values.set(key, create(key));
    return values.get(key) as Value;
  };
}

/** The answer of the first rule of a table that has one. */
export function firstAnswer<Given extends unknown[], Answer>(
  rules: readonly ((...given: Given) => Answer | undefined)[],
  ...given: Given
): Answer | undefined {
  for (let index = 0; index < rules.length; index++) {
    const answer = rules[index]?.(...given);
    if (answer !== undefined) return answer;
  }
  return undefined;
}

/** Gives each name back the first time, and with `-1`, `-2`… (from `firstSuffix`) after that. */
export function uniqueNamer(taken: Iterable<string> = [], firstSuffix = 1, separator = "-"): (name: string) => string {
  const nextSuffix = new Map<string, number>();
  for (const name of taken) nextSuffix.set(name, firstSuffix);
  return (name) => {
    let unique = name;
    while (nextSuffix.has(unique)) {
      const suffix = nextSuffix.get(name) ?? firstSuffix;
      nextSuffix.set(name, suffix + 1);
      unique = `${name}${separator}${suffix}`;
    }
    nextSuffix.set(unique, firstSuffix);
    return unique;
  };
}

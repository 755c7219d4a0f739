import { groupBy } from "@docgenrc/core/plugin";
import { plainText } from "@docgenrc/core/prose";
import { type Item, isC } from "./surface.js";

interface RenameRule {
  name: string;
  /** A removed and an added item are one if they alone have the same key. Undefined where the rule says nothing. */
  key(item: Item, neighbourOf: (item: Item) => string | undefined): string | undefined;
  /** A further condition on such a pair. */
  allows?(was: Item, is: Item): boolean;
}

/** A shorter summary, such as "Deprecated.", may stand on unrelated names. */
const MIN_SUMMARY_WORDS = 2;

/** Beside what a rule asks, both items must be of the same kind and have the same code. */
const RULES: RenameRule[] = [
  { name: "only the letter case or underscores differ", key: ({ name }) => name.toLowerCase().replaceAll("_", "") },
  { name: "the same summary", key: summaryOf },
  {
    name: "a field in the same place",
    key: (item, neighbourOf) => neighbourOf(item),
    allows: (was, is) => {
      const [before, after] = [summaryOf(was), summaryOf(is)];
      return was.entry.kind === "member" && (before === undefined || after === undefined);
    },
  },
];

/** Pairs the removed items with the added ones that are surely the same thing under another name. */
export function findRenames(removed: readonly Item[], added: readonly Item[]): Map<Item, Item> {
  const renames = new Map<Item, Item>();
  if (removed.length === 0 || added.length === 0) return renames;
  const paired = new Set<Item>();
  const neighbours = neighboursOf([...removed, ...added]);
  for (const rule of RULES) {
    const byKey = (items: readonly Item[]): Map<string | undefined, Item[]> =>
      groupBy(
        items.filter((item) => !paired.has(item)),
        (item) => {
          const key = rule.key(item, (field) => neighbours.get(field));
          return key === undefined ? undefined : `${key}\n${shapeOf(item)}`;
        },
      );
    const candidates = byKey(added);
    for (const [key, [was, ...rivals]] of byKey(removed)) {
      const [is, ...others] = candidates.get(key) ?? [];
      if (key === undefined || !was || !is || rivals.length + others.length > 0) continue;
      if (rule.allows?.(was, is) === false) continue;
      renames.set(was, is);
      paired.add(was).add(is);
    }
  }
  return renames;
}

/** The code without its own name. */
function shapeOf({ entry, members }: Item): string {
  const { kind, signatures, type, value } = entry;
  const call = signatures?.[0];
  // In Lua, whose types are optional, only the names tell parameters apart.
  const params = call?.params.map((param) => (isC(entry) ? param.type : param.name));
  const fields = members.map((member) => [member.entry.name, member.entry.type]);
  const own = members.length > 0 || call ? undefined : type;
  return JSON.stringify([kind, params, call?.returns, own, value, fields]).replace(/\s/g, "");
}

function summaryOf({ entry: { summary = [], name = "" } }: Item): string | undefined {
  const words =
    plainText(summary)
      .toLowerCase()
      .match(/[\p{L}\p{N}_]+/gu) ?? [];
  const others = words.filter((word) => word !== name.toLowerCase());
  return others.length < MIN_SUMMARY_WORDS ? undefined : others.join(" ");
}

/** For each of the fields that came or went: the names of the fields before and after it, if those both stayed. */
function neighboursOf(changed: readonly Item[]): Map<Item, string> {
  const isChanged = new Set<Item | undefined>(changed);
  const neighbours = new Map<Item, string>();
  for (const holder of new Set(changed.map((item) => item.holder))) {
    holder?.members.forEach((field, index, fields) => {
      const around = [fields[index - 1], fields[index + 1]];
      if (isC(field.entry) && !around.some((other) => isChanged.has(other)))
        neighbours.set(field, around.map((other) => other?.entry.name).join());
    });
  }
  return neighbours;
}

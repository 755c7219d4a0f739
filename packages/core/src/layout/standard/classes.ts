import type { IdentifiedEntry } from "../../model/entry.js";
import type { Item, Topic } from "./topics.js";

/** The types and tables by name. Of namesakes the first counts, and a type before a table. */
export function holdersAcross(topics: readonly Topic[]): Map<string, Item> {
  const holders = new Map<string, Item>();
  for (const kind of ["type", "table"]) {
    for (const { items } of topics) {
      for (const item of items) {
        const { name } = item.entry;
        if (item.entry.kind === kind && name !== undefined && !holders.has(name)) holders.set(name, item);
      }
    }
  }
  return holders;
}

/** Puts functions under their class. A method from elsewhere is shown there in full, and stays listed where it was. */
export function gatherMethods(topics: readonly Topic[], holders: ReadonlyMap<string, Item>): void {
  const moved: Item[] = [];
  for (const topic of topics) {
    for (const item of topic.items) {
      const holder = item.home === topic ? classOf(item.entry, topic, holders) : undefined;
      if (!holder) continue;
      holder.owner = holder.entry;
      item.owner = holder.entry;
      item.home = holder.home;
      if (holder.home !== topic) moved.push(item);
    }
  }
  for (const item of moved) item.home.items.push(item);
}

function classOf(entry: IdentifiedEntry, topic: Topic, holders: ReadonlyMap<string, Item>): Item | undefined {
  const { kind, parent, subheading } = entry;
  if ((kind !== "function" && kind !== "method") || parent === undefined || subheading) return undefined;
  const near = topic.holders.get(parent);
  if (near?.entry.kind === "type") return near.home === topic ? near : undefined;
  const far = kind === "method" && parent !== entry.module ? holders.get(parent) : undefined;
  return far?.entry.kind === "type" ? far : undefined;
}

import { type Item, type Items, isDeclared } from "../attach/items.js";
import type { Gaps } from "./gaps.js";

/** Declarations on adjacent lines, with only comments beside them. */
export type Run = readonly Item[];

/** The run of each item that is in one. */
export function findRuns(items: Items, gaps: Gaps): Map<Item, Run> {
  const runs = new Map<Item, Run>();
  const addRunsOf = (siblings: readonly Item[]): void => {
    let run: Item[] = [];
    for (const item of siblings.filter(isDeclared)) {
      const last = run.at(-1);
      if (last && last.end <= item.start && gaps.touch(last, item)) {
        run.push(item);
        runs.set(last, run).set(item, run);
      } else run = [item];
      if (item.declaration.members) addRunsOf(item.members);
    }
  };
  addRunsOf(items.topLevel);
  return runs;
}

/** The others of its run that no `#if` line parts from the item. */
export function closeNeighbours(item: Item, run: Run, gaps: Gaps): Item[] {
  const ordered = run[0] === item ? run : run.toReversed();
  const neighbours: Item[] = [];
  let last = item;
  for (const next of ordered.slice(1)) {
    const gap = last.start < next.start ? gaps.between(last, next) : gaps.between(next, last);
    if (gap?.isInterrupted) break;
    neighbours.push(next);
    last = next;
  }
  return neighbours;
}

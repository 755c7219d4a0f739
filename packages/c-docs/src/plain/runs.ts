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

/** The item, which starts or ends its run, and then the others that no `#if` line or marked comment parts from it. */
export function unbrokenRun(item: Item, run: Run | undefined, gaps: Gaps): Item[] {
  const unbroken = [item];
  const ordered = run?.[0] === item ? run : run?.at(-1) === item ? run.toReversed() : unbroken;
  let last = item;
  for (const next of ordered.slice(1)) {
    const gap = last.start < next.start ? gaps.between(last, next) : gaps.between(next, last);
    if (gap?.isInterrupted) break;
    unbroken.push(next);
    last = next;
  }
  return unbroken;
}

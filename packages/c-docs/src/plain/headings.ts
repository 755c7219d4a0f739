import type { LoosePart } from "../attach/attach.js";
import type { Item } from "../attach/items.js";
import type { Run } from "./runs.js";

/** A subheading that a plain comment gives. */
export interface PlacedHeading {
  title: string;
  loose: LoosePart;
  run: Run | undefined;
  isUsed: boolean;
}

/** Whether an item is on its page, and where. */
interface Shown {
  isShown(item: Item): boolean;
  offsetOf(item: Item): number;
}

/** Puts each item under its subheading. `headings` has those within each item's braces, and those of the top level. */
export function applyHeadings(
  siblings: readonly Item[],
  headings: ReadonlyMap<Item | undefined, PlacedHeading[]>,
  shown: Shown,
  holder?: Item,
): void {
  const { isShown, offsetOf } = shown;
  const own = headings.get(holder) ?? [];
  const ofRuns = new Map<Item, PlacedHeading>();
  for (const heading of own) for (const item of heading.run ?? []) ofRuns.set(item, heading);

  let current: PlacedHeading | undefined;
  let next = 0;
  for (const item of siblings.toSorted((a, b) => offsetOf(a) - offsetOf(b))) {
    for (let due = own[next]; due && due.loose.offset < offsetOf(item); due = own[++next]) if (!due.run) current = due;
    const { placement } = item;
    const isFree = placement.subheading === undefined && placement.group === undefined;
    const heading = isFree ? (ofRuns.get(item) ?? current) : undefined;
    const subheading = heading?.title ?? placement.subheading ?? holder?.placement.subheading;
    if (subheading !== placement.subheading) item.placement = { ...placement, subheading };
    if (heading && isShown(item)) heading.isUsed = true;
    if (item.declaration?.members) applyHeadings(item.members, headings, shown, item);
  }
}

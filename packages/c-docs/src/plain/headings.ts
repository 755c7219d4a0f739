import type { LoosePart } from "../attach/attach.js";
import type { Item } from "../attach/items.js";
import type { Run } from "./runs.js";

/** A subheading that a plain comment gives. */
export interface PlacedHeading {
  title: string;
  loose: LoosePart;
  run: Run | undefined;
  /** The first line of its comment, if that is framed. */
  frame: string | undefined;
  /** Where it ends, if that is before the next one. */
  end: number | undefined;
  isUsed: boolean;
}

const offsetOf = ({ described, start }: Item): number => described?.offset ?? start;

/** Puts each item under its subheading. `headings` has those within each item's braces, and those of the top level. */
export function applyHeadings(
  siblings: readonly Item[],
  headings: ReadonlyMap<Item | undefined, PlacedHeading[]>,
  isShown: (item: Item) => boolean,
  holder?: Item,
): void {
  const own = headings.get(holder) ?? [];
  const ofRuns = new Map<Item, PlacedHeading>();
  for (const heading of own) for (const item of heading.run ?? []) ofRuns.set(item, heading);

  let current: PlacedHeading | undefined;
  let next = 0;
  for (const item of siblings.toSorted((a, b) => offsetOf(a) - offsetOf(b))) {
    for (let due = own[next]; due && due.loose.offset < offsetOf(item); due = own[++next]) if (!due.run) current = due;
    if (current?.end !== undefined && current.end < offsetOf(item)) current = undefined;
    const { placement } = item;
    const isFree = placement.subheading === undefined && placement.group === undefined;
    const heading = isFree
      ? ((item.described?.offset === undefined ? ofRuns.get(item) : undefined) ?? current)
      : undefined;
    const subheading = heading?.title ?? placement.subheading ?? holder?.placement.subheading;
    if (subheading !== placement.subheading) item.placement = { ...placement, subheading };
    if (heading && isShown(item)) heading.isUsed = true;
    if (item.declaration?.members) applyHeadings(item.members, headings, isShown, item);
  }
}

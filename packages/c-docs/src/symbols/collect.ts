import { addTo, type Entry } from "@docgenrc/core/plugin";
import type { LoosePart } from "../attach/attach.js";
import type { Item, Items } from "../attach/items.js";
import type { FileReading } from "../file.js";
import { describeByName } from "./by-name.js";
import { looseSymbol } from "./loose-symbol.js";
import { TopLevelSymbols } from "./top-level.js";

/** A symbol or a description by name, and where it is shown. */
export interface Placed {
  offset: number;
  record: Entry;
}

/** The symbols of a file whose comments have been attached, and its descriptions by name. */
export function collectSymbols(
  reading: FileReading,
  items: Items,
  looseParts: readonly LoosePart[],
  isListed?: (item: Item) => boolean,
): Placed[] {
  const { file } = reading;
  const placed: Placed[] = [];
  const subheadings = new Map<Item, LoosePart[]>();
  for (const loose of looseParts) {
    const { part, offset, placement, inside, commentedOut } = loose;
    if (inside?.declaration?.members?.length) addTo(subheadings, inside, loose);
    else if (part.type === "subject" && part.name !== undefined && !commentedOut && !placement.isHidden) {
      placed.push({ offset, record: describeByName(part, part.name, file, placement) });
    } else placed.push({ offset, record: looseSymbol(loose, file) });
  }
  return placed.concat(new TopLevelSymbols(reading, items, subheadings, isListed).collect());
}

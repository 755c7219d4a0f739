import { addTo, type Entry } from "@docgenrc/core/plugin";
import type { Catalogue } from "./catalogue.js";
import { below, type Place, placeKey, placesAbove } from "./places.js";
import type { Unit } from "./units.js";

export const isFunction = ({ kind, signatures }: Entry): boolean =>
  kind === "function" || kind === "method" || (kind === "macro" && signatures !== undefined);

/** What stands where in one file. */
export class Contents {
  /** The names of the globals that it sets or reaches into. */
  readonly globals = new Set<string>();
  private readonly entries = new Map<string, Entry[]>();
  private readonly withFields = new Set<string>();
  private readonly typed = new Set<string>();

  constructor(unit: Unit, catalogue: Catalogue) {
    for (const entry of unit.entries) {
      const place = catalogue.places.get(entry);
      if (!place) continue;
      addTo(this.entries, placeKey(place), entry);
      for (const above of placesAbove(place)) this.withFields.add(placeKey(above));
      if (place.root === "global") this.globals.add(place.path[0] ?? "");
      if (entry.kind === "variable") this.typed.add(placeKey(place));
      for (const { name = "" } of unit.site.members.get(entry) ?? []) this.typed.add(placeKey(below(place, [name])));
    }
  }

  at(place: Place): readonly Entry[] {
    return this.entries.get(placeKey(place)) ?? [];
  }

  functionAt(place: Place): Entry | undefined {
    return this.at(place).find(isFunction);
  }

  hasFields(place: Place): boolean {
    return this.withFields.has(placeKey(place));
  }

  /** Whether it is a variable or a class's field, or lies in one. */
  isTyped(place: Place): boolean {
    return [place, ...placesAbove(place)].some((one) => this.typed.has(placeKey(one)));
  }
}

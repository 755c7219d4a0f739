import { addTo, type Entry } from "@docgenrc/core/plugin";
import { toClassName } from "./lua.js";
import { codeName, endsOf, type Place, Places, withoutUnderscores } from "./places.js";
import { isHolder, type Unit } from "./units.js";

/** The place of every entry, and the names of all the types that the files declare. */
export class Catalogue {
  readonly places = new Map<Entry, Place>();
  private readonly types = new Set<string>();
  private readonly byEnd = new Map<string, string[]>();
  private readonly claims = new Set<string>();

  constructor(units: readonly Unit[]) {
    for (const unit of units) {
      if (unit.module !== undefined) this.types.add(toClassName(unit.module));
      const places = new Places(unit);
      for (const entry of unit.entries) {
        const name = codeName(entry);
        if (name === undefined) continue;
        const place = places.of(entry, name);
        this.places.set(entry, place);
        if (place.className) this.types.add(place.className);
        if (isHolder(entry)) this.types.add(toClassName(name));
      }
    }
    for (const type of this.types) for (const end of endsOf(type)) addTo(this.byEnd, end, type);
  }

  has(type: string): boolean {
    return this.types.has(type);
  }

  /** The type of that name in the module or anywhere, or else the only one whose name ends so. */
  find(name: string, module: string | undefined): string | undefined {
    if (module !== undefined && this.types.has(`${module}.${name}`)) return `${module}.${name}`;
    if (this.types.has(name)) return name;
    const fitting = this.byEnd.get(withoutUnderscores(name));
    return fitting?.length === 1 ? fitting[0] : undefined;
  }

  /** True the first time only: the language server takes a second alias or field of one name for a fault. */
  claim(type: string, field = ""): boolean {
    const key = `${type} ${field}`;
    return !this.claims.has(key) && Boolean(this.claims.add(key));
  }
}

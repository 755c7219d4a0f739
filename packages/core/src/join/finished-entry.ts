import type { Entry } from "../model/entry.js";
import type { Location } from "../model/location.js";
import type { CodeSymbol, SymbolRules } from "./records.js";

export const FINISHED: SymbolRules = { unite: () => [] };

/** An entry that `parse` finished itself. It passes the join unchanged, unless it lacks a text and a description names it. */
export class FinishedEntry implements CodeSymbol {
  readonly kind: string;
  readonly name: string | undefined;
  readonly aliases: string[] | undefined;
  readonly parent: string | undefined;
  readonly module: string | undefined;
  readonly location: Location;
  readonly rules = FINISHED;
  readonly visibility = "listed";

  constructor(readonly entry: Entry) {
    this.kind = entry.kind;
    this.name = entry.name;
    this.aliases = entry.aliases;
    this.parent = entry.parent;
    this.module = entry.module;
    this.location = entry.location;
  }

  toEntry(): Entry {
    return { ...this.entry };
  }
}

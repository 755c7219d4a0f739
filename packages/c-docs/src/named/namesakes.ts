import { addTo } from "@docgenrc/core/plugin";
import { isImplementation, NONE, type Unit } from "../unit.js";
import type { SymbolHead } from "./definition.js";

const isType = ({ entry }: Unit): boolean => entry.kind === "type";
/** A macro call, which goes by its first argument. */
export const isMacroCall = ({ entry }: Unit): boolean => entry.kind === "text" && entry.name !== undefined;
const inHeader = ({ entry }: Unit): boolean => !isImplementation(entry.location.file);

/** The declarations of all files by name, with `struct stat` apart from `stat()`. */
export class Declarations {
  private readonly types = new Map<string, Unit[]>();
  private readonly others = new Map<string, Unit[]>();
  private readonly tags = new Map<string, Unit[]>();
  private readonly macroCalls = new Map<string, Unit[]>();
  private readonly mains = new Map<readonly Unit[], Unit | undefined>();
  private enums: Map<string | undefined, Unit> | undefined = undefined;

  constructor(private readonly units: readonly Unit[]) {
    for (const unit of units) {
      const { name, aliases } = unit.entry;
      if (name === undefined || unit.form === undefined || unit.isLocal) continue;
      addTo(isType(unit) ? this.types : isMacroCall(unit) ? this.macroCalls : this.others, name, unit);
      if (aliases && isType(unit)) for (const alias of aliases) addTo(this.tags, alias, unit);
    }
  }

  /** The names that several declare, and one shows or a comment elsewhere names. */
  repeated(headNames: ReadonlySet<string | undefined>): Unit[][] {
    const isShown = (unit: Unit): boolean =>
      unit.isDocumented || unit.isListed === true || headNames.has(unit.entry.name);
    return [...this.types.values(), ...this.others.values()].filter(
      (namesakes) => namesakes.length > 1 && namesakes.some(isShown),
    );
  }

  find({ name, kind }: Pick<SymbolHead, "name" | "kind">): Unit | undefined {
    const type = this.mainOf(this.types.get(name) ?? this.tags.get(name) ?? NONE);
    const other = kind === "type" ? undefined : this.mainOf(this.others.get(name) ?? NONE);
    const mayBeType = kind === undefined || kind === "type" || type?.entry.declaredParams !== undefined;
    return other ?? (mayBeType ? type : undefined) ?? this.mainOf(this.macroCalls.get(name) ?? NONE);
  }

  enumWith(value: string): Unit | undefined {
    if (!this.enums) {
      this.enums = new Map();
      for (const unit of this.units) {
        for (const { entry } of unit.members) if (entry.kind === "constant") this.enums.set(entry.name, unit);
      }
    }
    return this.enums.get(value);
  }

  /** The one that gives the signature and the page. */
  mainOf(namesakes: readonly Unit[]): Unit | undefined {
    if (namesakes.length < 2) return namesakes[0];
    if (!this.mains.has(namesakes)) {
      this.mains.set(
        namesakes,
        namesakes.reduce((best, unit) => (this.rank(unit) > this.rank(best) ? unit : best)),
      );
    }
    return this.mains.get(namesakes);
  }

  /** Each reason outweighs all those after it. */
  private rank(unit: Unit): number {
    const { entry, form, isDocumented } = unit;
    const isWhole = isType(unit) && form === "defined";
    const isPrototype = !isType(unit) && form === "announced";
    const reasons = [!unit.isPrivate, inHeader(unit), isWhole, isDocumented, isPrototype, entry.kind !== "macro"];
    return reasons.reduce((rank, holds) => 2 * rank + Number(holds), 0);
  }
}

/** Whether `unit` is the same thing as `main`, and does not only share its name. */
export function isSameThing(unit: Unit, main: Unit, mergesAll: boolean): boolean {
  if (!unit.isDocumented || (unit.isPrivate && !main.isPrivate)) return true;
  if (unit.members.length > 0) return false;
  if (isType(unit)) return unit.form === "announced" || mergesAll;
  return mergesAll || unit.form !== main.form || inHeader(unit) !== inHeader(main);
}

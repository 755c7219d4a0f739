import type { Declaration } from "@docgenrc/c-syntax";
import { addTo } from "@docgenrc/core/plugin";
import { type Declared, type Item, isDeclared } from "../attach/items.js";
import { isType } from "../entries/namesakes.js";
import { NONE } from "../unit.js";
import type { SubjectNames, SymbolHead } from "./definition.js";
import { namesOfDeclarations } from "./subject-names.js";

export function bearsName(item: Item | undefined, name: string): item is Declared {
  const declaration = item?.declaration;
  if (!declaration || declaration.kind === "unknown") return false;
  return declaration.name === name || declaration.tag === name || declaration.otherNames?.includes(name) === true;
}

/** The declarations of one file, by the names that heads may give. */
export class FileSubjects {
  private readonly types = new Map<string, Declared[]>();
  private readonly others = new Map<string, Declared[]>();
  private readonly names = new Map<readonly Declared[], SubjectNames>();

  constructor(topLevel: readonly Item[]) {
    for (const item of topLevel) {
      if (!isDeclared(item) || item.declaration.kind === "unknown") continue;
      const { name, tag, otherNames } = item.declaration;
      if (name !== undefined) addTo(isType(item) ? this.types : this.others, name, item);
      if (tag !== undefined && tag !== name) addTo(this.types, tag, item);
      if (otherNames) for (const other of otherNames) addTo(this.types, other, item);
    }
  }

  /** The next declaration if it has the name, unless the head asks for the other of `struct stat` and `stat()`. */
  find({ name, kind }: SymbolHead, next: Item | undefined): Declared | undefined {
    const isNext = bearsName(next, name);
    if (isNext && (kind === undefined || (kind === "type") === isType(next) || next.holder)) return next;
    const type = this.types.get(name)?.[0];
    const other = this.others.get(name)?.[0];
    if (kind === "type") return type ?? (isNext ? next : undefined);
    if (other) return other;
    // A callback's typedef may be written as a call.
    return isNext ? next : kind === undefined || type?.declaration.params ? type : undefined;
  }

  /** Those of all its declarations in the file. */
  namesOf(item: Declared): SubjectNames {
    const byName = isType(item) ? this.types : this.others;
    const namesakes = (item.holder ? undefined : byName.get(item.name ?? "")) ?? NONE;
    if (namesakes.length < 2) return namesOfDeclarations([item.declaration]);
    const names = this.names.get(namesakes) ?? namesOfDeclarations(namesakes.map(declarationOf));
    this.names.set(namesakes, names);
    return names;
  }
}

const declarationOf = ({ declaration }: Declared): Declaration => declaration;

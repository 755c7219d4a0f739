import { addTo } from "@docgenrc/core/plugin";
import { type Definition, isTable, type Local, type Subject, type Table, type Trace } from "@docgenrc/lua-syntax";
import { holdsFunction, type LuaFile, ownValue } from "../code/lua-file.js";
import type { Export } from "./export.js";
import { type CallerName, joinKeys, type Naming, nameBelow, rootName, type TableName } from "./names.js";
import { ExportWalk } from "./walk.js";

/** A name as written. A key of the returned constructor has no `root`. */
interface Path {
  root: Definition | undefined;
  keys: string[];
  isMethod: boolean;
}

/** Each key has a copy of the path above it, which must stay short for time to stay linear. */
const MAX_PATH = 32;

/** What one file offers its callers, and the names that they write for any of its code. */
export class Exports extends ExportWalk {
  private readonly bySite = new Map<unknown, Export[]>();
  /** A class may stand on code that the trace did not reach. */
  private readonly classByLocal = new Map<Local | undefined, string>();

  constructor(
    readonly file: LuaFile,
    trace: Trace,
    naming: Naming,
  ) {
    super(trace, naming);
    for (const made of this.exports) for (const { code } of made.sites) addTo(this.bySite, code, made);
    for (const [subject, name] of naming.classes) {
      if (subject.kind === "definition" && subject.declaresLocal) this.classByLocal.set(subject.name.local, name);
    }
  }

  /** The exports that a comment on the code would describe. */
  at(subject: Subject): readonly Export[] {
    return this.bySite.get(subject) ?? [];
  }

  /** Undefined for code that has no name, such as a call. */
  nameOf(subject: Subject): CallerName | undefined {
    const [made] = this.at(subject);
    if (made) return made;
    const path = this.pathOf(subject);
    if (!path) return undefined;
    const { keys, isMethod } = path;
    let { name, table, from } = this.rootOf(path);
    for (let index = from; table && index < keys.length - 1; index++) {
      const key = keys[index] as string;
      const below = table.slots.get(key)?.value ?? table.guesses?.get(key);
      table = isTable(below) ? below : undefined;
      const known = table && this.tables.get(table);
      if (known) [name, from] = [known, index + 1];
    }
    if (from < keys.length) return nameBelow(name, keys.slice(from), isMethod);
    // The subject is the root itself.
    if (name.reach === "table") return { ...name, reach: holdsFunction(subject) ? "module" : "table" };
    return rootName(keys[0] ?? name.name, "local");
  }

  /** The name for the first `from` keys of the path. */
  private rootOf({ root, keys }: Path): { name: TableName; table: Table | undefined; from: number } {
    const { trace, naming } = this;
    const [word = ""] = keys;
    const local = root?.name.local;
    const from = root ? 1 : 0;
    const globalValue = trace.globals.slots.get(word)?.value ?? trace.globals.guesses?.get(word);
    const value = !root ? trace.exports : local ? trace.valueOfLocal(local) : globalValue;
    const table = isTable(value) ? value : undefined;
    const known = table && this.tables.get(table);
    const className = local && this.classByLocal.get(local);
    const isModule = naming.module !== undefined && (!root || naming.tableWords.has(word));

    if (known && (known.reach !== "global" || !isModule) && known.name !== "") return { name: known, table, from };
    if (className !== undefined) return { name: { ...rootName(className, "class"), className }, table, from };
    if (isModule) return { name: rootName(naming.module as string, "table"), table, from };
    if (local || !root) return { name: rootName(joinKeys("", keys.slice(0, from)), "local"), table, from };
    // After `module(…)`, a global is a key of the module.
    const declared = trace.declared && word !== "_G" && isTable(trace.exports) ? trace.exports : undefined;
    const name = (declared && this.tables.get(declared)) ?? rootName("", "global");
    return { name, table: declared ?? trace.globals, from: word === "_G" && keys.length > 1 ? 1 : 0 };
  }

  private pathOf(subject: Subject): Path | undefined {
    const keys: string[] = [];
    let at: Subject | undefined = subject;
    while (at?.kind === "field") {
      const holder = this.file.subjects.holderOf(at);
      const table = ownValue(holder);
      const isKey = table?.kind === "table" && table.start < at.start && at.end < table.end;
      if (!isKey || at.name === undefined || keys.length > MAX_PATH) return undefined;
      keys.unshift(at.name);
      at = holder;
    }
    if (at?.kind === "return") return { root: undefined, keys, isMethod: false };
    if (at?.kind !== "definition") return undefined;
    return { root: at, keys: at.name.parts.concat(keys), isMethod: at.name.isMethod };
  }

  /** The tables that the file fills under another name than a caller writes. */
  renamedTables(): Map<string, string> {
    const renamed = new Map<string, string>();
    for (const definition of this.file.outline.definitions) {
      if (definition.isInFunction || definition.name.parts.length !== 1) continue;
      const value = this.trace.defined.get(definition);
      const shown = isTable(value) ? this.tables.get(value)?.name : undefined;
      if (shown && shown !== definition.name.text) renamed.set(definition.name.text, shown);
    }
    return renamed;
  }
}

import type { Definition, Export, Local, Subject } from "@docgenrc/lua-syntax";
import { holdsFunction, type LuaFile, ownValue } from "./lua-file.js";

/** What a caller writes for something in the code. */
export interface CallerName {
  name: string;
  /**
   * How a caller gets there: it is the module's `table` itself, or is in the `module`, in a `class`, `global`, a
   * `local`, or `in-local`, a part of one.
   */
  reach: "table" | "module" | "class" | "global" | "local" | "in-local";
  /** The class that it is in, and its name there. */
  owner: { name: string; member: string } | undefined;
  /** Its name through the module, if a class's name has won over that. */
  alias: string | undefined;
}

export interface NamingRules {
  /** Words that mean the module's table, whatever the file returns. */
  tableWords: ReadonlySet<string>;
  /** A global table that the file returns keeps its own name. */
  keepsGlobals: boolean;
  /** What is put into an exported local table is named through the module. */
  followsTables: boolean;
}

/** A name as written. A key of the returned constructor has no `root`. */
interface Path {
  root: "local" | "global" | undefined;
  local: Local | undefined;
  parts: string[];
  isMethod: boolean;
}

/** Each key has a copy of the path above it, which must stay short for time to stay linear. */
const MAX_PATH = 32;
const WORD = /^[A-Za-z_\u0080-\uFFFF][\w\u0080-\uFFFF]*$/;

function joined(head: string, parts: readonly string[], from: number, isMethod: boolean): string {
  let name = head;
  for (let index = from; index < parts.length; index++) {
    const part = parts[index] as string;
    if (!WORD.test(part)) name += `[${JSON.stringify(part)}]`;
    else if (name === "") name = part;
    else name += isMethod && index === parts.length - 1 ? `:${part}` : `.${part}`;
  }
  return name;
}

/** Gives the code of one file the names that a caller writes. */
export class Names {
  private readonly exported = new Map<Subject, Export>();
  /** The export that stands for a local, or for something in one: the first that is not named as a private one. */
  private readonly exportAs = new Map<Local | Definition, Export>();
  private readonly classes = new Map<Local | undefined, Map<string, string>>();

  constructor(
    private readonly file: LuaFile,
    public module: string | undefined,
    public rules: NamingRules,
  ) {
    for (const member of file.exports.members) {
      this.exported.set(member.subject, member);
      const value = ownValue(member.subject);
      if (value?.kind !== "name") continue;
      const name = member.target?.name ?? value.name;
      const key = name.parts.length === 1 ? name.local : name.local && member.target;
      const earlier = key && this.exportAs.get(key);
      if (key && (!earlier || (isPrivate(earlier) && !isPrivate(member)))) this.exportAs.set(key, member);
    }
  }

  /** From here on, what is put into the subject's table belongs to that class. */
  addClass(subject: Subject, name: string): void {
    const path = this.pathOf(subject);
    if (!path) return;
    const byText = this.classes.get(path.local) ?? new Map<string, string>();
    this.classes.set(path.local, byText.set(path.parts.join("."), name));
  }

  /** Undefined for code that has no name, such as a call. */
  of(subject: Subject): CallerName | undefined {
    const path = this.pathOf(subject);
    if (!path) return undefined;
    const named = this.outsideClasses(subject, path);
    const { parts, local, isMethod } = path;
    const classes = this.classes.get(local);
    for (let length = Math.min(parts.length - 1, MAX_PATH); classes && length >= 0; length--) {
      const owner = classes.get(parts.slice(0, length).join("."));
      if (owner === undefined) continue;
      named.owner = { name: owner, member: joined("", parts, length, false) };
      if (named.reach === "global" || (named.reach === "module" && length > 1)) return named;
      if (named.reach === "module") named.alias = named.name;
      named.name = joined(owner, parts, length, isMethod);
      named.reach = "class";
      break;
    }
    return named;
  }

  private outsideClasses(subject: Subject, path: Path): CallerName {
    const { root, local, parts, isMethod } = path;
    const { module, rules, file } = this;
    const isGlobal = root === "global" || isGlobalItself(local);
    if (module !== undefined && !(isGlobal && rules.keepsGlobals)) {
      const { table } = file.exports;
      const isTable = table?.parts.length === 1 && table.local === local && table.text === parts[0];
      if (!root || isTable || rules.tableWords.has(parts[0] as string)) {
        const from = root ? 1 : 0;
        const isWhole = parts.length === from && !holdsFunction(subject);
        return callerName(joined(module, parts, from, isMethod), isWhole ? "table" : "module");
      }
      const member = this.exported.get(subject) ?? this.exportOf(subject, path);
      if (member) return callerName(this.nameOfExport(member), "module");
      const holder = rules.followsTables && local && this.exportAs.get(local);
      // `M.__index = T` does not export what is in `T`.
      if (holder && !isPrivate(holder))
        return callerName(joined(this.nameOfExport(holder), parts, 1, isMethod), "module");
    }
    const from = parts[0] === "_G" && parts.length > 1 ? 1 : 0;
    if (isGlobal) return callerName(joined("", parts, from, isMethod), "global");
    return callerName(joined("", parts, 0, isMethod), parts.length === 1 ? "local" : "in-local");
  }

  private nameOfExport({ path, isMethod }: Export): string {
    return joined(this.module ?? "", path, 0, isMethod);
  }

  private exportOf(subject: Subject, { local, parts }: Path): Export | undefined {
    if (subject.kind !== "definition" || !local) return undefined;
    return this.exportAs.get(parts.length === 1 ? local : subject);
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
    if (at?.kind === "return") return { root: undefined, local: undefined, parts: keys, isMethod: false };
    if (at?.kind !== "definition") return undefined;
    const { local, parts, isMethod } = at.name;
    return { root: local ? "local" : "global", local, parts: keys.length > 0 ? parts.concat(keys) : parts, isMethod };
  }
}

const isPrivate = ({ path }: Export): boolean => path.at(-1)?.[0] === "_";

function callerName(name: string, reach: CallerName["reach"]): CallerName {
  return { name, reach, owner: undefined, alias: undefined };
}

/** `local x = x or {}`, and `local x = x`. */
function isGlobalItself(local: Local | undefined): boolean {
  const value = local?.definition?.value;
  const first = value?.kind === "operation" && value.operators[0] === "or" ? value.operands[0] : value;
  return first?.kind === "name" && !first.name.local && first.name.text.replace(/^_G\./, "") === local?.name;
}

/** The rules of LDoc, by which a few words always mean the module's table. */
export function ldocNaming(module: string, alias: string | undefined): NamingRules {
  const tableWords = new Set(["M", "_M", module.slice(module.lastIndexOf(".") + 1)]);
  if (alias !== undefined) tableWords.add(alias);
  return { tableWords, keepsGlobals: false, followsTables: false };
}

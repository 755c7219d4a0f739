import type { Entry } from "@docgenrc/core/plugin";
import type { Field as Key, Local, Subject, TableValue } from "@docgenrc/lua-syntax";
import { type Exported, listExported } from "../code/exported.js";
import { finalValue, holdsFunction, type LuaFile, ownValue } from "../code/lua-file.js";
import type { CallerName, Names } from "../code/names.js";
import { reexportEntries } from "../code/reexports.js";
import { renamedTables } from "../code/renamed-tables.js";
import { renamingEntry } from "../combine/file-notes.js";
import { type DeclaredType, type Description, describesCall, type Field, hasText } from "../description.js";
import { describePlainly, plainCommentAbove } from "../plain/describe.js";
import type { Reading } from "../reading.js";
import { addParameterComments, commentsAround } from "./comments-around.js";
import { addAlias, newEntry, type Placement } from "./entry.js";
import { bareFunctionEntry, functionEntry } from "./function.js";
import { constantEntry, fieldEntry, typeEntries, valueEntry } from "./values.js";

/** Fewer functions without a mark are no habit: their author may have meant to leave them out. */
const LEAST_UNMARKED = 5;

function areMarksRare(exported: readonly Exported[], lacking: readonly [Subject, Entry][]): boolean {
  const functions = exported.filter(({ subject }) => holdsFunction(subject)).length;
  const unmarked = lacking.filter(([subject]) => holdsFunction(subject)).length;
  return unmarked >= LEAST_UNMARKED && unmarked * 2 > functions;
}

/** The entries of one Lua file, as they are made from its comments and code. */
export class FileEntries {
  readonly entries: Entry[] = [];
  /** The keys of constructors whose comments have been shown with their table. */
  readonly takenKeys = new Set<Subject>();
  /** The class that stands on the module's table. */
  moduleClass: string | undefined;
  private readonly described = new Map<Subject, { entry: Entry; description: Description }>();

  constructor(
    readonly file: LuaFile,
    readonly names: Names,
    readonly reading: Reading,
  ) {}

  isDescribed(subject: Subject): boolean {
    return this.described.has(subject);
  }

  /** Adds an entry that stands for the subject. */
  add(entry: Entry, subject: Subject | undefined, description: Description): Entry {
    this.entries.push(entry);
    if (subject) this.described.set(subject, { entry, description });
    return entry;
  }

  placementOf({ name, owner }: CallerName, line: number): Placement {
    const { module } = this.names;
    return { name, parent: owner?.name ?? module, module, line };
  }

  /** The entry of a function, member or variable in the code. */
  addCode(subject: Subject, named: CallerName, description: Description): void {
    const value = finalValue(subject);
    const placement = this.placementOf(named, subject.line);
    let entry: Entry;
    if (value?.kind === "function" || (describesCall(description) && value?.kind !== "table")) {
      const code = value?.kind === "function" ? value : undefined;
      this.inherit(subject, description);
      if (code) addParameterComments(code.parameters, description, this.file, this.reading);
      entry = functionEntry(placement, description, code, this.reading);
      addAlias(entry, named.alias);
    } else {
      if (named.owner) placement.name = named.owner.member;
      entry = valueEntry(named.owner ? "member" : "variable", placement, description, this.reading);
    }
    if (named.reach === "global") entry.global = true;
    this.add(entry, subject, description);
    // They have no class above them.
    for (const field of description.fields) this.entries.push(fieldEntry(entry, field, this.reading));
  }

  /** `M.f = g` has the parameters and results of `g`, unless its own comment lists some. */
  private inherit(subject: Subject, description: Description): void {
    const target = this.targetOf(subject)?.description;
    if (!target || describesCall(description)) return;
    description.params = target.params;
    description.returns = target.returns;
    description.overloads = target.overloads;
    description.generics ??= target.generics;
    if (!hasText(description)) description.lines = target.lines;
  }

  private targetOf(subject: Subject): { entry: Entry; description: Description } | undefined {
    const value = ownValue(subject);
    return value?.kind === "name" && value.target ? this.described.get(value.target) : undefined;
  }

  /** A key of a constructor, as a field with the comments around it. */
  keyAsField(key: Key, name: string, holder: Description): Field {
    this.takenKeys.add(key);
    return { name, isOptional: false, description: commentsAround(key, holder.style, this.file, this.reading) };
  }

  /** A class, alias or enum with all that is in it. `subject` is the code that it stands on. */
  addType(type: DeclaredType, subject: Subject | undefined): Entry {
    const entries = typeEntries(type, this.names.module, this.reading);
    const entry = entries[0] as Entry;
    this.add(entry, subject, type.description);
    for (const member of entries.slice(1)) this.entries.push(member);
    if (!subject) return entry;

    const named = this.names.of(subject);
    if (named?.reach === "module" || named?.reach === "global") addAlias(entry, named.name);
    if (named?.reach === "global") entry.global = true;
    if (named?.reach === "table" && type.form === "class") this.moduleClass = type.name;
    const value = ownValue(subject);
    if (type.form === "class") this.names.addClass(subject, type.name);
    else if (value?.kind === "table") this.addEnumValues(entry, value, type.description);
    return entry;
  }

  private addEnumValues(holder: Entry, { fields }: TableValue, description: Description): void {
    const written = ({ start, end }: { start: number; end: number }): string => this.file.text.slice(start, end);
    for (const key of fields) {
      const name = key.name ?? (key.key ? `[${written(key.key)}]` : written(key.value));
      const value = key.name === undefined && !key.key ? undefined : written(key.value);
      this.entries.push(constantEntry(holder, this.keyAsField(key, name, description), value, this.reading));
    }
  }

  /**
   * Adds what the file exports without a comment: for the symbol table alone, or else, with `areShown`, for the page.
   * Another name for something that has a comment becomes its alias, and references learn the names of its tables.
   * With `readsPlain`, a file in which marks are the exception shows its other functions and its ordinary comments too.
   */
  addUndocumented(areShown: boolean, readsPlain = false): void {
    const known = new Set<string | undefined>();
    for (const { kind, name, parent } of this.entries) known.add(kind === "member" ? `${parent}.${name}` : name);
    const exported = [...listExported(this.file, this.names, areShown), ...this.siblingMethods()].sort(
      (one, other) => one.subject.start - other.subject.start,
    );
    const lacking: [Subject, Entry][] = [];
    for (const { subject, named } of exported) {
      const { name, owner } = named;
      if (this.described.has(subject) || this.takenKeys.has(subject) || known.has(name)) continue;
      if (owner && known.has(`${owner.name}.${owner.member}`)) continue;
      const target = this.targetOf(subject)?.entry;
      if (target && !target.hidden) addAlias(target, target.kind === "member" && owner ? owner.member : name);
      else lacking.push([subject, this.bareEntry(subject, named, areShown)]);
    }
    if (readsPlain && !areShown && areMarksRare(exported, lacking)) this.addPlainly(lacking);
    else for (const [, entry] of lacking) this.entries.push(entry);
    this.entries.push(...reexportEntries(this.file, this.names.module, this.reading.file));
    const renamed = renamedTables(this.file, this.names);
    if (renamed.length > 0) this.entries.push(renamingEntry(this.reading.file, renamed));
  }

  /** A local table with a method on the page is a class, whose other methods callers reach too. */
  private siblingMethods(): Exported[] {
    const classes = new Set<Local | undefined>();
    for (const [subject, { entry }] of this.described) {
      if (subject.kind === "definition" && subject.name.isMethod && !entry.hidden) classes.add(subject.name.local);
    }
    const methods = new Map<string, Exported>();
    for (const subject of this.file.outline.definitions) {
      const { local, parts } = subject.name;
      if (subject.isInFunction || !classes.has(local) || parts.at(-1)?.[0] === "_") continue;
      if (!holdsFunction(subject)) continue;
      const named = this.names.of(subject);
      if (named?.reach === "in-local") methods.set(named.name, { subject, named });
    }
    return [...methods.values()];
  }

  /** Puts each among the other entries, where its code stands. */
  private addPlainly(lacking: [Subject, Entry][]): void {
    const marked = this.entries.splice(0);
    let next = 0;
    for (const [subject, entry] of lacking) {
      const comment = plainCommentAbove(subject, this.file);
      if (comment) entry.undocumented = undefined;
      if (comment || holdsFunction(subject)) entry.hidden = undefined;
      describePlainly(entry, comment);
      while (next < marked.length && (marked[next] as Entry).location.line <= subject.line)
        this.entries.push(marked[next++] as Entry);
      this.entries.push(entry);
    }
    for (const entry of marked.slice(next)) this.entries.push(entry);
  }

  private bareEntry(subject: Subject, named: CallerName, isShown: boolean): Entry {
    const value = finalValue(subject);
    const placement = this.placementOf(named, subject.line);
    if (value?.kind !== "function" && named.owner) placement.name = named.owner.member;
    const entry =
      value?.kind === "function"
        ? bareFunctionEntry(placement, value, this.reading)
        : newEntry(named.owner ? "member" : "variable", placement, this.reading);
    entry.undocumented = true;
    if (!isShown) entry.hidden = true;
    if (named.reach === "global") entry.global = true;
    return entry;
  }
}

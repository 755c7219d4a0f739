// Walks from what `require` returns to all that a caller can reach, and names it.

import {
  type Closure,
  holdsFunctions,
  isClosure,
  isLuaWord,
  isTable,
  isUnknown,
  metamethod,
  parametersOf,
  returnedTables,
  type Site,
  type Slot,
  type Subject,
  type Table,
  type Trace,
} from "@docgenrc/lua-syntax";
import type { LuaFile } from "../code/lua-file.js";
import { isHiddenAt, isMarkedAt } from "../symbols/site-comments.js";
import { nameClass, variableOf } from "./class-names.js";
import type { Export, FoundClass } from "./export.js";
import { calledBy, hasMethods, isData, isObject, parentsOf, publicModuleOf, sitesBehind } from "./members.js";
import { type CallerName, joinKeys, type Naming, nameBelow, rootName, type TableName } from "./names.js";

interface Visit {
  table: Table;
  name: TableName;
  depth: number;
  isDoubtful: boolean;
  /** Only these keys count, and the table's parents do not. */
  only?(slot: Slot): boolean;
}

/** Each name holds those of the tables above it. */
const MAX_DEPTH = 16;
/** Copies of a table can multiply names without end. No further table is listed once a file has this many, and its size's share. */
const MAX_EXPORTS = 10_000;
const CHARACTERS_PER_EXPORT = 8;

export class ExportWalk {
  readonly exports: Export[] = [];
  readonly tables = new Map<Table, TableName>();
  readonly classes = new Map<string, FoundClass>();
  /** The modules whose keys the module inherits, and those whose values it hands out. */
  readonly inherited = new Set<string>();
  readonly handedOut = new Set<string>();
  /** The places that make keys which cannot be told. */
  readonly gaps: Site[] = [];
  /** The declared class that the module is, or is an object of. */
  moduleClass: string | undefined;
  /** The trace sees how the module hands out objects, so a local class that it does not reach is internal. */
  readonly handsOutClasses: boolean;
  private readonly declared = new Map<Table, string>();
  private readonly taken = new Set<string>();
  private readonly functions = new Set<Closure>();
  private readonly seenObjects = new Set<unknown>();
  private readonly visits: Visit[] = [];
  private readonly derived: Visit[] = [];
  private readonly makers: { made: Export; closure: Closure; self: Table | undefined }[] = [];

  constructor(
    readonly trace: Trace,
    readonly naming: Naming,
  ) {
    for (const [subject, name] of naming.classes) {
      const table = trace.defined.get(subject);
      if (isTable(table)) this.declared.set(table, name);
    }
    const code = isTable(trace.exports) && !trace.exports.origin ? trace.exports.definition?.code : undefined;
    const staysGlobal = naming.keepsGlobals && !(code?.kind === "definition" && code.name.local);
    if (staysGlobal) this.addGlobals();
    this.addModule();
    if (!staysGlobal) this.addGlobals();
    this.addRegistrations();
    this.handsOutClasses = this.classes.size > 0;
    this.addLocalClasses();
  }

  private classOf(table: Table): string | undefined {
    return this.declared.get(table) ?? this.naming.classes.get(table.definition?.code as Subject);
  }

  /** Tables that have a key come first, since the others are named after what leads to them. */
  private drain(): void {
    for (let [visited, inherited, probed] = [0, 0, 0]; ; ) {
      const visit = this.visits[visited];
      const child = this.derived[inherited];
      const maker = this.makers[probed];
      if (visit) this.visit(this.visits[visited++] as Visit);
      else if (child) this.addParents(this.derived[inherited++] as Visit);
      else if (maker && ++probed) this.addResults(maker.made, maker.closure, maker.self);
      else break;
    }
    for (const list of [this.visits, this.derived, this.makers]) list.length = 0;
  }

  private enqueue(visit: Visit): void {
    if (visit.depth > MAX_DEPTH) return;
    if (!this.tables.has(visit.table)) this.tables.set(visit.table, visit.name);
    this.visits.push(visit);
  }

  private addModule(): void {
    const { trace } = this;
    const { module } = this.naming;
    if (module === undefined) return;
    const written = trace.exports;
    const value = trace.resolve(written);
    // Another name for a module that has a page of its own needs only a link, unless that one is a part of this.
    const other = isUnknown(written) && isTable(value) ? publicModuleOf(written) : undefined;
    if (other !== undefined && value !== written && !other.startsWith(`${module}.`)) {
      this.inherited.add(other);
      return;
    }
    const returned = trace.chunk.outline.returned;
    const sites = returned ? [{ chunk: trace.chunk, code: returned }] : [];
    const root = rootName(module, "table");
    if (isClosure(value)) this.add({ ...root, reach: "module" }, { value, sites }, undefined, false);
    if (isTable(written) && isTable(value) && !this.tables.has(written)) {
      this.moduleClass = this.classOf(written) ?? this.classOf(value);
      const name = this.withClass(written, root);
      // A function that makes another table like the module hands out no new class.
      if (value.code) this.seenObjects.add(value.code);
      for (const table of new Set([written, value])) this.enqueue({ table, name, depth: 0, isDoubtful: false });
      if (calledBy(value)) this.add({ ...root, reach: "module" }, { value, sites: [] }, undefined, false);
    }
    const isSister = publicModuleOf(value)?.split(".")[0] === module.split(".")[0];
    if (isUnknown(value) && !isSister && !(isTable(value) && (value.parents || value.metatable || this.moduleClass))) {
      this.gaps.push(...sites);
    }
    this.drain();
  }

  /** A class's name wins over the name through the module, unless the code itself fills the table by that name. */
  private withClass(table: Table, name: CallerName): TableName {
    const className = this.classOf(table);
    const code = table.definition?.code;
    const isLocal = code?.kind === "return" || (code?.kind === "definition" && code.name.parts.length === 1);
    if (className === undefined || name.reach === "global" || !isLocal) return { ...name, className };
    // A type such as `plugin.main` only describes the module, and a caller can neither type it nor make one.
    const isNamespace = name.reach === "table" && !isLuaWord(className) && !hasMethods(table);
    if (isNamespace) return { ...name, alias: name.name === className ? undefined : className, className };
    return { ...name, name: className, alias: name.name === className ? undefined : name.name, className };
  }

  private nameOfTable(table: Table, holder: TableName, key: string): TableName {
    const { module, tableWords } = this.naming;
    const isModule = holder.name === "" && module !== undefined && tableWords.has(key);
    return this.withClass(table, isModule ? rootName(module, "table") : nameBelow(holder, [key], false));
  }

  private addGlobals(): void {
    const addFilled = (table: Table, name: TableName, depth: number): void => {
      if (this.tables.has(table)) return;
      this.enqueue({ table, name, depth, isDoubtful: false });
      for (const [key, below] of table.guesses ?? []) {
        if (below !== table && depth < MAX_DEPTH && (below.slots.size > 0 || below.guesses))
          addFilled(below, this.nameOfTable(below, name, key), depth + 1);
      }
    };
    addFilled(this.trace.globals, rootName("", "global"), 0);
    this.drain();
  }

  private addRegistrations(): void {
    for (const { registry, name, category, value, site } of this.trace.registrations) {
      // A registry that sorts its names calls them in its own way, so the function's parameters are not the caller's.
      const parameters = category === undefined ? parametersOf(value, this.trace) : ["..."];
      const sites = [site, ...sitesBehind(value)];
      const holder = category === undefined ? (this.tables.get(registry)?.name ?? publicModuleOf(registry)) : undefined;
      const named = rootName(holder === undefined ? name : joinKeys(holder, [name]), "module");
      this.exports.push({ ...named, value, parameters, sites, isTopLevel: true, isDoubtful: false, category });
    }
  }

  /** Callers may reach a class in ways that a trace does not see, such as through a callback. */
  private addLocalClasses(): void {
    const locals = this.trace.chunk.outline.definitions.flatMap((definition) => {
      const value = definition.isInFunction ? undefined : this.trace.defined.get(definition);
      return isTable(value) && definition.name.local ? [value] : [];
    });
    const indexes = new Set(locals.flatMap((one) => [one.slots.get("__index")?.value, metamethod(one, "__index")]));
    // A function that makes an object and does not return it mostly needs it for its own work.
    const internal = new Set(locals.map((one) => one.hasObjects && one.slots.get("__index")?.value));
    for (const table of locals) {
      const isIndex = !this.handsOutClasses && indexes.has(table) && hasMethods(table);
      if (!isIndex && this.classOf(table) === undefined) continue;
      this.addClass(table, undefined, "", !isIndex || internal.has(table) || variableOf(table)?.[0] === "_");
      this.drain();
    }
    for (const table of locals) if (!this.tables.has(table)) this.addLocalMethods(table);
    this.drain();
  }

  /** A `:` method of any other local table counts if it has a comment, or if another one has a documentation comment. */
  private addLocalMethods(table: Table): void {
    const isDocumented = [...table.slots.values()].some((slot) => isMethodSlot(slot) && slot.sites.some(isMarkedAt));
    if (!hasMethods(table) || (this.handsOutClasses && !isDocumented)) return;
    const name = rootName(variableOf(table) ?? "", "local");
    this.enqueue({ table, name, depth: 0, isDoubtful: this.handsOutClasses || !isDocumented, only: isMethodSlot });
  }

  private visit(visit: Visit): void {
    const { table, name } = visit;
    const { chunk } = this.trace;
    if (this.exports.length > MAX_EXPORTS + chunk.size / CHARACTERS_PER_EXPORT) {
      if (chunk.outline.returned) this.gaps.push({ chunk, code: chunk.outline.returned });
      return;
    }
    const isDoubtful = visit.isDoubtful || (visit.depth > 0 && isData(table));
    const hasSelf = hasMethods(table);
    const metamethods: [string, Slot][] = [];
    for (const [key, slot] of table.slots) {
      if (typeof key === "string" && key.startsWith("__") && isClosure(slot.value)) metamethods.push([key, slot]);
      if (typeof key !== "string" || key[0] === "_" || visit.only?.(slot) === false) continue;
      const value = this.trace.resolve(slot.value);
      const called = calledBy(value);
      if (name.name === "" && isTable(value) && this.tables.get(value)?.reach === "table") continue;
      const first = called && parametersOf(called, this.trace)[called === value ? 0 : 1];
      // A class may borrow a function of the module, which names the object: `add(world, e)` is `World:add(e)`.
      const isBorrowed = this.classes.has(name.name) && isClosure(value) && this.functions.has(value);
      const takesObject = isBorrowed && first?.toLowerCase() === name.name.toLowerCase();
      const isMethod = first === "self" || takesObject || (first === "_" && hasSelf && called === value);
      const made = this.add(nameBelow(name, [key], isMethod), slot, table, isDoubtful);
      if (!made) continue;
      made.isTopLevel = name.reach === "table";
      const module = publicModuleOf(slot.value);
      if (module !== undefined && isTable(value)) this.handedOut.add(module);
      else if (isTable(value) && !this.tables.has(value) && !isUnknown(value) && !made.sites.some(isHiddenAt)) {
        const below = this.nameOfTable(value, name, key);
        this.enqueue({ table: value, name: below, depth: visit.depth + 1, isDoubtful });
      }
    }
    for (const [key, slot] of metamethods) {
      const made = this.add(nameBelow(name, [key], isMethodSlot(slot)), slot, table, true);
      if (made) made.needsComment = true;
    }
    if (table.gap && table.trial === 0 && !isDoubtful && (name.reach === "table" || holdsFunctions(table)))
      this.gaps.push(table.gap);
    if (!visit.only) this.derived.push(visit);
  }

  private add(named: CallerName, slot: Slot, holder: Table | undefined, isDoubtful: boolean): Export | undefined {
    const key = named.name.replaceAll(":", ".");
    if (this.taken.has(key)) return undefined;
    this.taken.add(key);
    const value = this.trace.resolve(slot.value);
    const closure = calledBy(value);
    const isMethod = /:[^.:]+$/.test(named.name);
    const skipped = Number(closure !== value) + Number(isMethod);
    const parameters = closure && dropParameters(parametersOf(closure, this.trace), skipped);
    const call = isTable(value) ? (value.metatable?.slots.get("__call")?.sites ?? []) : [];
    const behind = named.name === this.naming.module && isTable(value) ? sitesBehind(closure) : sitesBehind(value);
    const sites = [...slot.sites, ...call, ...behind];
    const made: Export = {
      ...named,
      value: isUnknown(value) || (publicModuleOf(slot.value) && !closure) ? slot.value : value,
      holder,
      parameters,
      sites,
      isTopLevel: false,
      isDoubtful,
    };
    this.exports.push(made);
    if (closure) this.functions.add(closure);
    const self = closure !== value ? (value as Table) : isMethod ? holder : undefined;
    if (closure && !isDoubtful && !publicModuleOf(slot.value) && !made.sites.some(isHiddenAt))
      this.makers.push({ made, closure, self });
    return made;
  }

  /** A class links to its parents. A module or a plain table lists the keys of a parent that has no name of its own. */
  private addParents(visit: Visit): void {
    const { table, name, isDoubtful } = visit;
    const { parents, gap } = parentsOf(table, this.trace);
    const isModule = name.reach === "table";
    if (gap && isModule) this.gaps.push(gap);
    const required = isModule && isUnknown(this.trace.resolve(table)) ? publicModuleOf(table) : undefined;
    if (required !== undefined) this.inherited.add(required);
    const found = this.classes.get(name.name);
    for (const written of parents) {
      const module = publicModuleOf(written);
      if (module !== undefined && !(isModule && this.isInternal(written))) {
        (isModule ? this.inherited : this.handedOut).add(module);
        found?.parents.push(module);
        continue;
      }
      const parent = this.trace.resolve(written);
      if (!isTable(parent) || (parent.origin && !parent.origin.module)) continue;
      const known = this.tables.get(parent);
      if (known?.name === name.name) continue;
      // A value in a table may be an object, whose class is not part of its name.
      const isValue = visit.depth > 0 && !isModule && !found;
      if (isValue && (parent.definition?.chunk !== this.trace.chunk || known)) continue;
      if (
        found ||
        (isValue && hasMethods(parent)) ||
        known?.className !== undefined ||
        this.classOf(parent) !== undefined
      ) {
        const className = this.addClass(parent, table.metatable, name.name, isDoubtful);
        if (className !== undefined) found?.parents.push(className);
        if (isModule) this.moduleClass ??= className;
      } else {
        this.enqueue({ ...visit, table: parent, depth: visit.depth + 1 });
      }
    }
  }

  /** Whether the table is a module of functions that callers only reach through this one. */
  private isInternal(module: Table): boolean {
    const { publicFiles } = this.naming;
    if (!publicFiles?.has((this.trace.chunk as LuaFile).path)) return false;
    const table = this.trace.resolve(module);
    const site = isTable(table) && !hasMethods(table) ? table.definition : undefined;
    return site !== undefined && !publicFiles.has((site.chunk as LuaFile).path);
  }

  /** Gives the name by which callers know the table. */
  private addClass(table: Table, metatable: Table | undefined, maker: string, isDoubtful: boolean): string | undefined {
    const known = this.tables.get(table);
    if (known) return known.className ?? known.name;
    const declared = this.classOf(table);
    if (declared === undefined && !holdsFunctions(table) && !table.metatable && !table.parents) return undefined;
    const module = this.naming.module ?? "";
    const className = declared ?? nameClass({ table, metatable, maker, module });
    // A class with its module's name shares the module's page, and needs no heading.
    const isModule = declared === undefined && className === module;
    if (declared === undefined && !isModule && !this.classes.has(className)) {
      this.classes.set(className, { name: className, table, parents: [] });
    }
    const name = { ...rootName(className, "class"), className: isModule ? undefined : className };
    this.enqueue({ table, name, depth: 0, isDoubtful });
    return className;
  }

  /** Adds the classes of the objects that a function returns. */
  private addResults(made: Export, closure: Closure, self: Table | undefined): void {
    for (const object of returnedTables(closure, self, this.trace)) {
      const identity = object.code ?? object.definition?.code ?? object;
      if (this.tables.has(object) || (object.origin && !object.origin.module)) continue;
      if (object.origin?.module && object.origin.path.length === 0) this.handedOut.add(object.origin.module);
      let parentName: TableName | undefined;
      for (const parent of parentsOf(object, this.trace).parents) {
        if (parent.origin?.module) this.handedOut.add(parent.origin.module);
        else if (!parent.origin) this.addClass(parent, object.metatable, made.name, false);
        parentName ??= this.tables.get(parent);
      }
      const isCopy = [...object.slots].every(
        ([key, { value }]) =>
          !isClosure(value) || this.functions.has(value) || (typeof key === "string" && key[0] === "_"),
      );
      if (isCopy || !isObject(object) || this.seenObjects.has(identity)) continue;
      this.seenObjects.add(identity);
      if (parentName && object.trial > 0) {
        this.enqueue({ table: object, name: parentName, depth: 0, isDoubtful: false, only: isWrittenInPlace });
      } else {
        this.addClass(object, object.metatable, made.name, false);
      }
    }
  }
}

/** The other functions of an object are the caller's own. */
function isWrittenInPlace({ sites }: Slot): boolean {
  return sites.some(({ code }) => "value" in code && code.value?.kind === "function");
}

const isMethodSlot = ({ value }: Slot): boolean => isClosure(value) && value.code.isMethod;

/** A `...` that takes the first arguments takes the others too. */
function dropParameters(names: string[], count: number): string[] {
  return names.filter((name, index) => index >= count || name === "...");
}

import { describeEntry, type Entry, uniqueNamer } from "@docgenrc/core/plugin";
import type { Catalogue } from "./catalogue.js";
import { Contents, isFunction } from "./contents.js";
import { functionStub, functionType, genericName } from "./function-stub.js";
import { indexed, isIdentifier, toClassName, toIdentifier } from "./lua.js";
import { codeName, type Place, placeKey } from "./places.js";
import { apart, asPlainComment, commentLines, forEditor } from "./text.js";
import { aliasLines, classLines, enumLines, enumTable, isEnum, variableLines } from "./type-stub.js";
import type { TypeScope } from "./types.js";
import { isHolder, type Unit } from "./units.js";

/** Lua allows a file 200 locals. Further classes become keys of one more. */
const MAX_LOCALS = 150;
const STANDARD_TABLES = new Set("_G coroutine debug io math os package string table utf8".split(" "));
const MODULE: Place = { root: "module", path: [] };

export function writeStubFile(unit: Unit, catalogue: Catalogue): string {
  return `${new StubFile(unit, catalogue).write().join("\n\n")}\n`;
}

/** Writes the entries in source order, except that a table is declared before its first use. */
class StubFile {
  private readonly paragraphs: string[] = [];
  /** The code that reaches each table that has been declared, by its place. */
  private readonly tables = new Map<string, string>();
  private readonly contents: Contents;
  private readonly written = new Set<Entry>();
  private readonly uniqueLocal: (name: string) => string;
  private locals = 0;
  private overflow: string | undefined;

  constructor(
    private readonly unit: Unit,
    private readonly catalogue: Catalogue,
  ) {
    this.contents = new Contents(unit, catalogue);
    this.uniqueLocal = uniqueNamer(["_G", "_ENV", ...this.contents.globals], 2, "");
  }

  write(): string[] {
    const { module, entries } = this.unit;
    this.paragraphs.push(module === undefined ? "---@meta" : `---@meta ${toClassName(module)}`);
    const table = module === undefined ? undefined : this.writeModule(module);
    for (const entry of entries) if (!this.written.has(entry)) this.writeEntry(entry);
    if (table !== undefined) this.paragraphs.push(`return ${table}`);
    return this.paragraphs;
  }

  private add(lines: string[]): void {
    if (lines.length > 0) this.paragraphs.push(lines.join("\n"));
  }

  private writeModule(module: string): string {
    const name = toClassName(module);
    const introductions = this.unit.entries.filter(({ kind }) => kind === "module");
    const text = commentLines(introductions.flatMap((entry) => describeEntry(forEditor(entry), 1)));
    for (const entry of introductions) this.written.add(entry);
    const atRoot = this.contents.at(MODULE);
    const holder = atRoot.find((entry) => isHolder(entry) && entry.form !== "alias" && !isEnum(entry));
    const callable = this.contents.functionAt(MODULE);

    const returned = introductions.find(({ type }) => type !== name && this.catalogue.has(type ?? ""))?.type;
    const own = holder ? this.annotate(holder) : [`---@class ${name}${returned ? `: ${returned}` : ""}`];
    const local = this.newLocal(name);
    this.tables.set(placeKey(MODULE), local);
    if (!callable || this.contents.hasFields(MODULE)) {
      this.add([...apart(text, this.withCall(own, MODULE)), `local ${local} = {}`]);
      return local;
    }
    this.written.add(callable);
    const { lines, params } = functionStub(forEditor(callable), false, this.scopeOf(callable));
    this.add(apart(text, own));
    this.add([...lines, `local function ${local}(${params.join(", ")}) end`]);
    return local;
  }

  /** A function cannot hold fields, so one that has some is a class that can be called. */
  private withCall(annotation: string[], place: Place): string[] {
    const callable = this.contents.functionAt(place);
    if (!callable || this.written.has(callable) || !this.contents.hasFields(place)) return annotation;
    this.written.add(callable);
    const entry = forEditor(callable);
    const named = annotation.length > 0 ? annotation : [`---@class ${toClassName(entry.name ?? "")}`];
    const call = `---@overload ${functionType(entry, this.scopeOf(callable))}`;
    return [...apart(commentLines(describeEntry(entry, 1)), named), call];
  }

  private writeEntry(entry: Entry): void {
    const place = this.catalogue.places.get(entry);
    if (place && isHolder(entry)) this.writeHolder(entry, place);
    else if (place?.path.length) this.writeValue(entry, place);
    else this.add(asPlainComment(entry));
  }

  private writeHolder(entry: Entry, place: Place): void {
    const needsTable = entry.form !== "alias" && (place.path.length > 0 || isEnum(entry));
    if (needsTable || this.contents.hasFields(place)) this.tableAt(place);
    if (!this.written.has(entry)) this.add(this.annotate(entry));
  }

  private writeValue(entry: Entry, place: Place): void {
    if (isFunction(entry) && this.contents.hasFields(place)) this.tableAt(place);
    if (this.written.has(entry)) return;
    const key = place.path.at(-1) ?? "";
    const table = this.tableAbove(place);
    const target = indexed(table, key);
    const scope = this.scopeOf(entry);
    if (!this.tables.has(placeKey(place))) this.tables.set(placeKey(place), target);
    if (!isFunction(entry)) {
      this.add([...variableLines(forEditor(entry), scope), `${target} = nil`]);
      return;
    }
    const isMethod = table !== undefined && entry.name?.endsWith(`:${key}`) === true;
    const { lines, params } = functionStub(forEditor(entry), isMethod, scope);
    const list = params.join(", ");
    if (target.includes("["))
      this.add([...lines, `${target} = function(${isMethod ? ["self", ...params].join(", ") : list}) end`]);
    else this.add([...lines, `function ${isMethod ? `${table}:${key}` : target}(${list}) end`]);
  }

  /** Undefined for the table of globals. */
  private tableAbove(place: Place): string | undefined {
    const path = place.path.slice(0, -1);
    return place.root === "global" && path.length === 0 ? undefined : this.tableAt({ ...place, path });
  }

  /** The code that reaches a table, which is declared first if need be. */
  private tableAt(place: Place): string {
    const known = this.tables.get(placeKey(place));
    if (known !== undefined) return known;
    const key = place.path.at(-1);
    if (place.root === "global" && place.path.length === 1 && key && STANDARD_TABLES.has(key)) return key;
    const table = key === undefined ? this.newLocal(place.className ?? "") : indexed(this.tableAbove(place), key);
    this.tables.set(placeKey(place), table);

    const isUnwritten = (entry: Entry): boolean =>
      isHolder(entry) && entry.form !== "alias" && !this.written.has(entry);
    const holder = this.contents.at(place).find(isUnwritten);
    // An empty table would contradict the type of the variable or field that holds it.
    if (!holder && key !== undefined && !this.contents.functionAt(place) && this.contents.isTyped(place)) return table;
    const bare = key === undefined ? [`---@class ${place.className}`] : [];
    const value = holder && isEnum(holder) ? enumTable(this.membersOf(holder)) : "{}";
    const isLocal = key === undefined && isIdentifier(table);
    this.add([
      ...this.withCall(holder ? this.annotate(holder) : bare, place),
      `${isLocal ? "local " : ""}${table} = ${value}`,
    ]);
    return table;
  }

  private newLocal(className: string): string {
    const name = this.uniqueLocal(toIdentifier(className.slice(className.lastIndexOf(".") + 1)));
    if (++this.locals <= MAX_LOCALS) return name;
    if (this.overflow === undefined) {
      this.overflow = this.uniqueLocal("classes");
      this.add([`local ${this.overflow} = {}`]);
    }
    return `${this.overflow}.${name}`;
  }

  private membersOf(holder: Entry): Entry[] {
    return (this.unit.site.members.get(holder) ?? []).map(forEditor);
  }

  private annotate(holder: Entry): string[] {
    this.written.add(holder);
    const name = toClassName(codeName(holder) ?? "");
    const entry = forEditor(holder);
    const scope = this.scopeOf(holder);
    if (entry.form !== "alias" && !isEnum(entry)) return classLines(name, entry, this.membersOf(holder), scope);
    if (!this.catalogue.claim(name)) return asPlainComment(holder);
    return isEnum(entry) ? enumLines(name, entry) : aliasLines(name, entry, this.membersOf(holder), scope);
  }

  private scopeOf(entry: Entry): TypeScope {
    const { module, site } = this.unit;
    const generics = [...(entry.generics ?? []), ...(site.holders.get(entry.parent ?? "")?.generics ?? [])];
    return {
      catalogue: this.catalogue,
      module,
      renamed: site.renamed,
      isLuals: entry.typeNotation === "luals",
      generics: new Set(generics.map(genericName)),
    };
  }
}

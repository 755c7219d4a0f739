import { describeEntry, type Entry, groupBy, paragraph, strong } from "@docgenrc/core/plugin";
import type { Catalogue } from "./catalogue.js";
import { functionStub, genericName } from "./function-stub.js";
import { indexed, isIdentifier, numberer, toClassName, toIdentifier } from "./lua.js";
import { codeName, type Place, placeKey } from "./places.js";
import { commentLines, forEditor } from "./text.js";
import { aliasLines, classLines, enumLines, enumTable, isEnum, variableLines } from "./type-stub.js";
import type { TypeScope } from "./types.js";
import { isHolder, type Unit } from "./units.js";

/** Lua allows a file 200 locals. Further classes become keys of one more. */
const MAX_LOCALS = 150;
const STANDARD_TABLES = new Set("_G coroutine debug io math os package string table utf8".split(" "));
const MODULE: Place = { root: "module", path: [] };

const isFunction = ({ kind, signatures }: Entry): boolean =>
  kind === "function" || kind === "method" || (kind === "macro" && signatures !== undefined);

export function writeStubFile(unit: Unit, catalogue: Catalogue): string {
  return `${new StubFile(unit, catalogue).write().join("\n\n")}\n`;
}

/** Writes the entries in source order, except that a table is declared before its first use. */
class StubFile {
  private readonly paragraphs: string[] = [];
  /** The code that reaches each table that has been declared, by its place. */
  private readonly tables = new Map<string, string>();
  private readonly entriesAt: Map<string, Entry[]>;
  private readonly written = new Set<Entry>();
  private readonly uniqueLocal: (name: string) => string;
  private locals = 0;
  private overflow: string | undefined;

  constructor(
    private readonly unit: Unit,
    private readonly catalogue: Catalogue,
  ) {
    const placed = unit.entries.filter((entry) => catalogue.places.has(entry));
    const placeOf = (entry: Entry): Place => catalogue.places.get(entry) ?? MODULE;
    this.entriesAt = groupBy(placed, (entry) => placeKey(placeOf(entry)));
    const globals = placed.map(placeOf).flatMap(({ root, path }) => (root === "global" && path[0]) || []);
    this.uniqueLocal = numberer(["_G", "_ENV", ...globals]);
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
    const atRoot = this.entriesAt.get(placeKey(MODULE)) ?? [];
    const holder = atRoot.find((entry) => isHolder(entry) && entry.form !== "alias" && !isEnum(entry));
    const callable = atRoot.find(isFunction);

    const returned = introductions.find(({ type }) => type !== name && this.catalogue.has(type ?? ""))?.type;
    const own = holder ? this.annotate(holder) : [`---@class ${name}${returned ? `: ${returned}` : ""}`];
    const lines = [...text, ...(text.length > 0 && own[0]?.startsWith("--- ") ? ["---"] : []), ...own];
    const local = this.newLocal(name);
    this.tables.set(placeKey(MODULE), local);
    if (!callable) this.add([...lines, `local ${local} = {}`]);
    else {
      const stub = functionStub(forEditor(callable), false, this.scopeOf(callable));
      this.written.add(callable);
      this.add(lines);
      this.add([...stub.lines, `local function ${local}(${stub.params.join(", ")}) end`]);
    }
    return local;
  }

  private writeEntry(entry: Entry): void {
    const place = this.catalogue.places.get(entry);
    if (place && isHolder(entry)) this.writeHolder(entry, place);
    else if (place?.path.length) this.writeValue(entry, place);
    else this.add(this.asComment(entry));
  }

  /** What is no code keeps its words, in a comment that describes nothing. */
  private asComment(entry: Entry): string[] {
    const blocks = describeEntry(forEditor(entry), 1);
    const title = entry.title ?? (blocks.length > 0 ? entry.name : undefined);
    return commentLines(title === undefined ? blocks : [paragraph(strong(title)), ...blocks], "--");
  }

  private writeHolder(entry: Entry, place: Place): void {
    const needsTable = entry.form !== "alias" && (place.path.length > 0 || isEnum(entry));
    if (needsTable || this.isUsed(place)) this.tableAt(place);
    if (!this.written.has(entry)) this.add(this.annotate(entry));
  }

  private usedClasses: Set<string | undefined> | undefined;

  /** Whether anything in this file stands in the class. */
  private isUsed({ className, path }: Place): boolean {
    this.usedClasses ??= new Set(
      this.unit.entries.flatMap((entry) => {
        const place = this.catalogue.places.get(entry);
        return place?.className && place.path.length > 0 ? [place.className] : [];
      }),
    );
    return path.length === 0 && this.usedClasses.has(className);
  }

  private writeValue(entry: Entry, place: Place): void {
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
    const holder = this.entriesAt.get(placeKey(place))?.find(isUnwritten);
    const bare = key === undefined ? [`---@class ${place.className}`] : [];
    const value = holder && isEnum(holder) ? enumTable(this.membersOf(holder)) : "{}";
    const isLocal = key === undefined && isIdentifier(table);
    this.add([...(holder ? this.annotate(holder) : bare), `${isLocal ? "local " : ""}${table} = ${value}`]);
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
    if (!this.catalogue.claim(name)) return this.asComment(holder);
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

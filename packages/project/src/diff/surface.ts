import { outline, scan, signatureOf, typeOf, valueText } from "@docgenrc/c-syntax";
import { type Entry, groupBy, isSymbol, lastWord, plainEntry } from "@docgenrc/core/plugin";

/** One name of a public API. */
export interface Item {
  entry: Entry;
  /** As a caller writes it; a field's starts with its holder's. */
  name: string;
  holder: Item | undefined;
  /** Fields or enum values, in source order. */
  members: Item[];
}

/** The public API of one version. C keeps the names of types apart from the others. */
export class Surface {
  /** In source order, without fields. */
  readonly items: Item[] = [];
  /** The further names of Lua items, each with its item under that item's own name. */
  readonly borrowed = new Map<Item, Item>();
  private readonly types = new Map<string, Item>();
  private readonly values = new Map<string, Item>();

  /** `entries` are those of a symbol table, undocumented ones too. */
  constructor(entries: readonly Entry[]) {
    // The values of an enum without a name follow it, and are numbered together.
    let latest: Item | undefined;
    const holders = new Map<string, Item>();
    for (const given of entries.map(plainEntry)) {
      const { kind, name = "", parent, location } = given;
      if (kind === "member" && parent !== undefined && parent === given.module) {
        if (isOffered(given)) this.add({ entry: given, name: `${parent}.${name}`, holder: undefined, members: [] });
        continue;
      }
      const isNameless = kind === "constant" && name === "";
      if ((!isNameless && !isSymbol(given)) || isModuleTable(given)) continue;
      const entry = withCode(asCallerSees(given));
      const isPart = kind === "member" || (kind === "constant" && !isNameless);
      const nameless = latest?.name === "" && latest.entry.location.file === location.file ? latest : undefined;
      const around = parent === undefined ? nameless : holders.get(`${location.file}\n${parent}`);
      const holder = isPart ? around : undefined;
      const isField = holder !== undefined && (kind === "member" || !isC(entry));
      const item: Item = { entry, name: isField ? `${holder.name}.${name}` : name, holder, members: [] };
      holder?.members.push(item);
      if (!isPart) latest = item;
      if (!isOffered(entry) || isNameless || isField || kind === "member") continue;
      holders.set(`${location.file}\n${name}`, item);
      this.add(item);
    }
    this.addOtherLuaNames(entries);
  }

  type(name: string): Item | undefined {
    return this.types.get(name);
  }

  /** A function, macro, constant or variable. */
  value(name: string): Item | undefined {
    // In Lua, `T.f` and `T:f` are one key of one table.
    return this.values.get(name) ?? this.values.get(name.replace(/[.:](?=\w+$)/, (mark) => (mark === "." ? ":" : ".")));
  }

  /** What another version's item is here. A type may have been kept as a macro, and the reverse. */
  counterpart({ entry, name }: Item): Item | undefined {
    if (entry.kind === "type") return this.type(name) ?? renaming(this.value(name));
    return this.value(name) ?? (renaming({ entry, name, holder: undefined, members: [] }) && this.type(name));
  }

  private addOtherLuaNames(entries: readonly Entry[]): void {
    const values = this.items.filter(({ entry }) => !isC(entry) && entry.kind !== "type");
    for (const item of values) {
      for (const name of item.entry.aliases ?? []) this.borrow(name, item);
      for (const name of constructorNames(item)) if (!this.value(name)) this.values.set(name, item);
    }
    const byModule = groupBy(values, ({ entry }) => entry.module);
    for (const { module, reexports = [] } of entries) {
      for (const origin of reexports) {
        for (const item of byModule.get(origin) ?? []) {
          if (item.name.startsWith(`${origin}.`)) this.borrow(module + item.name.slice(origin.length), item);
        }
      }
    }
  }

  private borrow(name: string, item: Item): void {
    if (this.value(name)) return;
    const copy = { ...item, name };
    this.values.set(name, copy);
    this.borrowed.set(copy, item);
  }

  private add(item: Item): void {
    const isType = item.entry.kind === "type";
    const names = isType ? this.types : this.values;
    const earlier = names.get(item.name);
    if (earlier && !saysMore(item, earlier)) return;
    if (earlier) this.items[this.items.lastIndexOf(earlier)] = item;
    else this.items.push(item);
    names.set(item.name, item);
    if (isType) for (const alias of item.entry.aliases ?? []) if (!names.has(alias)) names.set(alias, item);
  }
}

export const isC = ({ language = "c" }: Entry): boolean => language === "c";

/** The constructor of a class module `a.Set` is documented as `a.Set`, or as `a.Set.Set`. */
function constructorNames({ name, entry: { module = "" } }: Item): string[] {
  const constructors = [module, `${module}.${lastWord(module)}`];
  return constructors.includes(name) ? constructors : [];
}

/** LDoc lists a module's constants as the members of a table with the module's own name. */
const isModuleTable = ({ kind, name, module }: Entry): boolean => kind === "table" && name === module;

/** What its author hid is no part of the API, nor is a reserved name that has no comment. */
export function isOffered({ kind, name = "", hidden, undocumented }: Entry): boolean {
  return undocumented ? kind !== "option" && !name.startsWith("_") : !hidden;
}

/** The item, if it is a macro that only stands for another name. */
export function renaming(item: Item | undefined): Item | undefined {
  const { kind, signatures, value = "" } = item?.entry ?? {};
  return kind === "macro" && !signatures && /^[A-Za-z_]\w*$/.test(value) ? item : undefined;
}

/** Of several declarations of a name, one with a body says most, and a macro that only renames it least. */
function saysMore(item: Item, earlier: Item): boolean {
  if (renaming(earlier)) return item.entry.kind !== "macro" || item.entry.signatures !== undefined;
  return earlier.members.length === 0 && (item.entry.declaration?.includes("{") ?? false);
}

/** A macro has no result type, so this is a function that a macro of its name renames. */
function asCallerSees(entry: Entry): Entry {
  const isRenamedFunction = entry.kind === "macro" && (entry.signatures?.[0]?.returns.length ?? 0) > 0;
  return isRenamedFunction ? { ...entry, kind: "function", value: undefined } : entry;
}

/** The drop-in dialects give a C declaration only as text, since their pages need no more. */
function withCode(entry: Entry): Entry {
  const { declaration, signatures, type, value, kind } = entry;
  if (!declaration || !isC(entry) || signatures || type || value || kind === "constant") return entry;
  const scanned = scan(declaration);
  const [read] = outline(scanned).declarations;
  if (!read || read.name !== entry.name) return entry;
  const signature = signatureOf(scanned, read);
  return {
    ...entry,
    signatures: signature && [signature],
    type: typeOf(scanned, read),
    value: valueText(scanned, read),
  };
}

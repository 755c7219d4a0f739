import { code, type Description, type Entry, emptyDescription, type RefPiece, type Tag } from "@docgenrc/core/plugin";
import { type DeclaredType, type Field, type LuaDescription, newDescription, type TypedItem } from "../description.js";
import { LUA_RULES } from "../join/rules.js";
import { describePlainly } from "../plain/describe.js";
import type { FileReading } from "../reading.js";
import { paramsInOrder, variableFor } from "./declarations.js";
import { tagText, toDescription } from "./describe.js";
import { type FileFacts, LuaSymbol, type Placement } from "./symbol.js";

/** A parameter tag or a value, as the field that it describes. */
export function asField(item: TypedItem, { style }: LuaDescription): Field {
  const description = newDescription(style, item.line);
  description.lines = [tagText(item)];
  if (item.default !== undefined) description.lines.push(`(default: \`${item.default}\`)`);
  description.type = item.type;
  return { name: item.name, isOptional: item.isOptional, description };
}

const moduleLink = (name: string): RefPiece => ({
  type: "ref",
  name,
  kinds: ["module"],
  content: [code(name)],
  optional: true,
});

/** The symbols of one module in one file, in Lua or C. */
export class SymbolList {
  readonly symbols: LuaSymbol[] = [];
  readonly facts: FileFacts;
  /** What a reference means that starts with the name of one of the file's tables. */
  protected renamed: ReadonlyMap<string, string> = new Map();

  constructor(
    readonly module: string | undefined,
    readonly reading: FileReading,
  ) {
    this.facts = { path: reading.file, unknownTags: [], handedOut: [], gaps: [] };
  }

  /** Adds a symbol with the fields that its comment lists. */
  add(kind: string, placement: Placement, marked?: LuaDescription, fields = marked?.fields ?? []): LuaSymbol {
    const symbol = new LuaSymbol(kind, placement, this.reading.file);
    symbol.marked = marked;
    for (const field of fields) this.addField(symbol, field);
    this.symbols.push(symbol);
    return symbol;
  }

  addFunction(placement: Placement, marked: LuaDescription | undefined, parameters?: string[]): LuaSymbol {
    const symbol = this.add(placement.name?.includes(":") ? "method" : "function", placement, marked);
    symbol.parameters = parameters;
    return symbol;
  }

  addField(holder: LuaSymbol, { name, isOptional, value, description }: Field, kind = "member"): LuaSymbol {
    const placement = { name, parent: holder.name, module: holder.module, line: description.line };
    const field = new LuaSymbol(kind, placement, holder.location.file);
    field.marked = description;
    if (isOptional) field.facts.optional = true;
    if (value !== undefined) field.facts.value = value;
    holder.fields.push(field);
    return field;
  }

  /** A class, alias or enum, with its fields and the values that its comment lists. */
  addType(type: DeclaredType, fields = type.description.fields): LuaSymbol {
    const { name, line, description } = type;
    const symbol = this.add("type", { name, parent: this.module, module: this.module, line }, description, fields);
    symbol.facts.form = type.form;
    if (type.parents?.length) symbol.facts.extends = type.parents;
    if (type.showsMethods) symbol.role = "open-class";
    for (const value of type.values) this.addField(symbol, asField(value, description), "constant");
    return symbol;
  }

  addSubheading(title: string, line: number): LuaSymbol {
    const symbol = this.add("subheading", { name: undefined, parent: undefined, module: this.module, line });
    symbol.facts.title = title;
    return symbol;
  }

  /** The module's own symbol. `required` is the name that loads it, if one does. */
  addModule(marked: LuaDescription | undefined, required: string | undefined, fields: Field[] = []): LuaSymbol {
    const { module, reading } = this;
    const placement = { name: module ?? reading.file, parent: undefined, module, line: marked?.line ?? 1 };
    const symbol = this.add(module === undefined ? "file" : "module", placement, marked, fields);
    symbol.order = 0;
    if (module !== undefined && required !== undefined) {
      symbol.facts.declaration = `local ${variableFor(module)} = require(${JSON.stringify(required)})`;
    }
    return symbol;
  }

  /** What `parse` gives the join: each symbol with its text, in source order, and followed by its fields. */
  finish(): Entry[] {
    const finished: LuaSymbol[] = [];
    const isHidden = (symbol: LuaSymbol): boolean => symbol.visibility === "hidden" || symbol.marked?.isHidden === true;
    const hidesAll = this.symbols.some((symbol) => symbol.kind === "module" && isHidden(symbol));
    for (const holder of this.symbols.toSorted((one, other) => one.order - other.order)) {
      for (const symbol of [holder, ...holder.fields]) {
        if (hidesAll || isHidden(holder) || isHidden(symbol)) symbol.visibility = "hidden";
        symbol.description = this.describe(symbol);
        symbol.rules = LUA_RULES;
        symbol.file = this.facts;
        finished.push(symbol);
      }
    }
    this.facts.unknownTags = this.reading.unknownTags.splice(0);
    return finished;
  }

  private describe(symbol: LuaSymbol): Description | undefined {
    const { marked, ordinary, options, name, parameters, otherNames, facts } = symbol;
    const plain = ordinary === undefined ? undefined : describePlainly(ordinary, name, parameters);
    const description = marked ? this.describeMarked(marked, symbol) : plain;
    const tags: Tag[] = [
      ...otherNames.map((other) => ({ name: "alias", label: "Also named", body: [code(other)] })),
      ...(facts.reexports ?? []).map((module) => ({
        name: "inherits",
        label: "Inherits from",
        body: [moduleLink(module)],
      })),
    ];
    if (!options?.params.length && tags.length === 0) return description;

    const whole = description ?? { ...emptyDescription(), rank: "ordinary" };
    whole.tags.push(...tags);
    if (!options) return whole;
    const keys = this.describeMarked(options, symbol).params.map((key) => ({ ...key, location: undefined }));
    const params = paramsInOrder([...whole.params, ...keys], parameters, marked?.style === "ldoc");
    return { ...whole, params, keepsParamOrder: true };
  }

  private describeMarked(marked: LuaDescription, { isCallable, parameters }: LuaSymbol): Description {
    // The faults of a comment in another file are reported when that file is read.
    const { file = this.reading.file } = marked;
    const isCopy = file !== this.reading.file;
    const reading = isCopy ? { ...this.reading, file, unknownTags: [] } : this.reading;
    const params = isCallable ? paramsInOrder(marked.params, parameters, marked.style === "ldoc") : marked.params;
    const ownNames = parameters ?? params.map(({ name }) => name);
    return toDescription(marked, params, { reading, ownNames, renamed: isCopy ? undefined : this.renamed, isCopy });
  }
}

// Tables of options: their defaults, and their fields under the parameter that takes them.

import { addTo, isShown, type Param } from "@docgenrc/core/plugin";
import { classOfType } from "../luals/type-expression.js";
import { valueLine } from "../symbols/declarations.js";
import { change, type LuaRecord, typesOf } from "./classes.js";

/** Every function that takes the class repeats its fields, so a larger class is only linked. */
const MAX_OPTIONS = 300;
const MAX_ANCESTORS = 8;

/** The declared classes and their fields. */
class Classes {
  private readonly types: Map<string | undefined, LuaRecord>;
  private readonly fields = new Map<string | undefined, LuaRecord[]>();
  private readonly byFullName = new Map<string, LuaRecord>();

  constructor(records: readonly LuaRecord[], isWanted: (record: LuaRecord) => boolean) {
    this.types = typesOf(records);
    for (const record of records) {
      const { kind, parent, name } = record.symbol;
      if (kind !== "member" || !isWanted(record)) continue;
      addTo(this.fields, parent, record);
      this.byFullName.set(`${parent} ${name}`, record);
    }
  }

  /** The class that a type means, through any aliases, and then those that it derives from. */
  ancestry(type: string | undefined): LuaRecord[] {
    const names = [classOfType(type)];
    const classes: LuaRecord[] = [];
    for (let index = 0; index < Math.min(names.length, MAX_ANCESTORS); index++) {
      const record = this.types.get(names[index]);
      if (!record || classes.includes(record)) continue;
      const { facts, marked } = record.symbol;
      if (facts.form === "class") classes.push(record);
      names.push(
        ...(facts.form === "alias" ? [classOfType(marked?.type)] : (facts.extends ?? []).slice(0, MAX_ANCESTORS)),
      );
    }
    return classes;
  }

  fieldsOf({ symbol }: LuaRecord): LuaRecord[] {
    return this.fields.get(symbol.name) ?? [];
  }

  /** The field of that name. In `a.b`, the type of `a` may be a class of its own. */
  find(type: string | undefined, name: string): LuaRecord | undefined {
    const own = (key: string): LuaRecord | undefined =>
      this.ancestry(type)
        .map(({ symbol }) => this.byFullName.get(`${symbol.name} ${key}`))
        .find(Boolean);
    const dot = name.indexOf(".");
    const outer = dot < 0 ? undefined : own(name.slice(0, dot));
    return own(name) ?? (outer && this.find(outer.symbol.marked?.type, name.slice(dot + 1)));
  }
}

/** Gives each default to the field that a class declares for it. One that has no such field stands in for it. */
export function applyDefaults(records: readonly LuaRecord[]): void {
  const defaults = records.filter(({ symbol }) => symbol.role === "default");
  if (defaults.length === 0) return;
  const classes = new Classes(records, ({ symbol }) => symbol.role !== "default");
  const values = new Map<LuaRecord, Set<string | undefined>>();
  const seen = new Set<string>();
  for (const record of defaults) {
    const { parent, name = "", facts } = record.symbol;
    const field = classes.find(parent, name);
    const [holder] = classes.ancestry(parent);
    const isNew = !seen.has(`${parent} ${name}`) && !classes.find(parent, name.split(/[.[]/)[0] ?? "");
    seen.add(`${parent} ${name}`);
    if (field || holder?.symbol.name !== parent || !isNew) record.visibility = "private";
    if (!field || record.description?.hidden) continue;
    values.set(field, (values.get(field) ?? new Set()).add(facts.value));
    if (!field.description?.body.length && !field.description?.hidden) field.description = record.description;
  }
  for (const [field, given] of values) {
    // A class that serves in several places has no one default.
    const [value] = given.size === 1 ? given : [];
    const { name = "", facts, marked } = field.symbol;
    if (value !== undefined)
      change(field, { value, declaration: valueLine(name, false, facts.optional, marked?.type, value) });
  }
}

/** Lists the fields of a table of options under the parameter that takes it. */
export function showOptions(records: readonly LuaRecord[]): void {
  const classes = new Classes(records, isShown);
  const methods = records.filter(({ symbol }) => symbol.kind === "method");
  const withMethods = new Set(methods.map(({ symbol, changes }) => changes?.parent ?? symbol.parent));
  const optionsOf = (type: string | undefined): LuaRecord[] => {
    const ancestry = classes.ancestry(type);
    const lists = ancestry.map((record) => classes.fieldsOf(record));
    const isObject = ancestry.some(({ symbol }) => withMethods.has(symbol.name));
    if (isObject || lists.reduce((sum, { length }) => sum + length, 0) > MAX_OPTIONS) return [];
    const fields = lists
      .flat()
      .filter(({ symbol }, index, all) => all.findIndex((one) => one.symbol.name === symbol.name) === index);
    const hasDefaults = fields.some(({ symbol, changes }) => (changes?.value ?? symbol.facts.value) !== undefined);
    return hasDefaults || ancestry[0]?.symbol.marked?.isInline ? fields : [];
  };
  const byType = new Map<string | undefined, LuaRecord[]>();
  for (const record of records) {
    const { description, symbol } = record;
    if (!description || !symbol.isCallable || !isShown(record)) continue;
    const withKeys = new Set(description.params.map(({ name }) => /^\w+(?=\.\w)/.exec(name)?.[0]));
    const params = description.params.flatMap((param) => {
      if (!byType.has(param.type)) byType.set(param.type, optionsOf(param.type));
      const fields = withKeys.has(param.name) ? [] : (byType.get(param.type) ?? []);
      return [param, ...fields.map((field) => asParam(param.name, field))];
    });
    if (params.length > description.params.length) record.description = { ...description, params };
  }
}

function asParam(table: string, { symbol, changes, description }: LuaRecord): Param {
  const { name = "", marked, facts } = symbol;
  const value = changes?.value ?? facts.value;
  return {
    name: name[0] === "[" ? table + name : `${table}.${name}`,
    type: changes?.type ?? marked?.type,
    optional: facts.optional,
    default: value === "nil" ? undefined : value,
    body: description?.body,
  };
}

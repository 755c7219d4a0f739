import type { Entry } from "@docgenrc/core/plugin";
import { type DeclaredType, type Description, type Field, type Item, newDescription } from "../description.js";
import type { Reading } from "../reading.js";
import { describe, tagText, toParam } from "./describe.js";
import { newEntry, type Placement } from "./entry.js";

const NO_NAMES: readonly string[] = [];

/** Anything but a function: a variable, member, table, type, module, or a kind of the project's. */
export function valueEntry(kind: string, placement: Placement, description: Description, reading: Reading): Entry {
  const entry = newEntry(kind, placement, reading);
  const setting = { reading, ownNames: NO_NAMES };
  describe(entry, description, setting);
  if (description.params.length > 0) entry.params = description.params.map((param) => toParam(param, setting));
  if (description.type !== undefined) {
    entry.type = description.type;
    entry.declaration = `${placement.name}${kind === "type" ? " =" : ":"} ${description.type}`;
  }
  return entry;
}

/** The entry of a field, which is hidden if its holder is. */
export function fieldEntry(holder: Entry, { name, isOptional, description }: Field, reading: Reading): Entry {
  const placement = { name, parent: holder.name, module: holder.module, line: description.line };
  const entry = valueEntry("member", placement, description, reading);
  if (holder.hidden) entry.hidden = true;
  if (isOptional) {
    entry.optional = true;
    entry.declaration = description.type === undefined ? `${name}?` : `${name}?: ${description.type}`;
  }
  return entry;
}

/** A parameter tag or a value, as the field that it describes. */
export function asField(item: Item, { style }: Description): Field {
  const description = newDescription(style, item.line);
  description.lines = [tagText(item)];
  if (item.default !== undefined) description.lines.push(`(default: \`${item.default}\`)`);
  description.type = item.type;
  return { name: item.name, isOptional: item.isOptional, description };
}

/** A class, alias or enum, and then its fields and the values that its comment lists. */
export function typeEntries(type: DeclaredType, module: string | undefined, reading: Reading): Entry[] {
  const { name, line, description } = type;
  const entry = valueEntry("type", { name, parent: module, module, line }, description, reading);
  entry.form = type.form;
  if (type.parents?.length) entry.extends = type.parents;
  const entries = [entry];
  for (const field of description.fields) entries.push(fieldEntry(entry, field, reading));
  for (const value of type.values) entries.push(constantEntry(entry, asField(value, description), undefined, reading));
  return entries;
}

export function constantEntry(holder: Entry, field: Field, value: string | undefined, reading: Reading): Entry {
  const entry = fieldEntry(holder, field, reading);
  entry.kind = "constant";
  if (value !== undefined) {
    entry.value = value;
    if (!value.includes("\n")) entry.declaration = `${field.name} = ${value}`;
  }
  return entry;
}

// The keys of a table's constructor, as fields with their values and comments.

import type { Field as Key, Subject, TableValue, Value } from "@docgenrc/lua-syntax";
import { finalValue, holdsFunction, type LuaFile, ownValue } from "../code/lua-file.js";
import type { Style } from "../comments/doc-comments.js";
import { type Field, saysSomething } from "../description.js";
import { joinKeys } from "../exports/names.js";
import type { FileReading } from "../reading.js";
import { commentsAround } from "./comments-around.js";

/** Nested keys are listed to this depth, as each holds the names of all above it. */
const MAX_DEPTH = 8;
const MAX_VALUE_LENGTH = 80;

export interface KeyReader {
  file: LuaFile;
  reading: FileReading;
  style: Style;
  /** Gains the keys that have been read. */
  taken: Set<Subject>;
}

/** A value on one line, without its comments. A function shows only its parameters. Undefined if it is too long. */
function oneLine(value: Value, text: string): string | undefined {
  if (value.kind === "function") return `function(${value.parameters.map(({ name }) => name).join(", ")})`;
  if (value.kind !== "table") {
    const written = value.end - value.start <= MAX_VALUE_LENGTH ? text.slice(value.start, value.end) : undefined;
    return written?.includes("\n") ? undefined : written;
  }
  let items = "";
  for (const field of value.fields) {
    const shown = items.length <= MAX_VALUE_LENGTH ? oneLine(field.value, text) : undefined;
    if (shown === undefined) return undefined;
    const key = field.key ? `[${oneLine(field.key, text) ?? "..."}]` : field.name;
    items += `${items === "" ? " " : ", "}${key === undefined ? "" : `${key} = `}${shown}`;
  }
  return items.length > MAX_VALUE_LENGTH ? undefined : items === "" ? "{}" : `{${items} }`;
}

function shownValue(value: Value, { text }: LuaFile): string | undefined {
  return oneLine(value, text) ?? (value.kind === "table" ? "{ ... }" : undefined);
}

export function keyAsField(key: Key, name: string, { file, reading, style, taken }: KeyReader): Field {
  taken.add(key);
  return { name, isOptional: false, description: commentsAround(key, style, file, reading) };
}

/** A key with a documentation comment is a symbol by itself if it is a function, or if the comment has LDoc's tags or declares a type. */
function standsAlone(key: Key, file: LuaFile): boolean {
  const run = file.runAbove(key);
  if (!run?.some(({ content }) => content[0] === "-")) return false;
  return holdsFunction(key) || run.some(({ content }) => /^\s*@\w|^-\s*@(?:class|enum|alias)\b/.test(content));
}

/** Nested keys have dotted names. With `withFunctions`, a function without a documentation comment is a field too. */
export function fieldsOf(table: TableValue, reader: KeyReader, withFunctions: boolean, path: string[] = []): Field[] {
  const fields: Field[] = [];
  for (const key of table.fields) {
    if (key.name === undefined || /^_(?:_|[a-z])/.test(key.name) || standsAlone(key, reader.file)) continue;
    if (!withFunctions && holdsFunction(key)) continue;
    const keys = [...path, key.name];
    const field = keyAsField(key, joinKeys("", keys), reader);
    const value = ownValue(key);
    const isNested = value?.kind === "table" && value === finalValue(key) && path.length < MAX_DEPTH;
    const hasKeys = isNested && value.fields.some(({ name }) => name !== undefined);
    if (!hasKeys) field.value = shownValue(key.value, reader.file);
    if (!hasKeys || saysSomething(field.description)) fields.push(field);
    if (!hasKeys || field.description.isHidden) continue;
    for (const below of fieldsOf(value, reader, withFunctions, keys)) fields.push(below);
  }
  return fields;
}

/** Whether fewer than half of the constructor's fields are functions. */
export function isMostlyData({ fields }: TableValue): boolean {
  return fields.filter(holdsFunction).length * 2 < fields.length;
}

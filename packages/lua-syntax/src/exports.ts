import { firstString, proxiedBy, withoutMetatable } from "./idioms.js";
import type { CallStatement, Definition, Field, Name, Outline, TableValue, Value } from "./types.js";

export interface Exports {
  /** What the file returns, with any `setmetatable(…)` taken off: mostly a name, a constructor or a function. */
  value: Value | undefined;
  /** The `X` of `return X`, `return setmetatable(X, …)` and `return setmetatable({}, { __index = X })`. */
  table: Name | undefined;
  /** A call of Lua 5.1's `module`. It has no name in `module(...)`. */
  moduleCall: { statement: CallStatement; name: string | undefined } | undefined;
  /**
   * In source order: the named fields of the table's constructor, nested ones too; all that is put into the table or
   * an alias of it outside functions; and the globals below `module(…)`. A name that is set twice is here twice.
   */
  members: Export[];
}

export interface Export {
  /** The name below the module: `["a", "f"]` for `M.a.f` and `M.a:f`. */
  path: string[];
  isMethod: boolean;
  subject: Definition | Field;
  /** What an alias stands for: the `local function g` of `M.f = g` and `return { f = g }`. */
  target: Definition | undefined;
}

export function exportsOf(found: Outline): Exports {
  const value = proxiedBy(found.returned?.value) ?? withoutMetatable(found.returned?.value);
  const table = value?.kind === "name" ? value.name : undefined;
  const tableDefinition = value?.kind === "name" ? value.target : undefined;
  const statement = found.calls.find(({ call, isInFunction }) => {
    return call.callee.text === "module" && !call.callee.local && !isInFunction;
  });

  const members: Export[] = [];
  const add = (path: string[], isMethod: boolean, subject: Definition | Field): void => {
    const given = withoutMetatable(subject.value);
    members.push({ path, isMethod, subject, target: given?.kind === "name" ? given.target : undefined });
    if (given?.kind === "table") addFields(path, given);
  };
  const addFields = (path: string[], { fields }: TableValue): void => {
    if (path.length > MAX_PATH) return;
    for (const field of fields) {
      if (field.name !== undefined) add([...path, field.name], false, field);
    }
  };

  const built = tableDefinition ? withoutMetatable(tableDefinition.value) : value;
  if (built?.kind === "table") addFields([], built);
  for (const definition of found.definitions) {
    if (definition.isInFunction) continue;
    const { name } = definition;
    const isUnderModule = statement && !name.local && definition.start > statement.start && name.parts[0] !== "_G";
    let path = pathBelow(table, name) ?? pathBelow(tableDefinition?.name, name);
    if (!path && isAliasOf(tableDefinition, name)) path = name.parts.slice(1);
    if (!path && isUnderModule) path = name.parts[0] === "_M" ? name.parts.slice(1) : name.parts;
    if (path?.length) add(path, name.isMethod, definition);
  }
  members.sort((one, other) => one.subject.start - other.subject.start);
  return { value, table, moduleCall: statement && { statement, name: firstString(statement.call) }, members };
}

/** Each field has a copy of the path above it, which must stay short for memory to stay linear. */
const MAX_PATH = 32;

function pathBelow(table: Name | undefined, name: Name): string[] | undefined {
  if (!table || table.local !== name.local) return undefined;
  return table.parts.every((part, index) => part === name.parts[index])
    ? name.parts.slice(table.parts.length)
    : undefined;
}

function isAliasOf(table: Definition | undefined, name: Name): boolean {
  const declared = name.local?.definition?.value;
  return table !== undefined && declared?.kind === "name" && declared.target === table;
}

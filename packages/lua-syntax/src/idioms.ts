import type { CallValue, Name, Value } from "./types.js";

/** The `a.b` of `require "a.b"`, with nothing chained to it. */
export function requiredModule(value: Value | undefined): string | undefined {
  if (value?.kind !== "call" || value.callee.text !== "require" || value.suffixes.length > 0) return undefined;
  return firstString(value);
}

/** The `x` of `setmetatable(x, …)`, and any other value as it is. */
export function withoutMetatable(value: Value | undefined): Value | undefined {
  const isWrapped = value?.kind === "call" && value.callee.text === "setmetatable" && value.suffixes.length === 0;
  return isWrapped ? withoutMetatable(value.arguments[0]) : value;
}

/** The `x` of `setmetatable({}, { __index = x })`, if the file defines it as a table. */
export function proxiedBy(value: Value | undefined): Value | undefined {
  if (value?.kind !== "call" || value === withoutMetatable(value)) return undefined;
  const [table, metatable] = value.arguments;
  if (table?.kind !== "table" || table.fields.length > 0 || metatable?.kind !== "table") return undefined;
  const index = metatable.fields.find(({ name }) => name === "__index")?.value;
  return index?.kind === "name" && index.target?.value?.kind === "table" ? index : undefined;
}

export interface MadeClass {
  /** The name that the call gives it, if any. */
  name: string | undefined;
  parents: Name[];
}

const SUBCLASSING = new Set(["extend", "subclass", "derive"]);

/**
 * Guesses from its names whether a call makes a class: `class(Base)`, `x.class("Name", Base)`, `class.Name(Base)`,
 * or `Base:extend()`, `:subclass("Name")` and `:derive()`.
 */
export function classMade(value: Value | undefined): MadeClass | undefined {
  if (value?.kind !== "call") return undefined;
  const { parts, isMethod, text, local } = value.callee;
  const last = parts.at(-1) ?? "";
  if (isMethod && SUBCLASSING.has(last)) {
    const parent: Name = { text: text.slice(0, -last.length - 1), parts: parts.slice(0, -1), isMethod: false, local };
    return { name: firstString(value), parents: [parent] };
  }
  const parents = value.arguments.flatMap((argument) => (argument.kind === "name" ? [argument.name] : []));
  if (last === "class" || last === "Class") return { name: firstString(value), parents };
  return parts.length === 2 && parts[0] === "class" && /^[A-Z]/.test(last) ? { name: last, parents } : undefined;
}

export function firstString(call: CallValue): string | undefined {
  const first = call.arguments[0];
  return first?.kind === "string" ? first.content : undefined;
}

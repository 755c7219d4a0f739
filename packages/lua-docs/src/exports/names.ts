// The names that a caller writes.

import { lastWord } from "@docgenrc/core/plugin";
import { isLuaWord, type Subject } from "@docgenrc/lua-syntax";

export interface CallerName {
  name: string;
  /**
   * How a caller gets there: it is the module's `table` itself, or is in the `module`, in a `class`, `global`, a
   * `local`, or `in-local`, a part of one.
   */
  reach: "table" | "module" | "class" | "global" | "local" | "in-local";
  /** The class that it is in, and its name there. */
  owner: { name: string; member: string } | undefined;
  /** Its name through the module, if a class's name has won over that. */
  alias: string | undefined;
}

export interface TableName extends CallerName {
  /** The class that the table is. */
  className: string | undefined;
}

export interface Naming {
  /** Undefined for a file that is no module. */
  module: string | undefined;
  /** Words that mean the module's table, whatever the file returns. */
  tableWords: ReadonlySet<string>;
  /** A global table that the file returns keeps its own name. */
  keepsGlobals: boolean;
  /** The classes that comments declare, by the code that they stand on. */
  classes: ReadonlyMap<Subject, string>;
  /** If the input names them: the only files that callers are meant to require. */
  publicFiles?: ReadonlySet<string> | undefined;
}

/** The rules of LDoc, by which a few words always mean the module's table. */
export function ldocNaming(module: string, alias?: string): Pick<Naming, "module" | "tableWords" | "keepsGlobals"> {
  const tableWords = new Set(["M", "_M", lastWord(module)]);
  if (alias !== undefined) tableWords.add(alias);
  return { module, tableWords, keepsGlobals: false };
}

export function joinKeys(head: string, keys: readonly string[], isMethod = false): string {
  return keys.reduce((name, key, index) => {
    if (!isLuaWord(key)) return `${name}[${JSON.stringify(key)}]`;
    return name === "" ? key : `${name}${isMethod && index === keys.length - 1 ? ":" : "."}${key}`;
  }, head);
}

const REACH_BELOW: Partial<Record<CallerName["reach"], CallerName["reach"]>> = { table: "module", local: "in-local" };

/** The name of what a table holds at a path of keys. */
export function nameBelow(table: TableName, keys: readonly string[], isMethod: boolean): CallerName {
  const { className, owner, alias } = table;
  const isInClass = className === table.name && table.reach !== "global";
  const reach = isInClass ? "class" : (REACH_BELOW[table.reach] ?? table.reach);
  const holder = className === undefined ? owner : { name: className, member: "" };
  return {
    name: joinKeys(table.name, keys, isMethod),
    reach,
    owner: holder && { name: holder.name, member: joinKeys(holder.member, keys) },
    alias: alias === undefined ? undefined : joinKeys(alias, keys, isMethod),
  };
}

export const rootName = (name: string, reach: CallerName["reach"]): TableName => ({
  name,
  reach,
  owner: undefined,
  alias: undefined,
  className: undefined,
});

import type { Entry } from "@docgenrc/core/plugin";
import type { Reading } from "../reading.js";

/** What an entry is called, and where it belongs. */
export interface Placement {
  name: string;
  parent: string | undefined;
  module: string | undefined;
  line: number;
}

export function newEntry(kind: string, { name, parent, module, line }: Placement, { file }: Reading): Entry {
  return { kind, name, parent, module, language: "lua", location: { file, line } };
}

export function lastWord(name: string): string {
  return name.slice(Math.max(name.lastIndexOf("."), name.lastIndexOf(":")) + 1);
}

export function addAlias(entry: Entry, alias: string | undefined): void {
  if (alias === undefined || alias === entry.name) return;
  entry.aliases ??= [];
  entry.aliases.push(alias);
}

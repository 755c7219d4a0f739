import type { LuaFile } from "./lua-file.js";
import type { Names } from "./names.js";

/** The tables that a file fills under another name than a caller writes, as pairs of the two. */
export function renamedTables(file: LuaFile, names: Names): [written: string, shown: string][] {
  const renamed: [string, string][] = [];
  const seen = new Set<string>();
  for (const definition of file.outline.definitions) {
    const { parts } = definition.name;
    const table = parts[0] as string;
    if (parts.length !== 2 || definition.isInFunction || seen.has(table)) continue;
    const key = parts[1] as string;
    const name = names.of(definition)?.name;
    if (!name?.endsWith(key)) continue;
    seen.add(table);
    const shown = name.slice(0, -key.length - 1);
    if (shown !== table && shown !== "") renamed.push([table, shown]);
  }
  return renamed;
}

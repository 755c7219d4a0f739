import type { Definition, Field } from "@docgenrc/lua-syntax";
import { holdsFunction, type LuaFile } from "./lua-file.js";
import type { CallerName, Names } from "./names.js";

export interface Exported {
  subject: Definition | Field;
  named: CallerName;
}

/**
 * What a file offers its users, in source order and once for each name: the values in its module's table, and the
 * functions there, in its classes and among the globals. With `everyValue`, all other values in those places too.
 * Names with a word that starts with `_` are left out.
 */
export function listExported(file: LuaFile, names: Names, everyValue: boolean): Exported[] {
  const subjects = new Set<Definition | Field>();
  const atTop = new Set<Definition | Field>();
  for (const { subject, path } of file.exports.members) {
    subjects.add(subject);
    if (path.length === 1) atTop.add(subject);
  }
  for (const definition of file.outline.definitions) {
    const isReturned = file.exports.table?.local === definition.name.local;
    if (!definition.isInFunction && (!definition.declaresLocal || isReturned)) subjects.add(definition);
  }

  const exported: Exported[] = [];
  const seen = new Set<string>();
  for (const subject of [...subjects].sort((one, other) => one.start - other.start)) {
    if (!everyValue && !atTop.has(subject) && !holdsFunction(subject)) continue;
    const named = names.of(subject);
    if (!named || named.reach === "table" || named.reach === "local" || named.reach === "in-local") continue;
    if (seen.has(named.name) || hasPrivateWord(named.name, names.module)) continue;
    seen.add(named.name);
    exported.push({ subject, named });
  }
  return exported;
}

function hasPrivateWord(name: string, module = ""): boolean {
  return /(?:^|[.:])_/.test(name.startsWith(module) ? name.slice(module.length) : name);
}

import type { Entry } from "@docgenrc/core/plugin";
import { type Definition, requiredModule, type Value, withoutMetatable } from "@docgenrc/lua-syntax";
import type { LuaFile } from "./lua-file.js";

/** `for k, v in pairs(from) do into[k] = v end`, also with `next` or `rawset`. */
const COPYING_LOOP =
  /\bfor (\w+), ?(\w+) in (?:pairs ?\(|next,)(.{1,200}?)\sdo\s+(?:(\w+)\[\1\] ?= ?\2|rawset\((\w+), ?\1, ?\2\))\s+end\b/g;
const LOOP_SOURCE = /^[ (]*(?:require[ (]*["']([^"']+)["']|(\w+))[ )]*$/;

/** An entry for the symbol table alone, if the file offers all the names of other modules as its own. */
export function reexportEntries(file: LuaFile, module: string | undefined, path: string): Entry[] {
  const reexports = [returnedModule(file), ...copiedModules(file)].filter((name) => name !== undefined);
  if (module === undefined || reexports.length === 0) return [];
  return [{ kind: "file", module, reexports, location: { file: path, line: 1 }, hidden: true, undocumented: true }];
}

function moduleIn(value: Value | undefined): string | undefined {
  return requiredModule(value?.kind === "name" ? value.target?.value : value);
}

/** `return require "x"`, and `return setmetatable(M, { __index = require "x" })`. */
function returnedModule({ outline }: LuaFile): string | undefined {
  const returned = outline.returned?.value;
  const value = returned?.kind === "name" ? returned.target?.value : returned;
  if (value?.kind !== "call" || value === withoutMetatable(value)) return moduleIn(value);
  const metatable = value.arguments[1];
  if (metatable?.kind !== "table") return undefined;
  return moduleIn(metatable.fields.find(({ name }) => name === "__index")?.value);
}

function copiedModules({ outline, exports, text }: LuaFile): (string | undefined)[] {
  let locals: Map<string, Definition> | undefined;
  const modules: (string | undefined)[] = [];
  for (const [, , , from = "", assigned, rawlySet] of text.matchAll(COPYING_LOOP)) {
    if ((assigned ?? rawlySet) !== (exports.table?.text ?? "M")) continue;
    const [, required, local = ""] = LOOP_SOURCE.exec(from) ?? [];
    locals ??= new Map(outline.definitions.filter(({ depth }) => depth === 0).map((one) => [one.name.text, one]));
    modules.push(required ?? moduleIn(locals.get(local)?.value));
  }
  return modules;
}

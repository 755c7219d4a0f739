import { posix } from "node:path";
import type { Data } from "@docgenrc/lua-syntax";
import { readRockspec } from "../about/rockspec.js";
import { isCSource, isLua } from "../discover/paths.js";
import type { Evidence } from "./c-api.js";
import { hasPrivateName } from "./places.js";
import type { Tree } from "./tree.js";

const HIDDEN_MODULE = /(?:^|\/)_|[._]min\.lua$/;

const USUAL_PARTS = /^(?:lua|src|lib)\/|(?:\/init)?\.lua$/g;

const isModule = (path: string): boolean => isLua(path) || isCSource(path);

export const isPrivateModule = (path: string): boolean => hasPrivateName(path) || HIDDEN_MODULE.test(path);

export interface ModuleList extends Evidence {
  /** What `require` takes, for each file whose path does not tell it. */
  names?: Map<string, string>;
}

export async function byRockspec(rockspec: string, tree: Tree): Promise<ModuleList | undefined> {
  const names = new Map<string, string>();
  const quoted = new Set<string>();
  const collect = (data: Data): void => {
    if (data.kind === "string") quoted.add(posix.normalize(data.value));
    if (data.kind !== "table") return;
    data.items.forEach(collect);
    for (const [key, value] of data.fields) {
      if (key !== "bin") collect(value);
      if (key === "modules") noteNames(value, names);
    }
  };
  for (const value of (await readRockspec(tree.textOf(rockspec))).values()) collect(value);
  const files = tree.files.filter((path) => quoted.has(path) && isModule(path) && !/(?:^|\/)bin\//.test(path));
  const evidence = withoutPrivate(files, rockspec);
  return evidence && { ...evidence, names };
}

function noteNames(modules: Data, names: Map<string, string>): void {
  for (const [key, source] of modules.kind === "table" ? modules.fields : []) {
    if (source.kind !== "string") continue;
    const path = posix.normalize(source.value);
    const name = key.replace(/\.init$/, "");
    const isTold = path.replace(USUAL_PARTS, "") === name.replaceAll(".", "/");
    if (isLua(path) && !isTold && !names.has(path)) names.set(path, name);
  }
}

export function byLuaFolder(tree: Tree): Evidence | undefined {
  const files = tree.files.filter((path) => path.startsWith("lua/") && isModule(path));
  return files.some(isLua) ? withoutPrivate(files, "the folder lua/") : undefined;
}

function withoutPrivate(files: string[], by: string): Evidence | undefined {
  const shown = files.filter((path) => !isPrivateModule(path));
  return shown.length > 0 ? { files: shown, by } : undefined;
}

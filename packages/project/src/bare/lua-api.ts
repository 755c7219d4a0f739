import { posix } from "node:path";
import type { Data } from "@docgenrc/lua-syntax";
import { readRockspec } from "../about/rockspec.js";
import { isCSource, isLua } from "../discover/paths.js";
import type { Evidence } from "./c-api.js";
import { hasPrivateName } from "./places.js";
import type { Tree } from "./tree.js";

const HIDDEN_MODULE = /(?:^|\/)_|[._]min\.lua$/;

const isModule = (path: string): boolean => isLua(path) || isCSource(path);

export const isPrivateModule = (path: string): boolean => hasPrivateName(path) || HIDDEN_MODULE.test(path);

export async function byRockspec(rockspec: string, tree: Tree): Promise<Evidence | undefined> {
  const quoted = new Set<string>();
  const collect = (data: Data): void => {
    if (data.kind === "string") quoted.add(posix.normalize(data.value));
    if (data.kind !== "table") return;
    data.items.forEach(collect);
    for (const [key, value] of data.fields) if (key !== "bin") collect(value);
  };
  for (const value of (await readRockspec(tree.textOf(rockspec))).values()) collect(value);
  const files = tree.files.filter((path) => quoted.has(path) && isModule(path) && !/(?:^|\/)bin\//.test(path));
  return withoutPrivate(files, rockspec);
}

export function byLuaFolder(tree: Tree): Evidence | undefined {
  const files = tree.files.filter((path) => path.startsWith("lua/") && isModule(path));
  return files.some(isLua) ? withoutPrivate(files, "the folder lua/") : undefined;
}

function withoutPrivate(files: string[], by: string): Evidence | undefined {
  const shown = files.filter((path) => !isPrivateModule(path));
  return shown.length > 0 ? { files: shown, by } : undefined;
}

import { posix } from "node:path";
import { type Context, hasExtension } from "@docgenrc/core/plugin";
import type { Config, PathList } from "./config.js";

/** Links may lead in a circle. */
const MAX_DEPTH = 32;

/** The files that a list names, and those with one of the endings in the folders that it names. */
export function listFiles(
  { paths, excluded }: PathList,
  endings: string[],
  config: Config,
  context: Context,
): string[] {
  const files = new Set<string>();
  const isExcluded = (path: string): boolean => excluded.some((other) => `${path}/`.startsWith(`${other}/`));
  const addFolder = (folder: string, names: string[], depth: number): void => {
    for (const name of names) {
      const path = posix.join(folder, name, ".");
      if (name[0] === "." || isExcluded(path)) continue;
      if (name.endsWith("/") && depth < MAX_DEPTH) addFolder(path, context.list(path) ?? [], depth + 1);
      else if (hasExtension(path, endings)) files.add(path);
    }
  };
  for (const path of paths) {
    if (isExcluded(path)) continue;
    const names = context.list(path);
    if (names) addFolder(path, names, 0);
    else if (context.include(path) !== undefined) files.add(path);
    else {
      const message = `${path} is listed here, but is no file or folder of the project; it is left out`;
      context.report({ code: "missing-listed-file", severity: "warning", location: { file: config.path }, message });
    }
  }
  return [...files];
}

import { basename, dirname, resolve } from "node:path";
import { findRepository, isInside, readSource, relativePath } from "@docgenrc/core/build";
import type { Config } from "../config/schema.js";
import { readDeclarations } from "../plugins/declaration.js";

/** No config of ours has such a line outside a text. */
const STARTS_WITH_ASSIGNMENT = /^(?:[ \t]*(?:#.*)?\n)*[ \t]*@?[A-Z_]+[ \t]*\+?=/;
const DOCS_FOLDER = /^dox|^doc/i;

/** The project for a `--config` that names a dialect's settings file. Undefined if it is no such file. */
export function projectOfSettings(path: string): { root: string; config: Config; loaded: undefined } | undefined {
  const file = resolve(path);
  const text = readSource(file, { report() {} })?.text;
  if (text === undefined) return undefined;
  const root = rootOf(dirname(file));
  const readers = readDeclarations(root).comments.filter(({ settings }) => settings);
  const byContent = STARTS_WITH_ASSIGNMENT.test(text) ? "Doxyfile" : "";
  const reader =
    readers.find(({ settings }) => settings?.names.test(basename(file))) ??
    readers.find(({ settings }) => settings?.names.test(byContent));
  if (!reader) return undefined;
  const inputs = [{ dialect: reader.name, settings: relativePath(root, file) }];
  return { root, config: { inputs }, loaded: undefined };
}

/** A dialect reads only inside the root, and settings in a docs folder name sources above it. */
function rootOf(folder: string): string {
  const here = process.cwd();
  if (folder !== here && isInside(here, folder)) return here;
  if (!DOCS_FOLDER.test(basename(folder))) return folder;
  return findRepository(folder) ?? dirname(folder);
}

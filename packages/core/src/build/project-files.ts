import { existsSync, readdirSync, realpathSync, statSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { type DecodeOptions, decodeSource } from "../files/decode.js";
import { attempt, isInside, readWithinLimit, relativePath } from "../files/read.js";
import { compareBytewise } from "../paths.js";
import type { ProjectFiles } from "../pipeline/host.js";
import { ignoredFiles } from "./git.js";
import { MANIFEST_NAME } from "./manifest.js";

export interface ProjectFilesOptions extends DecodeOptions {
  /** Further folders that count as part of the project, such as that of a source outside `root`. */
  alsoInside?: string[] | undefined;
  /** Told the absolute path of each file that is asked for, found or not. */
  onRead?: ((file: string) => void) | undefined;
  /** Told the absolute path of each file whose content is read, as asked for and with links resolved. */
  onContent?: ((file: string) => void) | undefined;
}

/** Lets plugins read the files below `root` that are no secrets, and no others, not through a symbolic link either. */
export function projectFiles(root: string, options: ProjectFilesOptions): ProjectFiles {
  let realFolders: string[] | undefined;
  const locate = (path: string, kind: "isFile" | "isDirectory" = "isFile"): string | undefined => {
    const file = resolve(root, path);
    options.onRead?.(file);
    return attempt(() => {
      if (!statSync(file, { throwIfNoEntry: false })?.[kind]()) return undefined;
      const real = realpathSync.native(file);
      realFolders ??= [root, ...(options.alsoInside ?? [])].map((folder) => realpathSync.native(resolve(folder)));
      const top = realFolders.find((folder) => isInside(folder, real));
      return top === undefined || isSecret(real, top) ? undefined : real;
    });
  };
  const readBytes = (path: string): Uint8Array | undefined => {
    const file = locate(path);
    if (file === undefined) return undefined;
    options.onContent?.(resolve(root, path));
    options.onContent?.(file);
    return attempt(() => readWithinLimit(file));
  };
  return {
    exists: (path) => locate(path) !== undefined,
    isPresent: (path) => existsSync(resolve(root, path)),
    readBytes,
    list(path) {
      const folder = locate(path, "isDirectory");
      const entries = folder === undefined ? undefined : attempt(() => readdirSync(folder, { withFileTypes: true }));
      return entries?.map((entry) => (entry.isDirectory() ? `${entry.name}/` : entry.name)).sort(compareBytewise);
    },
    environment: (name) => process.env[name],
    include(path) {
      const bytes = readBytes(path);
      return bytes && decodeSource(bytes, path, options)?.text;
    },
  };
}

/** Git's own data, and hidden files that it ignores, such as `.env`, hold credentials. Both paths are real ones. */
function isSecret(file: string, top: string): boolean {
  const hiddenNames = relativePath(top, file)
    .split("/")
    .filter((name) => name.startsWith(".") && name !== MANIFEST_NAME);
  if (hiddenNames.length === 0) return false;
  return hiddenNames.some((name) => name.toLowerCase() === ".git") || ignoredFiles([file], dirname(file), top).size > 0;
}

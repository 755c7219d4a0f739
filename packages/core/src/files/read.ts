import { existsSync, readdirSync, readFileSync, realpathSync, statSync } from "node:fs";
import { isAbsolute, relative, resolve, sep } from "node:path";
import { unreadableFile } from "../diagnostics.js";
import type { Source } from "../model/location.js";
import { compareBytewise } from "../paths.js";
import type { ProjectFiles } from "../pipeline/host.js";
import { type DecodeOptions, decodeSource } from "./decode.js";

const MAX_FILE_MEGABYTES = 64;
const MAX_FILE_BYTES = MAX_FILE_MEGABYTES * 1024 * 1024;
const TOO_LARGE = `it is larger than the limit of ${MAX_FILE_MEGABYTES} MB`;

export interface ReadOptions extends DecodeOptions {
  /** The folder that the path starts from. Default: the working folder. */
  root?: string | undefined;
}

/** Reads and decodes a file. Undefined if that failed, which has been reported as an error. */
export function readSource(path: string, options: ReadOptions): Source | undefined {
  try {
    return decodeSource(readWithinLimit(resolve(options.root ?? "", path)), path, options);
  } catch (error) {
    options.report(unreadableFile(path, error));
    return undefined;
  }
}

/** As `readSource`, for standard input, which messages call `path`. */
export async function readStandardInput(path: string, options: DecodeOptions): Promise<Source | undefined> {
  try {
    const chunks: Buffer[] = [];
    let size = 0;
    for await (const chunk of process.stdin) {
      size += chunk.length;
      if (size > MAX_FILE_BYTES) throw new Error(TOO_LARGE);
      chunks.push(chunk);
    }
    return decodeSource(Buffer.concat(chunks), path, options);
  } catch (error) {
    options.report(unreadableFile(path, error));
    return undefined;
  }
}

function readWithinLimit(file: string): Buffer {
  if (statSync(file).size > MAX_FILE_BYTES) throw new Error(TOO_LARGE);
  return readFileSync(file);
}

/** Whether `path` is `folder` or lies below it. Both are absolute; links are not followed. */
export function isInside(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way !== ".." && !way.startsWith(`..${sep}`) && !isAbsolute(way);
}

const NOT_NORMAL = /\/\.{0,2}(?:\/|$)/;

/** The `/`-separated way from a folder to a path. */
export function relativePath(folder: string, path: string): string {
  // Nearly every path lies below the folder, and Node's general way is slow for the thousands of a large tree.
  const below = sep === "/" && path.startsWith(`${folder}/`) ? path.slice(folder.length) : "";
  if (isAbsolute(folder) && below !== "" && !NOT_NORMAL.test(below)) return below.slice(1);
  return relative(folder, path).split(sep).join("/");
}

export interface ProjectFilesOptions extends DecodeOptions {
  /** Further folders that count as part of the project, such as that of a source outside `root`. */
  alsoInside?: string[] | undefined;
  /** Told the absolute path of each file that is asked for, found or not. */
  onRead?: ((file: string) => void) | undefined;
  /** Told the absolute path of each file whose content is read, as asked for and with links resolved. */
  onContent?: ((file: string) => void) | undefined;
}

/** Lets plugins read the files below `root`, and no others, not through a symbolic link either. */
export function projectFiles(root: string, options: ProjectFilesOptions): ProjectFiles {
  let realFolders: string[] | undefined;
  const locate = (path: string, kind: "isFile" | "isDirectory" = "isFile"): string | undefined => {
    const file = resolve(root, path);
    options.onRead?.(file);
    return attempt(() => {
      if (!statSync(file, { throwIfNoEntry: false })?.[kind]()) return undefined;
      const real = realpathSync.native(file);
      realFolders ??= [root, ...(options.alsoInside ?? [])].map((folder) => realpathSync.native(resolve(folder)));
      return realFolders.some((folder) => isInside(folder, real)) ? real : undefined;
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

/** For file operations whose every failure means "not there". */
export function attempt<Value>(operation: () => Value): Value | undefined {
  try {
    return operation();
  } catch {
    return undefined;
  }
}

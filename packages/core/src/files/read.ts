import { readFileSync, statSync } from "node:fs";
import { isAbsolute, relative, resolve, sep } from "node:path";
import { unreadableFile } from "../diagnostics.js";
import type { Source } from "../model/location.js";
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

export function readWithinLimit(file: string): Buffer {
  const stats = statSync(file);
  if (stats.size > MAX_FILE_BYTES) throw new Error(TOO_LARGE);
  const bytes = readFileSync(file);
  if (stats.isFile()) return bytes;
  // While its last `stat` was of a pipe, Node 20 resolves no symbolic link in an import, and would load core twice.
  statSync(process.execPath);
  if (bytes.length > MAX_FILE_BYTES) throw new Error(TOO_LARGE);
  return bytes;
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

/** For file operations whose every failure means "not there". */
export function attempt<Value>(operation: () => Value): Value | undefined {
  try {
    return operation();
  } catch {
    return undefined;
  }
}

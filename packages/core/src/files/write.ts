import {
  chmodSync,
  lstatSync,
  mkdirSync,
  readFileSync,
  readlinkSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { attempt } from "./read.js";

const MAX_LINK_HOPS = 40;

/**
 * Writes a file in one step, so that it is always either the old one or the new one, and makes its folder.
 * A file that already has this content is not touched. Returns whether it wrote; throws what the system throws.
 */
export function writeFileAtomically(path: string, content: string | Uint8Array): boolean {
  const bytes = typeof content === "string" ? Buffer.from(content) : content;
  const old = attempt(() => statSync(path, { throwIfNoEntry: false }));
  if (old && !old.isFile()) {
    // A device or pipe, such as /dev/stdout, must not be replaced. For a folder this throws.
    writeFileSync(path, bytes);
    return true;
  }
  if (old?.size === bytes.length && attempt(() => readFileSync(path).equals(bytes))) return false;
  const file = realLocation(path);
  mkdirSync(dirname(file), { recursive: true });
  replaceFile(file, bytes, old?.mode);
  return true;
}

/** The write itself, for a path whose folder exists and whose links are resolved. */
export function replaceFile(file: string, bytes: Uint8Array, mode?: number): void {
  const temporary = join(dirname(file), `.docgen-${process.pid}.tmp`);
  try {
    attempt(() => rmSync(temporary, { force: true }));
    writeFileSync(temporary, bytes, { flag: "wx", mode });
    if (mode !== undefined) chmodSync(temporary, mode);
    renameSync(temporary, file);
  } catch (error) {
    attempt(() => rmSync(temporary, { force: true }));
    throw error;
  }
}

/** Where a write to `path` would land, with symbolic links resolved, even if the end of the path does not exist. */
export function realLocation(path: string, hops = 0): string {
  const real = attempt(() => realpathSync.native(path));
  if (real !== undefined) return real;
  if (dirname(path) === path) return resolve(path);
  const folder = realLocation(dirname(path), hops);
  const place = join(folder, basename(path));
  const isDangling =
    hops < MAX_LINK_HOPS && attempt(() => lstatSync(place, { throwIfNoEntry: false })?.isSymbolicLink());
  return isDangling ? realLocation(resolve(folder, readlinkSync(place)), hops + 1) : place;
}

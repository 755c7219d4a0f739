import { posix } from "node:path";

/** Orders by UTF-8 bytes, which is the order of code points, whatever the locale. */
export function compareBytewise(a: string, b: string): number {
  let at = 0;
  const length = Math.min(a.length, b.length);
  while (at < length && a.charCodeAt(at) === b.charCodeAt(at)) at++;
  return (a.codePointAt(at) ?? -1) - (b.codePointAt(at) ?? -1);
}

/** Whether a `/`-separated path is absolute or climbs out of the folder that it starts from. */
export function leavesFolder(path: string): boolean {
  const normal = posix.normalize(path.replaceAll("\\", "/"));
  return /^(?:\/|[a-z]:\/|\.\.(?:\/|$))/i.test(normal);
}

/** A source's path as a path below an output folder: leading `/` and `..` are dropped. */
export function mirrorPath(file: string): string {
  return posix.normalize(file).replace(/^(?:[a-z]:\/|\/|\.\.\/)+/i, "");
}

export function withoutExtension(path: string): string {
  return path.slice(0, path.length - posix.extname(path).length);
}

/** A page path for each source: its own, less the extension unless that is needed to tell it from another. */
export function pagePaths(files: Iterable<string>): Map<string, string> {
  const stems = new Map([...files].map((file) => [file, withoutExtension(mirrorPath(file))]));
  const claims = new Map([["index", 1]]);
  for (const stem of stems.values()) claims.set(stem, (claims.get(stem) ?? 0) + 1);
  return new Map([...stems].map(([file, stem]) => [file, claims.get(stem) === 1 ? stem : mirrorPath(file)]));
}

/** The URL by which one output file reaches another. */
export function relativeUrl(fromFile: string, toFile: string): string {
  let shared = 0;
  let wayUp = "";
  for (let slash = fromFile.indexOf("/"); slash >= 0; slash = fromFile.indexOf("/", slash + 1)) {
    if (toFile.startsWith(fromFile.slice(0, slash + 1))) shared = slash + 1;
    else wayUp += "../";
  }
  return wayUp + encodePath(toFile.slice(shared));
}

const UNSAFE_IN_PATH = /[^\w./~@+,=\u0080-\uFFFF-]/g;

const percent = (character: string): string =>
  `%${character.charCodeAt(0).toString(16).padStart(2, "0").toUpperCase()}`;

export function encodePath(path: string): string {
  return path.replace(UNSAFE_IN_PATH, percent);
}

/** Whether the path ends in one of these, in any letter case. */
export function hasExtension(path: string, extensions: readonly string[]): boolean {
  const folded = path.toLowerCase();
  return extensions.some((extension) => endsIn(folded, extension.toLowerCase()));
}

/** A `*` stands for any letters, as in the `.3*` of man pages. */
function endsIn(path: string, extension: string): boolean {
  const star = extension.indexOf("*");
  if (star < 0) return path.endsWith(extension);
  const tail = extension.slice(star + 1);
  if (!path.endsWith(tail)) return false;
  let end = path.length - tail.length;
  while (/[a-z]/.test(path.charAt(end - 1))) end--;
  return path.endsWith(extension.slice(0, star), end);
}

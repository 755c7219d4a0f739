import { relativePath } from "./read.js";

/** An absolute path as messages show it: from the working folder, unless that is the longer way. */
export function shortPath(path: string): string {
  const relative = relativePath(process.cwd(), path) || ".";
  return relative.length <= path.length ? relative : path;
}

/** `toLocaleString` would load the locale data, which takes as long as reading ten headers. */
export function count(number: number, singular: string, plural = `${singular}s`): string {
  return `${String(number).replace(/\B(?=(?:\d{3})+$)/g, ",")} ${number === 1 ? singular : plural}`;
}

/** "a", "a and b", or "a, b and c". */
export function listOf(words: readonly string[]): string {
  return words.length < 2 ? words.join("") : `${words.slice(0, -1).join(", ")} and ${words.at(-1)}`;
}

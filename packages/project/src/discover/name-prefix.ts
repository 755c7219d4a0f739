import { groupBy } from "@docgenrc/core/plugin";
import { DOMINANT_PREFIX_SHARE } from "./thresholds.js";

const PREFIX_LENGTH = 2;

/** Few letters, so that `lfs_open`, `lfs3_open` and `LFS_OPEN`, or `tud_task` and `tuh_task`, have the same prefix. */
export const prefixOf = (name: string): string => name.replace(/^_+/, "").slice(0, PREFIX_LENGTH).toLowerCase();

/** `lamp` of `lamp_on`, `LampOn` and `LAMP_on`. */
export const firstWordOf = (name: string): string => /[A-Z]?[a-z\d]+|[A-Z\d]+/.exec(name)?.[0] ?? "";

/** All occurrences of the commonest word. */
export const commonest = (words: string[]): string[] =>
  [...groupBy(words, (word) => word).values()].sort((a, b) => b.length - a.length)[0] ?? [];

/** Empty if no prefix is that common. */
export function dominantPrefix(names: string[]): string {
  const prefixes = commonest(names.map(prefixOf));
  return prefixes.length >= DOMINANT_PREFIX_SHARE * names.length ? (prefixes[0] ?? "") : "";
}

import { posix } from "node:path";
import { type Entry, isBlock, type Prose } from "@docgenrc/core/plugin";
import { plainText } from "@docgenrc/core/prose";
import type { ManOptions } from "./options.js";

const HEADER = /\.h(?:h|pp|xx)?(?:\.in)?$/i;

/** The header that declares the entry, as a program names it. */
export function includeOf(entry: Entry, group: Entry | undefined, options: ManOptions): string | undefined {
  const { file } = entry.location;
  if ((entry.language ?? "c") !== "c" || /\.lua$/i.test(file)) return undefined;
  const tag = group?.tags?.find(({ name }) => name === "include");
  const given = options.include ?? plainText((tag?.body ?? []).filter((part) => !isBlock(part)) as Prose);
  if (given.trim() !== "") return given.trim().replace(/^(?:#\s*include\s*)?[<"]|[>"]$/g, "");
  if (!HEADER.test(file)) return undefined;
  const path = /^(?:.*\/)?(?:include|src)\/(.+)$/.exec(file)?.[1] ?? posix.basename(file);
  return path.replace(/\.in$/, "");
}

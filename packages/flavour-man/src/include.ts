import { type Context, type Entry, includeNamer, isBlock, type Prose } from "@docgenrc/core/plugin";
import { plainText } from "@docgenrc/core/prose";
import type { ManOptions } from "./options.js";

/** Gives a function that names the header which declares an entry, as a program includes it. */
export function includeFinder({
  options,
  include,
}: Context<ManOptions>): (entry: Entry, group: Entry | undefined) => string | undefined {
  const includeName = includeNamer(include, options.rootPath);
  return ({ location: { file }, language = "c" }, group) => {
    if (language !== "c" || /\.lua$/i.test(file)) return undefined;
    const tag = group?.tags?.find(({ name }) => name === "include");
    const given = options.include ?? plainText((tag?.body ?? []).filter((part) => !isBlock(part)) as Prose);
    if (given.trim() !== "") return given.trim().replace(/^(?:#\s*include\s*)?[<"]|[>"]$/g, "");
    return includeName(file);
  };
}

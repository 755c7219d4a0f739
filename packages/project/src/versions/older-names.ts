import { type Entry, groupBy } from "@docgenrc/core/plugin";
import { withoutComments } from "../check/drift/code-text.js";
import { isC } from "../diff/surface.js";
import { keysOf } from "./names.js";

/** A function or key that is not local. */
const LUA_DEFINITION = /(?<!local +)\bfunction +(?:\w+[.:])*(\w+)|[.:](\w+) *=(?!=)/g;

/**
 * Of the names that a release seems to add, those that its file already defined in the release before. Old sources
 * may be read less well than today's, so it is not sure that these are new.
 */
export function olderNames(
  entries: readonly Entry[],
  added: readonly string[],
  earlierText: (file: string) => string,
): string[] {
  const isAdded = new Set(added);
  // The name of a C field may be that of any other struct's.
  const candidates = entries.filter(
    (entry) => !(isC(entry) && entry.kind === "member") && isAdded.has(keysOf(entry)[0] ?? ""),
  );
  return [...groupBy(candidates, ({ location }) => location.file)].flatMap(([file, own]) => {
    const words = definedWords(earlierText(file), file.endsWith(".lua"));
    return own.flatMap((entry) => (words.has(entry.name?.replace(/.*[ .:]/, "")) ? keysOf(entry).slice(0, 1) : []));
  });
}

function definedWords(text: string, isLua: boolean): Set<string | undefined> {
  if (!isLua) return new Set(withoutComments(text, "c").match(/\w+/g));
  return new Set(Array.from(withoutComments(text, "lua").matchAll(LUA_DEFINITION), ([, name, key]) => name ?? key));
}

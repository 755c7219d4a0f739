import type { LuaFile, listExported, Names } from "@docgenrc/lua-docs";
import type { Subject } from "@docgenrc/lua-syntax";

type Exported = ReturnType<typeof listExported>[number];

/** A table that is the `__index` of objects, is returned, or makes the object that is. */
const HANDED_OUT = /\b(?:__index\s*=\s*|return[ \t]+)(\w+)(?:[.:]new\b|(?![\w.:[]))/g;

/** The `:` methods of local tables, which callers reach through objects: those with a comment, and all of a table that is handed out. */
export function methodsOfLocals(file: LuaFile, names: Names, comments: ReadonlyMap<Subject, string>): Exported[] {
  const methods = new Map<string, Exported>();
  let handedOut: Set<string | undefined> | undefined;
  for (const subject of file.outline.definitions) {
    const { isMethod, parts } = subject.name;
    if (!isMethod || subject.isInFunction || parts.some((part, index) => index > 0 && part[0] === "_")) continue;
    const named = names.of(subject);
    if (named?.reach !== "in-local" || named.name[0] === "_" || methods.has(named.name)) continue;
    handedOut ??= new Set(Array.from(file.text.matchAll(HANDED_OUT), (match) => match[1]));
    if (comments.has(subject) || handedOut.has(parts[0])) methods.set(named.name, { subject, named });
  }
  return [...methods.values()];
}

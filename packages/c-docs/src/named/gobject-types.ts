import type { Declaration } from "@docgenrc/c-syntax";
import { macroCallAt } from "./macro-calls.js";

const UNDERSCORED_TAG = /^_[A-Z]\w*$/;

/** `struct _T` is called `T`, and a macro call in a header goes by its first argument. */
export function nameGObjectTypes(declarations: readonly Declaration[], source: string, isHeader: boolean): void {
  const typedefs = new Set<string | undefined>();
  for (const { kind, name } of declarations) if (kind === "typedef") typedefs.add(name);
  for (const declaration of declarations) {
    const { kind, keyword, name } = declaration;
    if (kind === keyword && name?.startsWith("_")) {
      if (UNDERSCORED_TAG.test(name) || typedefs.has(name.slice(1))) declaration.name = name.slice(1);
    } else if (isHeader && kind === "unknown") {
      const first = macroCallAt(source, declaration.start)?.args[0]?.text;
      if (first !== undefined && /^[A-Za-z]\w*$/.test(first)) declaration.name = first;
    }
  }
}

/** What may be shown of a type whose body stands in a `.c` file. */
export function withoutBody({ kind, keyword, tag, name }: Declaration): string {
  if (kind !== "typedef") return `${keyword} ${tag};`;
  return `typedef ${keyword} ${tag ?? "{…}"} ${name};`;
}

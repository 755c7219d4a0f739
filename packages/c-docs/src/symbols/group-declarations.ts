import type { Declaration } from "@docgenrc/c-syntax";
import { groupBy } from "@docgenrc/core/plugin";
import { type Declared, type Item, isDeclared, isType } from "../attach/items.js";

const OPAQUE_TYPEDEF = /^typedef\s+(?:struct|union|enum)\s+(\w+)\s+\w+;$/;

/** The `s` of `typedef struct s t;`. */
export function opaqueTag({ kind, start, end, body }: Declaration, text: string): string | undefined {
  return kind === "typedef" && !body ? OPAQUE_TYPEDEF.exec(text.slice(start, end))?.[1] : undefined;
}

/** The declarations of each name of the top level. A tag goes with its typedef, and `struct stat` is not `stat()`. */
export function groupTopLevel(items: readonly Item[], text: string): Declared[][] {
  const typedefOf = new Map<string | undefined, string | undefined>();
  for (const { declaration, name } of items) {
    if (declaration?.kind !== "typedef") continue;
    const tag = declaration.tag ?? opaqueTag(declaration, text);
    if (!typedefOf.has(tag)) typedefOf.set(tag, name);
  }

  const keyOf = (item: Declared): string | Declared => {
    const { name, declaration } = item;
    if (name === undefined || !isType(item)) return name ?? item;
    return `type ${declaration.kind === "typedef" ? name : (typedefOf.get(name) ?? name)}`;
  };
  return [...groupBy(items.filter(isDeclared), keyOf).values()];
}

/** The declarations of each member, in all variants of a type. */
export function groupMembers(holders: readonly Declared[]): Iterable<Declared[]> {
  const members = holders.length === 1 ? (holders[0]?.members ?? []) : holders.flatMap(({ members }) => members);
  return groupBy(members.filter(isDeclared), (member) => member.name ?? member).values();
}

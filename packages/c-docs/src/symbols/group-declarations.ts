import type { Declaration } from "@docgenrc/c-syntax";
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

  const groups: Declared[][] = [];
  const types = new Map<string, Declared[]>();
  const others = new Map<string, Declared[]>();
  for (const item of items) {
    if (!isDeclared(item)) continue;
    const { name } = item;
    if (name === undefined) groups.push([item]);
    else if (!isType(item)) join(item, name, others, groups);
    else join(item, item.declaration.kind === "typedef" ? name : (typedefOf.get(name) ?? name), types, groups);
  }
  return groups;
}

/** The declarations of each member, in all variants of a type. */
export function groupMembers(holders: readonly Declared[]): Declared[][] {
  const groups: Declared[][] = [];
  const byName = new Map<string, Declared[]>();
  for (const { members } of holders) {
    for (const member of members) {
      if (!isDeclared(member)) continue;
      if (member.name === undefined) groups.push([member]);
      else join(member, member.name, byName, groups);
    }
  }
  return groups;
}

function join(item: Declared, name: string, byName: Map<string, Declared[]>, groups: Declared[][]): void {
  const known = byName.get(name);
  if (known) known.push(item);
  else {
    const group = [item];
    byName.set(name, group);
    groups.push(group);
  }
}

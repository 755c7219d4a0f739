import type { Entry } from "./entry.js";

const PARTS_OF_THE_MANUAL = new Set(["file", "group", "module", "page", "subheading", "text"]);

/** Whether the entry is something that code calls by name, as opposed to a part of the manual. */
export function isSymbol({ kind, name }: Entry): boolean {
  return Boolean(name) && !PARTS_OF_THE_MANUAL.has(kind);
}

/** The name in lists that span the site, where a member means little without its holder. */
export function fullName({ kind, name = "", title, parent }: Entry): string {
  const needsParent = (kind === "member" || kind === "method") && parent && !/[.:]/.test(name);
  return title ?? (needsParent ? `${parent}.${name}` : name);
}

/** The keyword of a C struct, union or enum. Undefined for a typedef that only gives such a type another name. */
export function typeKeyword({
  kind,
  language = "c",
  declaration = "",
  type,
}: Entry): "struct" | "union" | "enum" | undefined {
  if (kind !== "type" || language !== "c") return undefined;
  if (type !== undefined && (/[*[]/.test(type) || !declaration.includes("{"))) return undefined;
  return /\b(?:struct|union|enum)\b/.exec(declaration)?.[0] as "struct" | "union" | "enum" | undefined;
}

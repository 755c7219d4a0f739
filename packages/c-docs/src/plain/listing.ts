import { type Declaration, firstFrom, isKeyword, type Scan } from "@docgenrc/c-syntax";
import type { Item } from "../attach/items.js";
import { outside } from "../extents.js";
import { cppBranches } from "./branches.js";

const SPECIFIER =
  /^(?:(?:extern|static|_{0,2}(?:force)?inline_{0,2}|__declspec|__attribute__|__?(?:stdcall|cdecl))\b|\[\[)/;
const EXPORT_NAME = /(?:API|EXPORT|PUBLIC|EXTERN)_*$/;
/** A header declares these only for a compiler that lacks them. */
const STANDARD_NAME = /^(?:u?int(?:8|16|32|64|ptr)_t|s?size_t|bool|true|false|NULL)$/;
const GUARD_NAME = /_(?:H|INCLUDED)_*$/i;

/** Which items of a header are listed even without a comment. */
export function createListing(items: readonly Item[], scanned: Scan): (item: Item) => boolean {
  const helpers = findHelperMacros(items, scanned.text);
  for (const name of findUndefined(scanned)) helpers.add(name);
  const inC = new Set(outside(items, cppBranches(scanned)));
  return (item) => {
    const { name, holder, declaration } = item;
    if (name?.startsWith("_")) return false;
    if (holder) return true;
    if (name === undefined) return declaration?.kind === "enum";
    if (STANDARD_NAME.test(name)) return false;
    return inC.has(item) && !(declaration?.kind === "macro" && helpers.has(name));
  };
}

/** Macros with no value, and export macros. */
function findHelperMacros(items: readonly Item[], text: string): Set<string> {
  const withValue = new Set<string>();
  const helpers = new Set<string>();
  const empty: string[] = [];
  for (const { declaration, name } of items) {
    if (declaration?.kind !== "macro" || name === undefined) continue;
    const { value } = declaration;
    if (value) withValue.add(name);
    else empty.push(name);
    const written = value ? text.slice(value.start, value.end) : "";
    const isSpecifier = SPECIFIER.test(written) && !/[;{=]/.test(written);
    if (isSpecifier || isKeyword(name) || (EXPORT_NAME.test(name) && !/^[\d"(]/.test(written))) helpers.add(name);
  }
  for (const name of empty) if (!withValue.has(name)) helpers.add(name);
  return helpers;
}

/** The macros that the header takes back after using them. */
function findUndefined({ text, directives }: Scan): Set<string> {
  const names = new Set<string>();
  for (const { name, argumentStart, end } of directives) {
    if (name !== "undef" && (name !== "define" || names.size === 0)) continue;
    const macro = /\w+/.exec(text.slice(argumentStart, end))?.[0] ?? "";
    if (name === "undef") names.add(macro);
    else names.delete(macro);
  }
  return names;
}

/** The scanner keeps a guard that has a marked comment. */
export function isGuard({ kind, name = "", value, start }: Declaration, { text, directives }: Scan): boolean {
  if (kind !== "macro" || value || !GUARD_NAME.test(name)) return false;
  const above = directives[firstFrom(directives, start) - 1];
  return above?.name === "ifndef" && text.slice(above.start, above.end).includes(name);
}

// Macros that are no part of the API, even if they have a comment.

import { negate } from "@docgenrc/c-syntax";
import { groupBy } from "@docgenrc/core/plugin";
import { type Declared, isDescribed } from "../attach/items.js";
import type { CSymbol, Joined } from "../symbols/symbol.js";

/** Of the declarations that one name has in a file, only so many are compared with each macro. */
const MAX_VARIANTS = 32;

const isMacro = ({ declaration }: Declared): boolean => declaration.kind === "macro";

const rulesOut = (a: Declared, b: Declared): boolean =>
  a.declaration.conditions.some((condition) => b.declaration.conditions.includes(negate(condition)));

/** Whether the name is declared as a function or a variable too, and not only in another branch of one `#if`. */
function isAlsoDeclared(macro: Declared, variants: readonly Declared[]): boolean {
  return variants
    .slice(0, MAX_VARIANTS)
    .some((other) => !isMacro(other) && !rulesOut(macro, other) && !rulesOut(other, macro));
}

/** Whether the variant is a macro that only leads to the function or variable of its name. */
export function standsInFor(variant: Declared, variants: readonly Declared[]): boolean {
  if (!isMacro(variant)) return false;
  const renames = variant.declaration.role === "rename" && !variants.slice(0, MAX_VARIANTS).every(isMacro);
  return renames || isAlsoDeclared(variant, variants);
}

/** Of the declarations that a name has in one file, those that are shown. None, if the name is no API. */
export function shownVariants(variants: Declared[]): Declared[] {
  if (!variants.some(({ declaration }) => declaration.role)) return variants;
  return variants.filter((variant) => {
    const { role } = variant.declaration;
    // In a branch that lacks the function, the rename is how the name is called.
    return role === "rename" ? !isAlsoDeclared(variant, variants) : role !== "export" && role !== "taken-back";
  });
}

/** The comment of a function may stand above the macro that renames it, if the two are in one branch. */
export function describedVariants(shown: Declared[], all: Declared[]): Declared[] {
  if (shown.length === all.length || shown.some(isDescribed)) return shown;
  const branch = shown[0]?.declaration.conditions.join();
  return shown.concat(
    all.filter(({ declaration }) => declaration.role === "rename" && declaration.conditions.join() === branch),
  );
}

const isRename = ({ kind, declarations }: CSymbol): boolean => kind === "macro" && declarations[0]?.role === "rename";
const isRenamable = ({ kind }: CSymbol): boolean => kind === "function" || kind === "type" || kind === "variable";

/** Hides each macro that renames a function or a type which is itself declared under the macro's name. */
export function hideRenames(all: readonly Joined[]): void {
  const renames = all.filter(({ symbol }) => isRename(symbol));
  if (renames.length === 0) return;
  const inPublic = new Set<string | undefined>();
  const anywhere = new Set<string | undefined>();
  for (const { symbol, others } of all) {
    for (const { name, aliases = [], visibility } of [symbol, ...others].filter(isRenamable)) {
      for (const one of [name, ...aliases]) (visibility === "private" ? anywhere : inPublic).add(one);
    }
  }
  // A macro with a comment may be the public face of a private function.
  const isDeclared = ({ symbol: { name }, isDocumented }: Joined): boolean =>
    inPublic.has(name) || (!isDocumented && anywhere.has(name));

  for (const [affix, siblings] of groupBy(renames, affixOf)) {
    const declared = siblings.filter(isDeclared);
    // A list that gives a prefix to the public names also gives it to private ones, whose files may not be read.
    const isPrefixList = affix !== undefined && declared.length > siblings.length / 2;
    const rest = isPrefixList ? siblings.filter(({ isDocumented }) => !isDocumented) : [];
    for (const joined of [...declared, ...rest]) joined.visibility = "private";
  }
}

function targetOf({ file, declarations }: CSymbol): string {
  const value = declarations[0]?.value;
  return value ? file.scanned.text.slice(value.start, value.end) : "";
}

/** The file of `#define a z_a`, and what it adds to the name. */
function affixOf({ symbol }: Joined): string | undefined {
  const { name = "", file } = symbol;
  const target = targetOf(symbol);
  return target.includes(name) ? `${file.path}\n${target.replace(name, "*")}` : undefined;
}

/** With `#define open safe_open`, callers of the public `open` reach `safe_open`, which then needs a comment to be shown. */
export function hideRenameTargets(all: readonly Joined[]): void {
  const targets = new Set<string | undefined>();
  for (const { symbol, others, visibility } of all) {
    if (others.length === 0 || symbol.kind !== "function" || visibility === "private") continue;
    for (const target of others.filter(isRename).map(targetOf))
      if (target.endsWith(`_${symbol.name}`)) targets.add(target);
  }
  if (targets.size === 0) return;
  for (const joined of all) if (!joined.description && targets.has(joined.symbol.name)) joined.visibility = "private";
}

// Matches exports with comments: each takes the first that stands at one of its places.

import { lastWord } from "@docgenrc/core/plugin";
import type { Site, Subject, Traced } from "@docgenrc/lua-syntax";
import { writtenName } from "../code/lua-file.js";
import type { Export } from "../exports/export.js";
import { calledBy } from "../exports/members.js";
import type { CodeSymbols } from "./code-symbols.js";
import { addMergedDefaults } from "./defaults.js";
import { addDescribed, addUndescribed, type Policy } from "./export-symbol.js";
import { noteFamilies } from "./families.js";
import { addFoundClasses, addUnexported, isFoundClass } from "./other-symbols.js";
import type { LuaSymbol } from "./symbol.js";

interface Match {
  made: Export;
  /** The first of its places that has a comment. */
  site: Site | undefined;
  /** That comment is on the function behind the key, and has described another export already. */
  isBorrowed: boolean;
  /** A tag such as `@function` has given its name a symbol. */
  isTagged: boolean;
  /** Its key is shown as a field of its table. */
  isField: boolean;
}

/** An export gets no symbol if one of these holds. */
const SKIPS: readonly { name: string; applies(match: Match): boolean }[] = [
  { name: "a tag stands for it", applies: ({ site, isBorrowed, isTagged }) => isTagged && (!site || isBorrowed) },
  { name: "it is shown with its table", applies: ({ site, isField }) => !site && isField },
  {
    name: "it is a metamethod without a comment of its own",
    applies: ({ made, site, isBorrowed }) => made.needsComment === true && (!site || isBorrowed),
  },
  {
    name: "it is an item of a nested table that stands for another function",
    applies: ({ made, site, isBorrowed }) =>
      isBorrowed && !made.isTopLevel && !made.owner && lastWord(writtenName(site?.code) ?? "") !== lastWord(made.name),
  },
];

/** Makes a symbol of each export, and of each comment that describes other code. */
export function addExportSymbols(symbols: CodeSymbols, policy: Policy): void {
  const { comments, standIns, taken } = symbols;
  const tagged = new Set(symbols.symbols.map(({ name }) => name?.replace(":", ".")));
  /** The code whose comment belongs to an export. */
  const used = new Set<unknown>();
  /** The symbols that each comment has described, by the table that has the key. */
  const described = new Map<unknown, Map<unknown, LuaSymbol>>();
  const undescribed: Export[] = [];
  const functions = new Map<LuaSymbol, Traced>();
  const complete = (symbol: LuaSymbol | undefined, made: Export): void => {
    if (symbol && made.category !== undefined) symbol.facts.subheading = `Registered as ${made.category}`;
    if (!symbol?.isCallable) return;
    if (symbol.visibility === "listed") addMergedDefaults(symbols, symbol, made);
    if (symbol.visibility === "listed" || symbol.kind === "method") functions.set(symbol, calledBy(made.value));
  };

  for (const made of symbols.exports.exports) {
    const [own] = made.sites;
    const site = made.sites.find(({ code }) => comments.has(code) || standIns.has(code));
    const isBorrowed = site !== undefined && site !== own && used.has(site.code);
    const isTagged = made.parameters !== undefined && tagged.has(made.name.replace(":", "."));
    const match = { made, site, isBorrowed, isTagged, isField: taken.has(own?.code) };
    if (SKIPS.some(({ applies }) => applies(match))) continue;
    for (const { code } of made.sites) if (!isRedefinition(code as Subject, site)) used.add(code);

    const twin =
      site && made.category === undefined
        ? (described.get(site.code)?.get(made.holder) ?? standIns.get(site.code))
        : undefined;
    if (twin && (twin.isCallable || site === own || (twin.kind === "type" && !made.parameters))) {
      if (site !== own) addOtherName(twin, made);
    } else if (site && comments.has(site.code)) {
      const symbol = addDescribed(symbols, made, site);
      complete(symbol, made);
      described.set(site.code, (described.get(site.code) ?? new Map()).set(made.holder, symbol));
    } else {
      undescribed.push(made);
    }
  }
  for (const made of undescribed) {
    const [original] = made.parameters ? [] : (described.get(aliasedBy(made))?.values() ?? []);
    if (original && !original.marked?.isHidden)
      original.addAlias(original.kind === "member" && made.owner ? made.owner.member : made.name);
    else complete(addUndescribed(symbols, made, policy), made);
  }
  // A table without a comment lists its keys only now.
  for (const [code, byHolder] of described) {
    for (const symbol of taken.has(code) ? byHolder.values() : [])
      if (!symbol.isCallable) symbol.visibility = "private";
  }
  for (const [subject, comment] of comments) {
    if (!used.has(subject) && !isFoundClass(symbols, subject)) addUnexported(symbols, subject as Subject, comment);
  }
  addFoundClasses(symbols, policy);
  noteFamilies(functions, symbols.exports.trace);
}

/** A function that is defined twice, as in the branches of an `if`, keeps both its comments. */
function isRedefinition(code: Subject, first: Site | undefined): boolean {
  if (code.kind !== "definition" || first?.code.kind !== "definition" || code === first.code) return false;
  return code.name.text === first.code.name.text && code.value?.kind === "function";
}

/** The `M.b = …` of `M.a = M.b`. */
function aliasedBy({ sites: [site] }: Export): Subject | undefined {
  const value = site && "value" in site.code ? site.code.value : undefined;
  return value?.kind === "name" ? value.target : undefined;
}

function addOtherName(symbol: LuaSymbol, { name, alias }: Export): void {
  if (symbol.kind === "type" || lastWord(name) !== lastWord(symbol.name ?? "")) symbol.otherNames.push(name);
  symbol.addAlias(name);
  symbol.addAlias(alias);
}

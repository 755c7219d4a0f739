// The addresses at which LDoc's own site has a module and its names.

import { lastWord } from "@docgenrc/core/plugin";
import type { LuaDescription, LuaSymbol, SymbolList } from "@docgenrc/lua-docs";
import { type Config, siteFolders } from "./config.js";

/** LDoc makes an anchor of a title in this way. */
export const anchorOf = (title: string): string => title.replace(/\W/g, "_");

/** The headings of LDoc's page that a kind of symbol may be the first under. */
const HEADINGS = new Map([
  ["function", ["Functions", "Methods"]],
  ["method", ["Functions", "Methods"]],
  ["table", ["Tables"]],
  ["variable", ["Fields"]],
]);

/** LDoc calls a name as the code or its tag does, less the module. In a class module it puts the class before it. */
function anchorsOf(
  { kind, name = "", aliases = [], facts, writtenName, module = "" }: LuaSymbol,
  isInClass: boolean,
): string[] {
  if (kind === "subheading") return [anchorOf(facts.title ?? "")];
  if (kind === "type") return [`Class_${anchorOf(name)}`];
  const keys = [name, ...aliases].flatMap((one) =>
    one.startsWith(module) ? one.slice(module.length + 1) || lastWord(module) : one,
  );
  const inClass = isInClass
    ? [module, module.toLowerCase(), lastWord(module)].map((owner) => `${owner}:${lastWord(name)}`)
    : [];
  const headings = facts.subheading === undefined ? HEADINGS.get(kind) : [anchorOf(facts.subheading)];
  const isMetamethod = lastWord(name).startsWith("__");
  const own = name.startsWith(module) ? lastWord(module) + name.slice(module.length) : name;
  return [
    ...keys,
    ...inClass,
    own,
    writtenName ?? own,
    ...(headings ?? []),
    ...(isMetamethod ? ["Metamethods", "metamethods"] : []),
  ];
}

export function addFormerUrls(
  { symbols }: SymbolList,
  page: string,
  { subject }: LuaDescription,
  config: Config | undefined,
): void {
  const folders = config?.folders ?? siteFolders();
  const isClass = subject?.kind === "classmod";
  // LDoc leaves the old page in place when a module becomes a class.
  const own = subject?.isScript ? [folders.script] : isClass ? [folders.classmod, folders.module] : [folders.module];
  const pages = own.map((folder) => `${folder}/${page}.html`);
  const given = new Set<string>();
  for (const symbol of symbols.toSorted((one, other) => one.order - other.order)) {
    if (symbol.kind === "module") symbol.facts.formerUrls = pages;
    if (symbol.kind === "module" || !symbol.marked || symbol.marked.isHidden || symbol.visibility !== "listed")
      continue;
    const anchors = anchorsOf(symbol, isClass).filter((anchor) => !given.has(anchor) && given.add(anchor));
    symbol.facts.formerUrls = pages.flatMap((page) => anchors.map((anchor) => `${page}#${anchor}`));
  }
}

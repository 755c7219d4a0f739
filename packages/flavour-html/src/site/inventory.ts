// Sphinx's objects.inv, by which intersphinx and other docgen sites link to this one.

import { deflateSync } from "node:zlib";
import type { IndexedSymbol, OutputFile, SymbolGroup } from "@docgenrc/core/plugin";
import { listAsBytes } from "./bytes.js";

const C_ROLES = new Map([
  ["function", "function"],
  ["type", "type"],
  ["macro", "macro"],
  ["option", "macro"],
  ["constant", "enumerator"],
  // Sphinx files variables under this role too.
  ["variable", "member"],
  ["member", "member"],
]);

const LUA_ROLES = new Map([
  ["function", "function"],
  ["method", "method"],
  ["type", "class"],
  ["member", "attribute"],
]);

const oneLine = (text: string): string => text.replace(/\s+/g, " ");

/** `pages` are the site's files with their titles. */
export function inventoryFile(
  groups: readonly SymbolGroup[],
  pages: readonly { file: string; title: string }[],
  { title, version = "" }: { title: string; version?: string | undefined },
): OutputFile {
  const objects = groups.flatMap(({ kind, symbols }) => listAsBytes(symbols, (symbol) => objectLine(kind, symbol)));
  const documents = pages.map(({ file, title }) => {
    const url = file.split("/").map(encodeURIComponent).join("/");
    return `${oneLine(file.replace(/\.html$/, ""))} std:doc -1 ${url} ${oneLine(title) || "-"}\n`;
  });
  const heading = `# Sphinx inventory version 2
# Project: ${oneLine(title)}
# Version: ${oneLine(version)}
# The remainder of this file is compressed using zlib.
`;
  // Real compression gives other bytes on another processor, which would make a committed site stale.
  const body = deflateSync(Buffer.concat([...objects, Buffer.from(documents.join(""))]), { level: 0 });
  return { path: "objects.inv", content: Buffer.concat([Buffer.from(heading), body]) };
}

function objectLine(kind: string, { name, url, language = "c", keyword }: IndexedSymbol): string {
  const cRole = keyword ?? C_ROLES.get(kind);
  const role = language === "lua" ? `lua:${LUA_ROLES.get(kind) ?? "data"}` : language === "c" && cRole && `c:${cRole}`;
  return role ? `${withoutKeyword(name)} ${role} 1 ${url.replace(/[\s$]/g, encodeURIComponent)} -\n` : "";
}

/** Some dialects name a type `struct ring`. */
export function withoutKeyword(name: string): string {
  return name.slice(name.search(/\S*$/));
}

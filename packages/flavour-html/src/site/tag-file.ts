// A Doxygen tag file, by which Doxygen and other docgen sites link to this one. It holds the C names.

import { addTo, type IndexedSymbol, type OutputFile, type SymbolGroup } from "@docgenrc/core/plugin";
import { escapeHtml } from "../escape.js";
import { withoutKeyword } from "./inventory.js";

const MEMBER_KINDS = new Map([
  ["function", "function"],
  ["type", "typedef"],
  ["macro", "define"],
  ["option", "define"],
  ["constant", "enumvalue"],
  ["variable", "variable"],
]);

const element = (name: string, text: string): string => `<${name}>${escapeHtml(text)}</${name}>`;

type Member = [kind: string, name: string, url: string];

export function tagFile(groups: readonly SymbolGroup[]): OutputFile {
  const byPage = new Map<string, Member[]>();
  const fieldsByType = new Map<string, Member[]>();
  const records: IndexedSymbol[] = [];
  for (const { kind, symbols } of groups) {
    for (const symbol of symbols) {
      const { language = "c", keyword, url } = symbol;
      const name = withoutKeyword(symbol.name);
      const memberKind = keyword === "enum" ? "enumeration" : MEMBER_KINDS.get(kind);
      const dot = name.indexOf(".");
      if (language !== "c") continue;
      if (kind === "member") addTo(fieldsByType, name.slice(0, dot), ["variable", name.slice(dot + 1), url]);
      else if (keyword === "struct" || keyword === "union") records.push({ ...symbol, name });
      else if (memberKind) addTo(byPage, url.replace(/#.*/s, ""), [memberKind, name, url]);
    }
  }
  const compounds = [
    ...Array.from(byPage, ([page, members]) => compound("file", page.replace(/\.html$/, ""), page, members)),
    ...records.map(({ keyword = "", name, url }) => compound(keyword, name, url, fieldsByType.get(name) ?? [])),
  ];
  const opening = Buffer.from('<?xml version="1.0" encoding="UTF-8"?>\n<tagfile>\n');
  return { path: "docgen.tag", content: Buffer.concat([opening, ...compounds, Buffer.from("</tagfile>\n")]) };
}

/** Each compound becomes bytes at once: the strings of a large site's members would take many times the room. */
function compound(kind: string, name: string, url: string, members: readonly Member[]): Buffer {
  const head = `${element("name", name)}${element("filename", url)}`;
  return Buffer.from(`<compound kind="${kind}">${head}\n${members.map(member).join("")}</compound>\n`);
}

/** The fragment stays in `anchorfile`, since Doxygen would cut the ending off a name such as `ring.h.html`. */
function member([kind, name, url]: Member): string {
  const args = kind === "function" ? element("arglist", "()") : "";
  return `<member kind="${kind}">${element("name", name)}${element("anchorfile", url)}<anchor/>${args}</member>\n`;
}

import { capitalise, compareBytewise, groupBy } from "@docgenrc/core";
import { slug } from "github-slugger";
import { escapeHtml, fragment } from "../escape.js";
import { permalink } from "../page/state.js";
import type { Article } from "./document.js";
import { fullName, isSymbol } from "./kinds.js";
import { hrefOf, type Placed, type Project } from "./project.js";

export const SYMBOLS_TITLE = "All symbols";

/** In the order of the page. The kinds of a dialect's own follow. */
const KIND_HEADINGS = new Map([
  ["type", "Types"],
  ["function", "Functions"],
  ["method", "Methods"],
  ["macro", "Macros"],
  ["constant", "Constants"],
  ["variable", "Variables"],
  ["member", "Members"],
]);

export function hasSymbols({ placed }: Project): boolean {
  return placed.some(({ entry }) => isSymbol(entry));
}

/** The index of all symbols, by kind and then by name. */
export function symbolsArticle(file: string, project: Project): Article {
  const symbols = project.placed.filter(({ entry }) => isSymbol(entry));
  const byKind = groupBy(symbols, ({ entry }) => entry.kind);
  const titles = new Map(project.site.pages.map((page) => [page.file, page.title]));
  let content = `<h1>${SYMBOLS_TITLE}</h1>\n`;
  let outline = "";
  for (const kind of new Set([...KIND_HEADINGS.keys(), ...byKind.keys()])) {
    const ofKind = byKind.get(kind);
    if (!ofKind) continue;
    const anchor = `kind-${slug(kind)}`;
    const heading = escapeHtml(KIND_HEADINGS.get(kind) ?? capitalise(kind));
    content += `<h2 id="${anchor}">${heading} <small>${ofKind.length}</small>${permalink(anchor)}</h2>\n`;
    content += `<ul class="symbols">\n${writeItems(ofKind, file, titles)}</ul>\n`;
    outline += `<li><a class="heading" href="${fragment(anchor)}">${heading}</a>`;
  }
  return { file, title: SYMBOLS_TITLE, content, outline: `<ul>${outline}</ul>` };
}

function writeItems(symbols: Placed[], file: string, pageTitles: ReadonlyMap<string, string>): string {
  const sorted = symbols
    .map(({ entry, target }) => {
      const name = fullName(entry);
      return { entry, target, name, key: name.toLowerCase() };
    })
    .sort((a, b) => compareBytewise(a.key, b.key) || compareBytewise(a.name, b.name));
  let html = "";
  sorted.forEach(({ entry, target, name }, index) => {
    const hasNamesake = sorted[index - 1]?.name === name || sorted[index + 1]?.name === name;
    const where = hasNamesake ? ` <small>${escapeHtml(pageTitles.get(target.file) ?? "")}</small>` : "";
    const mark = entry.deprecated ? ' class="deprecated"' : "";
    html += `<li><a${mark} href="${hrefOf(target, file)}">${escapeHtml(name)}</a>${where}\n`;
  });
  return html;
}

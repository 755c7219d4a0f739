import type { IndexedSymbol, LinkedPage } from "@docgenrc/core/plugin";
import { escapeHtml, fragment } from "../escape.js";
import { permalink } from "../page/state.js";
import { listAsBytes } from "./bytes.js";
import type { Article } from "./document.js";

/** Writes the index of symbols as columns of names. `inFrame` gives the whole document for an article. */
export function symbolsPage(
  { file, title, symbols: groups = [] }: LinkedPage,
  inFrame: (article: Article) => string,
): Buffer {
  const rows = groups.map(
    ({ heading, anchor }) => `<li><a class="heading" href="${fragment(anchor)}">${escapeHtml(heading)}</a>`,
  );
  const frame = inFrame({
    file,
    title,
    content: `<h1>${escapeHtml(title)}</h1>\n`,
    outline: `<ul>${rows.join("")}</ul>`,
  });
  const lists = groups.flatMap(({ heading, anchor, symbols }) => {
    const words = `${escapeHtml(heading)} <small>${symbols.length}</small>`;
    const opening = `<h2 id="${escapeHtml(anchor)}">${words}${permalink(anchor)}</h2>\n<ul class="symbols">\n`;
    return [Buffer.from(opening), ...listAsBytes(symbols, writeItem), Buffer.from("</ul>\n")];
  });
  const end = frame.indexOf("</main>");
  return Buffer.concat([Buffer.from(frame.slice(0, end)), ...lists, Buffer.from(frame.slice(end))]);
}

function writeItem({ name, url, deprecated, pageTitle }: IndexedSymbol): string {
  const where = pageTitle === undefined ? "" : ` <small>${escapeHtml(pageTitle)}</small>`;
  return `<li><a${deprecated ? ' class="deprecated"' : ""} href="${escapeHtml(url)}">${escapeHtml(name)}</a>${where}\n`;
}

import type { Block, LinkedPage } from "@docgenrc/core/plugin";
import { plainText } from "@docgenrc/core/prose";
import { escapeHtml, fragment } from "../escape.js";
import { permalink } from "../page/state.js";
import type { Article } from "./document.js";

/** Writes core's index of symbols as columns of names. */
export function symbolsArticle({ file, title, blocks: [top] }: LinkedPage): Article {
  let content = `<h1>${escapeHtml(title)}</h1>\n`;
  let outline = "";
  for (const section of top?.type === "section" ? top.blocks : []) {
    if (section.type !== "section" || section.blocks[0]?.type !== "list") continue;
    const { items } = section.blocks[0];
    const { anchor = "" } = section;
    const heading = escapeHtml(plainText(section.heading ?? []));
    content += `<h2 id="${escapeHtml(anchor)}">${heading} <small>${items.length}</small>${permalink(anchor)}</h2>\n`;
    content += `<ul class="symbols">\n${items.map(writeItem).join("")}</ul>\n`;
    outline += `<li><a class="heading" href="${fragment(anchor)}">${heading}</a>`;
  }
  return { file, title, content, outline: `<ul>${outline}</ul>` };
}

function writeItem(item: Block[]): string {
  const block = item[0];
  let link = "";
  let mark = "";
  let where = "";
  for (const part of block?.type === "prose" ? block.prose : []) {
    if (typeof part === "string") continue;
    if (part.type === "link") link = ` href="${escapeHtml(part.url)}">${escapeHtml(plainText(part.content))}`;
    else if (part.type === "text") where = ` <small>${escapeHtml(part.text)}</small>`;
    else mark = ' class="deprecated"';
  }
  return `<li><a${mark}${link}</a>${where}\n`;
}

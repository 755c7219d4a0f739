import type { TagNode } from "@docgenrc/core/prose";
import { slug } from "github-slugger";
import { escapeHtml } from "../escape.js";
import { BLOCK_END } from "../site/search-index.js";
import { currentSource, type PageState, permalink } from "./state.js";

type Attributes = Map<string, string>;

export const TABLE_START = '<div class="table"><table';
export const TABLE_END = "</table></div>\n";

const HEADING = /^h[1-6]$/;
const ENDS_SENTENCE = /^(?:p|li|t[dh]|d[dt]|h[1-6]|summary)$/;

/** All others are dropped: event handlers, styles, and whatever else could run, load or cover something. */
const HARMLESS_ATTRIBUTES = new Set(
  "align alt colspan dir height href id lang name open reversed rowspan scope src start title type valign width".split(
    " ",
  ),
);

/** Opens a tag of the author's HTML, with its URLs checked and its id made unique. `words` is the text that follows. */
export function openTag(node: TagNode, words: string, state: PageState): void {
  const tag = node.name;
  const attributes = harmlessAttributes(node, state);
  if (tag === "a") checkLink(attributes, state);
  if (tag === "img") writeImage(attributes, state);
  else if (HEADING.test(tag)) openHeading(tag, attributes, words, state);
  else if (tag === "table") state.markup.open(tag, `${TABLE_START}${writeAttributes(attributes)}>`, TABLE_END);
  else state.markup.open(tag, `<${tag}${writeAttributes(attributes)}>`, `</${tag}>`);
}

export function closeTag(tag: string, state: PageState): void {
  state.markup.close(tag);
  if (state.searchItem && ENDS_SENTENCE.test(tag)) state.searchItem.text += BLOCK_END;
}

/** A heading without an id is named after `words`. */
export function openHeading(tag: string, attributes: Attributes, words: string, state: PageState): void {
  const id = attributes.get("id") ?? state.freeId(slug(words.trim()) || "section");
  state.markup.open(tag, `<${tag}${writeAttributes(attributes.set("id", id))}>`, `${permalink(id)}</${tag}>\n`);
}

export function writeImage(attributes: Attributes, state: PageState): void {
  const { markup, urls } = state;
  const written = attributes.get("src") ?? "";
  const alt = attributes.get("alt") ?? "";
  const src = urls.image(written, currentSource(state));
  if (src !== undefined) {
    markup.add(`<img${writeAttributes(attributes.set("src", src).set("alt", alt))}>`);
    return;
  }
  const href = markup.isInside("a") ? undefined : urls.link(written, undefined);
  const label = `<span class="remote-image">${escapeHtml(alt || "image")}</span>`;
  markup.add(href === undefined ? label : `<a href="${escapeHtml(href)}">${label}</a>`);
}

function harmlessAttributes({ name: tag, attributes }: TagNode, state: PageState): Attributes {
  const read: Attributes = new Map();
  for (const [name, value] of attributes) {
    const isMisplaced = (name === "href" && tag !== "a") || (name === "src" && tag !== "img");
    if (HARMLESS_ATTRIBUTES.has(name) && !isMisplaced) read.set(name === "name" ? "id" : name, value);
  }
  const id = read.get("id");
  // Links to an id that is taken land on its first holder.
  if (id === "" || (id !== undefined && state.freeId(id) !== id)) read.delete("id");
  return read;
}

function checkLink(attributes: Attributes, state: PageState): void {
  const written = attributes.get("href");
  const href = written === undefined ? undefined : state.urls.link(written, currentSource(state));
  if (href === undefined) attributes.delete("href");
  else attributes.set("href", href);
}

function writeAttributes(attributes: Attributes): string {
  let html = "";
  for (const [name, value] of attributes) html += ` ${name}="${escapeHtml(value)}"`;
  return html;
}

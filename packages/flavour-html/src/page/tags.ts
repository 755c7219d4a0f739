import { type Piece, plainText, splitProse, text } from "@docgenrc/core";
import { slug } from "github-slugger";
import { escapeHtml } from "../escape.js";
import type { OpenTag } from "../prose/token.js";
import { currentSource, type PageState, permalink } from "./state.js";

type Attributes = Map<string, string>;

export const TABLE_START = '<div class="table"><table';
export const TABLE_END = "</table></div>\n";

/** Opens a tag of the author's Markdown or HTML, with its URLs checked and its id made unique. */
export function openTag(token: OpenTag, pieces: readonly Piece[], state: PageState): void {
  const { tag } = token;
  const attributes = readAttributes(token, pieces, state);
  if (tag === "img") {
    writeImage(attributes, state);
    return;
  }
  if (tag === "a") checkLink(attributes, state);
  const written = writeAttributes(attributes);
  if (tag === "table") state.markup.open(tag, `${TABLE_START}${written}>`, TABLE_END);
  else state.markup.open(tag, `<${tag}${written}>`, `</${tag}>`);
}

/** `anchor` is the one that core gave to a Markdown heading. One written in HTML is named after `words`. */
export function openHeading(token: OpenTag, anchor: string | undefined, words: string, state: PageState): void {
  const { tag } = token;
  const attributes = readAttributes(token, [], state);
  const id = anchor ?? attributes.get("id") ?? state.freeId(slug(words.trim()) || "section");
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

function readAttributes({ attributes }: OpenTag, pieces: readonly Piece[], state: PageState): Attributes {
  const read: Attributes = new Map();
  for (const [name, value] of attributes ?? []) {
    const parts = splitProse(value, pieces).map((part) => (typeof part === "string" ? text(part) : part));
    read.set(name, plainText(parts));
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

import type { Placeholders } from "./fill-placeholders.js";
import { HTML_TAGS, namesNoImage } from "./html-tags.js";
import { markdownIt } from "./markdown-it.js";
import type { InlineNode, TagNode } from "./tree.js";

// Neither can run past a `<`, which keeps the scan linear.
const TAG = /<(\/?)([a-z][a-z\d]*)([\s/](?:"[^"<]*"|'[^'<]*'|[^"'<>]){0,10000})?>/iy;
const ATTRIBUTE = /([^\s/="']+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s"']+)))?/g;
const ENTITY = /&#?\w{1,32};/g;

/** Reads the author's HTML. Only `HTML_TAGS` are markup; other tags are text. */
export function addRawHtml(html: string, nodes: InlineNode[], placeholders: Placeholders): void {
  const lastCommentEnd = html.lastIndexOf("-->");
  let done = 0;
  for (let at = html.indexOf("<"); at >= 0; at = html.indexOf("<", Math.max(at + 1, done))) {
    const isComment = html.startsWith("<!--", at) && at < lastCommentEnd;
    const tag = isComment ? undefined : readTag(html, at, placeholders);
    if (!isComment && !tag) continue;
    const end = isComment ? html.indexOf("-->", at) + "-->".length : TAG.lastIndex;
    placeholders.addText(decodeEntities(html.slice(done, at)), nodes);
    nodes.push(tag ?? { type: "comment", written: placeholders.asText(html.slice(at, end), asEntities) });
    done = end;
  }
  placeholders.addText(decodeEntities(html.slice(done)), nodes);
}

export function readTag(html: string, at: number, placeholders: Placeholders): TagNode | undefined {
  TAG.lastIndex = at;
  const [whole = "", slash, spelling = "", inside = ""] = TAG.exec(html) ?? [];
  const name = spelling.toLowerCase();
  if (!HTML_TAGS.has(name) || (name === "img" && namesNoImage(whole))) return undefined;
  const attributes = new Map<string, string>();
  for (const [, key = "", doubleQuoted, singleQuoted, bare] of inside.matchAll(ATTRIBUTE)) {
    attributes.set(key.toLowerCase(), placeholders.asText(decodeEntities(doubleQuoted ?? singleQuoted ?? bare ?? "")));
  }
  const written = placeholders.asText(whole, asEntities);
  // The content of a piece may have been read with the same pattern.
  TAG.lastIndex = at + whole.length;
  return { type: "tag", name, closes: slash === "/", attributes, written };
}

function decodeEntities(text: string): string {
  return text.replace(ENTITY, (entity) => markdownIt().utils.unescapeAll(entity));
}

function asEntities(text: string): string {
  return text.replace(/[&<>"' ]/g, (character) => `&#${character.charCodeAt(0)};`);
}

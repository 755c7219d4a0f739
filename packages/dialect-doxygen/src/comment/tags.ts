import { attribute, indentBefore, matchAt, readTag } from "@docgenrc/comment-prose";
import { code } from "@docgenrc/core/plugin";
import { endClause } from "./clauses.js";
import type { Tokeniser } from "./tokeniser.js";

const OWN_TAG = /<(?:!--|\/(details|div|blockquote)>|img\s[^<>]*>|a (?:name|id)="([^"<>]+)" ?\/?>)/iy;
const ANCHOR_END = /<\/a>|<a\s|\n\n/gi;
const END_COMMENT = /-->/g;
const SOURCE = /\ssrc=(?:"[^"]*"|'[^']*'|[^\s>]+)/i;
const OPENERS = new Map([
  ["details", /<details\b/gi],
  ["div", /<div\b/gi],
  ["blockquote", /<blockquote\b/gi],
]);

/** Reads what starts with `<`. A comment is dropped with any command in it. */
export function readHtml(tokeniser: Tokeniser, start: number): void {
  const [tag, closed, id] = matchAt(OWN_TAG, tokeniser.text, start) ?? [];
  if (tag === undefined) readTag(tokeniser, start);
  else if (closed !== undefined) endElement(tokeniser, start, closed.toLowerCase());
  else if (id !== undefined) readAnchorTag(tokeniser, start, start + tag.length, id);
  else if (tag !== "<!--") readImageTag(tokeniser, start, tag);
  else {
    const close = tokeniser.find(END_COMMENT, start + 2);
    if (close) tokeniser.drop(start, close.index + close[0].length);
  }
}

/** `@ref` finds it, as it does an `@anchor`. */
function readAnchorTag(tokeniser: Tokeniser, start: number, end: number, id: string): void {
  const close = tokeniser.find(ANCHOR_END, end);
  tokeniser.put(start, end, { type: "anchor", id });
  if (close?.[0][1] !== "/") return;
  for (const part of tokeniser.phrase(tokeniser.text.slice(end, close.index), start)) tokeniser.put(end, end, part);
  tokeniser.skip(end, close.index + close[0].length);
}

function readImageTag(tokeniser: Tokeniser, start: number, tag: string): void {
  const end = start + tag.length;
  const written = attribute(tag, "src");
  const url = written && tokeniser.pictureUrl(written, start);
  if (!written || url === written) tokeniser.at = end;
  else if (url === undefined) tokeniser.put(start, end, code(attribute(tag, "alt") || written));
  else tokeniser.put(start, end, tag.replace(SOURCE, ` src="${url}"`));
}

/** The end of an element ends a block command or a list that began in it. */
function endElement(tokeniser: Tokeniser, start: number, name: string): void {
  const { flow, text, depth, at } = tokeniser;
  const opener = OPENERS.get(name);
  if (depth > 0 || !opener) return;
  const endsClause = flow.command !== "" && (tokeniser.find(opener, flow.start)?.index ?? start) >= start;
  const indent = indentBefore(text, start);
  tokeniser.skip(start, start);
  if (endsClause) endClause(tokeniser, start);
  else if (indent >= 0) flow.leave(indent);
  tokeniser.at = at;
}

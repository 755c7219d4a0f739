import { attribute, indentBefore, matchAt, readTag } from "@docgenrc/comment-prose";
import { code } from "@docgenrc/core/plugin";
import { endClause } from "./clauses.js";
import type { DoxygenReader } from "./reader.js";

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
export function readHtml(reader: DoxygenReader, start: number): void {
  const [tag, closed, id] = matchAt(OWN_TAG, reader.text, start) ?? [];
  if (tag === undefined) readTag(reader, start);
  else if (closed !== undefined) endElement(reader, start, closed.toLowerCase());
  else if (id !== undefined) readAnchorTag(reader, start, start + tag.length, id);
  else if (tag !== "<!--") readImageTag(reader, start, tag);
  else {
    const close = reader.find(END_COMMENT, start + 2);
    if (close) reader.drop(start, close.index + close[0].length);
  }
}

/** `@ref` finds it, as it does an `@anchor`. */
function readAnchorTag(reader: DoxygenReader, start: number, end: number, id: string): void {
  const close = reader.find(ANCHOR_END, end);
  reader.put(start, end, { type: "anchor", id });
  if (close?.[0][1] !== "/") return;
  for (const part of reader.phrase(reader.text.slice(end, close.index), start)) reader.put(end, end, part);
  reader.skip(end, close.index + close[0].length);
}

function readImageTag(reader: DoxygenReader, start: number, tag: string): void {
  const end = start + tag.length;
  const written = attribute(tag, "src");
  const url = written && reader.pictureUrl(written, start);
  if (!written || url === written) reader.at = end;
  else if (url === undefined) reader.put(start, end, code(attribute(tag, "alt") || written));
  else reader.put(start, end, tag.replace(SOURCE, ` src="${url}"`));
}

/** The end of an element ends a block command or a list that began in it. */
function endElement(reader: DoxygenReader, start: number, name: string): void {
  const { flow, text, depth, at } = reader;
  const opener = OPENERS.get(name);
  if (depth > 0 || !opener) return;
  const endsClause = flow.command !== "" && (reader.find(opener, flow.start)?.index ?? start) >= start;
  const indent = indentBefore(text, start);
  reader.skip(start, start);
  if (endsClause) endClause(reader, start);
  else if (indent >= 0) flow.leave(indent);
  reader.at = at;
}

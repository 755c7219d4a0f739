import type { Piece, Prose } from "../model/prose.js";
import { joinProse, splitProse } from "./holes.js";
import { HTML_TAGS } from "./html-tags.js";
import { codeSpanText, splitCodeSpans } from "./split-code.js";

const MARKUP = /[\\`*_[<&~]/;
const ENTITIES = new Map(Object.entries({ amp: "&", lt: "<", gt: ">", quot: '"', apos: "'", nbsp: "\u00A0" }));
// None of these can run past its own opening character, which keeps them linear.
const LINK = /!?\[([^[\]]*)\]\([^()]*(?:\([^()]*\)[^()]*)?\)/g;
const TAG = /<\/?([a-z][a-z\d]*)(?:[\s/][^<>]*)?>/gi;
const AUTOLINK = /<([a-z][a-z\d+.-]{1,31}:[^\s<>]*)>/gi;
const STARS = /(\*{1,3}|~~)([^\s*~](?:[^*~]*[^\s*~])?)\1/g;
const UNDERSCORES =
  /(?<![\p{L}\p{N}_])(_{1,3})([^\s_](?:[^_]|(?<=[\p{L}\p{N}])_(?=[\p{L}\p{N}])){0,200}?)(?<!\s)\1(?![\p{L}\p{N}_])/gu;

/** What a reader sees of one line of prose, such as a heading or a summary. */
export function plainText(prose: Prose): string {
  if (prose.every((part) => typeof part !== "string" || !MARKUP.test(part))) return prose.map(partText).join("");
  const { markdown, pieces } = joinProse(prose);
  // Code and escaped characters wait as pieces, out of reach of the patterns.
  const hold = (text: string): string => `\uE000${pieces.push({ type: "text", text }) - 1}\uE001`;
  const visible = splitCodeSpans(markdown)
    .map(({ text, isCode }) =>
      isCode ? hold(codeSpanText(text)) : text.replace(/\\([!-/:-@[-`{-~])/g, (_, character) => hold(character)),
    )
    .join("")
    .replace(LINK, (link, label) => (link.startsWith("!") ? "" : label))
    .replace(AUTOLINK, (_, url) => hold(url))
    .replace(TAG, (tag, name) => (HTML_TAGS.has(name.toLowerCase()) ? "" : tag))
    .replace(STARS, "$2")
    .replace(STARS, "$2")
    .replace(UNDERSCORES, "$2")
    .replace(/&(#x?)?(\w{1,8});/gi, decodeEntity);
  return splitProse(visible, pieces).map(partText).join("");
}

function decodeEntity(entity: string, numeric: string | undefined, name: string): string {
  if (!numeric) return ENTITIES.get(name) ?? entity;
  const codePoint = Number.parseInt(name, numeric === "#" ? 10 : 16);
  return codePoint > 0 && codePoint <= 0x10ffff ? String.fromCodePoint(codePoint) : entity;
}

function partText(part: string | Piece): string {
  if (typeof part === "string") return part.replaceAll("\n", " ");
  switch (part.type) {
    case "text":
    case "code":
      return part.text.replaceAll("\n", " ");
    case "emphasis":
    case "link":
      return plainText(part.content);
    case "ref":
      return part.content ? plainText(part.content) : (part.name ?? "");
    case "math":
      return part.tex;
    case "image":
    case "anchor":
      return "";
  }
}

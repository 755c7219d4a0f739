import { joinProse, type Piece, type Prose, plainText, splitCodeSpans, splitProse, text } from "@docgenrc/core";

const OUTSIDE_URL = /^(?:[a-z][a-z\d+.-]*:|\/\/)/i;
// Neither the label nor the URL can run past the character that would start it again, which keeps the scan linear.
const WRITTEN_LINK = /(!?)\[([^[\]]*)\]\(<?([^\s()<>[\]]+(?:\([^\s()]*\)[^\s()<>[\]]*)?)>?(?: "[^"]*")?\)/g;
const HTML_LINK = /<a href="([^"<>]*)"[^<>]*>([^<]*)<\/a>/gi;
const PARTING_TAG = /<\/?(?:br|p|li|t[dhr]|d[dt]|summary|h[1-6])\b[^<>]*>/gi;
const HTML_COMMENT = /<!--(?:(?!<!--|-->)[\s\S]){0,10000}-->/g;

/** What the reader sees of one paragraph, heading or cell, on one line. */
export function inlineText(prose: Prose): string {
  const flat = prose.map((part) => (typeof part === "string" ? part : text(pieceText(part))));
  const { markdown, pieces } = joinProse(flat);
  const segments = splitCodeSpans(markdown);
  const spelled = segments.map((segment) => (segment.isCode ? segment.text : spellOut(segment.text))).join("");
  return plainText(splitProse(spelled, pieces));
}

/** Rewrites the markup of which `plainText` would keep too little: URLs, images and breaks. */
function spellOut(markdown: string): string {
  const literal = (url: string): string => url.replace(/[\\*_~]/g, "\\$&");
  const link = (label: string, url: string, isImage: boolean): string =>
    isImage || OUTSIDE_URL.test(url) ? withUrl(label === url ? "" : label, literal(url)) : label;
  return markdown
    .replace(HTML_COMMENT, "")
    .replace(WRITTEN_LINK, (_, bang, label, url) => link(label, url, bang === "!"))
    .replace(HTML_LINK, (_, url, label) => link(label, url, false))
    .replace(PARTING_TAG, " ");
}

function withUrl(label: string, url: string): string {
  return label === "" || label === url || `mailto:${label}` === url ? label || url : `${label} (${url})`;
}

function pieceText(piece: Piece): string {
  switch (piece.type) {
    case "text":
    case "code":
      return piece.text;
    case "emphasis":
      return piece.strong ? inlineText(piece.content) : `_${inlineText(piece.content)}_`;
    case "link":
      return OUTSIDE_URL.test(piece.url) ? withUrl(inlineText(piece.content), piece.url) : inlineText(piece.content);
    case "image":
      return withUrl(piece.alt, piece.url);
    case "math":
      return piece.tex;
    case "ref":
    case "anchor":
      return plainText([piece]);
  }
}

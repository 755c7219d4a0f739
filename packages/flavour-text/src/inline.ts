import type { Prose } from "@docgenrc/core/plugin";
import { type InlineNode, readPhrase, type TagNode, textOf } from "@docgenrc/core/prose";
import type { TextStyle } from "./style.js";

const ENDS_LINE = /^(?:tr|li|p|summary)$/;
const PARTS_WORDS = /^(?:p|li|t[dhr]|d[dt]|summary|h[1-6])$/;

/** What the reader sees of one heading or cell, on one line. */
export function phraseText(prose: Prose, style: TextStyle): string {
  return inlineText(readPhrase(prose), style);
}

export function inlineText(nodes: readonly InlineNode[], style: TextStyle): string {
  return inlineLines(nodes, style).join(" ");
}

/** The text between the line breaks that the author asked for. */
export function inlineLines(nodes: readonly InlineNode[], style: TextStyle): string[] {
  return joinNodes(nodes, style).split("\n").map(style.phrase);
}

/** With `keepsLines`, each line end of the source stays one. */
export function joinNodes(nodes: readonly InlineNode[], style: TextStyle, keepsLines = false): string {
  let text = "";
  let link: { url: string; before: string } | undefined;
  for (const node of nodes) {
    if (typeof node === "string") text += keepsLines ? node : node.replaceAll("\n", " ");
    else if (node.type !== "tag") text += nodeText(node, style);
    else if (node.name !== "a") text += tagText(node, style);
    else {
      if (link) text = link.before + style.link(text, link.url);
      const url = node.closes ? undefined : node.attributes.get("href");
      link = url === undefined ? undefined : { url, before: text };
      if (link) text = "";
    }
  }
  return link ? link.before + style.link(text, link.url) : text;
}

function nodeText(node: Exclude<InlineNode, string | TagNode>, style: TextStyle): string {
  switch (node.type) {
    case "emphasis":
      if (node.strong) return style.strong(joinNodes(node.content, style));
      return node.isWritten ? joinNodes(node.content, style) : `_${joinNodes(node.content, style)}_`;
    case "code":
      return style.code(textOf([node]));
    case "strike":
      return joinNodes(node.content, style);
    case "link":
      return style.link(joinNodes(node.content, style), node.url);
    case "image":
      return style.image(node.alt, node.url);
    case "break":
      return "\n";
    default:
      return textOf([node]);
  }
}

function tagText({ name, closes, attributes }: TagNode, style: TextStyle): string {
  if (name === "br" || (closes && ENDS_LINE.test(name))) return "\n";
  if (name === "img") return style.image(attributes.get("alt") ?? "", attributes.get("src") ?? "");
  return PARTS_WORDS.test(name) ? " " : "";
}

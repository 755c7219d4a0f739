import type { Prose } from "@docgenrc/core/plugin";
import { type InlineNode, readPhrase, type TagNode, textOf } from "@docgenrc/core/prose";

const OUTSIDE_URL = /^(?:[a-z][a-z\d+.-]*:|\/\/)/i;
const ENDS_LINE = /^(?:tr|li|p|summary)$/;
const PARTS_WORDS = /^(?:p|li|t[dhr]|d[dt]|summary|h[1-6])$/;

/** What the reader sees of one heading or cell, on one line. */
export function phraseText(prose: Prose): string {
  return inlineText(readPhrase(prose));
}

export function inlineText(nodes: readonly InlineNode[]): string {
  return inlineLines(nodes).join(" ");
}

/** The text between the line breaks that the author asked for. With `keepsLines`, each line end is one. */
export function inlineLines(nodes: readonly InlineNode[], keepsLines = false): string[] {
  let text = "";
  let link: { url: string; before: string } | undefined;
  for (const node of nodes) {
    if (typeof node === "string") text += keepsLines ? node : node.replaceAll("\n", " ");
    else if (node.type !== "tag") text += nodeText(node);
    else if (node.name !== "a") text += tagText(node);
    else {
      if (link) text = link.before + linkText(text, link.url);
      const url = node.closes ? undefined : node.attributes.get("href");
      link = url === undefined ? undefined : { url, before: text };
      if (link) text = "";
    }
  }
  return (link ? link.before + linkText(text, link.url) : text).split("\n");
}

function nodeText(node: Exclude<InlineNode, string | TagNode>): string {
  switch (node.type) {
    case "emphasis":
      return node.strong || node.isWritten ? innerText(node.content) : `_${innerText(node.content)}_`;
    case "strike":
      return innerText(node.content);
    case "link":
      return linkText(innerText(node.content), node.url);
    case "image":
      return withUrl(node.alt, node.url);
    case "break":
      return "\n";
    default:
      return textOf([node]);
  }
}

function innerText(nodes: readonly InlineNode[]): string {
  return inlineLines(nodes).join("\n");
}

function tagText({ name, closes, attributes }: TagNode): string {
  if (name === "br" || (closes && ENDS_LINE.test(name))) return "\n";
  if (name === "img") return withUrl(attributes.get("alt") ?? "", attributes.get("src") ?? "");
  return PARTS_WORDS.test(name) ? " " : "";
}

function linkText(label: string, url: string): string {
  return OUTSIDE_URL.test(url) ? withUrl(label, url) : label;
}

function withUrl(label: string, url: string): string {
  const saysIt = label === "" || label === url || `mailto:${label}` === url || `http://${label}` === url;
  return saysIt ? label || url : `${label} (${url})`;
}

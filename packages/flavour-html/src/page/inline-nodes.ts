import type { AnchorPiece } from "@docgenrc/core/plugin";
import type { InlineNode, LinkNode } from "@docgenrc/core/prose";
import { escapeHtml } from "../escape.js";
import { writeMath } from "./code.js";
import { writeCodeRun } from "./code-run.js";
import { showEmoji } from "./emoji.js";
import { currentSource, DEPRECATED_BADGE, type PageState } from "./state.js";
import { closeTag, openTag, writeImage } from "./tags.js";

/** A heading in HTML is named after the first text among this many nodes. */
const HEADING_REACH = 3;

export function writeInlineNodes(nodes: readonly InlineNode[], state: PageState): void {
  for (let index = 0; index < nodes.length; index++) {
    const node = nodes[index] ?? "";
    const run = writeCodeRun(nodes, index, state);
    if (run > 0) index += run - 1;
    else if (typeof node === "string") writeText(showEmoji(node), state);
    else if (node.type !== "tag") writeNode(node, state);
    else if (node.closes) closeTag(node.name, state);
    else {
      const words = nodes.slice(index + 1, index + 1 + HEADING_REACH).find((next) => typeof next === "string");
      openTag(node, words ?? "", state);
    }
  }
}

function writeNode(node: Exclude<InlineNode, string | { type: "tag" }>, state: PageState): void {
  switch (node.type) {
    case "text":
      writeText(node.text.replaceAll("\n", " "), state);
      return;
    case "code":
      state.markup.add("<code>");
      writeText(node.text, state);
      state.markup.add("</code>");
      return;
    case "emphasis":
      writeElement(node.strong ? "strong" : "em", "", node.content, state);
      return;
    case "strike":
      writeElement("s", "", node.content, state);
      return;
    case "link":
      writeLink(node, state);
      return;
    case "image": {
      const attributes = new Map(Object.entries({ src: node.url, alt: node.alt }));
      writeImage(node.title === undefined ? attributes : attributes.set("title", node.title), state);
      return;
    }
    case "anchor":
      writeAnchor(node, state);
      return;
    case "math":
      writeMath(node, state);
      return;
    case "break":
      state.markup.add("<br>");
      if (state.searchItem) state.searchItem.text += " ";
      return;
    case "comment":
      return;
  }
}

function writeText(words: string, state: PageState): void {
  state.markup.html += escapeHtml(words);
  if (state.searchItem) state.searchItem.text += words;
}

function writeElement(tag: string, attributes: string, content: readonly InlineNode[], state: PageState): void {
  state.markup.open(tag, `<${tag}${attributes}>`, `</${tag}>`);
  writeInlineNodes(content, state);
  state.markup.close(tag);
}

function writeLink({ url, title, content }: LinkNode, state: PageState): void {
  const href = state.markup.isInside("a") ? undefined : state.urls.link(url, currentSource(state));
  const tooltip = title === undefined ? "" : ` title="${escapeHtml(title)}"`;
  if (href === undefined) writeInlineNodes(content, state);
  else writeElement("a", ` href="${escapeHtml(href)}"${tooltip}`, content, state);
}

export function writeAnchor({ id, entryId }: AnchorPiece, state: PageState): void {
  const entry = state.project.entry(entryId);
  state.markup.html += `<span id="${escapeHtml(id)}"></span>${entry?.deprecated ? `${DEPRECATED_BADGE} ` : ""}`;
  if (entry?.name !== undefined) state.searchItem = state.project.search.addEntry(entry, id);
}

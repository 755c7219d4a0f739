import { capitalise, type Prose } from "@docgenrc/core/plugin";
import {
  type BlockNode,
  type HtmlNode,
  type InlineNode,
  type ListNode,
  type QuoteNode,
  readProse,
} from "@docgenrc/core/prose";
import { inlineLines, inlineText, joinNodes } from "./inline.js";
import { apart, listMarker, narrow, prefix, wrap } from "./lines.js";
import { PLAIN_STYLE, type TextStyle } from "./style.js";
import { writeTable } from "./table.js";

/** Writes the author's Markdown with its lists, quotes and code in place, and its paragraphs filled anew. */
export function writeProse(prose: Prose, width: number, style: TextStyle): string[] {
  return apart(writeNodes(readProse(prose), width, style));
}

function writeNodes(nodes: readonly BlockNode[], width: number, style: TextStyle): string[][] {
  return nodes.map((node) => writeNode(node, width, style));
}

function writeNode(node: BlockNode, width: number, style: TextStyle): string[] {
  switch (node.type) {
    case "paragraph":
      return fill(node.content, width, style);
    case "heading":
      return style.heading(inlineText(node.content, style), node.level, width, undefined);
    case "list":
      return writeList(node, width, style);
    case "quote":
      return writeQuote(node, width, style);
    case "table": {
      const cells = (row: InlineNode[][]): string[] => row.map((cell) => inlineText(cell, style));
      return writeTable(cells(node.head), node.rows.map(cells), width);
    }
    case "html":
      return writeHtml(node, width, style);
    case "code-block":
      return style.codeBlock(node, width);
    case "math":
      return style.codeBlock({ type: "code-block", text: node.tex }, width);
    case "rule":
      return ["* * *"];
  }
}

function fill(content: readonly InlineNode[], width: number, style: TextStyle): string[] {
  return inlineLines(content, style).flatMap((line) => wrap(line, width));
}

function writeList({ items, start, tight }: ListNode, width: number, style: TextStyle): string[] {
  const written = items.map(({ checked, blocks }, index) => {
    const marker = listMarker(start, index);
    const shown = checked === undefined ? blocks : withLead(checked ? "[x]" : "[ ]", blocks);
    const parts = writeNodes(shown, narrow(width, marker.length), style);
    const lines = tight ? parts.flat() : apart(parts);
    return prefix(lines.length > 0 ? lines : [""], marker);
  });
  return tight ? written.flat() : apart(written);
}

function writeQuote({ alert, blocks }: QuoteNode, width: number, style: TextStyle): string[] {
  const shown = alert ? withLead(`${capitalise(alert)}:`, blocks) : blocks;
  return prefix(apart(writeNodes(shown, narrow(width, style.quote.length), style)), style.quote, style.quote);
}

/** The blocks with a word in front of their first paragraph. */
function withLead(word: string, blocks: readonly BlockNode[]): BlockNode[] {
  const [first, ...rest] = blocks;
  if (first?.type !== "paragraph") return [{ type: "paragraph", content: [word] }, ...blocks];
  return [{ type: "paragraph", content: [`${word} `, ...first.content] }, ...rest];
}

function writeHtml({ content }: HtmlNode, width: number, style: TextStyle): string[] {
  const opener = content.find((node) => typeof node !== "string");
  if (opener?.type !== "tag" || opener.name !== "pre") return fill(content, width, style);
  const text = joinNodes(content, PLAIN_STYLE, true).replace(/^\s*\n/, "");
  return style.codeBlock({ type: "code-block", text }, width);
}

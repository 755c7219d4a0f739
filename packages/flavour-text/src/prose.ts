import { capitalise, type Prose } from "@docgenrc/core/plugin";
import {
  type BlockNode,
  type HtmlNode,
  type InlineNode,
  type ListNode,
  type QuoteNode,
  readProse,
} from "@docgenrc/core/prose";
import { inlineLines, inlineText } from "./inline.js";
import { apart, indentCode, listMarker, narrow, prefix, underline, wrap } from "./lines.js";
import { writeTable } from "./table.js";

/** Writes the author's Markdown with its lists, quotes and code in place, and its paragraphs filled anew. */
export function writeProse(prose: Prose, width: number): string[] {
  return apart(writeNodes(readProse(prose), width));
}

function writeNodes(nodes: readonly BlockNode[], width: number): string[][] {
  return nodes.map((node) => writeNode(node, width));
}

function writeNode(node: BlockNode, width: number): string[] {
  switch (node.type) {
    case "paragraph":
      return fill(node.content, width);
    case "heading":
      return underline(inlineText(node.content), node.level, width);
    case "list":
      return writeList(node, width);
    case "quote":
      return writeQuote(node, width);
    case "table":
      return writeTable(
        node.head.map(inlineText),
        node.rows.map((row) => row.map(inlineText)),
        width,
      );
    case "html":
      return writeHtml(node, width);
    case "code-block":
      return indentCode(node.text);
    case "math":
      return indentCode(node.tex);
    case "rule":
      return ["* * *"];
  }
}

function fill(content: readonly InlineNode[], width: number): string[] {
  return inlineLines(content).flatMap((line) => wrap(line, width));
}

function writeList({ items, start, tight }: ListNode, width: number): string[] {
  const written = items.map(({ checked, blocks }, index) => {
    const marker = listMarker(start, index);
    const shown = checked === undefined ? blocks : withLead(checked ? "[x]" : "[ ]", blocks);
    const parts = writeNodes(shown, narrow(width, marker.length));
    const lines = tight ? parts.flat() : apart(parts);
    return prefix(lines.length > 0 ? lines : [""], marker);
  });
  return tight ? written.flat() : apart(written);
}

function writeQuote({ alert, blocks }: QuoteNode, width: number): string[] {
  const shown = alert ? withLead(`${capitalise(alert)}:`, blocks) : blocks;
  return prefix(apart(writeNodes(shown, narrow(width, 2))), "> ", "> ");
}

/** The blocks with a word in front of their first paragraph. */
function withLead(word: string, blocks: readonly BlockNode[]): BlockNode[] {
  const [first, ...rest] = blocks;
  if (first?.type !== "paragraph") return [{ type: "paragraph", content: [word] }, ...blocks];
  return [{ type: "paragraph", content: [`${word} `, ...first.content] }, ...rest];
}

function writeHtml({ content }: HtmlNode, width: number): string[] {
  const opener = content.find((node) => typeof node !== "string");
  if (opener?.type !== "tag" || opener.name !== "pre") return fill(content, width);
  return indentCode(
    inlineLines(content, true)
      .join("\n")
      .replace(/^\s*\n/, ""),
  );
}

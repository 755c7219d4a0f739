import { capitalise } from "@docgenrc/core/plugin";
import {
  type BlockNode,
  type HeadingNode,
  type InlineNode,
  type ListNode,
  type QuoteNode,
  type TableNode,
  textOf,
} from "@docgenrc/core/prose";
import { writeCode, writeMath } from "./code.js";
import { writeInlineNodes } from "./inline-nodes.js";
import type { PageState } from "./state.js";
import { closeTag, openHeading, TABLE_END, TABLE_START } from "./tags.js";

/** The anchors that core gave to the author's headings, by their lines. */
type Anchors = ReadonlyMap<number, string> | undefined;

export function writeBlockNodes(nodes: readonly BlockNode[], anchors: Anchors, state: PageState): void {
  for (const node of nodes) writeNode(node, anchors, state);
}

function writeNode(node: BlockNode, anchors: Anchors, state: PageState): void {
  switch (node.type) {
    case "paragraph":
      writeLeaf("p", "<p>", node.content, state);
      return;
    case "heading":
      writeHeading(node, anchors?.get(node.line), state);
      return;
    case "list":
      writeList(node, anchors, state);
      return;
    case "quote":
      writeQuote(node, anchors, state);
      return;
    case "table":
      writeTable(node, state);
      return;
    case "html":
      writeInlineNodes(node.content, state);
      return;
    case "code-block":
      writeCode(node, state);
      return;
    case "math":
      writeMath(node, state);
      return;
    case "rule":
      open("hr", state);
      return;
  }
}

/** Through the stack of tags, since the author's own HTML may close it, or leave others open inside it. */
function open(tag: string, state: PageState, opener = `<${tag}>`): void {
  state.markup.open(tag, opener, `</${tag}>`);
}

function writeLeaf(tag: string, opener: string, content: readonly InlineNode[], state: PageState): void {
  open(tag, state, opener);
  writeInlineNodes(content, state);
  closeTag(tag, state);
}

function writeHeading({ level, content }: HeadingNode, anchor: string | undefined, state: PageState): void {
  openHeading(`h${level}`, new Map(anchor === undefined ? [] : [["id", anchor]]), textOf(content), state);
  // Under a symbol, a heading of the author's only divides that symbol's text.
  if (anchor !== undefined && state.searchItem && !state.searchItem.isSymbol) {
    state.searchItem = state.project.search.addHeading(state.headingTexts.get(anchor) ?? "", anchor);
  }
  writeInlineNodes(content, state);
  closeTag(`h${level}`, state);
}

function writeList({ start, tight, items }: ListNode, anchors: Anchors, state: PageState): void {
  const tag = start === undefined ? "ul" : "ol";
  open(tag, state, start === undefined || start === 1 ? `<${tag}>` : `<ol start="${start}">`);
  for (const { checked, blocks } of items) {
    open("li", state);
    for (const block of blocks) {
      if (block.type === "paragraph") {
        if (!tight) open("p", state);
        if (block === blocks[0] && checked !== undefined) state.markup.add(checkbox(checked));
        writeInlineNodes(block.content, state);
        if (!tight) closeTag("p", state);
      } else writeNode(block, anchors, state);
    }
    closeTag("li", state);
  }
  closeTag(tag, state);
}

function checkbox(checked: boolean): string {
  return `<input type="checkbox" disabled ${checked ? 'checked aria-label="Done"' : 'aria-label="To do"'}> `;
}

function writeQuote({ alert, blocks }: QuoteNode, anchors: Anchors, state: PageState): void {
  if (alert) {
    open("div", state, `<div class="callout ${alert}">`);
    writeLeaf("p", '<p class="callout-title">', [capitalise(alert)], state);
  } else open("blockquote", state);
  writeBlockNodes(blocks, anchors, state);
  closeTag(alert ? "div" : "blockquote", state);
}

function writeTable({ align, head, rows }: TableNode, state: PageState): void {
  const writeRows = (part: string, tag: string, cells: InlineNode[][][]): void => {
    open(part, state);
    for (const row of cells) {
      open("tr", state);
      row.forEach((cell, column) => {
        const name = cell.length === 0 ? "td" : tag;
        writeLeaf(name, align[column] ? `<${name} align="${align[column]}">` : `<${name}>`, cell, state);
      });
      closeTag("tr", state);
    }
    closeTag(part, state);
  };
  state.markup.open("table", `${TABLE_START}>`, TABLE_END);
  writeRows("thead", "th", [head]);
  if (rows.length > 0) writeRows("tbody", "td", rows);
  closeTag("table", state);
}

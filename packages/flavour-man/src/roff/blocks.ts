import { type Block, capitalise, type ListBlock, type Prose } from "@docgenrc/core/plugin";
import { type BlockNode, type HtmlNode, type InlineNode, readPhrase, readProse, textOf } from "@docgenrc/core/prose";
import { codeLines, escapeCode, escapeText, fill } from "./escape.js";
import { BOLD, inlineLine, inlineLines } from "./inline.js";
import type { Part } from "./parts.js";

export const blockParts = (blocks: readonly Block[]): Part[] => blocks.flatMap(partsOfBlock);

const nodeParts = (nodes: readonly BlockNode[]): Part[] => nodes.flatMap(partsOfNode);

function partsOfBlock(block: Block): Part[] {
  switch (block.type) {
    case "section":
      return [heading(readPhrase(block.heading ?? [])), ...blockParts(block.blocks)];
    case "prose":
      return nodeParts(readProse(block.prose));
    case "code-block":
      return [{ type: "code", lines: codeLines(block.text), isSynopsis: block.role === "declaration" }];
    case "list":
      return block.items.map((blocks, index) => itemOfList(block, blocks, index));
    case "table": {
      const cells = (row: Prose[]): InlineNode[][] => row.map((cell) => readPhrase(cell));
      return [table(cells(block.head), block.rows.map(cells))];
    }
    case "callout":
      return [labelled(block.title ?? capitalise(block.kind), blockParts(block.blocks))];
  }
}

function itemOfList({ role, ordered, start = 1 }: ListBlock, blocks: Block[], index: number): Part {
  const [first] = blocks;
  if (role !== "definitions" || first?.type !== "prose" || first.role !== "label") {
    return item(ordered ? start + index : undefined, blockParts(blocks));
  }
  return { type: "term", term: inlineLine(readPhrase(first.prose)), parts: blockParts(blocks.slice(1)) };
}

function partsOfNode(node: BlockNode): Part[] {
  switch (node.type) {
    case "paragraph":
      return [filled(node.content)];
    case "heading":
      return [heading(node.content)];
    case "list":
      return node.items.map(({ checked, blocks }, index) => {
        const parts = nodeParts(blocks);
        if (checked !== undefined) return { type: "item", marker: checked ? "[x]" : '"[ ]"', width: 4, parts };
        return item(node.start === undefined ? undefined : node.start + index, parts);
      });
    case "quote": {
      const parts = nodeParts(node.blocks);
      return [node.alert ? labelled(capitalise(node.alert), parts) : { type: "indented", parts }];
    }
    case "table":
      return [table(node.head, node.rows)];
    case "html":
      return [htmlPart(node)];
    case "code-block":
      return [example(node.text)];
    case "math":
      return [example(node.tex)];
    case "rule":
      return [];
  }
}

const example = (text: string): Part => ({ type: "code", lines: codeLines(text), isSynopsis: false });

/** A heading is bold throughout, and a change of font would end that. */
function heading(nodes: readonly InlineNode[]): Part {
  const isCode = nodes.length === 1 && typeof nodes[0] !== "string" && nodes[0]?.type === "code";
  return { type: "heading", text: (isCode ? escapeCode : escapeText)(textOf(nodes)).trim() };
}

function filled(nodes: readonly InlineNode[]): Part {
  return {
    type: "text",
    lines: inlineLines(nodes).flatMap((line, index) => (index > 0 ? [".br", ...fill(line)] : fill(line))),
  };
}

function item(number: number | undefined, parts: Part[]): Part {
  if (number === undefined) return { type: "item", marker: "\\(bu", width: 3, parts };
  return { type: "item", marker: `${number}.`, width: Math.max(4, String(number).length + 2), parts };
}

const labelled = (label: string, parts: Part[]): Part => ({ type: "term", term: inlineLine([label], BOLD), parts });

function table(head: InlineNode[][], rows: InlineNode[][][]): Part {
  const body = rows.map((row) => row.map((cell) => inlineLine(cell)));
  return { type: "table", rows: [head.map((cell) => inlineLine(cell, BOLD)), ...body] };
}

function htmlPart({ content }: HtmlNode): Part {
  const opener = content.find((node) => typeof node !== "string");
  if (opener?.type !== "tag" || opener.name !== "pre") return filled(content);
  return example(content.map((node) => (typeof node === "string" ? node : textOf([node]))).join(""));
}

import { type Callout, capitalise, type ProseHeading } from "@docgenrc/core/plugin";
import {
  type BlockNode,
  type InlineNode,
  joinProse,
  type ListItem,
  type QuoteNode,
  splitProse,
  type TableNode,
} from "@docgenrc/core/prose";
import { escapeForeignLineStart, inertTex } from "./escape.js";
import type { ForeignInlineWriter } from "./foreign-inline.js";
import { apart, codeBlock, listOf, quoted, SEPARATOR, tableRow } from "./shapes.js";
import type { ForeignSyntax } from "./syntax.js";

const RULES = { left: ":--", center: ":-:", right: "--:" };

/**
 * Writes the author's blocks again, in the plain form that kramdown and pandoc read as GitHub read the original: blank
 * lines between blocks, regular indentation, and ids on headings.
 */
export class ForeignBlockWriter {
  private readonly anchors: ReadonlyMap<number, string>;

  constructor(
    private readonly inline: ForeignInlineWriter,
    private readonly foreign: ForeignSyntax,
    headings: readonly ProseHeading[],
  ) {
    this.anchors = new Map(headings.map(({ line, anchor }) => [line, anchor]));
  }

  blocks(nodes: readonly BlockNode[], nested: boolean, isTight = false): string {
    let markdown = "";
    nodes.forEach((node, index) => {
      const previous = nodes[index - 1]?.type;
      const wouldMerge = previous === node.type && (previous === "list" || previous === "quote");
      if (wouldMerge) markdown += `\n\n${SEPARATOR}`;
      if (previous) markdown += isTight && previous === "paragraph" && node.type === "list" ? "\n" : "\n\n";
      markdown += this.block(node, nested);
    });
    return markdown;
  }

  private block(node: BlockNode, nested: boolean): string {
    const { inline, foreign } = this;
    switch (node.type) {
      case "paragraph":
        return this.paragraph(node.content);
      case "heading": {
        const anchor = this.anchors.get(node.line);
        const text = inline.write(node.content, "heading");
        if (foreign.heading) return foreign.heading(text, node.level, anchor, nested);
        const id = anchor === undefined ? "" : foreign.headingId(anchor);
        const above = anchor === undefined ? "" : (foreign.aboveHeading?.(anchor) ?? "");
        return apart(above, `${"#".repeat(node.level)} ${text}${id}`);
      }
      case "list": {
        const items = node.items.map((item) => checkbox(item) + this.blocks(item.blocks, true, node.tight));
        return listOf(items, node.start, node.tight, inline.syntax);
      }
      case "quote":
        return this.quote(node);
      case "table":
        return this.table(node);
      case "html": {
        const { markdown, pieces } = joinProse(node.written);
        const opened = markdown.replace(/<(?:details|div)\b[^<>]*>/gi, (tag) => foreign.openContainerTag?.(tag) ?? tag);
        return inline.inner(splitProse(opened, pieces), "inner");
      }
      case "code-block":
        return codeBlock(node, nested, inline.syntax);
      case "math":
        return inline.syntax.math(inertTex(node.tex), true);
      case "rule":
        return foreign.rule ?? "* * *";
    }
  }

  private quote({ alert, blocks }: QuoteNode): string {
    const body = this.blocks(blocks, true);
    if (!alert) return quoted(body);
    const title = capitalise(alert);
    return this.foreign.callout?.(alert as Callout["kind"], title, body) ?? quoted(apart(`**${title}**`, body));
  }

  /** A formula on display is a block of its own, or kramdown would set it in the line. */
  private paragraph(content: readonly InlineNode[]): string {
    const blocks: string[] = [];
    let start = 0;
    const endText = (end: number): void => {
      const lines = this.inline.write(content.slice(start, end), "paragraph").trim().split("\n");
      blocks.push(lines.map((line) => escapeForeignLineStart(line.trimStart(), this.inline.syntax)).join("\n"));
      start = end + 1;
    };
    content.forEach((node, index) => {
      if (typeof node === "string" || node.type !== "math" || !node.display) return;
      endText(index);
      blocks.push(this.block(node, false));
    });
    endText(content.length);
    return blocks.filter(Boolean).join("\n\n");
  }

  private table({ align, head, rows }: TableNode): string {
    const row = (cells: InlineNode[][]): string => tableRow(cells.map((cell) => this.inline.write(cell, "cell")));
    return [row(head), tableRow(align.map((side) => (side ? RULES[side] : "---"))), ...rows.map(row)].join("\n");
  }
}

function checkbox({ checked }: ListItem): string {
  return checked === undefined ? "" : checked ? "[x] " : "[ ] ";
}

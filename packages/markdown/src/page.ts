import {
  type Block,
  type Callout,
  type CodeBlock,
  capitalise,
  type LinkedPage,
  type ListBlock,
  type Prose,
  type Section,
  type TableBlock,
} from "@docgenrc/core";
import { slug } from "github-slugger";
import { fenceFor } from "./escape.js";
import { ProseWriter } from "./prose.js";
import type { MarkdownSyntax, WriteOptions } from "./syntax.js";

export function writePage(page: LinkedPage, syntax: MarkdownSyntax, options: WriteOptions): string {
  const markdown = new PageWriter(page, syntax, options).blocks(page.blocks, false);
  return markdown === "" ? "" : `${markdown}\n`;
}

class PageWriter {
  private readonly prose: ProseWriter;
  private readonly takenAnchors: Set<string>;

  constructor(
    page: LinkedPage,
    private readonly syntax: MarkdownSyntax,
    private readonly options: WriteOptions,
  ) {
    this.prose = new ProseWriter(syntax, new Set(page.linkedAnchors), options);
    this.takenAnchors = new Set(page.headings.map(({ anchor }) => anchor));
  }

  blocks(blocks: readonly Block[], nested: boolean): string {
    const written: string[] = [];
    let previous: Block | undefined;
    for (const block of blocks) {
      const markdown = this.block(block, nested);
      if (markdown === "") continue;
      if (this.wouldMerge(previous, block)) written.push("<!-- -->");
      written.push(markdown);
      previous = block;
    }
    return written.join("\n\n");
  }

  /** A blank line does not part two lists, nor, in kramdown, two quotes. */
  private wouldMerge(previous: Block | undefined, block: Block): boolean {
    if (previous?.type !== block.type) return false;
    return block.type === "list" || (block.type === "callout" && this.syntax.foreign !== undefined);
  }

  private block(block: Block, nested: boolean): string {
    switch (block.type) {
      case "section":
        return [...this.sectionHead(block), this.blocks(block.blocks, nested)].filter(Boolean).join("\n\n");
      case "prose":
        return this.prose.block(block);
      case "code-block":
        return this.code(block);
      case "list":
        return this.list(block);
      case "table":
        return this.table(block);
      case "callout":
        return this.callout(block, nested);
    }
  }

  private sectionHead({ heading, level = 1, id, anchor = "", aliases = [], formerHeadings = [] }: Section): string[] {
    const { foreign } = this.syntax;
    const isLinked = this.prose.linkedAnchors.has(anchor);
    const formerSlugs = foreign ? [] : formerHeadings.map((text) => slug(text));
    const free = formerSlugs.filter((former) => !this.takenAnchors.has(former) && this.takenAnchors.add(former));
    const anchors = [...aliases, ...free, ...(!heading && isLinked ? [anchor] : [])];
    const anchorLine = anchors.map((name) => this.syntax.anchor(name)).join("");
    if (!heading) return [anchorLine];
    const attribute = foreign && (!this.options.verbatim || id || isLinked) ? foreign.headingId(anchor) : "";
    return [anchorLine, `${"#".repeat(level)} ${this.prose.inner(heading, "heading").trim()}${attribute}`];
  }

  private code({ text, language = "" }: CodeBlock): string {
    const fence = fenceFor(text, this.syntax);
    return `${fence}${language.replace(/[\s`~]/g, "")}\n${text.endsWith("\n") || text === "" ? text : `${text}\n`}${fence}`;
  }

  private list({ items, ordered }: ListBlock): string {
    const written = items.map((item, index) => {
      const marker = ordered ? `${index + 1}. ` : "- ";
      return marker + indent(this.item(item), " ".repeat(marker.length));
    });
    return written.join(written.some((item) => item.includes("\n\n")) ? "\n\n" : "\n");
  }

  private item(blocks: readonly Block[]): string {
    const [first, second] = blocks;
    const isTight = blocks.length === 2 && first?.type === "prose" && second?.type === "list";
    return (
      isTight ? `${this.block(first, true)}\n${this.block(second, true)}` : this.blocks(blocks, true)
    ).trimStart();
  }

  private table({ head, rows }: TableBlock): string {
    const row = (cells: Prose[]): string =>
      `| ${cells.map((cell) => this.prose.inner(cell, "cell").trim()).join(" | ")} |`;
    return [row(head), `|${" --- |".repeat(head.length)}`, ...rows.map(row)].join("\n");
  }

  private callout({ kind, title, blocks }: Callout, nested: boolean): string {
    // GitHub has alerts only at the top level of a page.
    const isAlert = !this.syntax.foreign && !nested;
    const word = title ?? (isAlert ? undefined : capitalise(kind));
    const label =
      word && this.prose.inner([{ type: "emphasis", strong: true, content: [{ type: "text", text: word }] }], "inner");
    const body = [label, this.blocks(blocks, true)].filter(Boolean).join("\n\n");
    const lines = (isAlert ? `[!${kind.toUpperCase()}]\n${body}` : body).split("\n");
    return lines.map((line) => (line === "" ? ">" : `> ${line}`)).join("\n");
  }
}

function indent(text: string, margin: string): string {
  return text.replace(/\n(?=[^\n])/g, `\n${margin}`);
}

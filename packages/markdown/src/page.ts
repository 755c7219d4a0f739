import {
  type Block,
  type Callout,
  capitalise,
  type LinkedPage,
  type ListBlock,
  type Prose,
  type Section,
  strong,
  type TableBlock,
  text,
} from "@docgenrc/core/plugin";
import { isTightItem } from "@docgenrc/core/prose";
import { createFilteringWriter, createProseWriter, type ProseWriter } from "./prose.js";
import { holdsScript } from "./scripts.js";
import { apart, codeBlock, listOf, quoted, SEPARATOR, tableRow } from "./shapes.js";
import { slug } from "./slugs.js";
import type { MarkdownSyntax, SectionParts, WriteOptions } from "./syntax.js";

/** The Markdown of one page. */
export function writePage(page: LinkedPage, syntax: MarkdownSyntax, options: WriteOptions = {}): string {
  const write = (prose: ProseWriter): string => new PageWriter(page, syntax, options, prose).blocks(page.blocks, false);
  let markdown = write(createProseWriter(page, syntax, options));
  // Prose for GitHub is passed through unread, so only the finished page can tell whether it must be filtered.
  if (!syntax.foreign && !options.verbatim && holdsScript(markdown))
    markdown = write(createFilteringWriter(page, syntax));
  return markdown === "" ? "" : `${markdown}\n`;
}

class PageWriter {
  private takenAnchors: Set<string> | undefined;

  constructor(
    private readonly page: LinkedPage,
    private readonly syntax: MarkdownSyntax,
    private readonly options: WriteOptions,
    private readonly prose: ProseWriter,
  ) {}

  blocks(blocks: readonly Block[], nested: boolean): string {
    let written = "";
    let previous: Block["type"] | undefined;
    for (let index = 0; index < blocks.length; index++) {
      const block = blocks[index] as Block;
      const markdown = this.block(block, nested);
      if (markdown === "") continue;
      // A blank line does not part two lists, nor, in kramdown, two quotes.
      if (previous === block.type && (previous === "list" || (previous === "callout" && this.syntax.foreign))) {
        written += `\n\n${SEPARATOR}`;
      }
      written += previous ? `\n\n${markdown}` : markdown;
      previous = block.type;
    }
    return written;
  }

  private block(block: Block, nested: boolean): string {
    switch (block.type) {
      case "prose":
        return this.prose.block(block, nested);
      case "section":
        return this.syntax.foreign?.section?.(block, this.parts(nested)) ?? this.section(block, nested);
      case "code-block":
        return codeBlock(block, nested, this.syntax);
      case "list":
        return this.list(block);
      case "table":
        return this.table(block);
      case "callout":
        return this.callout(block, nested);
    }
  }

  private parts(nested: boolean): SectionParts {
    return { nested, section: this.section.bind(this), blocks: this.blocks.bind(this) };
  }

  private section(section: Section, nested: boolean): string {
    return apart(apart(this.anchorLine(section), this.heading(section, nested)), this.blocks(section.blocks, nested));
  }

  private anchorLine({ heading, anchor = "", aliases, formerHeadings }: Section): string {
    const { syntax } = this;
    let line = "";
    if (aliases) for (const alias of aliases) line += syntax.anchor(alias);
    if (formerHeadings && !syntax.foreign) {
      this.takenAnchors ??= new Set(this.page.headings.map((taken) => taken.anchor));
      for (const text of formerHeadings) {
        const former = slug(text);
        if (!this.takenAnchors.has(former)) line += syntax.anchor(former);
        this.takenAnchors.add(former);
      }
    }
    if (heading && syntax.foreign?.aboveHeading) return line + syntax.foreign.aboveHeading(anchor);
    return !heading && this.prose.linkedAnchors.has(anchor) ? line + syntax.anchor(anchor) : line;
  }

  private heading({ heading, level = 1, id, anchor = "" }: Section, nested: boolean): string {
    if (!heading) return "";
    const { foreign } = this.syntax;
    const text = this.prose.inner(heading, "heading").trim();
    if (foreign?.heading) return foreign.heading(text, level, anchor, nested);
    const hasId = foreign && (!this.options.verbatim || id || this.prose.linkedAnchors.has(anchor));
    return `${"#".repeat(level)} ${text}${hasId ? foreign.headingId(anchor) : ""}`;
  }

  private list({ items, ordered, start = 1 }: ListBlock): string {
    const written: string[] = [];
    for (let index = 0; index < items.length; index++) written.push(this.item(items[index] ?? []).trimStart());
    return listOf(written, ordered ? start : undefined, true, this.syntax);
  }

  private item(blocks: readonly Block[]): string {
    if (blocks.length === 1) return this.block(blocks[0] as Block, true);
    if (!isTightItem(blocks) || !blocks.every((block) => this.needsNoBlankLine(block)))
      return this.blocks(blocks, true);
    return blocks.map((block) => this.block(block, true)).join("\n");
  }

  /** Text runs on into a list that does not start at 1, and for other readers into a fence. */
  private needsNoBlankLine(block: Block): boolean {
    if (block.type === "list") return !block.ordered || (block.start ?? 1) === 1;
    return block.type !== "code-block" || !(this.syntax.foreign || this.options.verbatim);
  }

  private table({ head, rows }: TableBlock): string {
    let table = `${this.row(head)}\n|${" --- |".repeat(head.length)}`;
    for (const row of rows) table += `\n${this.row(row)}`;
    return table;
  }

  private row(cells: readonly Prose[]): string {
    return tableRow(cells.map((cell) => this.prose.inner(cell, "cell").trim()));
  }

  private callout({ kind, title, blocks }: Callout, nested: boolean): string {
    const { foreign } = this.syntax;
    if (foreign?.callout) {
      return foreign.callout(
        kind,
        this.prose.inner([text(title ?? capitalise(kind))], "inner"),
        this.blocks(blocks, true),
      );
    }
    // GitHub has alerts only at the top level of a page.
    const isAlert = !foreign && !nested;
    const word = title ?? (isAlert ? undefined : capitalise(kind));
    const body = apart(word ? this.prose.inner([strong(word)], "inner") : "", this.blocks(blocks, true));
    return quoted(isAlert ? `[!${kind.toUpperCase()}]\n${body}` : body);
  }
}

import { capitalise, text as literal, once, paragraph } from "@docgenrc/core/plugin";
import {
  findLinkDefinitions,
  type LinkDefinitions,
  type MarkdownLine,
  plainText,
  readProse,
} from "@docgenrc/core/prose";
import type { Subject, WrittenSection } from "@docgenrc/written-docs";
import { toModelBlocks } from "./blocks.js";
import { type Item, readItems, readLines } from "./items.js";

/** An admonition of MkDocs, with its indented text. */
const ADMONITION = /^(?:!!!|\?\?\?\+?) (\w+).*\n((?:\n* {4}.*\n?)+)/gm;

/** The marks for mdBook's index, of which only `{{i:word}}` shows its word. */
const INDEX_MARK = /\{\{(?:i:([^{}]*)|hi:[^{}]*)\}\}/g;

/** One Markdown file, whose parts are read as prose only when a symbol needs them. */
export class Page {
  readonly items: Item[];
  readonly lines: MarkdownLine[];
  /** The lines below this one move when a tool writes between the page's markers. */
  private readonly lastFixedLine: number;

  constructor(text: string) {
    this.lines = readLines(text);
    this.items = readItems(this.lines);
    this.lastFixedLine = this.items.find(({ type }) => type === "generated")?.textLine ?? this.lines.length;
  }

  /** `heading` is the place of the item that links lead to. Without one, they lead to the top of the file. */
  section(
    subjects: Subject[],
    heading: number | undefined,
    body: Item[] | string,
    scopes: string[],
    remark?: string,
  ): WrittenSection {
    const line =
      heading === undefined ? 1 : subjects[0]?.form === "shown" ? subjects[0].line : this.items[heading]?.textLine;
    return {
      subjects,
      line: Math.min(line ?? 1, this.lastFixedLine),
      anchor: heading === undefined ? undefined : this.anchors().get(heading) || undefined,
      scopes,
      read: () => ({
        brief: remark ? [literal(capitalise(remark).replace(/(?<=\w)$/, "."))] : undefined,
        body: toModelBlocks(
          readProse([typeof body === "string" ? body : this.markdownOf(body)], this.linkDefinitions()),
        ),
      }),
    };
  }

  private markdownOf(items: readonly Item[]): string {
    const parts = items.map(({ start, end }, index) => {
      const gap = items[index - 1]?.end === start ? "" : "\n";
      return `${gap}${this.lines
        .slice(start, end)
        .map(({ raw }) => raw)
        .join("\n")}\n`;
    });
    const asQuote = (_: string, kind: string, text: string): string =>
      `> [!${/^(?:warning|danger|caution)$/.test(kind) ? "WARNING" : "NOTE"}]\n${text.trimEnd().replace(/^ {0,4}/gm, "> ")}\n`;
    return parts.join("").replace(ADMONITION, asQuote).replace(INDEX_MARK, "$1");
  }

  private readonly linkDefinitions = once((): LinkDefinitions => {
    const isDefinition = ({ type, text }: Item): boolean => type === "paragraph" && /^\[[^[\]]+\]:/.test(text);
    return findLinkDefinitions([paragraph(this.markdownOf(this.items.filter(isDefinition)))]) ?? {};
  });

  /** The anchors that GitHub gives the headings. A repeated heading has none, since its number depends on all above it. */
  private readonly anchors = once(() => {
    const first = new Map<string, number>();
    for (const [index, { type, text }] of this.items.entries()) {
      const anchor = type === "heading" ? slugOf(text) : "";
      if (!first.has(anchor)) first.set(anchor, index);
    }
    return new Map([...first].map(([anchor, index]) => [index, anchor]));
  });
}

const MAX_SLUG_LENGTH = 400;

const slugOf = (markdown: string): string =>
  plainText([markdown.slice(0, MAX_SLUG_LENGTH)])
    .trim()
    .toLowerCase()
    .replace(/[^\p{L}\p{N}\p{M} _-]/gu, "")
    .replaceAll(" ", "-");

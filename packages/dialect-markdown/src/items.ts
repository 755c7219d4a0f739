// Cuts a page into its headings, blocks of code and paragraphs, with their lines.

import { findHeadings, isCodeLine, type MarkdownLine, openingFence, scanMarkdown } from "@docgenrc/core/prose";

export interface Item {
  /** `generated` is what a tool wrote between two markers, and `other` is a list, a quote, a rule or HTML. */
  type: "heading" | "code" | "paragraph" | "other" | "generated";
  /** Its first line, and the line after its last, from 0. */
  start: number;
  end: number;
  /** A heading's words, a block's code, or a paragraph's Markdown. */
  text: string;
  /** The number of the line on which `text` starts, from 1. */
  textLine: number;
  level?: number;
  language?: string | undefined;
  /** It stands in a list or a quote. */
  isNested?: boolean;
}

const FRONT_MATTER = /^---\n(?:[\w-]+:.*\n(?:[ -] .*\n)*)+---\n/;
const MARKER = /^<!--([\w.-]+):(start|end)-->$/;
/** Attributes of kramdown, tags of Liquid, and the fences of containers. */
const SITE_MARKUP = /^ {0,3}(?:\{:.*\}|\{%.*%\}|:::.*)\s*$/;

/** The lines of the page, with blanks for those that only a site generator reads. */
export function readLines(text: string): MarkdownLine[] {
  const matter = FRONT_MATTER.exec(text)?.[0] ?? "";
  const lines = scanMarkdown(matter.replace(/[^\n]/g, "") + text.slice(matter.length));
  const isForSite = (line: MarkdownLine): boolean => line.kind === "text" && SITE_MARKUP.test(line.raw);
  return lines.some(isForSite)
    ? scanMarkdown(lines.map((line) => (isForSite(line) ? "" : line.raw)).join("\n"))
    : lines;
}

export function readItems(lines: readonly MarkdownLine[]): Item[] {
  const headings = new Map(findHeadings(lines).map((heading) => [heading.line, heading]));
  const generated = findGenerated(lines);
  const items: Item[] = [];
  for (let start = 0, end = 1; start < lines.length; start = end++) {
    const first = lines[start] as MarkdownLine;
    if (first.kind === "blank") continue;
    const generatedEnd = generated.get(start);
    end = generatedEnd ?? end;
    while (lines[end]?.continues && !generated.has(end)) end++;
    const item: Item = {
      type: "other",
      start,
      end,
      text: "",
      textLine: start + 1,
      isNested: first.containers.length > 0,
    };
    const heading = headings.get(start);
    const own = lines.slice(start, end);
    if (generatedEnd !== undefined) items.push({ ...item, type: "generated" });
    else if (isCodeLine(first)) items.push({ ...item, ...readCode(own, start) });
    else if (item.isNested) items.push(item);
    else if (heading) items.push({ ...item, type: "heading", text: heading.text, level: heading.level });
    else items.push({ ...item, type: first.kind === "text" ? "paragraph" : "other", text: contentOf(own) });
  }
  return items;
}

const contentOf = (lines: readonly MarkdownLine[]): string => lines.map(({ content }) => content).join("\n");

function readCode(lines: readonly MarkdownLine[], start: number): Partial<Item> {
  const fence = lines[0]?.kind === "fence-start" ? openingFence(lines[0].content) : undefined;
  const text = contentOf(lines.filter(({ kind }) => kind === "fenced" || kind === "indented"));
  return {
    type: "code",
    text,
    textLine: start + (fence ? 2 : 1),
    language: fence?.language.toLowerCase() || undefined,
  };
}

/** From the line of each `<!-- word:start -->` to the line after its `<!-- word:end -->`. */
function findGenerated(lines: readonly MarkdownLine[]): Map<number, number> {
  const open = new Map<string, number>();
  const spans = new Map<number, number>();
  lines.forEach((line, index) => {
    if (isCodeLine(line) || !line.raw.includes("<!--")) return;
    const [, word = "", side] = MARKER.exec(line.raw.replace(/\s/g, "")) ?? [];
    if (side === "start" && !open.has(word)) open.set(word, index);
    const start = side === "end" ? open.get(word) : undefined;
    if (start === undefined) return;
    spans.set(start, index + 1);
    open.delete(word);
  });
  return spans;
}

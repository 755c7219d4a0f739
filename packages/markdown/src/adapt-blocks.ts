import {
  type Container,
  capitalise,
  findHeadings,
  type MarkdownLine,
  type ProseHeading,
  scanMarkdown,
} from "@docgenrc/core";
import { adaptInline } from "./adapt-inline.js";
import { adaptTableRow, findTableStart } from "./adapt-table.js";
import { escapeForeignLineStart, fenceFor } from "./escape.js";
import type { ForeignSyntax, MarkdownSyntax } from "./syntax.js";

/** The lines of one paragraph, code block or other leaf. */
interface Leaf {
  first: MarkdownLine;
  lines: MarkdownLine[];
  start: number;
}

interface Adapter {
  syntax: MarkdownSyntax;
  foreign: ForeignSyntax;
  /** The heading that starts on each line, already written. */
  headings: Map<number, string>;
}

const ALERT = /^\[!(NOTE|TIP|IMPORTANT|WARNING|CAUTION)\]$/i;

/**
 * Reads the author's Markdown as GitHub does, and writes it again in the plain form that kramdown and pandoc read
 * the same way: blank lines between blocks, regular indentation, and ids on headings.
 */
export function adaptBlocks(
  markdown: string,
  anchors: readonly ProseHeading[],
  syntax: MarkdownSyntax,
  foreign: ForeignSyntax,
): string {
  const lines = scanMarkdown(markdown);
  const anchorOf = new Map(anchors.map(({ line, anchor }) => [line, foreign.headingId(anchor)]));
  const headings = new Map<number, string>();
  for (const { line, level, text } of findHeadings(lines)) {
    const words = adaptInline(text.replaceAll("\n", " "), syntax, foreign);
    headings.set(line, `${"#".repeat(level)} ${words}${anchorOf.get(line) ?? ""}`);
  }

  const written: string[] = [];
  let previous: MarkdownLine | undefined;
  for (const leaf of toLeaves(lines)) {
    const { containers, opened } = leaf.first;
    if (needsBlankLine(previous, leaf.first))
      written.push(prefix(containers.slice(0, containers.length - opened), 0).trimEnd());
    const leafLines = adaptLeaf(leaf, { syntax, foreign, headings }).split("\n");
    leafLines.forEach((line, index) => {
      const markers = prefix(containers, index === 0 ? opened : 0);
      written.push(line === "" ? markers.trimEnd() : markers + line);
    });
    previous = leaf.first;
  }
  return written.join("\n");
}

function toLeaves(lines: MarkdownLine[]): Leaf[] {
  const leaves: Leaf[] = [];
  lines.forEach((line, start) => {
    if (line.continues) leaves.at(-1)?.lines.push(line);
    else leaves.push({ first: line, lines: [line], start });
  });
  return leaves;
}

function needsBlankLine(previous: MarkdownLine | undefined, line: MarkdownLine): boolean {
  if (!previous || previous.kind === "blank" || line.kind === "blank") return false;
  // A list stays tight: an item may follow the text of another item directly.
  const depth = line.containers.length - line.opened;
  const isItem = (container: Container | undefined): boolean => container !== undefined && container.marker !== ">";
  const followsItem = isItem(previous.containers[depth] ?? previous.containers[depth - 1]);
  const changesKind =
    previous.containers[depth] && isOrdered(previous.containers[depth]) !== isOrdered(line.containers[depth]);
  return !(previous.kind === "text" && isItem(line.containers[depth]) && followsItem && !changesKind);
}

function isOrdered(container: Container | undefined): boolean {
  return container !== undefined && container.marker.length > 1;
}

function prefix(containers: readonly Container[], opened: number): string {
  return containers
    .map(({ marker }, index) => {
      const shows = marker === ">" || index >= containers.length - opened;
      return `${shows ? marker.replace(")", ".") : " ".repeat(marker.length)} `;
    })
    .join("");
}

function adaptLeaf(leaf: Leaf, adapter: Adapter): string {
  const heading = adapter.headings.get(leaf.start);
  if (heading !== undefined) return heading;
  const contents = leaf.lines.map((line) => line.content);
  switch (leaf.first.kind) {
    case "fence-start":
      return adaptFence(leaf, adapter.syntax);
    case "indented":
      return contents.map((line) => `    ${line}`).join("\n");
    case "html":
      return contents
        .join("\n")
        .trimStart()
        .replace(/<(?:details|div)\b[^<>]*>/gi, (tag) => adapter.foreign.openContainerTag?.(tag) ?? tag);
    case "rule":
      return "* * *";
    case "blank":
      return "";
    default:
      return adaptParagraph(leaf, adapter);
  }
}

function adaptFence({ first, lines }: Leaf, syntax: MarkdownSyntax): string {
  const opener = first.content.trimStart();
  const indent = new RegExp(`^ {0,${first.content.length - opener.length}}`);
  const code = lines.filter((line) => line.kind === "fenced").map((line) => line.content.replace(indent, ""));
  const language = /^[`~]+[\s{.]*([\w+#-]*)/.exec(opener)?.[1] ?? "";
  const fence = fenceFor(code.join("\n"), syntax);
  return [fence + language, ...code, fence].join("\n");
}

function adaptParagraph({ first, lines }: Leaf, { syntax, foreign }: Adapter): string {
  const texts = lines.map((line) => line.content.trimStart());
  const alert = first.containers.at(-1)?.marker === ">" ? ALERT.exec(texts[0]?.trim() ?? "")?.[1] : undefined;
  const tableStart = findTableStart(texts) ?? texts.length;
  const paragraph = adaptInline(texts.slice(alert ? 1 : 0, tableStart).join("\n"), syntax, foreign)
    .split("\n")
    // A backslash at a line's end is a line break only on GitHub.
    .map((line, index, all) => (index < all.length - 1 ? line.replace(/(?<!\\)\\$/, "  ") : line))
    .map((line) => escapeForeignLineStart(line, syntax));
  const table = texts.slice(tableStart).map((row, index) => adaptTableRow(row, index === 1, syntax, foreign));
  const title = alert && `**${capitalise(alert.toLowerCase())}**`;
  return [title, paragraph.join("\n"), table.join("\n")].filter(Boolean).join("\n\n");
}

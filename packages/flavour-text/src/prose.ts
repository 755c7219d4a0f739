import {
  type Container,
  findHeadings,
  joinProse,
  type MarkdownLine,
  type Prose,
  scanMarkdown,
  splitProse,
} from "@docgenrc/core";
import { inlineText } from "./inline.js";
import { narrow, prefix, underline, wrap } from "./lines.js";
import { writeTable } from "./table.js";

/** The lines of one paragraph, code block or other leaf. */
type Leaf = [MarkdownLine, ...MarkdownLine[]];
type Inline = (markdown: string) => string;

const ALERT = /^\[!([A-Z])([A-Z]+)\]$/;
const HARD_BREAK = /(?: {2}|\\)\n|<br ?\/?>/i;

/** Writes the author's Markdown with its lists, quotes and code in place, and its paragraphs filled anew. */
export function writeProse(prose: Prose, width: number): string[] {
  const { markdown, pieces } = joinProse(prose);
  const inline: Inline = (text) => inlineText(splitProse(text, pieces));
  const lines: string[] = [];
  for (const leaf of toLeaves(scanMarkdown(markdown))) {
    const { containers, opened } = leaf[0];
    const first = markers(containers, opened);
    const written = writeLeaf(leaf, inline, narrow(width, first.length));
    for (const line of prefix(written, first, markers(containers, 0))) {
      if (line !== "" || leaf.length > 1 || lines.at(-1)) lines.push(line);
    }
  }
  while (lines.at(-1) === "") lines.pop();
  return lines;
}

function toLeaves(lines: MarkdownLine[]): Leaf[] {
  const leaves: Leaf[] = [];
  for (const line of lines) {
    if (line.continues) leaves.at(-1)?.push(line);
    else leaves.push([line]);
  }
  return leaves;
}

function markers(containers: readonly Container[], opened: number): string {
  return containers
    .map(({ marker }, index) => {
      const shows = marker === ">" || index >= containers.length - opened;
      return `${shows ? marker.replace(/[*+]/, "-") : " ".repeat(marker.length)} `;
    })
    .join("");
}

function writeLeaf(leaf: Leaf, inline: Inline, width: number): string[] {
  const [heading] = findHeadings(leaf);
  if (heading) return underline(inline(heading.text), heading.level, width);
  const contents = leaf.map((line) => line.content);
  switch (leaf[0].kind) {
    case "blank":
      return [""];
    case "rule":
      return ["* * *"];
    case "fence-start":
      return leaf.flatMap((line) => (line.kind === "fenced" ? `    ${line.content}` : []));
    case "indented":
      return prefix(contents, "    ");
    case "html":
      return /^\s*<pre\b/i.test(leaf[0].content)
        ? prefix(contents.map(inline), "    ")
        : contents
            .join("\n")
            .split(/<\/(?:tr|li|p|summary)>/i)
            .flatMap((part) => writeParagraph(part, inline, width));
    default:
      return writeTextOrTable(contents, inline, width);
  }
}

function writeTextOrTable(lines: string[], inline: Inline, width: number): string[] {
  const ruleAt = lines.findIndex((line, index) => index > 0 && isTableRule(line));
  if (ruleAt < 0) return writeParagraph(lines.join("\n"), inline, width);
  const [head = [], , ...rows] = lines.slice(ruleAt - 1).map((row) => cellsOf(row).map(inline));
  return [...writeParagraph(lines.slice(0, ruleAt - 1).join("\n"), inline, width), ...writeTable(head, rows, width)];
}

function writeParagraph(markdown: string, inline: Inline, width: number): string[] {
  const titled = markdown.replace(/^.*/, (line) =>
    line.replace(ALERT, (_, initial, rest) => `${initial}${rest.toLowerCase()}:`),
  );
  return titled.split(HARD_BREAK).flatMap((part) => wrap(inline(part), width));
}

function isTableRule(line: string): boolean {
  return line.includes("|") && line.includes("-") && cellsOf(line).every((cell) => /^:?-+:?$/.test(cell));
}

function cellsOf(row: string): string[] {
  const inner = row.trim().replace(/^\||(?<!\\)\|$/g, "");
  return inner.split(/(?<!\\)\|/).map((cell) => cell.trim().replaceAll("\\|", "|"));
}

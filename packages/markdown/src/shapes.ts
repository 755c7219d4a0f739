import type { CodeBlock } from "@docgenrc/core/plugin";
import { scanMarkdown } from "@docgenrc/core/prose";
import { codeElement, longestRun } from "./escape.js";
import type { MarkdownSyntax } from "./syntax.js";

// The marks around blocks whose content is written already.

/** Parts two blocks that a blank line would not. */
export const SEPARATOR = "<!-- -->";

export function fenced(code: string, language: string | undefined, { fence }: Pick<MarkdownSyntax, "fence">): string {
  // No line of the code can close a fence that is longer than its runs.
  const marks = fence.repeat(Math.max(3, longestRun(code, fence) + 1));
  // To pandoc `{=html}` makes the code raw HTML, and generators copy the language into their own.
  const info = language?.replace(/[\s`~<>"=]/g, "") ?? "";
  return `${marks}${info}\n${code}${code === "" || code.endsWith("\n") ? "" : "\n"}${marks}`;
}

export function codeBlock(block: CodeBlock, nested: boolean, syntax: MarkdownSyntax): string {
  if (syntax.foreign?.codeBlock) return syntax.foreign.codeBlock(block);
  const { text, language } = block;
  if (syntax.foreign?.activeInCode?.test(text)) return `<pre>${codeElement(text)}</pre>`;
  const fence = fenced(text, language, syntax);
  return nested && syntax.foreign?.nestedCode ? syntax.foreign.nestedCode(text, fence) : fence;
}

/** `start` is undefined for bullets. A list that may be tight is so, unless a blank line stands in an item's text. */
export function listOf(
  items: readonly string[],
  start: number | undefined,
  mayBeTight: boolean,
  { foreign }: MarkdownSyntax,
): string {
  const isTight = mayBeTight && !items.some(holdsBlankLine);
  if (foreign?.list) return foreign.list(items, start, isTight);
  const gap = isTight ? "\n" : "\n\n";
  let list = "";
  for (let index = 0; index < items.length; index++) {
    const item = items[index] ?? "";
    const marker = start === undefined ? "- " : `${start + index}. `;
    if (index > 0) list += gap;
    list += marker + (item.includes("\n") ? item.replace(/\n(?=[^\n])/g, `\n${" ".repeat(marker.length)}`) : item);
  }
  return list;
}

function holdsBlankLine(item: string): boolean {
  if (!item.includes("\n\n")) return false;
  return !/```|~~~/.test(item) || scanMarkdown(item).some(({ kind }) => kind === "blank");
}

export function quoted(markdown: string): string {
  return `> ${markdown.replaceAll("\n", "\n> ")}`.replace(/^> $/gm, ">");
}

export function tableRow(cells: readonly string[]): string {
  return `| ${cells.join(" | ")} |`;
}

export function apart(first: string, second: string): string {
  return first === "" || second === "" ? first + second : `${first}\n\n${second}`;
}

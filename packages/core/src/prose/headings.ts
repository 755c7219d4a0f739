import type { Prose } from "../model/prose.js";
import { joinProse, splitProse } from "./join-prose.js";
import { type MarkdownLine, scanMarkdown } from "./lines.js";

export interface WrittenHeading {
  /** The heading's first and last line, from 0. They differ for an underlined heading. */
  line: number;
  lastLine: number;
  level: number;
  /** The heading's Markdown, without the markers. */
  text: string;
}

const MAY_HOLD_HEADING = /#(?:[ \t\n]|$)|\n[ \t>]*[=-]+[ \t]*(?:\n|$)/;

export function mayHoldHeading(prose: Prose): boolean {
  for (let index = 0; index < prose.length; index++) {
    const part = prose[index];
    if (typeof part === "string" && MAY_HOLD_HEADING.test(part)) return true;
  }
  return false;
}

export function findHeadings(lines: readonly MarkdownLine[]): WrittenHeading[] {
  const headings: WrittenHeading[] = [];
  let blockStart = 0;
  lines.forEach(({ kind, content, continues }, index) => {
    if (!continues) blockStart = index;
    if (kind === "heading") headings.push({ line: index, lastLine: index, ...readHashHeading(content.trim()) });
    if (kind === "underline") {
      const text = lines.slice(blockStart, index).map((line) => line.content.trim());
      headings.push({ line: blockStart, lastLine: index, level: content.includes("=") ? 1 : 2, text: text.join("\n") });
    }
  });
  return headings;
}

function readHashHeading(line: string): { level: number; text: string } {
  let level = 0;
  while (line[level] === "#") level++;
  let end = line.length;
  while (end > level && line[end - 1] === "#") end--;
  const hasClosingHashes = line[end - 1] === " " || line[end - 1] === "\t";
  return { level, text: line.slice(level, hasClosingHashes ? end : undefined).trim() };
}

/** Moves the author's headings down, all by the same amount, so that none is above `topLevel`. */
export function demoteHeadings(prose: Prose, topLevel: number): Prose {
  if (!mayHoldHeading(prose)) return prose;
  const { markdown, pieces } = joinProse(prose);
  const lines = scanMarkdown(markdown);
  const headings = findHeadings(lines);
  const shift = topLevel - headings.reduce((top, { level }) => Math.min(top, level), topLevel);
  if (shift === 0) return prose;
  const rewritten: (string | undefined)[] = lines.map((line) => line.raw);
  for (const { line, lastLine, level, text } of headings) {
    const { raw = "", content = "" } = lines[line] ?? {};
    const prefix = raw.slice(0, raw.length - content.trimStart().length);
    rewritten.fill(undefined, line, lastLine + 1);
    rewritten[line] = `${prefix}${"#".repeat(Math.min(6, level + shift))} ${text.replaceAll("\n", " ")}`;
  }
  return splitProse(rewritten.filter((line) => line !== undefined).join("\n"), pieces);
}

import type { Prose } from "../model/prose.js";
import { scanMarkdown } from "./lines.js";
import { splitCodeSpans } from "./split-code.js";

/** A summary is looked for this far into a text, and no further. */
const OPENING_LENGTH = 2000;
const SENTENCE_END = /(?<!\b(?:e\.g|i\.e|etc|vs|cf))[.!?](?= [^a-z])/;

/** The first sentence of the first plain paragraph, on one line. Headings, lists, tables and code are passed over. */
export function firstSentence(markdown: string): Prose | undefined {
  const paragraph = firstParagraph(markdown.slice(0, OPENING_LENGTH));
  if (paragraph === undefined) return undefined;
  // The end of a sentence never lies in code, and a cut inside a link or emphasis would leave it open.
  const words = splitCodeSpans(paragraph).map(({ text, isCode }) => (isCode ? "X".repeat(text.length) : text));
  const masked = words.join("");
  const end = masked.search(SENTENCE_END) + 1;
  return [end > 0 && isClosed(masked.slice(0, end)) ? paragraph.slice(0, end) : paragraph];
}

function firstParagraph(markdown: string): string | undefined {
  const lines = scanMarkdown(markdown);
  let paragraph: string[] = [];
  for (const [index, { kind, containers, content }] of lines.entries()) {
    if (kind === "text" && containers.length === 0) paragraph.push(content.trim());
    if (lines[index + 1]?.continues) continue;
    const isTable = paragraph[1]?.includes("|") && /^[-|: ]+$/.test(paragraph[1]);
    if (paragraph.length > 0 && kind !== "underline" && !isTable) return paragraph.join(" ");
    paragraph = [];
  }
  return undefined;
}

function isClosed(text: string): boolean {
  const count = (mark: RegExp): number => text.match(mark)?.length ?? 0;
  return count(/[[(]/g) === count(/[\])]/g) && count(/\*+|\b_+|_+\b/g) % 2 === 0;
}

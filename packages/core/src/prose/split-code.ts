import { isCodeLine, scanMarkdown } from "./lines.js";

export interface Segment {
  /** With its backticks or fences, so that the segments join to the original. */
  text: string;
  isCode: boolean;
}

const MAY_HOLD_CODE = /`|~~~| {4}|\t/;

/** Cuts Markdown into text and code: spans, fences and indented blocks. */
export function splitCode(markdown: string): Segment[] {
  if (!MAY_HOLD_CODE.test(markdown)) return markdown === "" ? [] : [{ text: markdown, isCode: false }];
  const segments: Segment[] = [];
  const add = ({ text, isCode }: Segment): void => {
    const last = segments.at(-1);
    if (last && !last.isCode && !isCode) last.text += text;
    else if (text !== "") segments.push({ text, isCode });
  };
  let blockStart = 0;
  let offset = 0;
  const lines = scanMarkdown(markdown);
  lines.forEach((line, index) => {
    offset += line.raw.length + 1;
    if (lines[index + 1]?.continues) return;
    const text = markdown.slice(blockStart, offset);
    blockStart = offset;
    if (isCodeLine(line)) add({ text, isCode: true });
    else splitCodeSpans(text).forEach(add);
  });
  return segments;
}

/** Cuts one paragraph, heading or cell into text and code spans. */
export function splitCodeSpans(text: string): Segment[] {
  if (!text.includes("`")) return [{ text, isCode: false }];
  const runs = [...text.matchAll(/`+/g)].map((run) => ({ start: run.index, length: run[0].length }));
  // The starts of the runs of each length, nearest last, so that finding a closer never rescans.
  const closers = new Map<number, number[]>();
  for (const { start, length } of runs.toReversed()) {
    const starts = closers.get(length) ?? [];
    starts.push(start);
    closers.set(length, starts);
  }
  const segments: Segment[] = [];
  let done = 0;
  for (const run of runs) {
    if (run.start < done) continue;
    const escaped = isEscaped(text, run.start, done) ? 1 : 0;
    const start = run.start + escaped;
    const length = run.length - escaped;
    const starts = closers.get(length) ?? [];
    while ((starts.at(-1) ?? Infinity) <= start) starts.pop();
    const closer = starts.at(-1);
    if (closer === undefined) continue;
    if (start > done) segments.push({ text: text.slice(done, start), isCode: false });
    done = closer + length;
    segments.push({ text: text.slice(start, done), isCode: true });
  }
  if (done < text.length) segments.push({ text: text.slice(done), isCode: false });
  return segments;
}

function isEscaped(text: string, at: number, from: number): boolean {
  let start = at;
  while (start > from && text[start - 1] === "\\") start--;
  return (at - start) % 2 === 1;
}

/** What a reader sees of a code span that `splitCodeSpans` found. */
export function codeSpanText(span: string): string {
  const ticks = /^`+/.exec(span)?.[0].length ?? 0;
  const text = span.slice(ticks, span.length - ticks).replaceAll("\n", " ");
  return text.startsWith(" ") && text.endsWith(" ") && /[^ ]/.test(text) ? text.slice(1, -1) : text;
}

/** The source of a pattern for one span or block of code in the result of `maskCode`. */
export const MASKED_CODE = "\uE002\uE003*";

const MAY_HOLD_CODE_BLOCK = /```|~~~| {4}|\t/;

/** The Markdown with its code overwritten, so that a search passes over code and its offsets fit the original. */
export function maskCode(markdown: string): string {
  const segments = MAY_HOLD_CODE_BLOCK.test(markdown) ? splitCode(markdown) : splitCodeSpans(markdown);
  let masked = "";
  for (const { text, isCode } of segments) masked += isCode ? "\uE002".padEnd(text.length, "\uE003") : text;
  return masked;
}

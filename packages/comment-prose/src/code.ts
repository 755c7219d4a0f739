import { code, text as literal } from "@docgenrc/core/plugin";
import { closesFence, codeSpanText, dedent, openingFence } from "@docgenrc/core/prose";
import type { ProseReader } from "./reader.js";
import { decodeEntities, endOfIndented, indentAt, indentBefore, lineEnd, matchAt } from "./text.js";

/** For the searches that run ahead of the reader, to pass over fences and spans. It captures nothing. */
export const MARKDOWN_CODE = /```(?<![A-Za-z].{0,200}```)[\s\S]*?(?:```|$(?![\s\S]))|~~~[^~]+~~~+|`[^`\n]*`/.source;

/** A block that starts its line stands in the list item that it is indented under. */
export function leaveItems(reader: ProseReader, start: number, end: number): void {
  const indent = indentBefore(reader.text, start);
  reader.skip(start, end);
  if (indent >= 0) reader.flow.leave(indent);
}

export function putCode(reader: ProseReader, start: number, end: number, written: string, language?: string): void {
  const text = dedent(written);
  if (reader.depth > 0) {
    reader.put(start, end, code(text));
    return;
  }
  leaveItems(reader, start, end);
  const { flow } = reader;
  if (text !== "") flow.addBlock({ type: "code-block", text, language: language || undefined });
  // What follows starts a paragraph, whose indentation says where it stands.
  if (reader.text[end] === "\n" && reader.text[end + 1] !== "\n") flow.leave(indentAt(reader.text, end + 1));
}

export const warnUnclosed = (reader: ProseReader, start: number, opener: string): void =>
  reader.warn("unclosed-code", start, `${opener} is never closed; the code ends with the comment`);

/** Only the markers of quotations, or that of a list item, may stand before a fence on its line. */
const BEFORE_FENCE = /(?<=^ *(?:(>[ >]*)|(?:[-+*]|-#|\d+[.)]) +)?)/my;
const LINE_OF_TILDES = /^[ >]*(~{3,})$/gm;
const LINE_OF_BACKTICKS = /^[ >]*(`{3,})$/gm;

export function readFence(reader: ProseReader, start: number): boolean {
  const { text } = reader;
  const before = reader.depth === 0 && matchAt(BEFORE_FENCE, text, start);
  if (!before) return false;
  const from = lineEnd(text, start);
  const fence = openingFence(text.slice(start, from));
  if (!fence) return false;
  const quote = before[1] ?? "";
  const isTildes = fence.marker.startsWith("~");
  const closers = isTildes ? LINE_OF_TILDES : LINE_OF_BACKTICKS;
  let close = reader.find(closers, from);
  // Authors also underline and rule with tildes.
  if (isTildes && !closesFence(close?.[1] ?? "", fence)) {
    reader.put(start, start + fence.marker.length, literal(fence.marker));
    return true;
  }
  while (close && (!closesFence(close[1] ?? "", fence) || (!quote && close[0].includes(">"))))
    close = matchAt(closers, text, close.index + 1);
  if (!close) warnUnclosed(reader, start, "the fence");
  const written = text.slice(from, close?.index);
  const end = close ? close.index + close[0].length : text.length;
  putCode(reader, start - quote.length, end, quote ? written.replace(/^ *>+/gm, "") : written, fence.language);
  return true;
}

const PLAIN_SPAN = /`[^`'\n ]+`(?!`)/y;
const TICKS = /`+/y;
const SPAN_END = /`+|\n\n|\n *(?:```|~~~)|\n *[@\\]\w\w/g;
const QUOTED_WORD = /`[\w-]+'(?![\w`'])/y;

export function readBackticks(reader: ProseReader, start: number): void {
  const { text } = reader;
  PLAIN_SPAN.lastIndex = start;
  if (PLAIN_SPAN.test(text)) {
    reader.put(start, PLAIN_SPAN.lastIndex, code(text.slice(start + 1, PLAIN_SPAN.lastIndex - 1)));
    return;
  }
  const ticks = matchAt(TICKS, text, start)?.[0] ?? "`";
  if (ticks.length >= 3 && readFence(reader, start)) return;
  let close = matchAt(QUOTED_WORD, text, start) ? null : matchAt(SPAN_END, text, start + ticks.length);
  while (close?.[0].startsWith("`") && close[0] !== ticks) close = SPAN_END.exec(text);
  if (close?.[0] === ticks) {
    const end = close.index + ticks.length;
    reader.put(start, end, code(codeSpanText(text.slice(start, end).replace(/\n +/g, "\n"))));
  } else reader.put(start, start + ticks.length, literal(ticks));
}

const END_PRE = /<\/pre>(?!\n *<pre>)/gi;

/** One `<pre>` for each line of a drawing is one block. */
export function readPre(reader: ProseReader, start: number, from: number): void {
  const close = reader.find(END_PRE, from);
  if (!close) return;
  const html = reader.text.slice(from, close.index).replace(/<\/pre>\n *<pre>/gi, "\n");
  const plain = html.replace(/<\/?(?:code|tt|b|i|em)>|[@\\]([@\\#<>&%])/gi, "$1");
  putCode(reader, start, close.index + close[0].length, decodeEntities(plain));
}

const ITEM_MARKER = /(?:[-+*]|-#|\d+[.)]|[@\\](?:li|arg))[ \t]+/y;
const OTHER_BLOCK = /```|~~~|<(?:pre|table|ul|ol)\b|\||[@\\][a-z]/iy;

/** Code is what stands four columns right of the text above it. */
export function readIndentedCode(reader: ProseReader, aboveEnd: number, start: number): boolean {
  const { text } = reader;
  const aboveStart = text.lastIndexOf("\n", Math.max(0, aboveEnd - 1)) + 1;
  const aboveText = Math.min(aboveEnd, aboveStart + indentAt(text, aboveStart));
  const margin = Math.max(0, aboveText - aboveStart) + (matchAt(ITEM_MARKER, text, aboveText)?.[0].length ?? 0) + 4;

  const first = start + indentAt(text, start);
  if (first - start < margin || matchAt(ITEM_MARKER, text, first) || matchAt(OTHER_BLOCK, text, first)) return false;
  const end = Math.max(start, endOfIndented(text, start, margin));
  putCode(reader, first, end, text.slice(start, end));
  return true;
}

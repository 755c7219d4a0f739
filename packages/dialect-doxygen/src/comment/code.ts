import { code, text as literal, paragraph } from "@docgenrc/core/plugin";
import { codeSpanText } from "@docgenrc/core/prose";
import type { CommandReader } from "./commands.js";
import { decodeEntities, dedent, indentAt, indentBefore, lineEnd, matchAt } from "./text.js";
import type { Tokeniser } from "./tokeniser.js";

/** For the searches that run ahead of the tokeniser, to pass over code. It captures nothing. */
export const ANY_CODE =
  /[@\\](?:code|verbatim)\b[\s\S]*?(?:[@\\]end(?:code|verbatim)|$(?![\s\S]))|```[\s\S]*?(?:```|$(?![\s\S]))|~~~[^~]+~~~+|`[^`\n]*`/
    .source;

/** A block that starts its line stands in the list item that it is indented under. */
function leaveItems(tokeniser: Tokeniser, start: number, end: number): void {
  const indent = indentBefore(tokeniser.text, start);
  tokeniser.skip(start, end);
  if (indent >= 0) tokeniser.flow.leave(indent);
}

function putCode(tokeniser: Tokeniser, start: number, end: number, written: string, language?: string): void {
  const text = dedent(written);
  if (tokeniser.depth > 0) {
    tokeniser.put(start, end, code(text));
    return;
  }
  leaveItems(tokeniser, start, end);
  const { flow } = tokeniser;
  if (text !== "") flow.addBlock({ type: "code-block", text, language: language || undefined });
  // What follows starts a paragraph, whose indentation says where it stands.
  if (tokeniser.text[end] === "\n" && tokeniser.text[end + 1] !== "\n") flow.leave(indentAt(tokeniser.text, end + 1));
}

const warnUnclosed = (tokeniser: Tokeniser, start: number, opener: string): void =>
  tokeniser.warn("unclosed-code", start, `${opener} is never closed; the code ends with the comment`);

const END_CODE = /[@\\]endcode\b/g;
const END_VERBATIM = /[@\\]endverbatim\b/g;
const JAVADOC_CODE = /(?<=\{)@code\s([^{}]+)\}/y;
const LANGUAGE = / ?\{\.?([\w+#-]*)\}/y;

export const readCodeCommand: CommandReader = (tokeniser, start, name) => {
  const { text, at } = tokeniser;
  const javadoc = matchAt(JAVADOC_CODE, text, start);
  if (javadoc?.[1]) {
    tokeniser.put(start - 1, start + javadoc[0].length, code(javadoc[1].replace(/\s+/g, " ")));
    return;
  }
  const close = matchAt(name === "code" ? END_CODE : END_VERBATIM, text, at);
  if (!close) warnUnclosed(tokeniser, start, `@${name}`);
  const given = name === "code" ? matchAt(LANGUAGE, text, at) : null;
  const language = name === "code" && given?.[1] !== "unparsed" ? given?.[1] || "c" : undefined;
  const written = text.slice(at + (given?.[0].length ?? 0), close?.index);
  putCode(tokeniser, start, close ? close.index + close[0].length : text.length, written, language);
};

const FORMULA_OPENER = /[$([]|\{([\w*]+)\}\{?/y;
const FORMULA_ENDS = new Map([
  ["$", /[@\\]f\$/g],
  ["(", /[@\\]f\)/g],
  ["[", /[@\\]f\]/g],
  ["{", /[@\\]f\}/g],
]);

/** A formula keeps its line breaks, since a `%` in TeX hides the rest of its line. */
export const readFormula: CommandReader = (tokeniser, start) => {
  const { text, at } = tokeniser;
  const [opener = "", environment] = matchAt(FORMULA_OPENER, text, at) ?? [];
  const closer = FORMULA_ENDS.get(opener.charAt(0));
  const close = closer && tokeniser.find(closer, at + opener.length);
  if (!close) return;
  const written = text
    .slice(at + opener.length, close.index)
    .trim()
    .replace(/\n\s*/g, "\n");
  const tex = environment ? `\\begin{${environment}}\n${written}\n\\end{${environment}}` : written;
  const end = close.index + close[0].length;
  if (opener === "$" || opener === "(" || tokeniser.depth > 0) tokeniser.put(start, end, { type: "math", tex });
  else {
    leaveItems(tokeniser, start, end);
    tokeniser.flow.addBlock(paragraph({ type: "math", tex, display: true }));
  }
};

const FENCE = /(?<=^ *(?:(>[ >]*)|(?:[-+*]|-#|\d+[.)]) +)?)(`{3,}|~{3,}) *\{?\.?([\w+#-]*)[^`\n]*$/my;
const FENCE_END = /^[ >]*(`{3,}|~{3,})$/gm;
const TILDES = /^[ >]*~{3,}$/gm;

export function readFence(tokeniser: Tokeniser, start: number): boolean {
  const { text } = tokeniser;
  const [line, quote, fence, language] = (tokeniser.depth === 0 && matchAt(FENCE, text, start)) || [];
  if (line === undefined || fence === undefined) return false;
  const from = start + line.length;
  const isTildes = fence.startsWith("~");
  let close = isTildes ? tokeniser.find(TILDES, from) : matchAt(FENCE_END, text, from);
  // Authors also underline and rule with tildes.
  if (isTildes && !close?.[0].includes(fence)) {
    tokeniser.put(start, start + fence.length, literal(fence));
    return true;
  }
  while (close && (!close[0].includes(fence) || (!quote && close[0].includes(">"))))
    close = matchAt(FENCE_END, text, close.index + 1);
  if (!close) warnUnclosed(tokeniser, start, "the fence");
  const written = text.slice(from, close?.index);
  const end = close ? close.index + close[0].length : text.length;
  if (quote) putCode(tokeniser, start - quote.length, end, written.replace(/^ *>+/gm, ""), language);
  else putCode(tokeniser, start, end, written, language);
  return true;
}

const PLAIN_SPAN = /`[^`'\n ]+`(?!`)/y;
const TICKS = /`+/y;
const SPAN_END = /`+|\n\n|\n *[@\\]\w\w/g;
const QUOTED_WORD = /`[\w-]+'(?![\w`'])/y;

export function readBackticks(tokeniser: Tokeniser, start: number): void {
  const { text } = tokeniser;
  PLAIN_SPAN.lastIndex = start;
  if (PLAIN_SPAN.test(text)) {
    tokeniser.put(start, PLAIN_SPAN.lastIndex, code(text.slice(start + 1, PLAIN_SPAN.lastIndex - 1)));
    return;
  }
  const ticks = matchAt(TICKS, text, start)?.[0] ?? "`";
  if (ticks.length >= 3 && readFence(tokeniser, start)) return;
  let close = matchAt(QUOTED_WORD, text, start) ? null : matchAt(SPAN_END, text, start + ticks.length);
  while (close?.[0].startsWith("`") && close[0] !== ticks) close = SPAN_END.exec(text);
  if (close?.[0] === ticks) {
    const end = close.index + ticks.length;
    tokeniser.put(start, end, code(codeSpanText(text.slice(start, end).replace(/\n +/g, "\n"))));
  } else tokeniser.put(start, start + ticks.length, literal(ticks));
}

const END_PRE = /<\/pre>(?!\n *<pre>)/gi;

/** One `<pre>` for each line of a drawing is one block. */
export function readPre(tokeniser: Tokeniser, start: number, from: number): void {
  const close = tokeniser.find(END_PRE, from);
  if (!close) return;
  const html = tokeniser.text.slice(from, close.index).replace(/<\/pre>\n *<pre>/gi, "\n");
  const plain = html.replace(/<\/?(?:code|tt|b|i|em)>|[@\\]([@\\#<>&%])/gi, "$1");
  putCode(tokeniser, start, close.index + close[0].length, decodeEntities(plain));
}

const ITEM_MARKER = /(?:[-+*]|-#|\d+[.)]|[@\\](?:li|arg)) +/y;
const COMMAND_START = /[@\\][a-z]/iy;
const TITLE_COMMAND = /[@\\](?:par|(?:sub)*section|defgroup|addtogroup|name|page|mainpage|file|[acpbe]|ref)\b/y;
const OTHER_BLOCK = /```|~~~|<(?:pre|table|ul|ol)\b|\||[@\\][a-z]/iy;

/** Code is what stands four columns right of the text above it. What hangs under a command is text. */
export function readIndentedCode(tokeniser: Tokeniser, aboveEnd: number, start: number): boolean {
  const { text } = tokeniser;
  const aboveStart = text.lastIndexOf("\n", Math.max(0, aboveEnd - 1)) + 1;
  const aboveText = Math.min(aboveEnd, aboveStart + indentAt(text, aboveStart));
  if (matchAt(COMMAND_START, text, aboveText) && !matchAt(TITLE_COMMAND, text, aboveText)) return false;
  const margin = Math.max(0, aboveText - aboveStart) + (matchAt(ITEM_MARKER, text, aboveText)?.[0].length ?? 0) + 4;

  const first = start + indentAt(text, start);
  if (first - start < margin || matchAt(ITEM_MARKER, text, first) || matchAt(OTHER_BLOCK, text, first)) return false;
  let end = start;
  for (let line = start; line < text.length; line = lineEnd(text, line) + 1) {
    if (text[line] === "\n") continue;
    if (indentAt(text, line) < margin) break;
    end = lineEnd(text, line);
  }
  putCode(tokeniser, first, end, text.slice(start, end));
  return true;
}

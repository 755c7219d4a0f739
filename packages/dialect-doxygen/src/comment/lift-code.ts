import { type CodeBlock, code, codeSpanText, type Location, text as literal } from "@docgenrc/core";
import { isGlued } from "./commands.js";
import { BLOCK, createLineCounter, type Held, hold, INLINE, type Passage, type Reading, warn } from "./reading.js";
import { decodeEntities, dedent, indentAt, indentBefore, lineEnd, matchAt } from "./text.js";

interface Lifted {
  start: number;
  end: number;
  part: Held["part"];
  isInline?: boolean;
}

interface Lifter {
  text: string;
  reading: Reading;
  locate(offset: number): Location;
  /** The closers that the rest of the comment is known to lack. */
  missing: Set<RegExp>;
}

const OPENER = /[@\\](?:[@\\`]|code\b|verbatim\b|f[$[])|`+|~{3,}|<pre>|\n\n(?= {4})|[\uE002-\uE004]/gi;

/** Puts placeholders in place of code and maths, in which commands mean nothing. */
export function liftCode(passage: Passage, reading: Reading): string {
  const { text } = passage;
  let opener = matchAt(OPENER, text, 0);
  if (!opener) return text;
  const lifter: Lifter = { text, reading, locate: createLineCounter(passage, reading), missing: new Set() };
  let result = "";
  let done = 0;
  while (opener) {
    const lifted = lift(opener[0], opener.index, lifter);
    if (lifted) {
      const source = text.slice(lifted.start, lifted.end).replace(/[\uE002-\uE004]/g, "");
      result += text.slice(done, lifted.start) + hold(reading, lifted.isInline ? INLINE : BLOCK, lifted.part, source);
      done = lifted.end;
    }
    opener = matchAt(OPENER, text, lifted?.end ?? opener.index + opener[0].length);
  }
  return result + text.slice(done);
}

function lift(opener: string, start: number, lifter: Lifter): Lifted | undefined {
  const { text } = lifter;
  switch (opener[0]) {
    case "`":
      return liftFence(opener, start, lifter) ?? liftSpan(opener, start, text);
    case "~":
      return liftFence(opener, start, lifter);
    case "<":
      return liftPre(start, lifter);
    case "\n":
      return liftIndented(start + 2, text);
    case "@":
    case "\\":
      return liftCommand(opener.slice(1), start, lifter);
    default:
      return { start, end: start + 1, part: literal(opener), isInline: true };
  }
}

function codeBlock(text: string, language?: string): CodeBlock {
  return { type: "code-block", text: dedent(text), ...(language && { language }) };
}

const CLOSERS = new Map([
  ["code", /[@\\]endcode\b/g],
  ["verbatim", /[@\\]endverbatim\b/g],
  ["f$", /[@\\]f\$/g],
  ["f[", /[@\\]f\]/g],
]);
const JAVADOC_CODE = /\{@code\s([^{}]+)\}/y;
const LANGUAGE = / ?\{\.?([\w+#-]*)\}/y;

function findCloser(closer: RegExp, from: number, { text, missing }: Lifter): RegExpExecArray | null {
  const match = missing.has(closer) ? null : matchAt(closer, text, from);
  if (!match) missing.add(closer);
  return match;
}

function liftCommand(name: string, start: number, lifter: Lifter): Lifted | undefined {
  const { text } = lifter;
  const javadoc = matchAt(JAVADOC_CODE, text, Math.max(0, start - 1));
  if (javadoc?.[1]) {
    return {
      start: start - 1,
      end: start - 1 + javadoc[0].length,
      part: code(javadoc[1].replace(/\s+/g, " ")),
      isInline: true,
    };
  }
  const closer = CLOSERS.get(name);
  const isMath = name.startsWith("f");
  if (!closer || (!isMath && isGlued(text, start))) return undefined;
  let from = start + 1 + name.length;
  const close = findCloser(closer, from, lifter);
  const end = close ? close.index + close[0].length : text.length;
  if (isMath) {
    if (!close) return undefined;
    const part = { type: "math", tex: text.slice(from, close.index).trim().replace(/\s+/g, " ") } as const;
    return name === "f$" ? { start, end, part, isInline: true } : { start, end, part: { ...part, display: true } };
  }

  if (!close) warnUnclosed(`@${name}`, start, lifter);
  const given = name === "code" ? matchAt(LANGUAGE, text, from) : null;
  from += given?.[0].length ?? 0;
  const language = name === "code" && given?.[1] !== "unparsed" ? given?.[1] || "c" : undefined;
  return { start, end, part: codeBlock(text.slice(from, close?.index), language) };
}

function warnUnclosed(opener: string, start: number, { reading, locate }: Lifter): void {
  warn(reading, "unclosed-code", locate(start), `${opener} is never closed; the code ends with the comment`);
}

const FENCE_INFO = / *\{?\.?([\w+#-]*)/y;
const FENCE_CLOSER = /^ *(`{3,}|~{3,})$/gm;

function liftFence(fence: string, start: number, lifter: Lifter): Lifted | undefined {
  const { text } = lifter;
  if (fence.length < 3 || indentBefore(text, start) === undefined) return undefined;
  const infoEnd = lineEnd(text, start);
  const info = text.slice(start + fence.length, infoEnd);
  if (info.includes("`")) return undefined;
  let close = matchAt(FENCE_CLOSER, text, infoEnd);
  while (close && !close[1]?.startsWith(fence)) close = FENCE_CLOSER.exec(text);
  // Authors also underline and rule with tildes.
  if (!close && fence.startsWith("~"))
    return { start, end: start + fence.length, part: literal(fence), isInline: true };
  if (!close) warnUnclosed("the fence", start, lifter);
  const part = codeBlock(text.slice(infoEnd, close?.index), matchAt(FENCE_INFO, info, 0)?.[1]);
  return { start, end: close ? close.index + close[0].length : text.length, part };
}

const SPAN_END = /`+|\n\n|\n *[@\\]\w\w/g;
const QUOTED_WORD = /`[\w-]+'(?![\w`'])/y;

function liftSpan(ticks: string, start: number, text: string): Lifted {
  let close = matchAt(QUOTED_WORD, text, start) ? null : matchAt(SPAN_END, text, start + ticks.length);
  while (close?.[0].startsWith("`") && close[0] !== ticks) close = SPAN_END.exec(text);
  if (close?.[0] !== ticks) return { start, end: start + ticks.length, part: literal(ticks), isInline: true };
  const end = close.index + ticks.length;
  return { start, end, part: code(codeSpanText(text.slice(start, end).replace(/\n +/g, "\n"))), isInline: true };
}

const PRE_CLOSER = /<\/pre>(?!\n *<pre>)/gi;

/** One `<pre>` for each line of a drawing is one block. */
function liftPre(start: number, lifter: Lifter): Lifted | undefined {
  const close = findCloser(PRE_CLOSER, start, lifter);
  if (!close) return undefined;
  const html = lifter.text.slice(start + "<pre>".length, close.index).replace(/<\/pre>\n *<pre>/gi, "\n");
  const plain = html.replace(/<\/?(?:code|tt|b|i|em)>|[@\\]([@\\#<>&%])/gi, "$1");
  return { start, end: close.index + close[0].length, part: codeBlock(decodeEntities(plain)) };
}

const ITEM_MARKER = /(?:[-+*]|-#|\d+[.)]|[@\\](?:li|arg)) +/y;
const COMMAND_START = /[@\\][a-z]/iy;
const TITLE_COMMAND = /[@\\](?:par|(?:sub)*section|defgroup|addtogroup|name|page|mainpage|file|[acpbe]|ref)\b/y;

/** Code is what stands four columns right of the text above it. What hangs under a command is text. */
function liftIndented(start: number, text: string): Lifted | undefined {
  let aboveEnd = start;
  while (text[aboveEnd - 1] === "\n") aboveEnd--;
  const aboveStart = text.lastIndexOf("\n", Math.max(0, aboveEnd - 1)) + 1;
  const aboveText = Math.min(aboveEnd, aboveStart + indentAt(text, aboveStart));
  if (matchAt(COMMAND_START, text, aboveText) && !matchAt(TITLE_COMMAND, text, aboveText)) return undefined;
  const margin = Math.max(0, aboveText - aboveStart) + (matchAt(ITEM_MARKER, text, aboveText)?.[0].length ?? 0) + 4;

  const first = start + indentAt(text, start);
  if (first - start < margin || matchAt(ITEM_MARKER, text, first) || matchAt(COMMAND_START, text, first))
    return undefined;
  if (/^(?:```|~~~|<(?:pre|table|ul|ol)\b|\|)/i.test(text.slice(first, first + 7))) return undefined;
  let end = start;
  for (let line = start; line < text.length; line = lineEnd(text, line) + 1) {
    if (text[line] === "\n") continue;
    if (indentAt(text, line) < margin) break;
    end = lineEnd(text, line);
  }
  return { start: first, end, part: codeBlock(text.slice(start, end)) };
}

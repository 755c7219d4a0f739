import { code, text as literal, type Prose } from "@docgenrc/core";
import { COMMANDS, isGlued } from "./commands.js";
import type { Found, Inline } from "./inline-state.js";
import { callReference, reference, withoutClosingPunctuation } from "./links.js";
import { decodeEntities, matchAt } from "./text.js";

/** Reads what follows the command's name, from `from`. */
type CommandReader = (inline: Inline, from: number) => Omit<Found, "start"> | undefined;

const NAME = /[A-Za-z]\w*/y;
const ESCAPED = /[@\\#<>&%$]|::/y;
const GAP = /[ \t\u00A0]*\n?[ \t\u00A0]*/y;
const WORD = /(?:[^\s<@\\\uE002\uE003]|<(?!\/|br)|[@\\](?![a-z]+\s))+/iy;
const TARGET = /(?:#|::)?\w+(?:(?:::|[-./#])\w+)*(?:\(\))?/y;
const LABEL = /\s+"([^"]*)"/y;
const JAVADOC_LINK = /\{@link\s+([\w#:.()]+)(\s[^{}]*)?\}/y;
const LINK_END = /[@\\](end)?link\b/g;

const emphasis = (strong: boolean): CommandReader =>
  readWord((word, inline, at) => ({
    type: "emphasis",
    content: inline.readInner(word.replaceAll("*", "\\*"), at),
    ...(strong && { strong }),
  }));

const READERS = new Map<string, CommandReader>([
  ["c", readWord(asCode)],
  ["p", readWord(asCode)],
  ["b", emphasis(true)],
  ["a", emphasis(false)],
  ["e", emphasis(false)],
  ["em", emphasis(false)],
  ["ref", readRef],
  ["subpage", readRef],
  ["link", readLink],
  ["anchor", readAnchor],
  ["n", (_, end) => ({ end, parts: ["<br>"] })],
  // At the start of a line these have already become list items.
  ["li", (_, end) => ({ end, parts: ["\n-"] })],
  ["arg", (_, end) => ({ end, parts: ["\n-"] })],
]);

export function readCommand(inline: Inline, start: number): Found | undefined {
  const { text } = inline;
  const escaped = matchAt(ESCAPED, text, start + 1)?.[0];
  if (escaped && (text[start] === "\\" || !isGlued(text, start))) {
    return { start, end: start + 1 + escaped.length, parts: [literal(escaped)] };
  }
  const name = matchAt(NAME, text, start + 1)?.[0];
  // Markdown's own escapes pass through, and what they escape triggers nothing.
  if (!name) return /^\\[[*]/.test(text.slice(start, start + 2)) ? keep(text, start, start + 2) : undefined;

  const javadoc = name === "link" && start > inline.done ? matchAt(JAVADOC_LINK, text, start - 1) : null;
  if (javadoc?.[1]) {
    const label = javadoc[2]?.trim() ? inline.readInner(javadoc[2].trim(), start) : undefined;
    const parts = [reference(javadoc[1], inline.locate(start), label)];
    return { start: start - 1, end: start - 1 + javadoc[0].length, parts };
  }

  const end = start + 1 + name.length;
  if (isGlued(text, start)) return undefined;
  const found = READERS.get(name)?.(inline, end);
  if (found) return { start, ...found };
  if (!COMMANDS.has(name) && name.length > 1 && /^[\s(]?$/.test(text.charAt(start - 1))) {
    inline.reading.onUnknown(name, inline.locate(start));
  }
  return undefined;
}

const keep = (text: string, start: number, end: number): Found => ({ start, end, parts: [text.slice(start, end)] });

/** Where the command's argument starts, which may be on the next line. */
function argumentStart({ text }: Inline, from: number): number | undefined {
  const gap = matchAt(GAP, text, from)?.[0].length ?? 0;
  return gap > 0 ? from + gap : undefined;
}

function readWord(toPiece: (word: string, inline: Inline, at: number) => Prose[number]): CommandReader {
  return (inline, from) => {
    const start = argumentStart(inline, from);
    if (start === undefined) return undefined;
    const written = matchAt(WORD, inline.text, start)?.[0];
    // Before a code span or another command, there is nothing left for this one to do.
    if (!written) return /[@\\\uE002]/.test(inline.text.charAt(start)) ? { end: start, parts: [] } : undefined;
    // The `/` of `@p a/@p b` stands between the words.
    const isJoined = /[@\\]/.test(inline.text.charAt(start + written.length));
    const bare = withoutClosingPunctuation(written).replace(isJoined ? /(?<=\w)[-/=+|(]$/ : /(?<=\w)'s$/, "");
    const word = written.startsWith("...") ? "..." : bare;
    return { end: start + word.length, parts: [toPiece(word, inline, start)] };
  };
}

function asCode(word: string, inline: Inline, at: number): Prose[number] {
  if (/^(?:#|::)[A-Z_]\w*$|^(?:#|::)\w+_\w*$/.test(word)) return reference(word, inline.locate(at));
  if (/^\w+\(\)$/.test(word)) return callReference(word);
  return code(decodeEntities(word.replace(/\\([@\\#<>&%])/g, "$1")));
}

function readTarget(inline: Inline, from: number): { written: string; end: number } | undefined {
  const start = argumentStart(inline, from);
  const written = start === undefined ? undefined : matchAt(TARGET, inline.text, start)?.[0];
  return start !== undefined && written ? { written, end: start + written.length } : undefined;
}

function readRef(inline: Inline, from: number): ReturnType<CommandReader> {
  const target = readTarget(inline, from);
  if (!target) return undefined;
  const location = inline.locate(from);
  const label = matchAt(LABEL, inline.text, target.end);
  const content = label?.[1] ? inline.readInner(label[1].replace(/\s+/g, " "), from) : undefined;
  return { end: target.end + (label?.[0].length ?? 0), parts: [reference(target.written, location, content)] };
}

function readLink(inline: Inline, from: number): ReturnType<CommandReader> {
  const target = readTarget(inline, from);
  const close = target && matchAt(LINK_END, inline.text, target.end);
  if (!target || !close?.[1]) return readRef(inline, from);
  const location = inline.locate(from);
  const label = inline.text.slice(target.end, close.index).trim().replace(/\s+/g, " ");
  const content = label === "" ? undefined : inline.readInner(label, from);
  return { end: close.index + close[0].length, parts: [reference(target.written, location, content)] };
}

function readAnchor(inline: Inline, from: number): ReturnType<CommandReader> {
  const target = readTarget(inline, from);
  return target && { end: target.end, parts: [{ type: "anchor", id: target.written }] };
}

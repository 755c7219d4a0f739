import { code, text as literal, type Prose } from "@docgenrc/core";
import { readCommand } from "./inline-commands.js";
import type { Found, Inline } from "./inline-state.js";
import { readCall, readHashLink, readMarkdownLink, readPercent, readScopedName, readUrl } from "./links.js";
import { createLineCounter, END, type Passage, type Reading } from "./reading.js";
import { decodeEntities, matchAt } from "./text.js";

type InlineReader = (inline: Inline, at: number) => Found | undefined;

const TRIGGER = /[@\\#%[<\uE002\uE003]|\(\)|::|:\/\/|\*(?<=\w\*)(?=\w)|__(?=[A-Z]|attribute)/g;
const MAX_NESTING = 4;

const READERS = new Map<string, InlineReader>([
  ["@", readCommand],
  ["\\", readCommand],
  ["#", readHashLink],
  ["%", readPercent],
  ["[", readMarkdownLink],
  ["<", readTag],
  ["\uE002", readHeld],
  ["\uE003", readHeld],
  ["()", readCall],
  ["::", readScopedName],
  ["://", readUrl],
  // As in Doxygen, `a*b*c` and `__FILE__` hold no emphasis.
  ["*", (_, at) => ({ start: at, end: at + 1, parts: ["\\*"] })],
  ["__", readReservedName],
]);

/** Turns inline commands and links into pieces. The rest stays Markdown. */
export function readInline(passage: Passage, reading: Reading, depth = 0): Prose {
  const { text } = passage;
  let trigger = matchAt(TRIGGER, text, 0);
  if (!trigger) return text === "" ? [] : [text];

  const locate = createLineCounter(passage, reading);
  const readInner = (inner: string, at: number): Prose =>
    depth < MAX_NESTING ? readInline({ text: inner, line: locate(at).line }, reading, depth + 1) : [literal(inner)];
  const inline: Inline = { text, reading, done: 0, locate, readInner };
  const prose: Prose = [];
  const add = (part: Prose[number]): void => {
    const last = prose.at(-1);
    if (typeof part === "string" && typeof last === "string") prose[prose.length - 1] = last + part;
    else if (part !== "") prose.push(part);
  };

  while (trigger) {
    const found = READERS.get(trigger[0])?.(inline, trigger.index);
    if (found) {
      add(text.slice(inline.done, found.start));
      found.parts.forEach(add);
      inline.done = found.end;
    }
    trigger = matchAt(TRIGGER, text, found?.end ?? trigger.index + 1);
  }
  add(text.slice(inline.done));
  return prose;
}

function readHeld({ text, reading }: Inline, start: number): Found | undefined {
  const end = text.indexOf(END, start) + 1;
  const part = end > 0 ? reading.held[Number(text.slice(start + 1, end - 1))]?.part : undefined;
  switch (part?.type) {
    case "code":
    case "text":
    case "math":
      return { start, end, parts: [part] };
    case "code-block":
      return { start, end, parts: [code(part.text)] };
    default:
      return undefined;
  }
}

const RESERVED_NAME = /__\w+/y;

function readReservedName({ text }: Inline, start: number): Found | undefined {
  const name = matchAt(RESERVED_NAME, text, start)?.[0] ?? "__";
  const isName = name.endsWith("__") && (name.startsWith("__attribute") || !/[a-z]/.test(name));
  return { start, end: start + name.length, parts: [isName ? literal(name) : name] };
}

const CODE_TAG = /<(code|tt)>([^<]*)<\/\1>/iy;
const LINK_TAG = /<a\s+href=(?:"([^"<>]*)"|'([^'<>]*)')[^<>]*>([^<]*)<\/a>/iy;
const AUTOLINK = /<([a-z][a-z\d+.-]+:\/\/[^\s<>]+)>/iy;
const TAG_WITH_ATTRIBUTES = /<[a-z]+\s+[a-z]+=["'][^<>\uE002\uE003]*>/iy;

function readTag(inline: Inline, start: number): Found | undefined {
  const { text } = inline;
  const found = (match: RegExpExecArray, part: Prose[number]): Found => ({
    start,
    end: start + match[0].length,
    parts: [part],
  });
  const span = matchAt(CODE_TAG, text, start);
  if (span?.[2] && !/[@\\#\uE002\uE003]|\(\)/.test(span[2]))
    return found(span, code(decodeEntities(span[2].replace(/\s+/g, " "))));
  const link = matchAt(LINK_TAG, text, start);
  if (link) {
    const url = decodeEntities(link[1] ?? link[2] ?? "");
    return found(link, { type: "link", url, content: inline.readInner(link[3]?.trim() ?? "", start) });
  }
  const autolink = matchAt(AUTOLINK, text, start);
  if (autolink?.[1]) return found(autolink, { type: "link", url: autolink[1], content: [literal(autolink[1])] });
  const tag = matchAt(TAG_WITH_ATTRIBUTES, text, start);
  return tag ? found(tag, tag[0]) : undefined;
}

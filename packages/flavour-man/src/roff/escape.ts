import { expandTabs } from "@docgenrc/core/prose";

/** With its line end, a line has 80 bytes. */
const WIDTH = 79;
const TAB_WIDTH = 8;
/** Has no width, and keeps what follows from being a request. */
const GUARD = "\\&";

// biome-ignore lint/suspicious/noControlCharactersInRegex: they are dropped
const CONTROL_CHARACTER = /[\0-\x08\x0B-\x1F\x7F-\x9F]/g;
const IN_TEXT = /\\|-(?=\d)|(?<=^|[\s([{"'/])-+|[^\0-~]/gu;
const IN_CODE = /[\\'`^~-]|[^\0-~]/gu;
/** A request, which some formatters find even behind a change of font; or the end of a table's cell. */
const ACTIVE_START = /^(?:\\f(?:\(BI|[BIR]))*(?:[.']|T\})/;

const ESCAPES = new Map([
  ["\\", "\\e"],
  ["'", "\\(aq"],
  ["`", "\\(ga"],
  ["^", "\\(ha"],
  ["~", "\\(ti"],
]);

function escapeMatch(match: string): string {
  if (match.startsWith("-")) return "\\-".repeat(match.length);
  const point = match.codePointAt(0) ?? 0;
  const isHalfOfPair = point >= 0xd800 && point <= 0xdfff;
  return ESCAPES.get(match) ?? `\\[u${(isHalfOfPair ? 0xfffd : point).toString(16).toUpperCase().padStart(4, "0")}]`;
}

/** `before` is the character in front of the text, which tells whether it starts a word. */
export function escapeText(text: string, before = " "): string {
  const clean = text.replace(CONTROL_CHARACTER, "").replace(/[\t\n]/g, " ");
  const continuesWord = /\w/.test(before) && /^-\D/.test(clean);
  return continuesWord ? `-${clean.slice(1).replace(IN_TEXT, escapeMatch)}` : clean.replace(IN_TEXT, escapeMatch);
}

/** Code must come out so that it can be pasted. */
export function escapeCode(text: string): string {
  return text
    .replace(CONTROL_CHARACTER, "")
    .replace(/[\t\n]/g, " ")
    .replace(IN_CODE, escapeMatch);
}

/** Escaped text as one argument of a macro. */
export const argument = (escaped: string): string => `"${escaped.trim().replaceAll('"', "\\(dq")}"`;

export const guard = (line: string): string => (ACTIVE_START.test(line) ? GUARD + line : line);

/** Escaped text as input lines. */
export function fill(escaped: string): string[] {
  const lines: string[] = [];
  let line = "";
  for (const word of escaped.split(" ")) {
    if (word === "") continue;
    if (line === "") line = guard(word);
    else if (line.length + word.length < WIDTH) line += ` ${word}`;
    else {
      lines.push(line);
      line = guard(word);
    }
  }
  if (line !== "") lines.push(line);
  return lines;
}

/** The escaped lines of a block of code, without blank ones at its ends. */
export function codeLines(text: string): string[] {
  const lines = text
    .replace(CONTROL_CHARACTER, "")
    .split("\n")
    .map((line) => escapeCode(expandTabs(line, TAB_WIDTH)).trimEnd());
  return lines.slice(Math.max(0, lines.findIndex(Boolean)), lines.findLastIndex(Boolean) + 1);
}

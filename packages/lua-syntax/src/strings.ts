import { endOfMatch } from "./place.js";

const PLAIN_CHARACTERS = /[^"'\\\r\n]*/y;
const ESCAPE_START = /\\(?:z\s*|\r\n|\n\r|[\s\S])?/y;

/** The offset of a short string's closing quote, or else of the line break or end of text that cuts it off. */
export function findShortStringStop(text: string, start: number): number {
  const quote = text[start];
  let at = start + 1;
  for (;;) {
    at = endOfMatch(PLAIN_CHARACTERS, text, at);
    const character = text[at];
    if (character === "\\") at = endOfMatch(ESCAPE_START, text, at);
    else if (character !== quote && (character === '"' || character === "'")) at++;
    else return at;
  }
}

/** Gives the offset of the next closing long bracket with `level` equals signs, or -1. */
export function createCloserFinder(text: string): (level: number, from: number) => number {
  // Filled after the first miss, so that many unclosed brackets do not each search the whole text.
  let lastOfLevel: Map<number, number> | undefined;
  return (level, from) => {
    if (lastOfLevel && (lastOfLevel.get(level) ?? -1) < from) return -1;
    const found = text.indexOf(`]${"=".repeat(level)}]`, from);
    if (found < 0) {
      lastOfLevel = new Map();
      for (const closer of text.matchAll(/\]=*(?=\])/g)) lastOfLevel.set(closer[0].length - 1, closer.index);
    }
    return found;
  };
}

/** A byte with those that continue its UTF-8 character (128 to 191), or any other escape. */
const ESCAPES =
  /\\(?:\d{1,3}|x[\da-fA-F]{2})(?:\\(?:12[89]|1[3-8]\d|19[01]|x[89abAB][\da-fA-F])){0,3}|\\(?:u\{[\da-fA-F]+\}|z\s*|\r\n|\n\r|[\s\S])/g;
const CONTROLS = new Map([
  ["a", "\x07"],
  ["b", "\b"],
  ["f", "\f"],
  ["n", "\n"],
  ["r", "\r"],
  ["t", "\t"],
  ["v", "\v"],
  ["z", ""],
  ["\r", "\n"],
]);

/** What a string literal stands for. Escaped bytes are read as UTF-8. */
export function stringContent(literal: string): string {
  if (literal[0] === "[") {
    const bracket = literal.indexOf("[", 1) + 1;
    const content = literal.slice(bracket, -bracket).replace(/\r\n?/g, "\n");
    return content[0] === "\n" ? content.slice(1) : content;
  }
  const content = literal.slice(1, literal.at(-1) === literal[0] ? -1 : undefined);
  return content.includes("\\") ? content.replace(ESCAPES, decodeEscape) : content;
}

function decodeEscape(written: string): string {
  const letter = written.charAt(1);
  if (written.startsWith("\\u{")) {
    const point = Number.parseInt(written.slice(3), 16);
    return point <= 0x10ffff ? String.fromCodePoint(point) : "\ufffd";
  }
  if (!/^\\(?:\d|x.)/.test(written)) return CONTROLS.get(letter) ?? letter;
  const bytes = written.slice(1).split("\\");
  return Buffer.from(bytes.map((byte) => Number(`0${byte}`))).toString();
}

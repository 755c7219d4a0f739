import type { Piece, Prose } from "../model/prose.js";
import { scanMarkdown } from "./lines.js";
import { maskCode } from "./split-code.js";

/** A summary that does not open the text is looked for this far into it, and no further. */
const OPENING_LENGTH = 2000;

/** Brackets and emphasis, which a cut would leave open. */
const SPAN = [
  String.raw`\((?:[^()]|\([^()]{0,300}\)){0,300}\)`,
  String.raw`\[[^[\]]{0,300}\]`,
  String.raw`(?<![\w*\\])(\*\*?|__?)(?![\s*_])[^*]{1,300}?(?<![\s\\])\1(?!\w)`,
  String.raw`<(?<tag>[ib]|em|strong|code|tt)>[^]{1,300}?</\k<tag>>`,
].join("|");

/** The next word may start with a small letter, as the names of functions do. */
const SENTENCE_END = String.raw`[.!?](?=\s)|。|<[bB][rR]>`;
const STOP = new RegExp(`${SPAN}|(?<stop>${SENTENCE_END})`, "g");

/** Abbreviations, after which a full stop ends no sentence. */
const ABBREVIATION = /(?<=(?:\b(?:e\.g|i\.e|eg|ie|vs|cf|resp|approx|incl|nb|a\.k\.a|w\.r\.t)|\.)\.)/iy;
/** Abbreviations that may also be the last word of a sentence, so they end one before a capital letter. */
const LAST_WORD_OR_ABBREVIATION = /(?<=\b(?:[Ee]tc|[Nn]o|[Mm]ax|[Mm]in|m?sec|al|esp)\.)(?!\s+[A-Z])/y;

/** The first sentence of the first plain paragraph, on one line. Headings, lists, tables and code are passed over. */
export function firstSentence(text: string | Prose): Prose | undefined {
  return splitOpening(typeof text === "string" ? [text] : text, "sentence")?.line;
}

/** Prose cut around its first sentence or paragraph. */
export interface Opening {
  /** The sentence or paragraph on one line. It has no anchors, since it is shown in several places. */
  line: Prose;
  /** The headings, lists, tables and code above it. */
  before: Prose;
  after: Prose;
}

/** Finds the first plain paragraph, and cuts out all of it or its first sentence. */
export function splitOpening(prose: Prose, extent: "sentence" | "paragraph"): Opening | undefined {
  let outline = "";
  for (const part of prose) outline += typeof part === "string" ? part : standIn(part);
  const range = firstParagraph(outline);
  if (!range) return undefined;
  const [start, paragraphEnd] = range;
  const end = extent === "paragraph" ? paragraphEnd : start + sentenceLength(outline.slice(start, paragraphEnd));
  // Prose that is its own summary stays one object, which is resolved once.
  if (end - start === outline.length && prose.every(fitsLine)) return { line: prose, before: [], after: [] };
  const line = slice(prose, start, end).flatMap(onOneLine);
  if (line.length === 0) return undefined;
  return { line, before: slice(prose, 0, start), after: slice(prose, end, outline.length) };
}

/** What would be markup in a string. A stop that ends a piece of text is an escaped one. */
const NOT_LITERAL = /^[-+\d]|[`*<>#|~]|\b_|[.!?]$/g;

/** A piece of text keeps its length and its sentences. Any other piece is one letter. */
function standIn(piece: Piece): string {
  return piece.type === "text" ? piece.text.replace(NOT_LITERAL, "X").replaceAll("\n", " ") : "X";
}

const ONLY_ANCHORS = /^(?:<a\s[^<>]*>\s*(?:<\/a>\s*)?)+$/i;
const OPENS_AS_PARAGRAPH = /^[A-Za-z]/;
const LINE_MAY_START_BLOCK = /\n(?![A-Za-z(])/;

/** The offsets of the first paragraph that stands in no list or quotation, and is no heading or table. */
function firstParagraph(markdown: string): [start: number, end: number] | undefined {
  if (OPENS_AS_PARAGRAPH.test(markdown)) {
    const end = markdown.search(LINE_MAY_START_BLOCK);
    if (end < 0 || markdown[end + 1] === "\n")
      return [0, markdown.slice(0, end < 0 ? undefined : end).trimEnd().length];
  }
  const lines = scanMarkdown(markdown.slice(0, OPENING_LENGTH));
  let first = 0;
  let start = 0;
  let next = 0;
  for (const [index, { kind, containers, raw, continues }] of lines.entries()) {
    if (!continues) [first, start] = [index, next + raw.length - raw.trimStart().length];
    const end = next + raw.trimEnd().length;
    next += raw.length + 1;
    if (lines[index + 1]?.continues || kind !== "text" || containers.length > 0) continue;
    const second = index > first ? (lines[first + 1]?.content ?? "") : "";
    const isTable = second.includes("|") && /^[-|: ]+$/.test(second);
    if (!isTable && !ONLY_ANCHORS.test(markdown.slice(start, end))) return [start, end];
  }
  return undefined;
}

function sentenceLength(paragraph: string): number {
  const words = paragraph.includes("`") ? maskCode(paragraph) : paragraph;
  STOP.lastIndex = 0;
  for (let match = STOP.exec(words); match; match = STOP.exec(words)) {
    const stop = match.groups?.stop;
    if (stop === undefined) continue;
    if (stop.startsWith("<")) return match.index;
    ABBREVIATION.lastIndex = STOP.lastIndex;
    LAST_WORD_OR_ABBREVIATION.lastIndex = STOP.lastIndex;
    if (!ABBREVIATION.test(words) && !LAST_WORD_OR_ABBREVIATION.test(words)) return STOP.lastIndex;
  }
  return words.length;
}

/** The parts between two offsets, which count a piece as its stand-in. */
function slice(prose: Prose, start: number, end: number): Prose {
  const parts: Prose = [];
  let offset = 0;
  for (const part of prose) {
    if (offset >= end) break;
    const text = typeof part === "string" ? part : part.type === "text" ? part.text : "X";
    const kept = text.slice(Math.max(0, start - offset), end - offset);
    offset += text.length;
    if (kept === "") continue;
    if (typeof part === "string") parts.push(kept);
    else parts.push(part.type === "text" && kept !== text ? { ...part, text: kept } : part);
  }
  return parts;
}

const HTML_ANCHOR = /(?<!`)<a (?:id|name)=[^\s<>]+?(?: ?\/>|><\/a>)\s*/g;

const fitsLine = (part: Prose[number]): boolean =>
  typeof part === "string" ? !part.includes("\n") && !part.includes("<a ") : part.type !== "anchor";

function onOneLine(part: Prose[number]): Prose {
  if (fitsLine(part)) return [part];
  return typeof part === "string" ? [part.replace(HTML_ANCHOR, "").split("\n").map(trimLine).join(" ")] : [];
}

/** The blanks at the outer ends of a string set it off from the pieces beside it, and stay. */
function trimLine(line: string, index: number, lines: string[]): string {
  const trimmed = index > 0 ? line.trimStart() : line;
  return index < lines.length - 1 ? trimmed.trimEnd() : trimmed;
}

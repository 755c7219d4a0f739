// The markup within one paragraph of reStructuredText.

import { code, text as literal, type Piece, type Prose } from "@docgenrc/core/plugin";
import { readAddress } from "../addresses.js";
import { readBackticks } from "../code.js";
import { Flow } from "../flow.js";
import { CALLABLE, readCall, refTo } from "../names.js";
import { ProseReader } from "../reader.js";
import { readEscapedSign } from "../signs.js";
import { CommentState } from "../state.js";
import { matchAt, runStart } from "../text.js";
import { readRole, splitLabel } from "./roles.js";
import type { RstStyle } from "./style.js";

/** Each of these is one character, so that a search for the next needs no match object. */
const SIGNS = /[`*\\|[]|\((?=\))|:(?=\/\/|[\w:-]{1,40}:`)|_(?<=[^\W_]_)\b/g;

/** The pattern that finds a dialect's own signs as well as those of reStructuredText. */
export const withRstSigns = (own: RegExp): RegExp => new RegExp(`${own.source}|${SIGNS.source}`, "g");

/** The pieces of one paragraph, which is on one line. Nothing in it is Markdown. */
export function readInline(text: string, style: RstStyle): Prose {
  if (!matchAt(style.marks?.signs ?? SIGNS, text, 0)) return [literal(text)];
  const reader = new InlineReader(text, style, 1);
  reader.run();
  return reader.flow.prose ?? [];
}

class InlineReader extends ProseReader {
  flow = new Flow();

  constructor(
    text: string,
    readonly style: RstStyle,
    depth: number,
  ) {
    super(text, new CommentState(text, style.path, 1, ""), depth, 0);
  }

  run(): void {
    this.readSigns(this.style.marks?.signs ?? SIGNS, (start) => this.readMark(start));
  }

  private readMark(start: number): void {
    const sign = this.text[start];
    if (this.style.marks?.read(this, start)) return;
    if (sign === "(") readCall(this, start);
    else if (sign === "*") readEmphasis(this, start);
    else if (sign === "`") readQuoted(this, start);
    else if (sign === ":" && this.text[start + 1] === "/") readAddress(this, start);
    else if (sign === ":") readRole(this, start);
    else if (this.style.isLoose) {
      if (sign === "\\") readEscapedSign(this, start, "@%&*");
    } else if (sign === "\\") readEscape(this, start);
    else if (sign === "|") readSubstitution(this, start);
    else if (sign === "[") readFootnoteMark(this, start);
    else readNamedLink(this, start);
  }

  override skip(start: number, end: number): void {
    if (start > this.done) this.flow.addPiece(literal(this.text.slice(this.done, start)));
    this.done = end;
    this.at = end;
  }

  protected readerOf(phrase: string): InlineReader {
    return new InlineReader(phrase, this.style, this.depth + 1);
  }

  /** A mark that is never closed is text. */
  warn(): void {}
}

/** Sphinx leaves `\(` and `\)` in its pages, where MathJax reads them. */
const MATHJAX = /\\\\\((.{1,300}?)\\\\\)/y;

/** A backslash before a letter stays, since authors write `\n` and `\0` and mean them. */
function readEscape(reader: InlineReader, start: number): void {
  const [formula, tex] = matchAt(MATHJAX, reader.text, start) ?? [];
  if (formula && tex) reader.put(start, start + formula.length, { type: "math", tex: tex.replaceAll("\\\\", "\\") });
  else if (reader.text[start + 1] === " ") reader.skip(start, start + 2);
  else readEscapedSign(reader, start, "\\*`|_:.-+<>[]");
}

const EMPHASIS = /(?<![^\s(["'/-])(\*\*?)([^\s*)/,](?:[^*]*[^\s*(])?)\1(?![^\s.,;:!?)\]"'/\\-])/y;

function readEmphasis(reader: InlineReader, start: number): void {
  const [written, stars, words] = matchAt(EMPHASIS, reader.text, start) ?? [];
  if (!written || !words) return;
  const content = reader.phrase(words, start);
  reader.put(start, start + written.length, { type: "emphasis", strong: stars === "**" || undefined, content });
}

const LINK = /`([^`]+)`__?(?!\w)/y;
const QUOTED_CALL = /`([A-Za-z_][\w.:]*)\(\)`(?!`)/y;

/** A link, or code in one or two backticks. */
function readQuoted(reader: InlineReader, start: number): void {
  const { text, style } = reader;
  const [link, inner = ""] = matchAt(LINK, text, start) ?? [];
  const [call, name = ""] = (!style.isLoose && matchAt(QUOTED_CALL, text, start)) || [];
  if (link) reader.put(start, start + link.length, linkPiece(inner, style));
  else if (call) reader.put(start, start + call.length, refTo(name, CALLABLE, [code(`${name}()`)]));
  else readBackticks(reader, start);
}

function linkPiece(written: string, { definitions }: RstStyle): Piece {
  const { label, target } = splitLabel(written);
  const isNamed = target === written || target.endsWith("_");
  const url = isNamed ? definitions?.addresses.get(target.replace(/_$/, "").toLowerCase()) : target.replaceAll(" ", "");
  const words = literal(label ?? target);
  return url === undefined ? words : { type: "link", url, content: [words] };
}

const WORD_BEFORE = /(?<=([\w.-]{0,100}))_/y;

/** `name_` links if the file defines that name. */
function readNamedLink(reader: InlineReader, at: number): void {
  const start = runStart(reader, WORD_BEFORE, at);
  const piece = linkPiece(reader.text.slice(start, at), reader.style);
  if (piece.type === "link") reader.put(start, at + 1, piece);
}

const SUBSTITUTION = /(?<![\w|])\|([\w*][\w.>*-]{0,100})\|_{0,2}(?![\w|])/y;

/** A substitution that the file does not define stands for a name, as `|size|` does for a parameter. */
function readSubstitution(reader: InlineReader, start: number): void {
  const [written, name = ""] = matchAt(SUBSTITUTION, reader.text, start) ?? [];
  if (written === undefined) return;
  const { path, definitions } = reader.style;
  const replacement = definitions?.substitutions.get(name);
  const end = start + written.length;
  for (const part of replacement === undefined ? [code(name)] : readInline(replacement, { path })) {
    reader.put(start, end, part);
  }
}

const FOOTNOTE_MARK = /\[#?([\w*-]{0,100})\]_(?!\w)/y;

function readFootnoteMark(reader: InlineReader, start: number): void {
  const [written, label] = matchAt(FOOTNOTE_MARK, reader.text, start) ?? [];
  if (written) reader.put(start, start + written.length, literal(`[${label || "*"}]`));
}

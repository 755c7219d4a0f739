import { matchAt, readAddress, readCall, readRole } from "@docgenrc/comment-prose";
import type { Piece, Prose } from "@docgenrc/core/plugin";
import { readCell } from "./cells.js";
import { endsArgument, readCommand } from "./commands.js";
import { readLineBreak, readOpening } from "./lines.js";
import { linkPiece, readCodeSpan, readLinkStart } from "./links.js";
import { readHashName, readPercent, readScopedName, readUnderscore } from "./names.js";
import { pictureUrl } from "./pictures.js";
import { DoxygenReader } from "./reader.js";
import type { DoxygenState } from "./state.js";
import { readHtml } from "./tags.js";

/** Each of these is one character, so that a search for the next needs no match object. */
const INLINE = /[@\\#%[<`]|\((?=\))|:(?=:|\/\/|[a-z:]{1,20}:`)|\*(?<=\w\*)(?=\w)|_(?<!\w_)|\.(?<=\bwww\.)/.source;
/** A line that starts with a letter only goes on, and a blank line says nothing before these commands. */
const NEXT = new RegExp(String.raw`${INLINE}|\n(?= *[-+*\d>#.~[:]|\n(?![@\\](?:param|return|note)\b))`, "g");
const NOT_PLAIN = new RegExp(String.raw`${INLINE}|\||\n(?![A-Za-z])`);
const NEXT_OR_LINE = new RegExp(String.raw`${INLINE}|\n`, "g");
const STARTS_WITH_LETTER = /^[A-Za-z]/;
const ARGUMENT_END = /\n|$|[@\\](?:[{}]|\w+)/g;

/** Whether a text holds nothing to read, as half of all comments do. */
export const isPlain = (text: string): boolean => STARTS_WITH_LETTER.test(text) && !NOT_PLAIN.test(text);

/** Reads a comment, or a phrase of one, from left to right. What no reader takes stays Markdown. */
export class Tokeniser extends DoxygenReader {
  run(): void {
    const { text } = this;
    const next = this.hasRules ? NEXT_OR_LINE : NEXT;
    if (this.depth === 0) readOpening(this);
    for (next.lastIndex = this.at; next.test(text); next.lastIndex = this.at) {
      const start = next.lastIndex - 1;
      const character = text[start];
      this.at = start + 1;
      if (character === "\\" || character === "@") readCommand(this, start);
      else if (character === "\n") readLineBreak(this, start);
      else this.readInline(character, start);
    }
    this.skip(text.length, text.length);
  }

  private readInline(character: string | undefined, start: number): void {
    if (character === "#") readHashName(this, start);
    else if (character === "(") readCall(this, start);
    else if (character === "`") readCodeSpan(this, start);
    else if (character === "[") readLinkStart(this, start);
    else if (character === "<") readHtml(this, start);
    else if (character === "%") readPercent(this, start);
    else if (character === "_") readUnderscore(this, start);
    // As in Doxygen, `a*b*c` holds no emphasis.
    else if (character === "*") this.put(start, start + 1, "\\*");
    else if (this.text[start + 1] === ":") readScopedName(this, start);
    else if (character === ":" && this.text[start + 1] !== "/") readRole(this, start);
    else readAddress(this, start);
  }

  readOpening(): void {
    readOpening(this);
  }

  readerFor(text: string, state: DoxygenState, depth: number): Tokeniser {
    return new Tokeniser(text, state, depth, 0);
  }

  override cell(written: string, offset: number): Prose {
    return readCell(this, written, offset);
  }

  takeLine(): string {
    const { text, at } = this;
    let end = matchAt(ARGUMENT_END, text, at);
    while (end && end[0].length > 1 && !endsArgument(this, end[0].slice(1), end.index)) end = ARGUMENT_END.exec(text);
    this.skip(this.done, end?.index ?? text.length);
    return text.slice(at, this.at);
  }

  protected override isPlain(text: string): boolean {
    return isPlain(text);
  }

  protected readerOf(phrase: string, origin: number): Tokeniser {
    return new Tokeniser(phrase, this.state, this.depth + 1, origin);
  }

  override link(url: string, content: Prose, start: number): Piece {
    return linkPiece(this, url, content, start);
  }

  override pictureUrl(written: string, start: number): string | undefined {
    return pictureUrl(this, start, written);
  }
}

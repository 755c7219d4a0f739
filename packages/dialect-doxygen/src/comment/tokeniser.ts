import type { Block, Location, Piece, Prose } from "@docgenrc/core/plugin";
import { readAddress, readBracket } from "./addresses.js";
import { readBackticks } from "./code.js";
import { endsArgument, readCommand } from "./commands.js";
import { Flow } from "./flow.js";
import { readTag } from "./html.js";
import { readLineBreak, readOpening } from "./lines.js";
import { readCall, readHashName, readPercent, readScopedName, readUnderscore } from "./names.js";
import type { Reading } from "./reading.js";
import { matchAt } from "./text.js";

/** Each of these is one character, so that a search for the next needs no match object. */
const INLINE = /[@\\#%[<`]|\((?=\))|:(?=:|\/\/)|\*(?<=\w\*)(?=\w)|_(?<!\w_)|\.(?<=\bwww\.)/.source;
/** A line that starts with a letter only goes on, and a blank line says nothing before these commands. */
const NEXT = new RegExp(String.raw`${INLINE}|\n(?= *[-+*\d>#.~[]|\n(?![@\\](?:param|return|note)\b))`, "g");
const NOT_PLAIN = new RegExp(String.raw`${INLINE}|\||\n(?![A-Za-z])`);
const NEXT_OR_LINE = new RegExp(String.raw`${INLINE}|\n`, "g");
const UNDERLINE = /\n *(?:==|--)/;
const STARTS_WITH_LETTER = /^[A-Za-z]/;
const INDENTATION = /\n +/g;
const ARGUMENT_END = /\n|$|[@\\](?:[{}]|\w+)/g;
const MAX_NESTING = 4;

/** Whether a text holds nothing to read, as half of all comments do. */
export const isPlain = (text: string): boolean => STARTS_WITH_LETTER.test(text) && !NOT_PLAIN.test(text);

/** Reads a comment, or a phrase of one, from left to right. What no reader takes stays Markdown. */
export class Tokeniser {
  /** Where the search goes on. */
  at = 0;
  /** The text before this offset has been handed to the flow. */
  done = 0;
  flow = new Flow();
  /** It may hold a table or an underlined heading, which only the line below gives away. */
  readonly hasRules: boolean;
  private found: Map<RegExp, RegExpExecArray | null> | undefined = undefined;

  /** A phrase is one line without blocks, which stands at `origin` in the comment, `depth` phrases deep. */
  constructor(
    readonly text: string,
    readonly reading: Reading,
    readonly depth: number,
    private readonly origin: number,
  ) {
    this.hasRules =
      depth === 0 && (text.includes("|") || ((text.includes("--") || text.includes("==")) && UNDERLINE.test(text)));
  }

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
    else if (character === "`") readBackticks(this, start);
    else if (character === "[") readBracket(this, start);
    else if (character === "<") readTag(this, start);
    else if (character === "%") readPercent(this, start);
    else if (character === "_") readUnderscore(this, start);
    // As in Doxygen, `a*b*c` holds no emphasis.
    else if (character === "*") this.put(start, start + 1, "\\*");
    else if (this.text[start + 1] === ":") readScopedName(this, start);
    else readAddress(this, start);
  }

  /** Hands on the plain text before `start`, and goes on from `end`. */
  skip(start: number, end: number): void {
    if (start > this.done) {
      const run = this.text.slice(this.done, start);
      this.flow.addText(run.includes("\n ") ? run.replace(INDENTATION, "\n") : run);
    }
    this.done = end;
    this.at = end;
  }

  /** Puts a part in place of the text from `start` to `end`. */
  put(start: number, end: number, part: string | Piece): void {
    this.skip(start, end);
    if (typeof part === "string") this.flow.addText(part);
    else this.flow.addPiece(part);
  }

  /** Takes the rest of the line, as far as the next block command. */
  takeLine(): string {
    const { text, at } = this;
    let end = matchAt(ARGUMENT_END, text, at);
    while (end && end[0].length > 1 && !endsArgument(this, end[0].slice(1), end.index)) end = ARGUMENT_END.exec(text);
    this.skip(this.done, end?.index ?? text.length);
    return text.slice(at, this.at);
  }

  /** Reads a title, a label or a cell that stands at `offset`. */
  phrase(written: string, offset: number): Prose {
    const text = written.trim().replace(/\s+/g, " ");
    if (isPlain(text)) return [text];
    if (this.depth >= MAX_NESTING) return [{ type: "text", text }];
    const inner = new Tokeniser(text, this.reading, this.depth + 1, this.depth === 0 ? offset : this.origin);
    inner.run();
    inner.flow.endProse();
    const block: Block | undefined = inner.flow.blocks[0];
    return block?.type === "prose" ? block.prose : [];
  }

  /** The next match of a closer. The answer is kept, so that many openers cost one search. */
  find(closer: RegExp, from: number): RegExpExecArray | null {
    this.found ??= new Map();
    let match = this.found.get(closer);
    if (match === undefined || (match !== null && match.index < from)) {
      match = matchAt(closer, this.text, from);
      this.found.set(closer, match);
    }
    return match;
  }

  locate(offset: number): Location {
    return this.reading.locate(this.depth === 0 ? offset : this.origin);
  }

  warn(code: string, offset: number, message: string): void {
    if (this.reading.isShown)
      this.reading.file.report({ code, severity: "warning", location: this.locate(offset), message });
  }
}

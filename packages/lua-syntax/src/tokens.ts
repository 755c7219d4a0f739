import { endOfMatch, lineAt } from "./place.js";
import type { Scan } from "./scan.js";
import { findShortStringStop } from "./strings.js";

const KEYWORDS = new Set(
  "and break do else elseif end false for function if in local nil not or repeat return then true until while".split(
    " ",
  ),
);
const SPACE = /[ \t-\r]*/y;
const WORD = /[A-Za-z_\u0080-\uffff][\w\u0080-\uffff]*/y;
const NUMBER =
  /(?:0[xX][\da-fA-F]*\.?[\da-fA-F]*(?:[pP][+-]?\d+)?|0[bB][01]+|(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?)(?:[uU]?[lL]{2}|[iI]\b)?/y;
const SYMBOL = /\.{1,3}|[=~<>]=|<<|>>|\/\/|::|[\s\S]/y;

export const isLuaWord = (text: string): boolean => text !== "" && endOfMatch(WORD, text, 0) === text.length;

/** A cursor over the code, which passes over comments. */
export class Tokens {
  /** `<name>`, `<string>`, `<number>`, `<stop>` at the limit, or else the keyword or symbol itself. */
  type = "<stop>";
  start = 0;
  end = 0;
  previousEnd = 0;
  /** The end of the text, or of the function body that is being read. */
  limit: number;
  readonly scanned: Scan;

  constructor(scanned: Scan) {
    this.scanned = scanned;
    this.limit = scanned.text.length;
    this.moveTo(scanned.start);
  }

  is(type: string): boolean {
    return this.type === type;
  }

  written(): string {
    return this.scanned.text.slice(this.start, this.end);
  }

  take(type: string): boolean {
    if (this.type !== type) return false;
    this.next();
    return true;
  }

  moveTo(offset: number): void {
    this.end = offset;
    this.next();
  }

  next(): void {
    const { text, ends } = this.scanned;
    this.previousEnd = this.end;
    let at = this.end;
    let code = text.charCodeAt(at);
    for (;;) {
      if (code === 32 || (code >= 9 && code <= 13)) at = endOfMatch(SPACE, text, at);
      else if (code === 45 && text[at + 1] === "-") at = ends.get(at) ?? at + 2;
      else break;
      code = text.charCodeAt(at);
    }
    if (at >= this.limit) {
      this.type = "<stop>";
      this.start = this.limit;
      this.end = this.limit;
      return;
    }
    this.start = at;
    if ((code >= 97 && code <= 122) || (code >= 65 && code <= 90) || code === 95 || code > 127) {
      this.end = endOfMatch(WORD, text, at);
      const word = text.slice(at, this.end);
      this.type = KEYWORDS.has(word) ? word : "<name>";
    } else if (code === 34 || code === 39) {
      const stop = findShortStringStop(text, at);
      this.end = text.charCodeAt(stop) === code ? stop + 1 : stop;
      this.type = "<string>";
    } else if (code === 91 && ends.has(at)) {
      this.end = ends.get(at) ?? at;
      this.type = "<string>";
    } else if ((code >= 48 && code <= 57) || (code === 46 && endOfMatch(NUMBER, text, at) > at)) {
      this.end = endOfMatch(NUMBER, text, at);
      this.type = "<number>";
    } else {
      this.end = endOfMatch(SYMBOL, text, at);
      this.type = text.slice(at, this.end);
    }
  }

  /** The type of the token after this one. */
  peek(): string {
    const { type, start, end, previousEnd } = this;
    this.next();
    const following = this.type;
    this.type = type;
    this.start = start;
    this.end = end;
    this.previousEnd = previousEnd;
    return following;
  }

  lineStartOf(offset: number): number {
    return this.scanned.lineStarts[lineAt(this.scanned, offset) - 1] ?? 0;
  }

  lineEndOf(offset: number): number {
    return (this.scanned.lineStarts[lineAt(this.scanned, offset)] ?? this.scanned.text.length + 1) - 1;
  }

  indentAt(offset: number): number {
    const lineStart = this.lineStartOf(offset);
    return endOfMatch(SPACE, this.scanned.text, lineStart) - lineStart;
  }

  /** Moves on to a token that opens a line, at `earliest` or later and no further in than `column`. */
  skipToLine(earliest: number, column: number): void {
    while (this.type !== "<stop>") {
      const lineStart = this.lineStartOf(this.start);
      if (this.start >= earliest && this.previousEnd <= lineStart && this.start - lineStart <= column) return;
      this.moveTo(this.scanned.ends.get(this.start) ?? this.end);
    }
  }
}

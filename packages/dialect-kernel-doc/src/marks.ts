import {
  CALLABLE,
  type CommentReading,
  Flow,
  matchAt,
  ProseReader,
  readAddress,
  readAtName,
  readBackticks,
  readCall,
  readEscapedSign,
  readPercentName,
  refTo,
  signPattern,
  symbolRef,
} from "@docgenrc/comment-prose";
import { code, text as literal, type Piece, type Prose } from "@docgenrc/core/plugin";

/** Each of these is one character, so that a search for the next needs no match object. */
const NEXT = /[@%&$`*\\]|\((?=\))|:(?=\/\/|[\w:-]{1,40}:`)| (?<=\b(?:struct|enum|union) )/g;
const TYPES = ["type"];

/** The pieces of one paragraph, which is on one line. Nothing in it is Markdown. */
export function readMarks(text: string, reading: CommentReading): Prose {
  NEXT.lastIndex = 0;
  if (!NEXT.test(text)) return [literal(text)];
  const reader = new MarkReader(text, reading, 1, 0);
  reader.run();
  return reader.flow.prose ?? [];
}

class MarkReader extends ProseReader {
  flow = new Flow();

  run(): void {
    this.readSigns(NEXT, (start) => this.readMark(start));
  }

  private readMark(start: number): void {
    const sign = this.text[start];
    if (sign === "@") readAtName(this, start);
    else if (sign === "(") readCall(this, start);
    else if (sign === "%") readPercentName(this, start);
    else if (sign === "&") readTypeName(this, start);
    else if (sign === " ") readPlainType(this, start);
    else if (sign === "*") readEmphasis(this, start);
    else if (sign === "`") readQuoted(this, start);
    else if (sign === "$") readVariable(this, start);
    else if (sign === "\\") readEscapedSign(this, start, "@%&*");
    else if (this.text[start + 1] === "/") readAddress(this, start);
    else readRole(this, start);
  }

  override skip(start: number, end: number): void {
    if (start > this.done) this.flow.addPiece(literal(this.text.slice(this.done, start)));
    this.done = this.at = end;
  }

  protected readerOf(phrase: string): MarkReader {
    return new MarkReader(phrase, this.reading, this.depth + 1, 0);
  }

  /** A mark that is never closed is text. */
  warn(): void {}
}

const TYPE_NAME = signPattern(
  /&(?<!&&)((?:(struct|enum|union|typedef) +)?([A-Za-z_]\w*)((?:(?:\.|->)[A-Za-z_]\w*)*)(?:\(\))?)/,
);

/** `&struct name`, `&name` and `&name.field`. A field that has no entry leads to its type. */
function readTypeName(reader: MarkReader, start: number): void {
  const match = matchAt(TYPE_NAME, reader.text, start);
  if (!match) return;
  const [written, shown = "", keyword, name = "", fields] = match;
  const toType = symbolRef(name, shown, keyword ? undefined : [code(written)], keyword ? TYPES : undefined);
  const piece = fields ? symbolRef(name + fields.replaceAll("->", "."), shown, [toType]) : toType;
  reader.put(start, start + written.length, piece);
}

const PLAIN_TYPE = /(?<=(struct|enum|union)) ([A-Za-z_]\w*)(?![\w(])/y;

/** `struct name`, from the space within it. */
function readPlainType(reader: MarkReader, at: number): void {
  const [, keyword, name] = matchAt(PLAIN_TYPE, reader.text, at) ?? [];
  if (keyword === undefined || name === undefined || at - keyword.length < reader.done) return;
  const shown = `${keyword} ${name}`;
  reader.put(at - keyword.length, at + 1 + name.length, symbolRef(name, shown, [literal(shown)], TYPES));
}

const VARIABLE = signPattern(/\$[A-Za-z_]\w*/);

function readVariable(reader: MarkReader, start: number): void {
  const written = matchAt(VARIABLE, reader.text, start)?.[0];
  if (written) reader.put(start, start + written.length, code(written));
}

const EMPHASIS = /(?<![^\s(["'/-])(\*\*?)([^\s*)/,](?:[^*]*[^\s*(])?)\1(?![^\s.,;:!?)\]"'/-])/y;

function readEmphasis(reader: MarkReader, start: number): void {
  const [written, stars, words] = matchAt(EMPHASIS, reader.text, start) ?? [];
  if (!written || !words) return;
  const content = reader.phrase(words, start);
  reader.put(start, start + written.length, { type: "emphasis", strong: stars === "**" || undefined, content });
}

const LINK = /`([^`]+)`__?(?!\w)/y;
const ROLE = /(?<!\w):([\w:-]+):`([^`]+)`/y;

/** `label <target>`, or a target alone. */
function splitLabel(written: string): { label: string | undefined; target: string } {
  const open = written.endsWith(">") ? written.lastIndexOf("<") : -1;
  if (open < 0) return { label: undefined, target: written };
  return { label: written.slice(0, open).trim() || undefined, target: written.slice(open + 1, -1) };
}

function readQuoted(reader: MarkReader, start: number): void {
  const [written, inner] = matchAt(LINK, reader.text, start) ?? [];
  if (!written || !inner) {
    readBackticks(reader, start);
    return;
  }
  const { label, target } = splitLabel(inner);
  const content = [literal(label ?? target)];
  const piece: Piece = target === inner ? literal(inner) : { type: "link", url: target.replaceAll(" ", ""), content };
  reader.put(start, start + written.length, piece);
}

function readRole(reader: MarkReader, start: number): void {
  const [written, role, inner] = matchAt(ROLE, reader.text, start) ?? [];
  if (!written || !role || !inner) return;
  const { label, target } = splitLabel(inner);
  reader.put(
    start,
    start + written.length,
    role.startsWith("c:") ? roleRef(role, label, target) : literal(label ?? target),
  );
}

function roleRef(role: string, label: string | undefined, target: string): Piece {
  const name = target.replace(/^(?:struct|enum|union) +|^[~&]|\(\)$/g, "").replaceAll("->", ".");
  const isCall = role === "c:func";
  const kinds = isCall
    ? CALLABLE
    : /^c:(?:type|struct|union|enum)$/.test(role) && !name.includes(".")
      ? TYPES
      : undefined;
  if (label !== undefined) return refTo(name, kinds, [literal(label)]);
  return symbolRef(name, isCall ? `${name}()` : target, undefined, kinds);
}

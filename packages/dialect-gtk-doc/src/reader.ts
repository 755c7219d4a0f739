import { type Description, emptyDescription, type HeadedComment, type SubjectNames } from "@docgenrc/c-docs";
import {
  CommentReading,
  Flow,
  MARKDOWN_CODE,
  ProseReader,
  raiseHeadings,
  readAddress,
  readAtName,
  readBackticks,
  readCall,
  readEscapedSign,
  readPercentName,
} from "@docgenrc/comment-prose";
import type { Report } from "@docgenrc/core/plugin";
import { type Annotation, wordsOf } from "./annotations.js";
import { type Clause, DESCRIPTION, takeAnnotations } from "./clauses.js";
import { readDocBook } from "./docbook.js";
import { readCodeBlock, readLineBreak, readOpening } from "./lines.js";
import { readHashName, readLink } from "./links.js";

/** Each of these is one character, so that a search for the next needs no match object. */
const NEXT = /[\n@%#[<`\\]|\((?=\))|\|(?=\[)|:(?=\/\/)|\.(?<=\bwww\.)|\*(?<=\w\*)(?=\w)/g;
const ANY_CODE = String.raw`\|\[[\s\S]*?(?:\]\||$(?![\s\S]))|${MARKDOWN_CODE}`;

/** What one comment has said so far. */
export class GtkReading extends CommentReading {
  readonly description: Description;
  readonly isSection: boolean;
  /** As written, by what they stand on: `head`, `@name` or `returns`. */
  readonly annotations: { of: string; annotations: string[] }[] = [];
  /** The description has begun, so a line that starts with `@name:` may be prose. */
  isBelowParams = false;
  /** The indent of the head. */
  margin = 0;
  /** Where the last closer of each tag stands. */
  closers: Map<string, number> | undefined = undefined;
  /** The tags that have been opened, and whose closers are therefore markup. */
  readonly opened = new Set<string>();

  constructor(
    { text, path, line, head }: HeadedComment,
    readonly subject: SubjectNames,
    readonly report: Report,
  ) {
    super(text, path, line, ANY_CODE);
    this.description = emptyDescription(text);
    this.isSection = head?.type === "topic";
  }
}

export function readBody(comment: HeadedComment, subject: SubjectNames, report: Report): Description {
  const reading = new GtkReading(comment, subject, report);
  const { description, annotations } = reading;
  const reader = new GtkReader(comment.text, reading, 0, 0);
  reading.margin = /^\n*( *)/.exec(comment.text)?.[1]?.length ?? 0;
  let own: Annotation[] = [];
  reader.skip(0, comment.head?.end ?? 0);
  takeAnnotations(reader, reader.at, reader.at, "head", (found) => {
    own = found;
    return DESCRIPTION;
  });
  reader.run();
  reader.startClause(reader.at, reader.at, DESCRIPTION);

  const words = wordsOf(own, true);
  if (words.length > 0) description.body.push({ type: "prose", prose: words });
  if (annotations.length > 0) description.data = annotations;
  if (reading.headings) raiseHeadings(reading.headings);
  return description;
}

/** Reads a comment, or a phrase of one, from left to right. What no reader takes stays Markdown. */
export class GtkReader extends ProseReader<GtkReading> {
  flow = new Flow();
  clause = DESCRIPTION;

  run(): void {
    this.readSigns(NEXT, (start) => this.readMark(start));
  }

  private readMark(start: number): void {
    const sign = this.text[start];
    if (sign === "\n") readLineBreak(this, start);
    else if (sign === "@") readAtName(this, start);
    else if (sign === "#") readHashName(this, start);
    else if (sign === "%") readPercentName(this, start);
    else if (sign === "(") readCall(this, start);
    else if (sign === "`") readBackticks(this, start);
    else if (sign === "[") readLink(this, start);
    else if (sign === "<") readDocBook(this, start);
    else if (sign === "|") readCodeBlock(this, start);
    // `a*b*c` holds no emphasis.
    else if (sign === "*") this.put(start, start + 1, "\\*");
    else if (sign !== "\\") readAddress(this, start);
    // What else Markdown escapes is no mark either.
    else if (!readEscapedSign(this, start, "@%#") && /[[<`\\|]/.test(this.text.charAt(start + 1))) this.at++;
  }

  /** Ends the clause at `start`, and opens one whose text follows `end`. */
  startClause(start: number, end: number, clause: Clause): void {
    this.skip(start, end);
    this.flow.endProse();
    const { blocks } = this.flow;
    this.clause.finish(this.reading.description, blocks);
    this.flow = new Flow();
    this.clause = clause;
    if (clause !== DESCRIPTION) readOpening(this);
  }

  protected readerOf(phrase: string, origin: number): GtkReader {
    return new GtkReader(phrase, this.reading, this.depth + 1, origin);
  }

  warn(code: string, offset: number, message: string): void {
    this.reading.report({ code, severity: "warning", location: this.locate(offset), message });
  }
}

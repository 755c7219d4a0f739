import type { Description, HeadedComment, SubjectNames } from "@docgenrc/c-docs";
import {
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
import { takeAnnotations } from "./clauses.js";
import { readDocBook } from "./docbook.js";
import { readCodeBlock, readLineBreak } from "./lines.js";
import { readHashName, readLink } from "./links.js";
import { DESCRIPTION, GtkDocReader, GtkDocState } from "./reader.js";

/** Each of these is one character, so that a search for the next needs no match object. */
const NEXT = /[\n@%#[<`\\]|\((?=\))|\|(?=\[)|:(?=\/\/)|\.(?<=\bwww\.)|\*(?<=\w\*)(?=\w)/g;

export function readBody(comment: HeadedComment, subject: SubjectNames, report: Report): Description {
  const state = new GtkDocState(comment, subject, report);
  const { description, annotations } = state;
  const reader = new Tokeniser(comment.text, state, 0, 0);
  state.margin = /^\n*( *)/.exec(comment.text)?.[1]?.length ?? 0;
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
  if (state.headings) raiseHeadings(state.headings);
  return description;
}

/** Reads a comment, or a phrase of one, from left to right. What no reader takes stays Markdown. */
class Tokeniser extends GtkDocReader {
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

  protected readerOf(phrase: string, origin: number): Tokeniser {
    return new Tokeniser(phrase, this.state, this.depth + 1, origin);
  }
}

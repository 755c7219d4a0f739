import { type Description, emptyDescription, type HeadedComment, type SubjectNames } from "@docgenrc/c-docs";
import {
  type AddSection,
  addText,
  CommentState,
  Flow,
  MARKDOWN_CODE,
  matchAt,
  ProseReader,
} from "@docgenrc/comment-prose";
import { text as literal, type Report } from "@docgenrc/core/plugin";

/** A parameter, a tag or the description: how far its text runs, and what becomes of it. */
export interface Clause {
  kind: "description" | "param" | "short-tag" | "long-tag";
  finish: AddSection;
}

export const DESCRIPTION: Clause = { kind: "description", finish: addText };

const ANY_CODE = String.raw`\|\[[\s\S]*?(?:\]\||$(?![\s\S]))|${MARKDOWN_CODE}`;

/** What one comment has said so far. */
export class GtkDocState extends CommentState {
  readonly description: Description;
  readonly isSection: boolean;
  /** As written, by what they stand on: `head`, `@name` or `returns`. */
  readonly annotations: { of: string; annotations: string[] }[] = [];
  /** The description has begun, so a line that starts with `@name:` may be prose. */
  isBelowParams = false;
  /** The indent of the head. */
  margin = 0;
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

const FALSE_OPENING = /[ \t]*(?:\d+[.)](?!\S)|[-+*>#]+(?=\s|$|\d))/y;

/** What the readers of marks may ask for. `Tokeniser` is the class that calls them. */
export abstract class GtkDocReader extends ProseReader<GtkDocState> {
  flow = new Flow();
  clause = DESCRIPTION;
  /** Where the last closer of each tag stands in the text. */
  closers: Map<string, number> | undefined = undefined;

  /** Ends the clause at `start`, and opens one whose text follows `end`. */
  startClause(start: number, end: number, clause: Clause): void {
    this.skip(start, end);
    this.flow.endProse();
    const { blocks } = this.flow;
    this.clause.finish(this.state.description, blocks);
    this.flow = new Flow();
    this.clause = clause;
    // What follows a label on its line starts no block: `Returns: 0.` is no list, and `Returns: > 0` no quotation.
    const opening = clause === DESCRIPTION ? undefined : matchAt(FALSE_OPENING, this.text, end)?.[0];
    if (opening) this.put(end, end + opening.length, literal(opening.trimStart()));
  }

  warn(code: string, offset: number, message: string): void {
    this.state.report({ code, severity: "warning", location: this.locate(offset), message });
  }
}

import {
  type CommentPart,
  type Description,
  type DocComment,
  emptyDescription,
  type FileContext,
  type Subject,
  type Topic,
} from "@docgenrc/c-docs";
import type { Location, Section } from "@docgenrc/core/plugin";
import type { DoxygenOptions } from "../model.js";
import type { Flow } from "./flow.js";

/** What was being read when `@cond` or `@internal` began to hide text. */
export interface Suspended {
  command: string;
  line: number;
  /** The blanks before it, which would make a blank line with those after its end. */
  gap: string;
  flow: Flow;
  description: Description;
  subject: Reading["subject"];
  parts: CommentPart[];
}

/** What one comment has said so far. */
export class Reading {
  parts: CommentPart[] = [];
  /** What the text is about, once a command has named it. */
  subject: Subject | Topic | undefined = undefined;
  description: Description;
  /** Hidden text is read like any other, into a description that nobody keeps. */
  suspended: Suspended[] | undefined = undefined;
  /** The headings that were written in Markdown. */
  headings: Section[] | undefined = undefined;
  /** From the label of each link definition to its address. */
  definitions: Map<string, string> | undefined = undefined;
  /** The names that have a `@param` of their own. */
  paramNames: Set<string | undefined> | undefined = undefined;
  private line: number;
  private lineStart = 0;
  private lineEnd = -1;

  /** `text` is the comment's, with its aliases replaced. */
  constructor(
    readonly text: string,
    readonly comment: DocComment,
    readonly file: FileContext<DoxygenOptions>,
  ) {
    this.description = emptyDescription(comment.text);
    this.line = comment.line - 1;
  }

  /** Faults in text that no page shows are not worth a warning. */
  get isShown(): boolean {
    return !this.description.hidden && !this.suspended?.length;
  }

  /** Counts lines from the offset that was last asked for. */
  locate(offset: number): Location {
    const { text } = this;
    while (offset < this.lineStart) {
      this.lineEnd = this.lineStart - 1;
      this.lineStart = this.lineEnd === 0 ? 0 : text.lastIndexOf("\n", this.lineEnd - 1) + 1;
      this.line--;
    }
    while (offset > this.lineEnd) {
      this.lineStart = this.lineEnd + 1;
      const end = text.indexOf("\n", this.lineStart);
      this.lineEnd = end < 0 ? Math.max(offset, text.length) : end;
      this.line++;
    }
    return { file: this.file.path, line: this.line };
  }
}

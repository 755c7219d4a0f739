import {
  type CommentPart,
  type Description,
  type DocComment,
  emptyDescription,
  type FileContext,
  type Subject,
  type Topic,
} from "@docgenrc/c-docs";
import { CommentReading } from "@docgenrc/comment-prose";
import type { Tag } from "@docgenrc/core/plugin";
import type { DoxygenOptions } from "../options.js";
import type { Expanded } from "./aliases.js";
import { ANY_CODE } from "./code.js";
import type { ClauseFlow } from "./flow.js";

/** What was being read when `@cond` or `@internal` began to hide text. */
export interface Suspended {
  command: string;
  line: number;
  /** The blanks before it, which would make a blank line with those after its end. */
  gap: string;
  flow: ClauseFlow;
  description: Description;
  subject: Reading["subject"];
  parts: CommentPart[];
}

/** What one comment has said so far. */
export class Reading extends CommentReading {
  parts: CommentPart[] = [];
  /** What the text is about, once a command has named it. */
  subject: Subject | Topic | undefined = undefined;
  description: Description;
  /** Hidden text is read like any other, into a description that nobody keeps. */
  suspended: Suspended[] | undefined = undefined;
  /** The names that have a `@param` of their own. */
  paramNames: Set<string | undefined> | undefined = undefined;
  isInCell = false;
  /** What is to follow all the text about its subject, as the file of an example does. */
  closingTag: Tag | undefined = undefined;

  /** The text is the comment's, with its aliases replaced. */
  constructor(
    { text, addedBreaks }: Expanded,
    readonly comment: DocComment,
    readonly file: FileContext<DoxygenOptions>,
  ) {
    super(text, file.path, comment.line, ANY_CODE);
    this.addedBreaks = addedBreaks;
    this.description = emptyDescription(comment.text);
  }

  /** Faults in text that no page shows are not worth a warning. */
  get isShown(): boolean {
    return !this.description.hidden && !this.suspended?.length;
  }

  get isPage(): boolean {
    return this.subject?.kind === "page";
  }

  /** Goes on from what has been said in another text. */
  takeOver(other: Reading): void {
    this.parts = other.parts;
    this.subject = other.subject;
    this.description = other.description;
    this.suspended = other.suspended;
    this.headings = other.headings;
    this.closingTag = other.closingTag;
  }

  closeSubject(): void {
    if (this.closingTag) this.description.tags.push(this.closingTag);
    this.closingTag = undefined;
  }
}

import {
  type CommentPart,
  type Description,
  type DocComment,
  emptyDescription,
  type FileContext,
  type Subject,
  type Topic,
} from "@docgenrc/c-docs";
import { CommentState, Flow } from "@docgenrc/comment-prose";
import type { Block, Tag } from "@docgenrc/core/plugin";
import type { DoxygenOptions } from "../options.js";
import type { Expanded } from "./aliases.js";
import { ANY_CODE } from "./text.js";

/** The text of one block command, and what its comment has said so far. */
interface Clause {
  readonly text: string;
  readonly state: DoxygenState;
  readonly flow: ClauseFlow;
}

/** What a clause's command does with its blocks, once its text is known to end at `end`. */
export type Finish = (clause: Clause, blocks: Block[], end: number) => void;

/** Gathers the blocks of one clause: a block command's text, or text that stands under no command. */
export class ClauseFlow extends Flow {
  /** Empty for text under no command. */
  command = "";
  /** The indentation of the command, and where its text starts. */
  indent = 0;
  start = 0;
  finish: Finish | undefined = undefined;
  /** Each open `@parblock`, with the place in `open` of the container that it keeps open. */
  parblocks: { depth: number | undefined }[] | undefined = undefined;
}

/** What was being read when `@cond` or `@internal` began to hide text. */
export interface Suspended {
  command: string;
  line: number;
  /** The blanks before it, which would make a blank line with those after its end. */
  gap: string;
  flow: ClauseFlow;
  description: Description;
  subject: DoxygenState["subject"];
  parts: CommentPart[];
}

/** What one comment has said so far. */
export class DoxygenState extends CommentState {
  parts: CommentPart[] = [];
  /** What the text is about, once a command has named it. */
  subject: Subject | Topic | undefined = undefined;
  description: Description;
  /** Hidden text is read like any other, into a description that nobody keeps. */
  suspended: Suspended[] | undefined = undefined;
  /** The names that have a `@param` of their own. */
  paramNames: Set<string | undefined> | undefined = undefined;
  isInCell = false;
  /** The language whose sections are shown, once the comment has proved to have any. */
  language: string | undefined = undefined;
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
  takeOver(other: DoxygenState): void {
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

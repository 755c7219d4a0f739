import type { Declaration, Extent } from "@docgenrc/c-syntax";
import type { Context, Description, Dialect, Entry, Location, Report, Source } from "@docgenrc/core/plugin";

/** What a dialect for C says for itself: which comments are its own, and what they hold. */
export interface CDialectDefinition<Options>
  extends Pick<Dialect<Options>, "name" | "options" | "sample" | "codes" | "kindHeadings" | "linksNames" | "detect"> {
  /** `written` is the comment with its markers. */
  isDocComment(marker: Marker, written: string): boolean;
  /** The text of a file that is one comment and no C, such as a guide in Markdown. */
  wholeComment?(source: Source, options: Options): string | undefined;
  /** The macros that the options define, with their values. The user's own defines win over them. */
  predefined?(options: Options): Readonly<Record<string, string>> | undefined;
  /** What the options ask to see beyond the usual. */
  visibility?(options: Options): Visibility;
  /** What the comment says, in order. */
  readComment(comment: DocComment, file: FileContext<Options>): CommentPart[];
  /** The warning for a word that `countUnknown` was given. It is reported once for all files. */
  describeUnknown?(word: string, count: number): { code: string; message: string };
  /** Sees all that is described once the files are merged, and gives a new description for any of them. */
  afterMerge?(described: readonly Described[], context: Context<Options>): ReadonlyMap<Described, Description>;
}

export interface Visibility {
  /** Show the `static` items of `.c` files. */
  statics?: boolean | undefined;
  /** Which declarations without a comment are listed. Default: the code of a group or subheading that has no other. */
  undocumented?: "all" | "grouped" | "none" | undefined;
}

/** `doc` opens with `/**`, `/*!`, `///` or `//!`; a `banner` with three stars or more. */
export type Marker = "doc" | "banner" | "plain";

/** One block comment, or a run of line comments, with its markers. */
export interface FoundComment extends Extent {
  marker: Marker;
  /** Its marker ends in `<`. */
  isTrailing: boolean;
  unclosed: boolean;
}

export interface DocComment extends FoundComment {
  line: number;
  /** Without markers and margin. Its lines are those of the source. */
  text: string;
}

/** The same object for all comments of one file. */
export interface FileContext<Options> {
  path: string;
  /** The whole source. */
  text: string;
  options: Options;
  report: Report;
  /** The project's other files. */
  project: Pick<Context, "include" | "list">;
  countUnknown(word: string, location: Location): void;
  /** The declaration that follows the comment being read, or that a trailing one stands behind. */
  declarationBeside(comment: DocComment): Declaration | undefined;
}

export type CommentPart = Adjacent | Subject | Topic | ScopeMark;

/** It describes whatever its comment stands beside. */
export interface Adjacent {
  type: "adjacent";
  line: number;
  description: Description;
}

/** It names what it describes. If the file lacks that, it makes an entry of its own. */
export interface Subject {
  type: "subject";
  line: number;
  description: Description;
  /** `name` or `type.member`. Without one, it is the next declaration. */
  name: string | undefined;
  /** The kind and the code of the entry that it may have to make. */
  kind: string;
  declaration: string | undefined;
}

/** It describes no declaration. */
export interface Topic {
  type: "topic";
  line: number;
  description: Description;
  kind: "file" | "page" | "group" | "subheading" | "text";
  /** The key of a group or a page. */
  name: string | undefined;
  /** A subheading without one ends the subheading before it. */
  title: string | undefined;
  /** Its title beats those of other comments on the same group. */
  isDefinition: boolean;
}

/** A scope holds what follows for the group or subheading before it. Scopes nest, and so does hiding. */
export interface ScopeMark {
  type: "open-scope" | "close-scope" | "start-hiding" | "end-hiding";
  line: number;
  /** As the dialect writes it, for warnings. */
  written: string;
}

export interface Described {
  /** Its names and its place. The entry's code and text are written later. */
  entry: Entry;
  /** `hidden` is set if the author hid the text in any way. */
  description: Description;
}

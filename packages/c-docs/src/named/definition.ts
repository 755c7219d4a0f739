import type { Description, Dialect, Report } from "@docgenrc/core/plugin";

/** A dialect whose comments open with the name of their subject, and describe its parts in `@name:` lines. */
export interface NamedDialectDefinition extends Pick<Dialect, "name" | "sample" | "codes" | "kindHeadings" | "detect"> {
  /** Matches a comment, with its markers, that opens a run of members. The first group is set if they are private. */
  accessMark: RegExp;
  /** A comment without a head describes what it stands beside, and a macro call below a head may be its subject. */
  readsPosition: boolean;
  /** `struct _T` is `T`, a `.c` file keeps its types' bodies to itself, and a header's macro call may declare a name. */
  hasGObjectTypes: boolean;
  /** What a second comment on one subject does to the parameters and the result that the first describes. */
  repeats: "fill-gaps" | "add-text";
  /** `text` is the comment without its markers. */
  readHead(text: string): Head | undefined;
  readBody(comment: HeadedComment, subject: SubjectNames, report: Report): Description;
}

export type Head = SymbolHead | PartHead | TopicHead | MembersHead;

/** It names something that the code declares. */
export interface SymbolHead {
  type: "symbol";
  /** Where the comment's text goes on. */
  end: number;
  /** For a field, `type.field`. */
  name: string;
  /** What the way of writing it says that it is. */
  kind: "type" | "macro" | "function" | "variable" | undefined;
  /** It may be the first word of a sentence, and is a head only if that name is declared: anywhere, or right below. */
  needs: "declaration" | "next-declaration" | undefined;
}

/** It names a part of a type that no declaration has, such as a signal. */
export interface PartHead {
  type: "part";
  end: number;
  kind: string;
  name: string;
  aliases: string[] | undefined;
  parent: string;
}

/** Free text has no name. A group has one, and holds the comments that follow in its file. */
interface TopicHead {
  type: "topic";
  end: number;
  name: string | undefined;
  title: string;
}

/** The comment opens with `@name:`, and describes members of the declaration that it stands in. */
interface MembersHead {
  type: "members";
  end: number;
}

export interface HeadedComment {
  path: string;
  line: number;
  text: string;
  head: Head | undefined;
}

/** What the code says that a comment's subject has. */
export interface SubjectNames {
  /** Whether a parameter or a member has this name. */
  has(name: string): boolean;
  hasMembers: boolean;
}

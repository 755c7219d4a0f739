import type { Description } from "../description.js";
import type { HeadedComment, PartHead, SymbolHead } from "./definition.js";

/** What `parse` hands on about a file, besides its units. */
export interface FileRecord {
  path: string;
  /** The source, if the declarations that no comment of its own describes were left unread. */
  text: string | undefined;
  strays: Stray[];
  /** The line of the first comment that has no head. */
  headlessLine: number | undefined;
  /** The first group that it opens. */
  group: string | undefined;
}

/** A comment whose subject the file lacks. It is read once that is found. */
export interface Stray extends HeadedComment {
  head: SymbolHead | PartHead;
  group: string | undefined;
  /** What stands in for a declaration, if no file has one. */
  standIn: StandIn | undefined;
  /** What it says of the next declaration, if its first word turns out to be no name. */
  asHeadless: Description | undefined;
}

export interface StandIn {
  code: string;
  isType: boolean;
  isStatic: boolean;
}

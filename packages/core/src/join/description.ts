import type { Example, PageLocation, Param, Return, Signature, Tag } from "../model/entry.js";
import type { Location } from "../model/location.js";
import type { Block } from "../model/page.js";
import type { Prose, RefPiece } from "../model/prose.js";

/** Where a text comes from: a marked comment, a page that was written beside the code, or an ordinary comment. */
export type Rank = "marked" | "written" | "ordinary";

/** What an author says about one thing. */
export interface Description {
  /** Default: `marked`. */
  rank?: Rank;
  /** The text as written, without comment markers. */
  comment: string;
  /** The whole text, brief included. */
  body: Block[];
  /** The summary, if the author marked one. */
  brief?: Prose;
  /** The first sentence, if the reader of the text has found it. */
  summary?: Prose;
  params: Param[];
  /** The parameters of the prototype that the text was written for. The join gives `params` the symbol's names. */
  declaredParams?: readonly string[];
  /** `params` are in the order in which they are to be shown. Default: the join sorts them as the code has them. */
  keepsParamOrder?: boolean;
  returns: Return[];
  tags: Tag[];
  examples?: Example[];
  /** The copies that stand anywhere in the text. */
  copies: Copy[];
  /** The groups that the text puts its symbol in. */
  groups: GroupName[];
  hidden?: boolean;
  deprecated?: boolean;
  /** The `data` of the entry. */
  data?: unknown;
  /** For text from a written page: where it stands. */
  origin?: PageLocation;
  /** For text from a written page: what its prototype says of the call. */
  signature?: Signature;
  /** Its parameters as the page brackets them, since `s[[, i], n]` says more than which are optional. */
  bracketedParams?: string;
  /** Only a guess gave the text to its symbol, so it gives way to any other. */
  isGuess?: boolean;
  /** The text is about several symbols together, and becomes the `groupText` of each. */
  headsGroup?: boolean;
}

/** A placeholder for another entry's text, as `@copydoc` leaves one, until all files are read. */
export interface Copy extends RefPiece {
  command: string;
  name: string;
  location: Location;
}

export interface GroupName {
  name: string;
  location: Location;
}

export const emptyDescription = (comment = ""): Description => ({
  rank: undefined,
  comment,
  body: [],
  brief: undefined,
  summary: undefined,
  params: [],
  declaredParams: undefined,
  keepsParamOrder: undefined,
  returns: [],
  tags: [],
  examples: undefined,
  copies: [],
  groups: [],
  hidden: undefined,
  deprecated: undefined,
  data: undefined,
  origin: undefined,
  isGuess: undefined,
});

export function saysNothing(description: Description): boolean {
  const { body, params, returns, tags, examples, copies, hidden, deprecated } = description;
  return (
    body.length + params.length + returns.length + tags.length + copies.length === 0 &&
    !examples?.length &&
    !hidden &&
    !deprecated
  );
}

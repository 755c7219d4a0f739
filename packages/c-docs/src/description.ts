import type { Block, Location, Param, Prose, RefPiece, Return, Tag } from "@docgenrc/core/plugin";

/** A piece that stands for another entry's text, as `@copydoc` does, until all files are read. */
export interface Copy extends RefPiece {
  command: string;
  name: string;
  location: Location;
}

export interface GroupName {
  name: string;
  location: Location;
}

/** What comments say about one thing. */
export interface Description {
  comment: string;
  /** Starts with the brief. */
  body: Block[];
  /** The summary, if the author marked one. */
  brief?: Prose;
  /** The first sentence, if the reader of the comment has found it. */
  summary?: Prose;
  params: Param[];
  returns: Return[];
  tags: Tag[];
  /** Those that stand anywhere in its text. */
  copies: Copy[];
  /** The groups that it puts its subject in. */
  groups: GroupName[];
  hidden?: boolean;
  deprecated?: boolean;
  /** For the `data` of the entry, in a dialect whose comments name their subjects. */
  data?: unknown[];
  /** It only says where to look, and gives way to any other description. */
  isPointer?: boolean;
}

export const emptyDescription = (comment = ""): Description => ({
  comment,
  body: [],
  params: [],
  returns: [],
  tags: [],
  copies: [],
  groups: [],
  brief: undefined,
  summary: undefined,
  isPointer: undefined,
  hidden: undefined,
  deprecated: undefined,
  data: undefined,
});

export function saysNothing({ body, params, returns, tags, copies, hidden, deprecated }: Description): boolean {
  return body.length + params.length + returns.length + tags.length + copies.length === 0 && !hidden && !deprecated;
}

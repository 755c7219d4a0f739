import type { Block, Entry, Location, Param, Prose, Return, Tag } from "@docgenrc/core/plugin";

/** A `@copydoc`, `@copybrief` or `@copydetails` that waits for all files to be read. */
export interface Copy {
  command: string;
  target: string;
  /** The number of blocks of the body before it. */
  at: number;
  location: Location;
}

/** What comments say about one thing. */
export interface Description {
  comment: string;
  /** Starts with the brief. */
  body: Block[];
  /** The text of `@brief`. */
  brief?: Prose;
  params: Param[];
  returns: Return[];
  tags: Tag[];
  copies: Copy[];
  /** Those that `@ingroup` names. */
  groups: { name: string; location: Location }[];
  hidden?: boolean;
  deprecated?: boolean;
}

export interface UnknownCommand {
  name: string;
  count: number;
  location: Location;
}

/** What `parse` leaves for `combine`, which turns it into the fields of the entry. */
export interface Draft {
  /** Absent if no comment describes it: another file may. */
  description?: Description;
  /** How much the source shows of it: only its name in a comment, an announcement (prototype, opaque type, `//#define`), or all. */
  form?: "named" | "announced" | "defined";
  isStatic?: boolean;
  /** The name at each place of the parameter list; empty where there is none. */
  signature?: string[];
  /** Those of all its declarations in the file, if there are several. */
  signatures?: string[][];
  /** The number of entries after this one that are its members. */
  memberCount?: number;
  /** Its title comes from `@defgroup`, and so beats that of an `@addtogroup`. */
  isDefinition?: boolean;
  unknownCommands?: UnknownCommand[];
  /** The names in the file's `//#define` lines. */
  commentedOut?: string[];
}

export type DraftEntry = Entry<Draft>;

export const emptyDescription = (comment = ""): Description => ({
  comment,
  body: [],
  params: [],
  returns: [],
  tags: [],
  copies: [],
  groups: [],
  brief: undefined,
  hidden: undefined,
  deprecated: undefined,
});

export function saysNothing({ body, params, returns, tags, copies, hidden, deprecated }: Description): boolean {
  return body.length + params.length + returns.length + tags.length + copies.length === 0 && !hidden && !deprecated;
}

/** Other files keep their `static` items to themselves. */
export const isImplementation = (path: string): boolean => /\.c(?:c|pp|xx)?$/i.test(path);

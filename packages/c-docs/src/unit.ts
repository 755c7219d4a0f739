import type { Entry, Location } from "@docgenrc/core/plugin";
import type { Description, GroupName } from "./description.js";

/** A finished entry, and what it would take to finish it again once other files have had their say. */
export interface Part {
  entry: Entry<never>;
  /** Absent if no comment describes it: another file may. */
  description: Description | undefined;
  /** The parameter names of each of its declarations in the file, if there are several. */
  paramLists: string[][] | undefined;
  /** By its author, or as a `static` item of a `.c` file; not for lack of a comment. */
  isHidden: boolean;
}

/** An entry of the top level, with its members. Nothing changes it once `parse` has returned. */
export interface Unit extends Part {
  members: readonly Part[];
  /** A comment describes it or one of its members. */
  isDocumented: boolean;
  /** How much the source shows of it. Absent for what declares nothing. */
  form: Form | undefined;
  /** Other files cannot describe it. */
  isLocal: boolean;
  /** It stands in a file that is not public, or in the implementation part of a header. */
  isPrivate: boolean;
  /** Where plain comments are read: whether it is shown even without a comment. If not, it then has no symbol either. */
  isListed: boolean | undefined;
  /** The plain comment at a function's definition, which only some headers need. */
  plainComment: Description | undefined;
  /** Its title beats those of other comments on the same group. */
  isDefinition: boolean;
  /** The group in whose scope it stands. */
  scopeGroup: string | undefined;
  /** They beat `scopeGroup`, if some file defines them. */
  namedGroups: readonly GroupName[];
  /** Those of the whole file, on its first unit. */
  unknownWords: UnknownWord[] | undefined;
}

/** Only its name in a comment; a prototype, an opaque type or a `//#define`; or all of it. */
export type Form = "named" | "announced" | "defined";

export interface UnknownWord {
  word: string;
  count: number;
  location: Location;
}

export const NONE: readonly never[] = [];

/** Other files keep their `static` items to themselves. */
export const isImplementation = (path: string): boolean => /\.c(?:c|pp|xx)?$/i.test(path);

export const hasOwnText = ({ description }: Unit): boolean => description !== undefined && !description.isPointer;

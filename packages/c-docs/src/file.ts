import type { Declaration, Outline, Scan } from "@docgenrc/c-syntax";
import type { Context, Location, SymbolRules } from "@docgenrc/core/plugin";
import type { CDialectDefinition } from "./definition.js";

export const NONE: readonly never[] = [];

/** Other files keep their `static` items to themselves. */
export const isImplementation = (path: string): boolean => /\.c(?:c|pp|xx)?$/i.test(path);

/** What the symbols of one file keep of it. The header part and the implementation part of a header are one each. */
export interface CFile {
  readonly path: string;
  readonly rules: SymbolRules;
  /** Its text and its comments, from which code is cut. The directives are left out, to save room. */
  readonly scanned: Scan;
  readonly isImplementation: boolean;
  /** It is not among the input's public files, or it is the implementation part of a header. */
  readonly isPrivate: boolean;
  /** The words that the dialect does not know, such as commands. */
  readonly unknownWords: Map<string, UnknownWord>;
}

export interface UnknownWord {
  count: number;
  location: Location;
}

/** A file while it is being read. */
export interface FileReading<Options = unknown> {
  file: CFile;
  scanned: Scan;
  outlined: Outline;
  /** The text before macros were expanded, and the offset in it for one in `scanned`. */
  written: { text: string; offsetOf(offset: number): number };
  project: Context<Options>;
  definition: CDialectDefinition<Options>;
  locate(offset: number): Location;
}

/** A parameter without a name has an empty one. In `int f(a) int a; {…}` the brackets hold names alone. */
export function paramNamesOf({ params, body }: Declaration): string[] | undefined {
  return params?.map(({ name, text }) => name ?? (body && /^\w+$/.test(text) ? text : ""));
}

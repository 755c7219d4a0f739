import { readStatements } from "./blocks.js";
import { countUpTo, type Fault } from "./place.js";
import { emptyOutline, type Reader } from "./reader.js";
import type { Comment, Scan } from "./scan.js";
import { Scopes } from "./scopes.js";
import { Tokens } from "./tokens.js";
import type { Outline } from "./types.js";

export interface OutlineOptions {
  /** Reads the statements of every function, which a trace needs. */
  forTrace?: boolean | undefined;
  /** Whether a comment asks for the bodies around it to be outlined. Default: it opens with `---` or `--[[-`. */
  opensBody?: ((comment: Comment) => boolean) | undefined;
}

/** A longer file is generated code. Only the bodies that are asked for are read there, to save memory. */
const MAX_TRACED_LENGTH = 2_000_000;

const opensWithDash = ({ content }: Comment): boolean => content[0] === "-";

/**
 * Reads what a file defines, calls and returns. A function's body is outlined only if the options ask for it.
 * Any other body gives no definitions, and no fault but a missing `end`.
 */
export function outline(scanned: Scan, options: OutlineOptions = {}): Outline {
  const { opensBody = opensWithDash } = options;
  const marked: number[] = [];
  for (const comment of scanned.comments) {
    if (comment.isInFunction && opensBody(comment)) marked.push(comment.start);
  }
  const found = emptyOutline();
  const reader: Reader = {
    tokens: new Tokens(scanned),
    scopes: new Scopes(),
    found,
    depth: 0,
    isInFunction: false,
    nesting: 0,
    dataItems: 0,
    commentStarts: scanned.comments.map(({ start }) => start),
    readsEveryBody: options.forTrace === true && scanned.text.length <= MAX_TRACED_LENGTH,
    wantsBody: (start, end) => countUpTo(marked, end - 1) > countUpTo(marked, start - 1),
    readStatements,
  };
  found.body = readStatements(reader);
  // A statement is listed after those in a function among its arguments or targets.
  found.definitions.sort((one, other) => one.start - other.start);
  found.calls.sort((one, other) => one.start - other.start);
  found.faults = firstOnEachLine([...scanned.faults, ...found.faults]);
  return found;
}

/** Further faults on a line mostly follow from the first. */
function firstOnEachLine(faults: Fault[]): Fault[] {
  faults.sort((one, other) => one.line - other.line);
  return faults.filter((fault, index) => fault.line !== faults[index - 1]?.line);
}

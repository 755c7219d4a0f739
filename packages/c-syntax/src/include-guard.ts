import { oneLine, withoutComments } from "./blank.js";
import { firstFrom } from "./extent.js";
import type { Directive, Scan } from "./scan.js";
import { BRANCHES } from "./words.js";

/** A guard is no condition. Its macro is no declaration either, unless a comment describes it. */
export type Guard = "none" | "bare" | "documented";

const NOT_DEFINED = /^! ?defined[ (]+(\w+)[ )]*$/;
const GUARD_NAME = /_(?:H|HPP|INCLUDED)_*$/i;

/** `#ifndef X` and `#define X` guard a file, unless they only give `X` a default. */
export function readGuard(scanned: Scan, index: number, test: string): Guard {
  const opening = scanned.directives[index];
  const definition = scanned.directives[index + 1];
  if (!opening || definition?.name !== "define") return "none";
  const name = NOT_DEFINED.exec(test)?.[1];
  if (!name) return "none";
  const words = oneLine(scanned, definition.argumentStart, definition.end);
  if (words !== name && words !== `${name} 1` && words !== `${name} (1)`) return "none";

  const next = scanned.directives[index + 2];
  const endsAtOnce =
    next !== undefined &&
    (next.name === "endif" || BRANCHES.has(next.name)) &&
    withoutComments(scanned, definition.end, next.start).trim() === "";
  if (isDocumented(scanned, opening, definition)) return GUARD_NAME.test(name) && !endsAtOnce ? "documented" : "none";
  if (index === 0 && GUARD_NAME.test(name)) return "bare";
  return !endsAtOnce && (words === name || index === 0 || GUARD_NAME.test(name)) ? "bare" : "none";
}

const LEADING = /^\/(?:\*\*(?![*/])|\/\/(?!\/)|[*/]!)(?!<)/;
const TRAILING = /^\/(?:\*\*|\/\/|[*/]!)</;
const TOUCHES = /^[ \t]*(?:\n[ \t]*)?$/;
const ABOUT_THE_FILE = /[@\\](?:file|mainpage|page|defgroup|addtogroup|cond|\{)|copyright|SPDX/i;

/** Whether a doc comment touches the `#define`, from above or from behind. */
function isDocumented({ text, comments }: Scan, opening: Directive, definition: Directive): boolean {
  const index = firstFrom(comments, definition.start);
  const after = comments[index];
  const trails = after !== undefined && TRAILING.test(text.slice(after.start, after.start + 4));
  if (trails && text.slice(definition.end, after.start).trim() === "") return true;

  const before = comments[index - 1];
  if (!before || before.start < opening.end || !TOUCHES.test(text.slice(before.end, definition.start))) {
    return false;
  }
  const comment = text.slice(before.start, before.end);
  return LEADING.test(comment) && !ABOUT_THE_FILE.test(comment);
}

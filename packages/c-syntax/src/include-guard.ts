import { oneLine, withoutComments } from "./blank.js";
import { firstFrom } from "./extent.js";
import type { Directive, Scan } from "./scan.js";
import { BRANCHES } from "./words.js";

/** A guard is no condition. Its macro is no declaration either, unless a comment describes it. */
export type Guard = "none" | "bare" | "documented";

const NOT_DEFINED = /^! ?defined[ (]+(\w+)[ )]*$/;
const GUARD_NAME = /_(?:H|HPP|INCLUDED)_*$/i;

/** What is known of an `#ifndef X` that `#define X` follows. */
interface Candidate {
  isFirstDirective: boolean;
  hasGuardName: boolean;
  hasValue: boolean;
  isDocumented: boolean;
  /** Nothing but the `#define` stands in the branch. */
  endsAtOnce: boolean;
}

/** The first rule that applies decides. If none does, the lines only give `X` a default. */
const GUARD_RULES: readonly { name: string; applies(candidate: Candidate): boolean; result: Guard }[] = [
  {
    name: "a documented guard",
    applies: (it) => it.isDocumented && it.hasGuardName && !it.endsAtOnce,
    result: "documented",
  },
  { name: "a documented option", applies: (it) => it.isDocumented, result: "none" },
  { name: "a guard's name at the top", applies: (it) => it.isFirstDirective && it.hasGuardName, result: "bare" },
  { name: "nothing to guard", applies: (it) => it.endsAtOnce, result: "none" },
  {
    name: "code to guard",
    applies: (it) => !it.hasValue || it.isFirstDirective || it.hasGuardName,
    result: "bare",
  },
];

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
  const candidate: Candidate = {
    isFirstDirective: index === 0,
    hasGuardName: GUARD_NAME.test(name),
    hasValue: words !== name,
    isDocumented: isDocumented(scanned, opening, definition),
    endsAtOnce:
      next !== undefined &&
      (next.name === "endif" || BRANCHES.has(next.name)) &&
      withoutComments(scanned, definition.end, next.start).trim() === "",
  };
  return GUARD_RULES.find((rule) => rule.applies(candidate))?.result ?? "none";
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

import { firstAnswer } from "@docgenrc/core/plugin";
import { lineBefore } from "../comments/columns.js";
import type { DocComment } from "../definition.js";
import type { Item } from "./items.js";
import type { Surroundings } from "./surroundings.js";

/** A `//#define`, and what its line says. */
export interface CommentedOutMacro {
  macroName: string;
  code: string;
}

/** What a comment describes. `"nothing"` leaves it as text of its own. */
export type Target = Item | CommentedOutMacro | "nothing";

/** Gives nothing if it does not apply. */
type Rule = (comment: DocComment, around: Surroundings) => Target | undefined;

/** The first rule that applies decides. */
const RULES: readonly Rule[] = [inMacroBody, trailing, aboveCommentedOutMacro, withinDeclaration, leading];

/** For a comment that does not name its subject. */
export function findTarget(comment: DocComment, around: Surroundings): Target {
  return firstAnswer(RULES, comment, around) ?? "nothing";
}

/** Behind a macro's parameters, it describes none of them. */
function inMacroBody(comment: DocComment, { inside, text }: Surroundings): Target | undefined {
  if (inside?.declaration?.kind !== "macro") return undefined;
  const lastParam = inside.members.at(-1);
  return !lastParam || comment.start > text.indexOf(")", lastParam.end) ? inside : undefined;
}

function trailing(comment: DocComment, { before, after, inside, text }: Surroundings): Target | undefined {
  if (!comment.isTrailing) return undefined;
  if (before) return before;
  // With nothing before it, its author meant what follows.
  const opensList = after?.holder === inside && isOnOwnLine(comment, text);
  return (opensList ? after : inside) ?? "nothing";
}

function isOnOwnLine({ start }: DocComment, text: string): boolean {
  const before = lineBefore(text, start);
  return before.length < start && before.trim() === "";
}

/** If code follows at once, the `//#define` is only an alternative to it. */
function aboveCommentedOutMacro(comment: DocComment, { inside, text }: Surroundings): Target | undefined {
  const macro = inside ? undefined : commentedOutAfter(comment, text);
  if (!macro) return undefined;
  ENDS_PARAGRAPH.lastIndex = text.indexOf(macro.code, comment.end) + macro.code.length;
  return ENDS_PARAGRAPH.test(text) ? macro : undefined;
}

const COMMENTED_OUT = /[ \t]*(?:\n[ \t]*)?(\/\/ ?#define +(\w+)[^\n]*)/y;
const ENDS_PARAGRAPH = /\n[ \t]*(?:\n|\/\*)|\n?$/y;

export function commentedOutAfter(comment: DocComment, text: string): CommentedOutMacro | undefined {
  COMMENTED_OUT.lastIndex = comment.end;
  const match = COMMENTED_OUT.exec(text);
  return match ? { macroName: match[2] ?? "", code: match[1] ?? "" } : undefined;
}

/** It stands after the last member, before the braces, or among a function's statements. */
function withinDeclaration(comment: DocComment, { inside, after }: Surroundings): Target | undefined {
  if (!inside || !after) return inside;
  const body = inside.declaration?.body;
  const isInHead = body !== undefined && comment.start < body.start && after.start > body.start;
  return isInHead && after.declaration?.kind !== "macro" ? inside : undefined;
}

function leading(comment: DocComment, around: Surroundings): Target | undefined {
  const { after, inside } = around;
  return after && (inside || !around.hasIncludeBetween(comment, after)) ? after : undefined;
}

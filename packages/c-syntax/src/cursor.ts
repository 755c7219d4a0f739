import { HASH, matchEnd, SLASH } from "./characters.js";
import { createUnclosed, literalEnd, type Unclosed } from "./literals.js";
import type { Preprocessed } from "./preprocessor.js";
import type { Comment, Directive, Scan } from "./scan.js";
import { BRANCHES, OPENS } from "./words.js";

/** How far the reading of a file's code has come. */
export interface Cursor {
  text: string;
  comments: Comment[];
  directives: Directive[];
  branchAfter: Preprocessed["branchAfter"];
  unclosed: Unclosed;
  commentIndex: number;
  directiveIndex: number;
  /** Braces before this offset are not skipped: a try came this far, and failed. */
  triedUntil: number;
}

export function createCursor({ text, comments, directives }: Scan, { branchAfter }: Preprocessed): Cursor {
  const unclosed = createUnclosed(text);
  return { text, comments, directives, branchAfter, unclosed, commentIndex: 0, directiveIndex: 0, triedUntil: 0 };
}

/** The end of the comment that starts at `offset`; -1 if none does. */
export function commentEnd(cursor: Cursor, offset: number): number {
  let comment = cursor.comments[cursor.commentIndex];
  while (comment && comment.start < offset) comment = cursor.comments[++cursor.commentIndex];
  return comment?.start === offset ? comment.end : -1;
}

/** Steps over the next directive, and gives where code goes on: after it, or after what it turns off. */
export function passDirective(cursor: Cursor): number {
  const index = cursor.directiveIndex++;
  const next = cursor.branchAfter[index] ? cursor.directives[index]?.end : cursor.directives[index + 1]?.start;
  return next ?? cursor.text.length;
}

const BRACE_OR_OPENER = /["#'/{}]/g;

/**
 * Steps over the braces that open at `start`, and gives their end. Gives -1, and stays, where they never close or
 * balance only across the branches of an `#if`.
 */
export function skipBraces(cursor: Cursor, start: number): number {
  if (start < cursor.triedUntil) return -1;
  const { text, commentIndex, directiveIndex } = cursor;
  const depthsAtIf: number[] = [];
  let depth = 1;
  let next = start + 1;

  while (depth > 0) {
    const at = matchEnd(BRACE_OR_OPENER, text, next) - 1;
    next = at < 0 ? text.length : at + 1;
    if (at < 0) break;
    const code = text.charCodeAt(at);
    if (text[at] === "{") depth++;
    else if (text[at] === "}") depth--;
    else if (code === SLASH) next = Math.max(next, commentEnd(cursor, at));
    else if (code !== HASH) next = Math.max(next, literalEnd(text, at, cursor.unclosed));
    else {
      const directive = cursor.directives[cursor.directiveIndex];
      if (directive?.start !== at) continue;
      if (!keepsBalance(directive.name, depth, depthsAtIf)) break;
      next = passDirective(cursor);
    }
  }
  if (depth === 0 && depthsAtIf.length === 0) return next;

  cursor.commentIndex = commentIndex;
  cursor.directiveIndex = directiveIndex;
  cursor.triedUntil = next;
  return -1;
}

function keepsBalance(directive: string, depth: number, depthsAtIf: number[]): boolean {
  if (directive === "endif") return depthsAtIf.pop() === depth;
  if (OPENS.has(directive)) depthsAtIf.push(depth);
  return !BRANCHES.has(directive) || depthsAtIf.at(-1) === depth;
}

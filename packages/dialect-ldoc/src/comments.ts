// Finds LDoc's comments in a source, and the code that follows each.

import type { Source } from "@docgenrc/core/plugin";
import {
  absorb,
  describeRun,
  type FileReading,
  type LuaDescription,
  type LuaFile,
  readDescription,
} from "@docgenrc/lua-docs";
import type { Comment } from "@docgenrc/lua-syntax";
import { findCComments } from "./c-comments.js";
import { addNearerComment } from "./nearer-comment.js";
import type { Commented } from "./subjects.js";

export function luaComments(file: LuaFile, reading: FileReading): Commented[] {
  const comments: Commented[] = [];
  /** The commented code that has not ended yet, outermost first. */
  const open: Commented[] = [];
  for (const run of file.runs) {
    const description = describeRun(run, "ldoc", file, reading);
    if (!description) continue;
    const last = run[run.length - 1] as Comment;
    while (open.length > 0 && (open.at(-1)?.next?.end ?? 0) < last.start) open.pop();
    if (last.isInFunction && addsToFunction(description)) {
      const holder = open.findLast(({ next }) => next && next.start < last.start);
      if (holder) absorb(holder.description, description);
      continue;
    }
    // The code belongs to the last comment above it.
    const previous = comments[comments.length - 1];
    const next = file.subjects.after(last);
    if (previous?.next === next && previous) previous.next = undefined;
    const touchesNext = file.touchedBy(run) !== undefined;
    if (next && !touchesNext && !description.hasTags && !last.isAboveAllCode) addNearerComment(description, next, file);
    const { isAboveAllCode } = last;
    const commented = { description, next, touchesNext, touchesCode: file.touchesCode(run), isAboveAllCode };
    comments.push(commented);
    if (next) open.push(commented);
  }
  return comments;
}

/** A comment in a function's body that holds only results and notes such as `@todo`. */
function addsToFunction({ lines, params, fields, returns, remarks, subject, isHidden }: LuaDescription): boolean {
  const hasOthers = lines.some((line) => line !== "") || params.length + fields.length > 0 || subject || isHidden;
  return !hasOthers && returns.length + remarks.length > 0 && remarks.every(({ form }) => form === "callout");
}

export function cComments(source: Source, reading: FileReading): Commented[] {
  return findCComments(source, reading).map((comment, index) => ({
    description: { ...readDescription(comment, "ldoc", reading), nextLine: comment.line + comment.lines.length },
    next: undefined,
    touchesNext: false,
    touchesCode: comment.touchesCode,
    isAboveAllCode: index === 0 && !comment.written.includes("@"),
  }));
}

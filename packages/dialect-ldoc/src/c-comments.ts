import { type Comment, createLocator } from "@docgenrc/c-syntax";
import { type Source, sumEvidence } from "@docgenrc/core/plugin";
import {
  blockComment,
  type DocComment,
  type FileReading,
  groupCComments,
  hasLdocMark,
  linesOfCComment,
  warn,
} from "@docgenrc/lua-docs";

const MODULE_TAG = /^[*/ \t]*@(?:module|classmod|submodule|script)[ \t]/m;

export const isC = (path: string): boolean => /\.(?:[ch]|cc|[ch]pp|[ch]xx|mm?)$/i.test(path);

export interface CComment extends DocComment {
  /** Code starts on the very next line. */
  touchesCode: boolean;
}

const CODE_BELOW = /[ \t]*(?:\n[ \t]*)?[^\s/]/y;

/** The comments that open with `/**`, and with `///` and the `//` lines under it. */
export function findCComments(source: Source, reading?: FileReading): CComment[] {
  const { text } = source;
  const locate = createLocator(text);
  const isMarked = ({ start, style }: Comment): boolean => text[start + 2] === (style === "block" ? "*" : "/");
  const groups = groupCComments(source, (comment, run) => isMarked(comment) && !isMarked(run));
  return groups.filter(isMarked).flatMap((group) => {
    const { line } = locate(group.start);
    if (group.unclosed && reading) warn(reading, "unclosed-comment", line, "this comment has no closing */");
    const comment =
      !group.unclosed && blockComment(linesOfCComment(group, text), line, text.slice(group.start, group.end));
    CODE_BELOW.lastIndex = group.end;
    return comment ? { ...comment, touchesCode: CODE_BELOW.test(text) } : [];
  });
}

/** A C file counts only if it has a module tag. */
export function detectInC(source: Source): number {
  if (!MODULE_TAG.test(source.text)) return 0;
  return sumEvidence(findCComments(source).map(({ written }) => (hasLdocMark(written) ? 1 : 0.01)));
}

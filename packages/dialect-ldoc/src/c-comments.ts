import { createLocator, scanSource } from "@docgenrc/c-syntax";
import { type Source, sumEvidence } from "@docgenrc/core/plugin";
import { blockComment, type DocComment, type FileReading, hasLdocMark, warn } from "@docgenrc/lua-docs";

const MODULE_TAG = /^[*/ \t]*@(?:module|classmod|submodule|script)[ \t]/m;
const STAR_MARGIN = /^[ \t]*\*+(?=\s|$)/;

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
  const { comments } = scanSource(source);
  const found: CComment[] = [];
  for (let index = 0; index < comments.length; index++) {
    const first = comments[index];
    if (!first || text[first.start + 2] !== (first.style === "block" ? "*" : "/")) continue;
    const { line } = locate(first.start);
    if (first.unclosed) {
      if (reading) warn(reading, "unclosed-comment", line, "this comment has no closing */");
      continue;
    }
    let { end } = first;
    for (
      let next = comments[index + 1];
      first.style === "line" && next?.style === "line";
      next = comments[++index + 1]
    ) {
      if (!/^\n[ \t]*$/.test(text.slice(end, next.start))) break;
      end = next.end;
    }
    const written = text.slice(first.start, end);
    const comment = blockComment(first.style === "block" ? blockLines(written) : slashLines(written), line, written);
    CODE_BELOW.lastIndex = end;
    if (comment) found.push({ ...comment, touchesCode: CODE_BELOW.test(text) });
  }
  return found;
}

function slashLines(written: string): string[] {
  return written.split("\n").map((line) => line.replace(/^[ \t]*\/+/, ""));
}

/** Stars are a margin only if every line has one; otherwise they mark list items. */
function blockLines(written: string): string[] {
  let end = written.length - 1;
  while (written[end - 1] === "*") end--;
  const [first = "", ...rest] = written.slice(1, end).split("\n");
  const hasMargin = rest.every((line) => STAR_MARGIN.test(line) || line.trim() === "");
  return [first.replace(/^\*+/, ""), ...(hasMargin ? rest.map((line) => line.replace(STAR_MARGIN, "")) : rest)];
}

/** A C file counts only if it has a module tag. */
export function detectInC(source: Source): number {
  if (!MODULE_TAG.test(source.text)) return 0;
  return sumEvidence(findCComments(source).map(({ written }) => (hasLdocMark(written) ? 1 : 0.01)));
}

import { type Comment, scanSource } from "@docgenrc/c-syntax";
import type { Source } from "@docgenrc/core/plugin";

const STAR_MARGIN = /^[ \t]*\*+(?=\s|$)/;
/** The `*\` and `\*` that end the upper rule of a frame and start the lower. */
const FRAME_CORNER = /(?<=[-=*]{3})\\$|^[ \t]*\\(?=[-=*]{3})/gm;

/** Each block comment, and each run of `//` comments on adjacent lines. No run goes on into a line that `starts` one. */
export function groupCComments(source: Source, starts: (comment: Comment, run: Comment) => boolean): Comment[] {
  const groups: Comment[] = [];
  for (const comment of scanSource(source).comments) {
    const run = groups.at(-1);
    const isBelow =
      run?.style === "line" && comment.style === "line" && /^\n[ \t]*$/.test(source.text.slice(run.end, comment.start));
    if (isBelow && !starts(comment, run)) run.end = comment.end;
    else groups.push({ ...comment });
  }
  return groups;
}

/** A group's lines without their markers. Stars are a margin only if every line has one; otherwise they mark list items. */
export function linesOfCComment({ start, end, style }: Comment, text: string): string[] {
  if (style === "line")
    return text
      .slice(start, end)
      .split("\n")
      .map((line) => line.replace(/^[ \t]*\/+!?/, ""));
  let stop = end - 1;
  while (stop > start + 1 && text[stop - 1] === "*") stop--;
  const [first = "", ...rest] = text
    .slice(start + 1, stop)
    .replace(FRAME_CORNER, "")
    .split("\n");
  const hasMargin = rest.every((line) => STAR_MARGIN.test(line) || /^[-=*\s]*$/.test(line));
  return [first.replace(/^\*+/, ""), ...(hasMargin ? rest.map((line) => line.replace(STAR_MARGIN, "")) : rest)];
}

// Finds the comments that stand before a header's first declaration.

import { expandTabs } from "@docgenrc/core/prose";

export interface OpeningComment {
  /** Without markers and margin, but in their columns. */
  lines: string[];
  /** The number of its first line. */
  line: number;
}

const TAB_WIDTH = 4;
const STAR = /^ *\*+(?= |$)/;

const blank = (marks: string): string => " ".repeat(marks.length);

export function openingComments(text: string): OpeningComment[] {
  const comments: OpeningComment[] = [];
  let line = 1;
  let isInRun = false;
  for (let at = 0; at < text.length; ) {
    const lineEnd = endOf(text, "\n", at);
    const start = text.slice(at, lineEnd).trimStart();
    if (!/^(?:$|#|\/[/*])/.test(start)) break;
    const end = start.startsWith("/*") ? endOf(text, "*/", at + 2) : lineEnd;
    const lines = text
      .slice(at, end)
      .split("\n")
      .map((written) => expandTabs(written.trimEnd(), TAB_WIDTH));
    if (start.startsWith("/*")) comments.push({ lines: withoutMargin(lines), line });
    else if (start.startsWith("//")) {
      if (!isInRun) comments.push({ lines: [], line });
      comments.at(-1)?.lines.push((lines[0] as string).replace(/\/\/+/, blank).trimEnd());
    }
    isInRun = start.startsWith("//");
    line += lines.length;
    at = endOf(text, "\n", end) + 1;
  }
  return comments;
}

function endOf(text: string, closer: string, from: number): number {
  const at = text.indexOf(closer, from);
  return at < 0 ? text.length : at;
}

function withoutMargin([first = "", ...rest]: string[]): string[] {
  const hasMargin = rest.every((line) => line === "" || STAR.test(line));
  return [first.replace(/\/\*+!?/, blank), ...(hasMargin ? rest.map((line) => line.replace(STAR, blank)) : rest)].map(
    (line) => line.trimEnd(),
  );
}

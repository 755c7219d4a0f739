import type { Comment, Scan } from "@docgenrc/lua-syntax";

/**
 * `--` comments on adjacent lines with no code beside them; or one long comment; or a trailing comment with those
 * that stand under it in its column. Never empty.
 */
export type Run = Comment[];

export function findRuns({ comments, lineStarts }: Scan): Run[] {
  const columnOf = ({ start, line }: Comment): number => start - (lineStarts[line - 1] ?? 0);
  const continues = (run: Run, comment: Comment): boolean => {
    const first = run[0] as Comment;
    if (first.isLong || comment.isLong || comment.isTrailing || comment.line !== first.line + run.length) return false;
    return !first.isTrailing || columnOf(comment) >= columnOf(first) - 1;
  };
  const runs: Run[] = [];
  for (const comment of comments) {
    const open = runs.at(-1);
    if (open && continues(open, comment)) open.push(comment);
    else runs.push([comment]);
  }
  return runs;
}

const LEADING_DASHES = /^-+/;

export function withoutDashes(content: string): string {
  return content[0] === "-" ? content.replace(LEADING_DASHES, "") : content;
}

import type { Comment } from "@docgenrc/lua-syntax";

/** `--` comments on adjacent lines with no code beside them; or else one trailing or long comment. Never empty. */
export type Run = Comment[];

export function findRuns(comments: readonly Comment[]): Run[] {
  const runs: Run[] = [];
  let open: Run | undefined;
  let lastLine = 0;
  for (const comment of comments) {
    if (comment.isLong || comment.isTrailing) {
      runs.push([comment]);
      open = undefined;
    } else if (open && comment.line === lastLine + 1) {
      open.push(comment);
    } else {
      open = [comment];
      runs.push(open);
    }
    lastLine = comment.line;
  }
  return runs;
}

const LEADING_DASHES = /^-+/;

export function withoutDashes(content: string): string {
  return content[0] === "-" ? content.replace(LEADING_DASHES, "") : content;
}

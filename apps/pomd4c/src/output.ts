import type { Entry } from "@docgenrc/core/plugin";

/** The bytes of an entry's text, for standard output and for a postprocessor's first file. */
export const commentBytes = ({ comment }: Entry): string => `${comment}\n\n`;

/** The original's output to the byte, so that a page which is kept in git does not change with the command. */
export function formatEntry(entry: Entry): string {
  const { declaration } = entry;
  if (declaration === undefined) return commentBytes(entry);
  let length = 3;
  for (const [, run = ""] of declaration.matchAll(/^[ \t]*(`{3,})/gm)) length = Math.max(length, run.length + 1);
  const fence = "`".repeat(length);
  return `${commentBytes(entry)}\n${fence}C\n${declaration}\n${fence}\n\n`;
}

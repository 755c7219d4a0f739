import { scanSource } from "@docgenrc/c-syntax";
import { type Source, sumEvidence } from "@docgenrc/core/plugin";
import { innerText, isDocComment } from "./text.js";

// `# of bytes` is no heading.
const HEADING = /\/\*\*[ \t]*#{1,6} +(?!of )\S/y;
const COMMAND = /(?:^|[\s*])[@\\][a-z{]/;

/** Plain text is little evidence: every dialect reads that. */
const PLAIN = 0.01;
/** Among more comments than this, one heading is a stray. */
const COMMENTS_PER_HEADING = 10;

/** Only here is it a habit to put a Markdown heading on a comment's opening line. */
export function detect(source: Source): number {
  const { text } = source;
  if (!text.includes("/**")) return 0;
  let comments = 0;
  let headings = 0;
  for (const comment of scanSource(source).comments) {
    if (!isDocComment(text, comment)) continue;
    comments++;
    HEADING.lastIndex = comment.start;
    if (HEADING.test(text) && !COMMAND.test(innerText(text, comment))) headings++;
  }
  const clear = headings * COMMENTS_PER_HEADING >= comments ? headings : 0;
  return clear + sumEvidence(new Array(comments - clear).fill(PLAIN));
}

import { scan } from "@docgenrc/c-syntax";
import { type Source, sumEvidence } from "@docgenrc/core";
import { innerText, isDocComment } from "./text.js";

// `# of bytes` is no heading.
const HEADING = /^\s*(?:\*\s+)?#{1,6} +(?!of )\S/;
const COMMAND = /(?:^|[\s*])[@\\][a-z{]/;

/** Only here do comments open with a Markdown heading. Plain text is little evidence: every dialect reads that. */
export function detect({ text }: Source): number {
  if (!text.includes("/**")) return 0;
  const weights: number[] = [];
  for (const comment of scan(text).comments) {
    if (!isDocComment(text, comment)) continue;
    const inner = innerText(text, comment);
    weights.push(HEADING.test(inner) && !COMMAND.test(inner) ? 1 : 0.01);
  }
  return sumEvidence(weights);
}

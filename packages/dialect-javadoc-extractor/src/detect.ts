import { scanSource } from "@docgenrc/c-syntax";
import { type Source, sumEvidence } from "@docgenrc/core/plugin";
import { commentText, isDocComment } from "./comments.js";

const FIRST_CHARACTER = /<?[\s*]*([^\s*])/y;
const OWN_TAG = /^@(?:function|macro|structure|constants?|global|type|enumeration)[ \t]+\S/;
const SHARED_TAG = /^@(?:file|typedef|struct|enum)[ \t]+\S/;
const DOXYGEN_COMMAND = /[@\\](?:brief|param|returns?)\b/;

/** Any comment is read, but a project without tags is better served by another dialect. */
const UNTAGGED = 0.005;

export function detect(source: Source): number {
  const { text } = source;
  if (!text.includes("/**") && !text.includes("/*!")) return 0;
  const weights: number[] = [];
  for (const comment of scanSource(source).comments) {
    if (!isDocComment(text, comment)) continue;
    FIRST_CHARACTER.lastIndex = comment.start + "/**".length;
    const first = FIRST_CHARACTER.exec(text);
    if (!first || FIRST_CHARACTER.lastIndex >= comment.end) continue;
    // Three stars open a doxydown comment, which has `@function` too.
    const isTagged = first[1] === "@" && !text.startsWith("/***", comment.start);
    weights.push(isTagged ? weigh(commentText(text, comment)) : UNTAGGED);
  }
  return sumEvidence(weights);
}

function weigh(markdown: string): number {
  if (OWN_TAG.test(markdown)) return DOXYGEN_COMMAND.test(markdown) ? 0.1 : 1;
  return SHARED_TAG.test(markdown) ? 0.05 : UNTAGGED;
}

import { scan } from "@docgenrc/c-syntax";
import { type Source, sumEvidence } from "@docgenrc/core";
import { commentText, isDocComment } from "./comments.js";

const OWN_TAG = /^@(?:function|macro|structure|constants?|global|type|enumeration)[ \t]+\S/;
const SHARED_TAG = /^@(?:file|typedef|struct|enum)[ \t]+\S/;
const DOXYGEN_COMMAND = /[@\\](?:brief|param|returns?)\b/;

/** Any comment is read, but a project without tags is better served by another dialect. */
const UNTAGGED = 0.005;

export function detect({ text }: Source): number {
  if (!text.includes("/*")) return 0;
  const weights: number[] = [];
  for (const comment of scan(text).comments) {
    const markdown = isDocComment(text, comment) ? commentText(text, comment) : "";
    // Three stars open a doxydown comment, which has `@function` too.
    if (markdown !== "") weights.push(text.startsWith("/***", comment.start) ? UNTAGGED : weigh(markdown));
  }
  return sumEvidence(weights);
}

function weigh(markdown: string): number {
  if (OWN_TAG.test(markdown)) return DOXYGEN_COMMAND.test(markdown) ? 0.1 : 1;
  return SHARED_TAG.test(markdown) ? 0.05 : UNTAGGED;
}

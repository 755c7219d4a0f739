import { findDocComments, isNamedComment } from "@docgenrc/c-docs";
import { scanSource } from "@docgenrc/c-syntax";
import { type Source, sumEvidence } from "@docgenrc/core/plugin";
import { isDocComment } from "./doc-marks.js";

/** What no other dialect writes. */
const OWN_MARK =
  /[@\\](?<!\w.)(?:(?:brief|retval|defgroup|addtogroup|ingroup|copydoc|code|note|warning|sa|ref|mainpage)\b|[{}]|(?<=\\)(?:param|returns?|file)\b|param ?\[(?:in|out)[\],]|param\s+\w+[\s*]+[^\s*:{])/;
/** The tags by which cdoc and doxydown, which have `@param` too, are known. All but one start their line. */
const FOREIGN_MARK =
  /@(?:(?:module|function|method|fixme|implements|allow|std|title|subtitle)\b(?<=^[\s/*!]*@\w+)|param\[(?!in|out))/m;

/** Reads comments as they are written, from the scan that `parse` will use too. */
export function detect(source: Source): number {
  const { text } = source;
  const mayBeForeign = FOREIGN_MARK.test(text);
  const weights: number[] = [];
  for (const { start, end, isTrailing } of findDocComments(scanSource(source), isDocComment)) {
    if (isNamedComment(text, start, end)) continue;
    const written = text.slice(start, end);
    if (mayBeForeign && FOREIGN_MARK.test(written)) weights.push(0.01);
    else weights.push(isTrailing || OWN_MARK.test(written) ? 1 : 0.02);
  }
  return sumEvidence(weights);
}

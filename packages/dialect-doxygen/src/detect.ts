import { findDocComments } from "@docgenrc/c-docs";
import { scan } from "@docgenrc/c-syntax";
import { type Source, sumEvidence } from "@docgenrc/core";
import { isDocComment } from "./doc-marks.js";

/** What no other dialect writes. */
const OWN_MARK =
  /(?<!\w)(?:[@\\](?:brief|retval|defgroup|addtogroup|ingroup|copydoc|code|note|warning|sa|ref|mainpage)\b|[@\\][{}]|\\(?:param|returns?|file)\b|@param ?\[(?:in|out)[\],]|@param\s+\w+\s+[^\s:{])/;
/** The tags by which cdoc and doxydown, which have `@param` too, are known. */
const FOREIGN_MARK = /^\s?@(?:module|function|method|fixme|implements|allow|std|title|subtitle)\b|@param\[(?!in|out)/m;

export function detect({ text }: Source): number {
  const weights = findDocComments(scan(text), isDocComment).map((comment) => {
    if (FOREIGN_MARK.test(comment.text)) return 0.01;
    return comment.isTrailing || OWN_MARK.test(comment.text) ? 1 : 0.02;
  });
  return sumEvidence(weights);
}

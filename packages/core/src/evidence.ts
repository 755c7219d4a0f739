/**
 * The result of `detect`, from the weight of each comment: 1 for a clear mark, and a small fraction for a comment
 * that other dialects read too. However many there are of those, they stay below one clear mark.
 */
export function sumEvidence(weights: Iterable<number>): number {
  let clear = 0;
  let faint = 0;
  for (const weight of weights) {
    if (weight >= 1) clear += weight;
    else faint += weight;
  }
  return clear + Math.min(faint, 0.5 + faint / (2 + 2 * faint));
}

/** Whether a whole text fits one of the patterns, in which `*` is any run, `/` included, and `?` any character. */
export const fitsAny = (patterns: readonly string[], text: string): boolean =>
  patterns.some((pattern) => fits(pattern, text));

/** Only the last `*` is ever tried again, so that no pattern can take long. */
function fits(pattern: string, text: string): boolean {
  let next = 0;
  let afterStar = -1;
  let starEnd = 0;
  for (let at = 0; at < text.length; ) {
    if (pattern[next] === "*") {
      afterStar = ++next;
      starEnd = at;
    } else if (pattern[next] === "?" || pattern[next] === text[at]) {
      next++;
      at++;
    } else if (afterStar < 0) return false;
    else {
      next = afterStar;
      at = ++starEnd;
    }
  }
  while (pattern[next] === "*") next++;
  return next === pattern.length;
}

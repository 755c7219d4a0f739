import picomatch from "picomatch/posix.js";

/** Each further star multiplies the time that a miss can take, so a pattern with more matches nothing. */
const MAX_STARS = 6;

/**
 * Tells whether a whole text matches one of the patterns, which may hold `*`, `?` and `[a-z]`. A star stays within
 * one folder's name and `**` crosses folders, unless `starCrossesFolders` is set, as it is in Doxygen's patterns.
 */
export function wildcardMatcher(
  patterns: readonly string[],
  { starCrossesFolders = false } = {},
): (text: string) => boolean {
  const usable = patterns.filter((pattern) => pattern !== "" && (pattern.match(/\*+/g)?.length ?? 0) <= MAX_STARS);
  const options = { bash: starCrossesFolders, dot: true, nobrace: true, noextglob: true, nonegate: true, posix: true };
  const matches = picomatch(usable, options);
  return (text) => matches(text);
}

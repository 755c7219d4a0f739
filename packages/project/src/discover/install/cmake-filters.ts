// The patterns and regular expressions by which CMake's commands pick files.

import { attempt } from "@docgenrc/core/build";
import { wildcardMatcher } from "@docgenrc/core/plugin";

const MAX_REPEATS = 4;
const REPEATED_GROUP = /\)[*+{]/;

/** Undefined for an expression that is broken, or that could take long. */
export function readRegex(source: string): RegExp | undefined {
  const isSlow = REPEATED_GROUP.test(source) || (source.match(/[*+]/g)?.length ?? 0) > MAX_REPEATS;
  return isSlow ? undefined : attempt(() => new RegExp(source));
}

/** For the words of an `install(DIRECTORY)`. An exclusion may match a folder on the way to a file. */
export function directoryFilter(words: string[]): (header: string) => boolean {
  const wanted: ((path: string) => boolean)[] = [];
  const unwanted: ((path: string) => boolean)[] = [];
  for (const [index, word] of words.entries()) {
    if (word !== "PATTERN" && word !== "REGEX") continue;
    const written = words[index + 1] ?? "";
    const isExclusion = words[index + 2] === "EXCLUDE";
    const regex = word === "REGEX" ? readRegex(written) : undefined;
    const matchesRegex = (path: string): boolean => regex?.test(`/${path}`) ?? !isExclusion;
    const matches = word === "REGEX" ? matchesRegex : wildcardMatcher([`**/${written}`]);
    (isExclusion ? unwanted : wanted).push(matches);
  }
  const takesOnlyWanted = words.includes("FILES_MATCHING");
  return (header) => {
    const steps = header.split("/").map((_, index, names) => names.slice(0, index + 1).join("/"));
    if (unwanted.some((matches) => steps.some(matches))) return false;
    return !takesOnlyWanted || wanted.some((matches) => matches(header));
  };
}

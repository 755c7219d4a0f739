import { UsageError } from "@docgenrc/core/build";
import { HOW_TO_UNSHALLOW, type Repository } from "../revisions/repository.js";

export interface Release {
  tag: string;
  commit: string;
  /** The tag without its prefix, such as `1.2.0`. */
  version: string;
  numbers: number[];
}

/** The first two or more numbers that are joined in one way, or else a number at the end. */
const VERSIONS = [
  /\d+(?:\.\d+)+/,
  /(?<![a-z]{2})\d+(?:_\d+)+/i,
  /(?<![a-z]{2})\d+(?:-\d+)+/i,
  /\d+(?:_\d+)+/,
  /^\D*\d+$/,
];
/** What may follow the numbers of a release: a rock's revision, build data, or a word that says so. */
const RELEASE_SUFFIX = /^(?:[-.]\d+|\+.*|[-_.]?(?:final|release|stable|ga|lts)|[-_.]?p\d+)?$/i;
/** As in OpenSSL's `1.1.1w`. After only two numbers, a letter marks an alpha or a beta. */
const PATCH_LETTER = /^[a-z]$/;

/** The releases whose tags match, oldest first. Pre-releases and tags without a version are passed over. */
export function listReleases(repository: Repository, patterns: string[]): Release[] {
  if (repository.isShallow())
    throw new UsageError(`this is a shallow clone, which lacks the releases; fetch them with ${HOW_TO_UNSHALLOW}`);
  const format = "--format=%(refname:lstrip=2) %(objectname) %(*objectname)";
  const lines = repository.text(["tag", "--list", "--no-column", format, "--", ...patterns])?.split("\n") ?? [];
  const releases = lines.flatMap((line) => {
    const [tag = "", object = "", tagged] = line.split(" ");
    const parsed = parseVersion(tag);
    return parsed ? { tag, commit: tagged || object, ...parsed } : [];
  });
  releases.sort((a, b) => compareNumbers(a.numbers, b.numbers));
  return releases.filter(({ numbers }, index) => compareNumbers(numbers, releases[index - 1]?.numbers ?? [-1]) !== 0);
}

/** Undefined for a pre-release. */
export function parseVersion(tag: string): Pick<Release, "version" | "numbers"> | undefined {
  const match = VERSIONS.map((pattern) => pattern.exec(tag)).find(Boolean);
  if (!match) return undefined;
  const numbers = match[0].match(/\d+/g)?.map(Number) ?? [];
  const version = match[0].replace(/^\D+/, "").replace(/[-_]/g, ".");
  const suffix = tag.slice(match.index + match[0].length);
  const padded = [...numbers, 0, 0].slice(0, Math.max(3, numbers.length));
  if (numbers.length > 2 && PATCH_LETTER.test(suffix))
    return { version: version + suffix, numbers: [...padded, suffix.charCodeAt(0)] };
  if (!RELEASE_SUFFIX.test(suffix)) return undefined;
  const revision = /^[-_.]?p?(\d+)$/i.exec(suffix)?.[1];
  return revision
    ? { version: version + suffix, numbers: [...padded, Number(revision)] }
    : { version, numbers: padded };
}

function compareNumbers(a: readonly number[], b: readonly number[]): number {
  for (let index = 0; index < Math.max(a.length, b.length); index++) {
    const difference = (a[index] ?? 0) - (b[index] ?? 0);
    if (difference !== 0) return difference;
  }
  return 0;
}

/** The newest release of each of the latest minor versions, newest first. */
export function newestOfEachMinor<Known extends Release>(releases: readonly Known[], count: number): Known[] {
  const byMinor = new Map(releases.map((release) => [release.numbers.slice(0, 2).join(), release]));
  return [...byMinor.values()].reverse().slice(0, count);
}

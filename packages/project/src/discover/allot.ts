import { compareBytewise } from "@docgenrc/core";
import type { Allotment } from "./discovery.js";
import { isCOrCppSource, isHeader } from "./paths.js";
import type { Recognised, Recogniser } from "./recogniser.js";

/** Undefined if all C files are shown. */
export type PublicHeaders = ReadonlySet<string> | undefined;

/** Files of other kinds, such as guides, are no part of the question. */
export const isShownOf = (publicHeaders: PublicHeaders, path: string): boolean =>
  !publicHeaders || publicHeaders.has(path) || !(isHeader(path) || isCOrCppSource(path));

/** A dialect reads what it recognised, whatever is public. */
export function allot(recognised: Recognised): Allotment {
  const paths = [...recognised.files, ...recognised.headers].sort(compareBytewise);
  return { dialect: recognised.dialect, paths, recognised };
}

export function withPublic(allotment: Allotment, publicHeaders: PublicHeaders): Allotment {
  if (!allotment.paths.some((path) => publicHeaders?.has(path))) return allotment;
  return { ...allotment, publicFiles: new Set(allotment.paths.filter((path) => isShownOf(publicHeaders, path))) };
}

/** For a dialect that knows a public API, and that was recognised by its marks. */
export function marked(
  recogniser: Recogniser,
  recognised: Recognised,
  paths: string[],
  publicHeaders?: PublicHeaders,
): Allotment {
  const { dialect } = recognised;
  const options = recogniser.declarationOf(dialect)?.detectedOptions;
  return withPublic({ dialect, paths, recognised, options }, publicHeaders);
}

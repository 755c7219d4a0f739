import { hasExtension } from "@docgenrc/core";
import { isShownOf, marked, type PublicHeaders } from "./allot.js";
import type { Allotment } from "./discovery.js";
import { isTenthMarked, type MarkedFile } from "./marked-share.js";
import { isHeader } from "./paths.js";
import type { Recognised, Recogniser } from "./recogniser.js";

export interface SharedC {
  marked: Allotment[];
  /** For the fallback. */
  unmarked: string[];
}

/** Gives the C files to the dialects that they are marked for, or to the fallback if too few are marked. */
export async function shareC(
  recogniser: Recogniser,
  choices: Recognised[],
  paths: string[],
  publicHeaders: PublicHeaders,
): Promise<SharedC> {
  const { fallback, survey, evidence } = recogniser;
  const offered = new Set(paths);
  const shown = new Set(paths.filter((path) => isShownOf(publicHeaders, path)));
  const files = choices.flatMap(({ dialect: name, files }) => {
    const dialect = recogniser.dialectNamed(name);
    return files.flatMap((path): MarkedFile | [] =>
      dialect && offered.has(path) ? { path, dialect, evidence: evidence.get(path)?.get(name) ?? 0 } : [],
    );
  });
  const mayFallBack = fallback?.extensions.some(isHeader) === true && [...shown].some(isHeader);
  const isInDoubt = mayFallBack || !files.some(({ path }) => shown.has(path));
  if (!isInDoubt || (await isTenthMarked(files, shown, survey))) {
    return { marked: amongMarked(recogniser, choices, paths, publicHeaders), unmarked: [] };
  }
  if (!mayFallBack) return { marked: [], unmarked: [] };
  const isForFallback = (path: string): boolean => hasExtension(path, fallback.extensions);
  const guides = paths.filter((path) => !isForFallback(path));
  return { marked: amongMarked(recogniser, choices, guides, publicHeaders), unmarked: paths.filter(isForFallback) };
}

/** Headers and definitions meet only within one input, so the main dialect takes all that no other one shows. */
function amongMarked(
  recogniser: Recogniser,
  [main, ...others]: Recognised[],
  paths: string[],
  publicHeaders: PublicHeaders,
): Allotment[] {
  if (!main) return [];
  const isShown = (path: string): boolean => isShownOf(publicHeaders, path);
  const left = new Set(paths);
  const shownEvidence = main.files
    .filter(isShown)
    .reduce((sum, path) => sum + (recogniser.evidence.get(path)?.get(main.dialect) ?? 0), 0);
  const describesAtDefinitions = shownEvidence * 2 < main.evidence;
  const seconds = others.flatMap((choice) => {
    const own = choice.files.filter((path) => left.has(path) && isShown(path));
    // A header would lose what its definitions say.
    if (describesAtDefinitions && own.length * 2 < (publicHeaders?.size ?? 0)) return [];
    for (const path of own) left.delete(path);
    return marked(recogniser, { ...choice, files: own }, own, publicHeaders);
  });

  const extensions = recogniser.declarationOf(main.dialect)?.extensions ?? [];
  const withComments = new Set(main.files);
  const rest = [...left].filter(
    (path) => withComments.has(path) || (hasExtension(path, extensions) && (isShown(path) || !isHeader(path))),
  );
  const files = rest.filter((path) => (publicHeaders ? isShown(path) : withComments.has(path)));
  return rest.some(isShown) ? [marked(recogniser, { ...main, files }, rest, publicHeaders), ...seconds] : seconds;
}

import { compareBytewise, hasExtension } from "@docgenrc/core";
import { allot, isShownOf, marked, withPublic } from "./allot.js";
import type { Detector } from "./detectors.js";
import type { Allotment } from "./discovery.js";
import { isTenthMarked } from "./marked-share.js";
import { isHeader, isLua } from "./paths.js";
import type { Recogniser } from "./recogniser.js";
import { shareC } from "./share-c.js";

/** What the dialects that know a public API may read. */
export interface Shown {
  /** For a dialect that reads headers. */
  c: ReadonlySet<string>;
  /** If given, the other C files only lend their comments. */
  publicHeaders: ReadonlySet<string> | undefined;
  /** For any other dialect. */
  modules: ReadonlySet<string>;
  listsUnmarkedModules: boolean;
}

export const readsHeaders = (recogniser: Recogniser, dialect: string): boolean =>
  recogniser.declarationOf(dialect)?.extensions.some(isHeader) ?? false;

/** Shares the sources out among the dialects that they are marked for and the fallback, in a run with no config. */
export async function shareOut(recogniser: Recogniser, paths: string[], shown: Shown): Promise<Allotment[]> {
  if (recogniser.named) return forNamed(recogniser, recogniser.named, paths, shown);
  const all = await recogniser.recognise(paths, await recogniser.suspects(paths));
  const knowing = all.filter(({ dialect }) => recogniser.declarationOf(dialect)?.publicApi);
  const foreign = all.filter((choice) => !knowing.includes(choice));
  const forHeaders = knowing.filter(({ dialect }) => readsHeaders(recogniser, dialect));
  const forModules = knowing.filter((choice) => !forHeaders.includes(choice));

  const taken = new Set([...foreign, ...forModules].flatMap(({ files }) => files));
  const free = paths.filter((path) => !taken.has(path) && recogniser.evidence.has(path));
  const c = await shareC(
    recogniser,
    forHeaders,
    free.filter((path) => shown.c.has(path) && !isLua(path)),
    shown.publicHeaders,
  );
  const modules = forModules.map((choice) => {
    const files = choice.files.filter((path) => shown.modules.has(path));
    return marked(recogniser, { ...choice, files }, files);
  });
  // A dialect that shows only what is marked has said what the API of this language is.
  const listsModules = shown.listsUnmarkedModules && !foreign.some(({ files }) => files.some(isLua));
  const unmarked = listsModules ? free.filter((path) => isLua(path) && shown.modules.has(path)) : [];
  const chosen = [...c.marked, ...modules, ...foreign.map(allot)].filter(({ paths }) => paths.length > 0);
  const rank = ({ dialect }: Allotment): number => all.findIndex((choice) => choice.dialect === dialect);
  return [...chosen.sort((a, b) => rank(a) - rank(b)), ...forFallback(recogniser, [...c.unmarked, ...unmarked], shown)];
}

/** A header that is not public has no comment that the fallback would use. */
function forFallback({ fallback }: Recogniser, offered: string[], { publicHeaders }: Shown): Allotment[] {
  const paths = offered.filter(
    (path) => hasExtension(path, fallback?.extensions ?? []) && (isShownOf(publicHeaders, path) || !isHeader(path)),
  );
  if (!fallback || paths.length === 0) return [];
  return [withPublic({ dialect: fallback.name, paths: paths.sort(compareBytewise), isFallback: true }, publicHeaders)];
}

async function forNamed(
  recogniser: Recogniser,
  named: Detector,
  offered: string[],
  shown: Shown,
): Promise<Allotment[]> {
  const { survey } = recogniser;
  const isForHeaders = readsHeaders(recogniser, named.name);
  const paths = offered.filter((path) => (isForHeaders && !isLua(path) ? shown.c : shown.modules).has(path));
  const allotment = withPublic({ dialect: named.name, paths }, isForHeaders ? shown.publicHeaders : undefined);
  const { dialect } = named;
  const visible = allotment.publicFiles ?? new Set(paths);
  if (paths.length === 0 || !dialect) return [];
  if (named.fallback || !dialect.detect || [...visible].some((path) => survey.scoreOf(named, path) > 0))
    return [allotment];
  const files = paths.map((path) => ({ path, dialect, evidence: survey.scoreOf(named, path) }));
  return (await isTenthMarked(
    files.filter(({ evidence }) => evidence > 0),
    visible,
    survey,
  ))
    ? [allotment]
    : [];
}

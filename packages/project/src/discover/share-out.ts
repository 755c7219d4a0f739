import { compareBytewise, hasExtension } from "@docgenrc/core";
import type { Detector } from "./detectors.js";
import type { Allotment } from "./discovery.js";
import { isTenthMarked, type MarkedFile } from "./marked-share.js";
import { isCSource, isHeader, isLua } from "./paths.js";
import type { Recognised, Recogniser } from "./recogniser.js";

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

const sorted = (paths: string[]): string[] => paths.sort(compareBytewise);

export const readsHeaders = (recogniser: Recogniser, dialect: string): boolean =>
  recogniser.declarationOf(dialect)?.extensions.some(isHeader) ?? false;

/** A dialect reads what it recognised, whatever is public. */
export function allot(recognised: Recognised): Allotment {
  return { dialect: recognised.dialect, paths: sorted([...recognised.files, ...recognised.headers]), recognised };
}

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
    shown,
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

async function shareC(
  recogniser: Recogniser,
  choices: Recognised[],
  paths: string[],
  { publicHeaders }: Shown,
): Promise<{ marked: Allotment[]; unmarked: string[] }> {
  const { fallback, survey, evidence } = recogniser;
  const offered = new Set(paths);
  const isShown = (path: string): boolean => isShownOf(publicHeaders, path);
  const files = choices.flatMap(({ dialect: name, files }) => {
    const dialect = recogniser.dialectNamed(name);
    return files.flatMap((path): MarkedFile | [] =>
      dialect && offered.has(path) ? { path, dialect, evidence: evidence.get(path)?.get(name) ?? 0 } : [],
    );
  });
  const hasHeaders = paths.some((path) => isHeader(path) && isShown(path));
  const mayFallBack = fallback !== undefined && hasHeaders && fallback.extensions.some(isHeader);
  const isInDoubt = mayFallBack || !files.some(({ path }) => isShown(path));
  const isMarked = !isInDoubt || (await isTenthMarked(files, new Set(paths.filter(isShown)), survey));
  const unmarked = isMarked || !mayFallBack ? [] : paths.filter((path) => hasExtension(path, fallback.extensions));
  if (!isMarked && !mayFallBack) return { marked: [], unmarked };

  // Headers and definitions meet only within one input, so the main dialect takes all that no other one shows.
  const gone = new Set(unmarked);
  const [main, ...others] = choices;
  const second = others.map((choice) => {
    const own = choice.files.filter((path) => offered.has(path) && isShown(path) && !gone.has(path));
    for (const path of own) gone.add(path);
    return marked(recogniser, { ...choice, files: own }, own, publicHeaders);
  });
  if (!main) return { marked: [], unmarked };
  const extensions = recogniser.declarationOf(main.dialect)?.extensions ?? [];
  const withComments = new Set(main.files);
  const isNeeded = (path: string): boolean =>
    withComments.has(path) || (hasExtension(path, extensions) && (isShown(path) || !isHeader(path)));
  const rest = paths.filter((path) => !gone.has(path) && isNeeded(path));
  const recognised = {
    ...main,
    files: rest.filter((path) => (publicHeaders ? isShown(path) : withComments.has(path))),
  };
  const first = rest.some(isShown) ? [marked(recogniser, recognised, rest, publicHeaders)] : [];
  return { marked: [...first, ...second], unmarked };
}

/** Files of other kinds, such as guides, are no part of the question. */
const isShownOf = (publicHeaders: ReadonlySet<string> | undefined, path: string): boolean =>
  !publicHeaders || publicHeaders.has(path) || !(isHeader(path) || isCSource(path));

function withPublic(allotment: Allotment, publicHeaders: ReadonlySet<string> | undefined): Allotment {
  const shown = allotment.paths.filter((path) => isShownOf(publicHeaders, path));
  const limits = publicHeaders !== undefined && allotment.paths.some((path) => publicHeaders.has(path));
  return limits ? { ...allotment, publicFiles: new Set(shown) } : allotment;
}

function marked(
  recogniser: Recogniser,
  recognised: Recognised,
  paths: string[],
  publicHeaders?: ReadonlySet<string>,
): Allotment {
  const { dialect } = recognised;
  const options = recogniser.declarationOf(dialect)?.detectedOptions;
  return withPublic({ dialect, paths, recognised, options }, publicHeaders);
}

/** A header that is not public has no comment that the fallback would use. */
function forFallback({ fallback }: Recogniser, offered: string[], { publicHeaders }: Shown): Allotment[] {
  const paths = offered.filter(
    (path) => hasExtension(path, fallback?.extensions ?? []) && (isShownOf(publicHeaders, path) || !isHeader(path)),
  );
  if (!fallback || paths.length === 0) return [];
  return [withPublic({ dialect: fallback.name, paths: sorted(paths), isFallback: true }, publicHeaders)];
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

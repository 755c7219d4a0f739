// Shares the public API out among the dialects.

import { compareBytewise, hasExtension } from "@docgenrc/core/plugin";
import { type InstalledDialect, readsHeaders } from "./dialects.js";
import { hasEnoughMarks } from "./marked-share.js";
import { isHeader, isLua, withoutTemplateEnding } from "./paths.js";
import type { PublicApi } from "./public-api.js";
import type { Recognised, Recogniser } from "./recogniser.js";
import type { FoundSettings } from "./settings-files.js";
import { RIVAL_MARGIN } from "./thresholds.js";
import type { Tree } from "./tree.js";

/** What one dialect is to read. */
export interface Assignment {
  dialect: InstalledDialect;
  /** In the order of reading. */
  paths: string[];
  /** Present if it was chosen for its comments. */
  recognised?: Recognised | undefined;
}

export interface AssignJob {
  tree: Tree;
  recogniser: Recogniser;
  settings: FoundSettings;
  fallback: InstalledDialect | undefined;
}

/** A template such as `config.h.cmake` is read as the header that it stands for. */
const mayRead = ({ extensions }: InstalledDialect, path: string): boolean =>
  hasExtension(path, extensions) || hasExtension(withoutTemplateEnding(path), extensions);

/** For dialects that know no public API: each reads what it recognised, and the files without comments that it needs. */
export function assignRecognised(all: Recognised[], paths: string[], recogniser: Recogniser): Assignment[] {
  const spare = new Set(paths.filter((path) => recogniser.isReadable(path) && !recogniser.hasEvidence(path)));
  return all.map((recognised) => {
    const { dialect, files } = recognised;
    const endings = dialect.plugin?.alsoReads ?? [];
    const needed = [...spare].filter((path) => hasExtension(path, endings));
    for (const path of needed) spare.delete(path);
    return { dialect, paths: [...files, ...needed].sort(compareBytewise), recognised };
  });
}

/** For the dialect that the user named. */
export function assignNamed(dialect: InstalledDialect, api: PublicApi, { settings }: AssignJob): Assignment[] {
  const listed = settings.get(dialect)?.settings?.files;
  const modules = [...api.modules, ...(api.moduleList?.internal ?? [])].filter(
    (path) => listed || hasExtension(path, dialect.extensions),
  );
  const paths = readsHeaders(dialect) ? [...api.cFiles, ...(listed ? [] : modules.filter(isLua))] : modules;
  return paths.length > 0 ? [{ dialect, paths }] : [];
}

/** Each file goes to the dialect that a settings file gives it to, or that it is marked for, or else to the fallback. */
export function assignPublicApi(api: PublicApi, all: Recognised[], paths: string[], job: AssignJob): Assignment[] {
  const { recogniser, settings, fallback } = job;
  const foreign = all.filter(({ dialect }) => !dialect.publicApi);
  const forHeaders = all.filter(({ dialect }) => dialect.publicApi && readsHeaders(dialect));
  const forModules = all.filter(({ dialect }) => dialect.publicApi && !readsHeaders(dialect));
  const filesOf = (shares: Recognised[]): Set<string> => new Set(shares.flatMap(({ files }) => files));
  const inOtherStyle = filesOf(foreign);
  const inModuleStyle = filesOf(forModules);

  const listed = [...settings].flatMap(([dialect, reading]): Assignment | [] => {
    if (!reading.settings?.files) return [];
    const files = readsHeaders(dialect) ? api.cFiles : [...api.modules];
    return {
      dialect,
      paths: (dialect.publicApi ? files : reading.settings.files).filter((path) => !inOtherStyle.has(path)),
    };
  });
  const hasListedC = listed.some(({ dialect }) => readsHeaders(dialect));
  const hasListedModules = listed.some(({ dialect }) => !readsHeaders(dialect));

  const isFree = (path: string): boolean =>
    !inOtherStyle.has(path) && !inModuleStyle.has(path) && recogniser.isReadable(path);
  const { names, internal = [], definitions } = api.moduleList ?? {};
  const isCModule = (path: string): boolean => !isLua(path) && names?.has(path) === true && api.modules.has(path);
  const c = assignC(
    hasListedC ? [] : api.cFiles.filter((path) => isFree(path) && !isCModule(path)),
    forHeaders,
    api,
    job,
  );
  const readable = new Set([...api.modules, ...internal]);
  const modules = forModules.map((recognised): Assignment => {
    const files = hasListedModules ? [] : recognised.files.filter((path) => readable.has(path));
    return { dialect: recognised.dialect, paths: files, recognised: { ...recognised, files } };
  });
  // A dialect that shows only what is marked has said what the API of this language is.
  const listsModules = api.listsUnmarkedModules && !hasListedModules && ![...inOtherStyle].some(isLua);
  const unmarkedModules = listsModules
    ? [...readable].filter((path) => (isLua(path) || isCModule(path)) && isFree(path))
    : [];
  // Names meet only within one input: a C module with its definition file, and a public module with what it uses.
  const hostOf = (path: string): Assignment | undefined =>
    definitions?.has(path)
      ? modules.find(({ paths }) => paths.includes(definitions.get(path) as string))
      : modules.find(({ paths }) => internal.length > 0 && isLua(path) && paths.length > 0);
  const plainModules = unmarkedModules.filter((path) => !hostOf(path));
  for (const assignment of modules) {
    const hosted = unmarkedModules.filter((path) => hostOf(path) === assignment);
    if (hosted.length > 0) assignment.paths = [...assignment.paths, ...hosted].sort(compareBytewise);
  }

  const others = assignRecognised(foreign, paths, recogniser).filter(
    ({ dialect }) => !settings.get(dialect)?.settings?.files,
  );
  const rank = ({ dialect }: Assignment): number => all.findIndex((recognised) => recognised.dialect === dialect);
  const assignments = [...listed, ...[...c.marked, ...modules, ...others].sort((a, b) => rank(a) - rank(b))];
  if (fallback) {
    const unmarked = [...c.unmarked.filter((path) => mayRead(fallback, path)), ...plainModules];
    assignments.push({ dialect: fallback, paths: unmarked.sort(compareBytewise) });
  }
  return assignments.filter(({ paths }) => paths.length > 0);
}

/** Gives the C files to the dialects that they are marked for, or to the fallback if too few are marked. */
function assignC(
  paths: string[],
  shares: Recognised[],
  api: PublicApi,
  { tree, recogniser, fallback }: AssignJob,
): { marked: Assignment[]; unmarked: string[] } {
  const offered = new Set(paths);
  const shown = new Set([...api.shownC].filter((path) => offered.has(path)));
  const evidence = new Map<string, number>();
  for (const { dialect, files } of shares) {
    for (const path of files) if (offered.has(path)) evidence.set(path, recogniser.scoreOf(dialect, path));
  }
  // A header that is not public is read only for its marked comments.
  const isNeeded = (path: string): boolean => shown.has(path) || !isHeader(path);
  const mayFallBack = fallback !== undefined && readsHeaders(fallback) && [...shown].some(isHeader);
  const isMarked = !mayFallBack && [...shown].some((path) => evidence.has(path));
  const among = (files: string[]): Assignment[] =>
    amongMarked(
      files.filter((path) => isNeeded(path) || evidence.has(path)),
      shares,
      shown,
      api,
      recogniser,
    );
  if (isMarked || hasEnoughMarks(evidence, shown, tree)) return { marked: among(paths), unmarked: [] };
  if (!mayFallBack) return { marked: [], unmarked: [] };
  const pages = paths.filter((path) => !mayRead(fallback, path));
  return { marked: among(pages), unmarked: paths.filter(isNeeded) };
}

/** Headers and definitions meet only within one input, so the main dialect takes all that no other one shows. */
function amongMarked(
  paths: string[],
  [main, ...others]: Recognised[],
  shown: Set<string>,
  { headers }: PublicApi,
  recogniser: Recogniser,
): Assignment[] {
  if (!main) return [];
  const left = new Set(paths);
  const shownEvidence = [...shown].reduce((sum, path) => sum + recogniser.scoreOf(main.dialect, path), 0);
  const describesAtDefinitions = shownEvidence * RIVAL_MARGIN < main.evidence;
  const seconds = others.flatMap((other): Assignment | [] => {
    const files = other.files.filter((path) => left.has(path) && shown.has(path));
    // A header would lose what its definitions say.
    if (describesAtDefinitions && files.length * RIVAL_MARGIN < (headers?.files.length ?? 0)) return [];
    for (const path of files) left.delete(path);
    return { dialect: other.dialect, paths: files, recognised: { ...other, files } };
  });

  const withComments = new Set(main.files);
  const rest = [...left].filter((path) => withComments.has(path) || mayRead(main.dialect, path));
  if (!rest.some((path) => shown.has(path))) return seconds;
  const files = rest.filter((path) => (headers ? shown : withComments).has(path));
  return [{ dialect: main.dialect, paths: rest, recognised: { ...main, files } }, ...seconds];
}

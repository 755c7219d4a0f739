// Finds the inputs of a run that names none, as a config would state them.

import { findSources, foundPaths } from "@docgenrc/core/build";
import { hasExtension, type Source } from "@docgenrc/core/plugin";
import type { Selection } from "../job/selection.js";
import type { WantedInput } from "../job/wanted-input.js";
import type { Declaration, WrittenDeclaration } from "../plugins/declaration.js";
import { type AssignJob, type Assignment, assignNamed, assignPublicApi, assignRecognised } from "./assign.js";
import { type Basis, basisOf } from "./basis.js";
import { BUILD_FILE } from "./build-files.js";
import { findDialects, type InstalledDialect, readsHeaders } from "./dialects.js";
import { explainChoice, explainNothingFound, type Outcome } from "./explain.js";
import type { Library } from "./library.js";
import { isHeader, isLua } from "./paths.js";
import { findPublicApi, type PublicApi, showAll } from "./public-api.js";
import { type Recognised, Recogniser, type RecogniserOptions } from "./recogniser.js";
import { LICENCE_FILE } from "./set-aside.js";
import { findSettings } from "./settings-files.js";
import { Tree, type TreeOptions } from "./tree.js";

export interface DiscoveryJob extends TreeOptions, RecogniserOptions {
  /** The folder that plugins are looked for from. */
  pluginRoot: string;
  declarations: Declaration[];
  writtenDeclarations: WrittenDeclaration[];
  encoding: string | undefined;
  /** The dialect that the user named. */
  dialect?: string | undefined;
  /** The user's PATHs, of which nothing is hidden. Default: the project's public API. */
  patterns?: string[] | undefined;
  piped?: Source | undefined;
  selection: Selection;
  verbose?: boolean | undefined;
}

export interface Discovery {
  inputs: WantedInput[];
  tree: Tree;
  /** What was chosen and why, in lines for the user. */
  notes: string[];
  /** The public sources that have no comments, and that no input reads. */
  silent: string[];
  /** Present if docgen chose which files are public. */
  basis: Basis | undefined;
  /** The endings that any installed dialect reads. */
  extensions: string[];
  /** The folders that were listed and the files that were read as evidence, absolute. */
  folders: string[];
  consulted: Set<string>;
  /** Whether a new file of this name could change the choice. */
  isEvidence(name: string): boolean;
}

interface Job extends AssignJob {
  named: InstalledDialect | undefined;
}

/** Undefined if the named dialect knows no public API and no settings file, and so reads the folder as it is. */
export async function discover(given: DiscoveryJob): Promise<Discovery | undefined> {
  const { patterns, report } = given;
  const configured = patterns ? undefined : given.selection.named;
  const dialects = await findDialects(given, given.dialect, report);
  const named = given.dialect === undefined ? undefined : dialects[0];
  if (given.dialect !== undefined && !named?.publicApi && !named?.settings) return undefined;
  const extensions = [...new Set(dialects.flatMap((dialect) => dialect.extensions))];
  // A page among the PATHs is no source, but may describe what the sources declare.
  const pageEndings = (patterns ? given.writtenDeclarations : [])
    .flatMap((dialect) => dialect.extensions)
    .filter((ending) => !extensions.includes(ending));
  const tree = await listTree(given, [...extensions, ...pageEndings]);
  const job: Job = {
    tree,
    named,
    recogniser: new Recogniser(tree, dialects, given),
    settings: patterns ? new Map() : await findSettings(dialects, tree, given),
    fallback: dialects.find(({ fallback }) => fallback),
  };
  const inTree = tree.files.filter(
    (path) => hasExtension(path, extensions) || (patterns && !hasExtension(path, pageEndings)),
  );
  const sources = [...new Set([...inTree, ...(configured ?? [])])];
  const own = patterns ? sources : sources.filter((path) => !tree.setAside.of(path));
  const outcome = await choose({ tree, sources, own, configured }, job, given);
  if (named && outcome.assignments.length === 0 && !outcome.lostSettings) return undefined;

  const read = new Set(outcome.assignments.flatMap(({ paths }) => paths));
  const unread = sources.filter((path) => !read.has(path));
  for (const path of unread) {
    const fault = tree.faults.get(path);
    if (fault?.severity === "error" && own.includes(path)) report(fault);
  }
  if (read.size === 0) {
    for (const reading of job.settings.values()) reading.diagnostics.forEach(report);
    (await explainNothingFound(outcome, dialects, given)).forEach(report);
  }
  const evidenceNames = [BUILD_FILE, LICENCE_FILE, ...dialects.flatMap(({ settings }) => settings?.names ?? [])];
  return {
    inputs: outcome.assignments.map((assignment) => asInput(assignment, outcome.api, job, given)),
    tree,
    notes: read.size > 0 ? explainChoice(outcome, given) : [],
    silent: outcome.silent,
    basis: read.size > 0 && outcome.api && !patterns && !configured ? basisOf(outcome.api, own) : undefined,
    extensions,
    folders: tree.found.folders,
    consulted: tree.consulted,
    isEvidence: (name) => !patterns && evidenceNames.some((pattern) => pattern.test(name)),
  };
}

async function listTree(job: DiscoveryJob, extensions: string[]): Promise<Tree> {
  const { root, patterns, piped, selection, cache } = job;
  const whole = { extensions: [""], staysInside: true };
  const report: DiscoveryJob["report"] = (fault) => (patterns || fault.code !== "no-match") && job.report(fault);
  const found =
    patterns?.length === 0
      ? foundPaths([])
      : await findSources(patterns ?? ["."], {
          root,
          report,
          watching: !!cache,
          ...(patterns ? { extensions } : whole),
        });
  const isKept = (path: string): boolean => !selection.excluded.has(path);
  const tree = new Tree({ ...found, paths: found.paths.filter(isKept), skipped: found.skipped.filter(isKept) }, job);
  if (piped) tree.add(piped);
  return tree;
}

/** Tries the public API, then every source, and at last every dialect that has so much as a stray mark. */
async function choose(library: Library, job: Job, { patterns }: DiscoveryJob): Promise<Outcome> {
  const { recogniser, settings, named } = job;
  const { sources, own, configured } = library;
  const main = named ? undefined : await findMainDialect(configured ?? own, job);
  if (!main || main.publicApi || settings.has(main)) {
    const settingsOf = (forHeaders: boolean): Library["cSettings"] =>
      [...settings].find(([dialect]) => dialect.publicApi && readsHeaders(dialect) === forHeaders)?.[1].settings;
    const cSettings = settingsOf(true);
    const api = patterns
      ? showAll(sources)
      : await findPublicApi({ ...library, cSettings, moduleSettings: settingsOf(false) });
    // Without this stop, a Doxyfile that names a part of the sources would give way to all of them.
    if (cSettings?.missesSources && !api.headers && !api.moduleList)
      return { ...describe([], api, library, job), lostSettings: cSettings.file };
    const attempts =
      patterns || configured ? [api] : [api, showAll(sources, api.whyAll ?? "what seems public has nothing to show")];
    for (const attempt of attempts) {
      const assignments = await assign(attempt, library, job);
      if (assignments.length > 0) return describe(assignments, attempt, library, job);
    }
  }
  const paths = named ? [] : (configured ?? sources);
  const recognised = recogniser.recognise(paths, await recogniser.possibleDialects(paths));
  settings.clear();
  return describe(assignRecognised(recognised, paths, recogniser), undefined, library, job);
}

/** Also drops the settings that the comments speak against, such as the Doxyfile of a C++ binding beside gtk-doc. */
async function findMainDialect(paths: string[], job: Job): Promise<InstalledDialect | undefined> {
  const recognised = await recogniseLikely(paths, job);
  const forHeaders = recognised.find(({ dialect }) => dialect.publicApi && readsHeaders(dialect))?.dialect;
  for (const dialect of job.settings.keys()) {
    if (forHeaders && forHeaders !== dialect && readsHeaders(dialect)) job.settings.delete(dialect);
  }
  return recognised[0]?.dialect;
}

async function recogniseLikely(paths: string[], { recogniser, settings }: Job): Promise<Recognised[]> {
  const likely = await recogniser.likelyDialects(paths);
  // Where settings files give every likely dialect its sources, these need no scan.
  return likely.every((dialect) => settings.get(dialect)?.settings?.files) ? [] : recogniser.recognise(paths, likely);
}

async function assign(api: PublicApi, { sources, own }: Library, job: Job): Promise<Assignment[]> {
  if (job.named) return assignNamed(job.named, api, job);
  const wanted = new Set([...own, ...api.cFiles, ...api.modules, ...(api.moduleList?.internal ?? [])]);
  const paths = [...new Set([...sources.filter((path) => wanted.has(path)), ...api.cFiles.filter(isHeader)])];
  return assignPublicApi(api, await recogniseLikely(paths, job), paths, job);
}

/** Sorts the public sources that no dialect got into those with comments and those without. */
function describe(assignments: Assignment[], api: PublicApi | undefined, library: Library, job: Job): Outcome {
  const { tree, sources } = library;
  const read = new Set(assignments.flatMap(({ paths }) => paths));
  const shown = new Set(api ? [...api.shownC, ...(api.headers ? [] : api.modules)] : sources);
  const unread = sources.filter((path) => shown.has(path) && !read.has(path) && job.recogniser.isReadable(path));
  const hasComments = (path: string): boolean =>
    job.recogniser.hasEvidence(path) || /\/\*[*!]\s/.test(tree.textOf(path));
  const silent = unread.filter((path) => !hasComments(path));
  return { tree, sources, api, assignments, silent, unclaimed: api?.headers ? [] : unread.filter(hasComments) };
}

function asInput(
  { dialect, paths }: Assignment,
  api: PublicApi | undefined,
  job: Job,
  given: DiscoveryJob,
): WantedInput {
  const reading = job.settings.get(dialect);
  const isDetected = api && !job.named && (!reading || readsHeaders(dialect));
  const options: Record<string, unknown> = { ...(isDetected && dialect.detectedOptions) };
  const names = api?.moduleList?.names;
  const modules = paths.flatMap((path) => (names?.has(path) ? [[path, names.get(path)]] : []));
  if (!reading && dialect.namesModules && modules.length > 0) options.modules = Object.fromEntries(modules);

  const isForC = api !== undefined && dialect.publicApi && readsHeaders(dialect);
  const shown = isForC && paths.some((path) => !api.shownC.has(path) && !isLua(path)) ? api.shownC : undefined;
  const internal = new Set(dialect.publicApi ? api?.moduleList?.internal : []);
  const isPublic = (path: string): boolean =>
    isLua(path) ? !internal.has(path) : !shown || shown.has(path) || names?.has(path) === true;
  const isPiped = (path: string): boolean => path === given.piped?.path;
  return {
    dialect: dialect.name,
    paths: paths.filter((path) => !isPiped(path)),
    sources: given.piped && paths.some(isPiped) ? [given.piped] : undefined,
    publicFiles: shown || internal.size > 0 ? new Set(paths.filter(isPublic)) : undefined,
    options: Object.keys(options).length > 0 ? options : undefined,
    reading,
    // A watcher's build must stamp a file before it is read.
    alreadyRead: given.cache ? undefined : job.tree.alreadyRead(paths),
  };
}

import { existsSync } from "node:fs";
import { resolve } from "node:path";
import {
  type BuildInput,
  type Found,
  findSources,
  foundPaths,
  type GitIgnores,
  type Report,
  relativePath,
  UsageError,
} from "@docgenrc/core/build";
import type { Dialect } from "@docgenrc/core/plugin";
import { readDefines } from "../config/defines.js";
import { listOf } from "../config/schema.js";
import { readsHeaders } from "../discover/dialects.js";
import { isPage } from "../discover/paths.js";
import type { Flags } from "../flags.js";
import { readSettings, type SettingsReading } from "../settings/read.js";
import { isWrittenDialect } from "../written/dialect.js";
import { knowsPublicApi, loadChecked, type Project } from "./project.js";
import type { Selection } from "./selection.js";
import type { WantedInput } from "./wanted-input.js";

export interface LoadJob {
  flags: Flags;
  project: Project;
  selection: Selection;
  git: GitIgnores;
  watching: boolean;
  report: Report;
}

/** Loads the dialect and finds its files. What the config says wins over a settings file. */
export async function loadInput(
  wanted: WantedInput,
  job: LoadJob,
): Promise<{ input: BuildInput; reading: SettingsReading | undefined }> {
  const { flags, project, selection, report } = job;
  const { config, root } = project;
  const { plugin, label } = await loadChecked("dialect", { ...wanted, name: wanted.dialect }, project);
  const statedEncoding = flags.encoding ?? wanted.encoding ?? config.encoding;
  const reading = wanted.reading ?? readNamedSettings(wanted, plugin, statedEncoding, project);
  reading?.diagnostics.forEach(report);
  const settings = reading?.settings;
  const encoding = statedEncoding ?? settings?.encoding;

  const paths = wanted.paths ?? (wanted.files === undefined ? settings?.files : undefined);
  const files = paths ? [] : listOf(wanted.files ?? ".");
  const found = await findFiles(files, paths, { ...wanted, extensions: plugin.extensions }, job);
  const ownPublic = wanted.public && (await findSources(listOf(wanted.public), { root, report, ...plugin })).paths;
  const input: BuildInput = {
    dialect: plugin,
    label,
    options: settings?.options ? { ...settings.options, ...wanted.options } : wanted.options,
    files,
    found,
    sources: wanted.sources,
    alreadyRead: encoding === statedEncoding ? wanted.alreadyRead : undefined,
    publicFiles: wanted.publicFiles ?? (ownPublic ? new Set(ownPublic) : undefined),
    isHidden: selection.isHidden,
    pagePath: wanted.pagePath,
    layout: flags.layout ?? wanted.layout ?? config.layout,
    encoding,
    defines: readDefines(config.defines, flags.defines),
  };
  return { input: withinPublic(input, found, job), reading };
}

export async function loadGuides(job: LoadJob): Promise<BuildInput> {
  const { guides } = await import("../guides/dialect.js");
  const { config } = job.project;
  const files = listOf(config.guides);
  return { dialect: guides, files, found: await findFiles(files, undefined, guides, job), encoding: config.encoding };
}

/** What the patterns, or else the exact paths, come to, less what the config excludes. */
async function findFiles(
  patterns: string[],
  paths: string[] | undefined,
  { extensions, staysInside }: { extensions: string[]; staysInside?: boolean | undefined },
  { project: { root }, selection: { excluded }, git, watching, report }: LoadJob,
): Promise<Found> {
  const found =
    patterns.length > 0
      ? await findSources(patterns, { root, extensions, report, watching, staysInside }, git)
      : foundPaths(paths ?? []);
  const isKept = (path: string): boolean => !excluded.has(path);
  if (patterns.length > 0 && found.paths.length > 0 && !found.paths.some(isKept)) {
    report({ code: "no-match", severity: "warning", message: `"exclude" leaves no file of [${patterns.join(", ")}]` });
  }
  return { ...found, paths: found.paths.filter(isKept), skipped: found.skipped.filter(isKept) };
}

/** Applies the config's `public`. Other files are read only by a dialect that can take their comments and hide the rest. */
function withinPublic(input: BuildInput, found: Found, { flags, project, selection }: LoadJob): BuildInput {
  const named = new Set(selection.named);
  const isOverridden = flags.paths.length > 0 && !found.paths.some((path) => named.has(path));
  if (!selection.named || isOverridden || isWrittenDialect(input.dialect)) return input;
  const isPublic = (path: string): boolean => named.has(path) || isPage(path);
  if (!knowsPublicApi(input.label, project) || !readsHeaders(input.dialect)) {
    return { ...input, found: { ...found, paths: found.paths.filter(isPublic) } };
  }
  const shown = [...(input.publicFiles ?? found.paths)].filter(
    (path) => isPublic(path) && !selection.lending.has(path),
  );
  return { ...input, publicFiles: new Set(shown) };
}

function readNamedSettings(
  wanted: WantedInput,
  dialect: Dialect,
  encoding: string | undefined,
  { root, loaded }: Project,
): SettingsReading | undefined {
  const key = wanted.doxyfile === undefined ? "settings" : "doxyfile";
  const path = wanted[key];
  if (path === undefined) return undefined;
  const fault = (message: string): UsageError =>
    loaded?.error([{ path: [...(wanted.at ?? []), key], message }]) ?? new UsageError(message);
  if (!dialect.readSettings) throw fault(`dialect "${wanted.dialect}" reads no settings file`);
  if (!existsSync(resolve(root, path))) throw fault(`no such file: ${path}`);
  const reading = readSettings(dialect, relativePath(root, resolve(root, path)), root, encoding);
  const { settings, diagnostics } = reading;
  if (settings && (settings.files?.length !== 0 || wanted.files || wanted.paths)) return reading;
  const cause = diagnostics[0]?.message ?? `it names nothing that dialect "${wanted.dialect}" can read`;
  throw fault(`${path} cannot be used: ${cause}`);
}

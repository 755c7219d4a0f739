import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { type BuildInput, type Diagnostic, findSources, relativePath, UsageError } from "@docgenrc/core";
import type { Dialect } from "@docgenrc/core/plugin";
import type { InputConfig } from "../config/schema.js";
import type { Flags } from "../flags.js";
import type { SettingsReading } from "../settings/read.js";
import { loadChecked, type Project } from "./project.js";

export interface WantedInput
  extends InputConfig,
    Pick<BuildInput, "sources" | "found" | "alreadyRead" | "publicFiles"> {
  /** Its place among the config's inputs. */
  number?: number;
  /** Its settings file, if that has been read. */
  reading?: SettingsReading | undefined;
}

export interface LoadedInput {
  input: BuildInput;
  reading: SettingsReading | undefined;
}

/** Loads the dialect. What the config says wins over a settings file. */
export async function loadInput(
  wanted: WantedInput,
  flags: Flags,
  project: Project,
  report: (fault: Diagnostic) => void,
): Promise<LoadedInput> {
  const { sources, alreadyRead, number } = wanted;
  const at = number === undefined ? undefined : ["inputs", number];
  const { plugin, label } = await loadChecked(
    "dialect",
    { name: wanted.dialect, options: wanted.options, at },
    project,
  );
  const encoding = flags.encoding ?? wanted.encoding ?? project.config.encoding;
  const reading = wanted.reading ?? (await readNamedSettings(wanted, plugin, encoding, project));
  reading?.diagnostics.forEach(report);
  const settings = reading?.settings;
  const listed = wanted.files === undefined ? settings?.files : undefined;
  const files = listed ?? [wanted.files ?? "."].flat();
  const input: BuildInput = {
    dialect: plugin,
    label,
    options: settings?.options ? { ...settings.options, ...wanted.options } : wanted.options,
    sources,
    found: listed ? { paths: listed, folders: [], skipped: [] } : wanted.found,
    alreadyRead,
    publicFiles: wanted.publicFiles ?? (await findPublicFiles(wanted, plugin, project.root, report)),
    files: files.length === 0 && sources ? undefined : files,
    pagePath: wanted.pagePath,
    layout: flags.layout ?? wanted.layout,
    encoding,
  };
  return { input, reading };
}

async function findPublicFiles(
  wanted: WantedInput,
  { extensions }: Dialect,
  root: string,
  report: (fault: Diagnostic) => void,
): Promise<Set<string> | undefined> {
  if (wanted.public === undefined) return undefined;
  return new Set((await findSources([wanted.public].flat(), { root, extensions, report })).paths);
}

async function readNamedSettings(
  wanted: WantedInput,
  dialect: Dialect,
  encoding: string | undefined,
  { root, loaded }: Project,
): Promise<SettingsReading | undefined> {
  const key = wanted.doxyfile === undefined ? "settings" : "doxyfile";
  const path = wanted[key];
  if (path === undefined) return undefined;
  const fault = (message: string): UsageError =>
    loaded?.error([{ path: ["inputs", wanted.number ?? 0, key], message }]) ?? new UsageError(message);
  if (!dialect.readSettings) throw fault(`dialect "${wanted.dialect}" reads no settings file`);
  if (!existsSync(resolve(root, path))) throw fault(`no such file: ${path}`);
  const { readSettings } = await import("../settings/read.js");
  const reading = readSettings(dialect, relativePath(root, resolve(root, path)), root, encoding);
  if (reading.settings) return reading;
  const cause = reading.diagnostics[0]?.message ?? `it names nothing that dialect "${wanted.dialect}" can read`;
  throw fault(`${path} cannot be used: ${cause}`);
}

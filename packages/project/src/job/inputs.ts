import { resolve } from "node:path";
import { type BuildInput, compareBytewise, type Diagnostic, readStandardInput, relativePath } from "@docgenrc/core";
import type { Discovery, DiscoveryJob } from "../discover/discover.js";
import type { Flags } from "../flags.js";
import type { SettingsReading } from "../settings/read.js";
import { loadInput, type WantedInput } from "./load-input.js";
import type { Project } from "./project.js";

export interface ChosenInputs {
  inputs: BuildInput[];
  /** They may be only a part of the project. */
  partial: boolean;
  /** Present if the dialects were recognised, not named. */
  discovery?: Discovery;
  /** The settings files that the inputs go by. */
  readings: SettingsReading[];
  diagnostics: Diagnostic[];
}

export type InputExtras = Pick<DiscoveryJob, "cache" | "onProgress">;

const STANDARD_INPUT = "stdin";

/** Decides what to read: the flags first, then the config, then what the sources look like. */
export async function chooseInputs(flags: Flags, project: Project, extra: InputExtras): Promise<ChosenInputs> {
  const { root, config, pluginRoot = root } = project;
  const encoding = flags.encoding ?? config.encoding;
  const diagnostics: Diagnostic[] = [];
  const configured: WantedInput[] = config.inputs?.map((input, number) => ({ ...input, number })) ?? [];
  const like = (dialect: string): WantedInput => configured.find((input) => input.dialect === dialect) ?? { dialect };
  const patterns = flags.paths.filter((path) => path !== "-").map((path) => fromRoot(path, root));
  const piped = flags.paths.includes("-")
    ? await readStandardInput(STANDARD_INPUT, { encoding, report: (fault) => diagnostics.push(fault) })
    : undefined;
  const sources = piped ? [piped] : [];
  const hasPaths = flags.paths.length > 0;
  const named =
    flags.dialect ??
    (new Set(configured.map(({ dialect }) => dialect)).size === 1 ? configured[0]?.dialect : undefined);

  let wanted: WantedInput[];
  let discovery: Discovery | undefined;
  if (hasPaths && named !== undefined) wanted = [{ ...like(named), files: patterns, sources }];
  else if (flags.dialect !== undefined) {
    const matching = configured.filter(({ dialect }) => dialect === flags.dialect);
    wanted = matching.length > 0 ? matching : [{ dialect: flags.dialect }];
  } else if (!hasPaths && configured.length > 0) wanted = configured;
  else {
    const { discover } = await import("../discover/discover.js");
    discovery = await discover({
      root,
      pluginRoot,
      patterns: hasPaths ? patterns : ["."],
      sources,
      encoding,
      ...extra,
    });
    wanted = discovery.choices.map(({ dialect, files, headers, alreadyRead }) => {
      const input = like(dialect);
      const paths = [...files, ...headers].sort(compareBytewise).filter((file) => file !== piped?.path);
      return {
        ...input,
        files: paths.map((file) => (file.startsWith("!") ? `./${file}` : file)),
        found: { paths, folders: [], skipped: [] },
        // Detection knew nothing of an input's own encoding.
        alreadyRead: input.encoding === undefined ? alreadyRead : undefined,
        sources: sources.filter(({ path }) => files.includes(path)),
      };
    });
  }

  if (!hasPaths && !project.loaded && configured.length === 0) {
    const { settingsOfBareRun } = await import("../bare/choose.js");
    for (const [dialect, reading] of await settingsOfBareRun(
      { root, pluginRoot, encoding },
      flags.dialect,
      discovery,
      diagnostics,
    )) {
      const index = Math.max(
        0,
        wanted.findIndex((input) => input.dialect === dialect),
      );
      wanted[index] = reading.settings?.files ? { dialect, reading } : { ...wanted[index], dialect, reading };
    }
  }

  const inputs: BuildInput[] = [];
  const readings: SettingsReading[] = [];
  for (const one of wanted) {
    const { input, reading } = await loadInput(one, flags, project, (fault) => diagnostics.push(fault));
    inputs.push(input);
    if (reading) readings.push(reading);
  }
  // A file that could not be looked at is in no input, yet its page must stay.
  const missedSome = discovery?.diagnostics.some(({ severity }) => severity === "error") ?? false;
  const partial = hasPaths || flags.dialect !== undefined || missedSome;
  return { inputs, partial, discovery, readings, diagnostics: [...diagnostics, ...(discovery?.diagnostics ?? [])] };
}

export function fromRoot(path: string, root: string): string {
  if (path.startsWith("!")) return `!${fromRoot(path.slice(1), root)}`;
  return relativePath(root, resolve(path)) || ".";
}

import { resolve } from "node:path";
import { type BuildInput, type Diagnostic, readStandardInput, relativePath } from "@docgenrc/core";
import type { SiteInfo, Source } from "@docgenrc/core/plugin";
import type { Allotment, Discovery } from "../discover/discovery.js";
import type { DiscoveryJob } from "../discover/recogniser.js";
import type { Flags } from "../flags.js";
import type { SettingsReading } from "../settings/read.js";
import { loadInput, type WantedInput } from "./load-input.js";
import type { Project } from "./project.js";

export interface ChosenInputs {
  inputs: BuildInput[];
  /** They may be only a part of the project. */
  partial: boolean;
  /** Present if the files or the dialects were found, not named. */
  discovery?: Discovery | undefined;
  /** The settings files that the inputs go by. */
  readings: SettingsReading[];
  /** What the project's files say of it, in a run with no config. */
  about: SiteInfo;
  diagnostics: Diagnostic[];
}

export type InputExtras = Pick<DiscoveryJob, "cache" | "onProgress">;

const STANDARD_INPUT = "stdin";

/** Decides what to read: the flags first, then the config, then what the sources look like. */
export async function chooseInputs(flags: Flags, project: Project, extra: InputExtras): Promise<ChosenInputs> {
  const { root, config, loaded, pluginRoot = root } = project;
  const encoding = flags.encoding ?? config.encoding;
  const diagnostics: Diagnostic[] = [];
  const report = (fault: Diagnostic): void => void diagnostics.push(fault);
  const configured: WantedInput[] = config.inputs?.map((input, number) => ({ ...input, number })) ?? [];
  const like = (dialect: string): WantedInput => configured.find((input) => input.dialect === dialect) ?? { dialect };
  const patterns = flags.paths.filter((path) => path !== "-").map((path) => fromRoot(path, root));
  const isPiped = flags.paths.includes("-");
  const piped = isPiped ? await readStandardInput(STANDARD_INPUT, { encoding, report }) : undefined;
  const sources = piped ? [piped] : [];
  const hasPaths = flags.paths.length > 0;
  const named =
    flags.dialect ??
    (new Set(configured.map(({ dialect }) => dialect)).size === 1 ? configured[0]?.dialect : undefined);
  const about = loaded || isPiped ? {} : await (await import("../about/about.js")).findAbout(root);
  const job: DiscoveryJob = { root, pluginRoot, encoding, ...extra };

  let wanted: WantedInput[] = [];
  let discovery: Discovery | undefined;
  if (hasPaths && named !== undefined) wanted = [{ ...like(named), files: patterns, sources }];
  else if (!hasPaths && !loaded && configured.length === 0) {
    const { chooseForBareRun } = await import("../bare/choose.js");
    const { dialect, verbose = false } = flags;
    discovery = await chooseForBareRun({ ...job, dialect, verbose, projectName: about.title });
    if (dialect !== undefined) wanted = [{ dialect }];
  } else if (flags.dialect !== undefined) {
    const matching = configured.filter(({ dialect }) => dialect === flags.dialect);
    wanted = matching.length > 0 ? matching : [{ dialect: flags.dialect }];
  } else if (!hasPaths && configured.length > 0) wanted = configured;
  else {
    const { discover } = await import("../discover/discover.js");
    discovery = await discover({ ...job, patterns: hasPaths ? patterns : ["."], sources, hasConfig: !!loaded });
  }
  if (discovery) wanted = discovery.choices.map((choice) => asWanted(choice, like(choice.dialect), sources));

  const inputs: BuildInput[] = [];
  const readings: SettingsReading[] = [];
  for (const one of wanted) {
    const { input, reading } = await loadInput(one, flags, project, report);
    inputs.push(input);
    if (reading) readings.push(reading);
  }
  // A file that could not be looked at is in no input, yet its page must stay.
  const missedSome = discovery?.diagnostics.some(({ severity }) => severity === "error") ?? false;
  const partial = hasPaths || flags.dialect !== undefined || missedSome;
  discovery?.diagnostics.forEach(report);
  return { inputs, partial, discovery, readings, about, diagnostics };
}

function asWanted(choice: Allotment, configured: WantedInput, sources: Source[]): WantedInput {
  const paths = choice.paths.filter((path) => !sources.some((source) => source.path === path));
  return {
    options: choice.options,
    publicFiles: choice.publicFiles,
    reading: choice.reading,
    ...configured,
    files: paths.map((file) => (file.startsWith("!") ? `./${file}` : file)),
    found: { paths, folders: [], skipped: [] },
    // Detection knew nothing of an input's own encoding.
    alreadyRead: configured.encoding === undefined ? choice.alreadyRead : undefined,
    sources: sources.filter(({ path }) => choice.paths.includes(path)),
  };
}

export function fromRoot(path: string, root: string): string {
  if (path.startsWith("!")) return `!${fromRoot(path.slice(1), root)}`;
  return relativePath(root, resolve(path)) || ".";
}

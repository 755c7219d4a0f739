import { resolve } from "node:path";
import { type BuildInput, compareBytewise, type Diagnostic, readStandardInput, relativePath } from "@docgenrc/core";
import type { InputConfig } from "../config/schema.js";
import type { Discovery, DiscoveryJob } from "../discover/discover.js";
import type { Flags } from "../flags.js";
import { loadChecked, type Project } from "./project.js";

export interface ChosenInputs {
  inputs: BuildInput[];
  /** They may be only a part of the project. */
  partial: boolean;
  /** Present if the dialects were recognised, not named. */
  discovery?: Discovery;
  diagnostics: Diagnostic[];
}

export type InputExtras = Pick<DiscoveryJob, "cache" | "onProgress">;

type Wanted = InputConfig & Pick<BuildInput, "sources" | "found" | "alreadyRead"> & { number?: number };

const STANDARD_INPUT = "stdin";

/** Decides what to read: the flags first, then the config, then what the sources look like. */
export async function chooseInputs(flags: Flags, project: Project, extra: InputExtras): Promise<ChosenInputs> {
  const { root, config } = project;
  const encoding = flags.encoding ?? config.encoding;
  const diagnostics: Diagnostic[] = [];
  const configured: Wanted[] = config.inputs?.map((input, number) => ({ ...input, number })) ?? [];
  const like = (dialect: string): Wanted => configured.find((input) => input.dialect === dialect) ?? { dialect };
  const patterns = flags.paths.filter((path) => path !== "-").map((path) => fromRoot(path, root));
  const piped = flags.paths.includes("-")
    ? await readStandardInput(STANDARD_INPUT, { encoding, report: (fault) => diagnostics.push(fault) })
    : undefined;
  const sources = piped ? [piped] : [];
  const hasPaths = flags.paths.length > 0;
  const named =
    flags.dialect ??
    (new Set(configured.map(({ dialect }) => dialect)).size === 1 ? configured[0]?.dialect : undefined);

  let wanted: Wanted[];
  let discovery: Discovery | undefined;
  if (hasPaths && named !== undefined) wanted = [{ ...like(named), files: patterns, sources }];
  else if (flags.dialect !== undefined) {
    const matching = configured.filter(({ dialect }) => dialect === flags.dialect);
    wanted = matching.length > 0 ? matching : [{ dialect: flags.dialect }];
  } else if (!hasPaths && configured.length > 0) wanted = configured;
  else {
    const { discover } = await import("../discover/discover.js");
    discovery = await discover({ root, patterns: hasPaths ? patterns : ["."], sources, encoding, ...extra });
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

  const inputs: BuildInput[] = [];
  for (const input of wanted) inputs.push(await loadInput(input, flags, project));
  // A file that could not be looked at is in no input, yet its page must stay.
  const missedSome = discovery?.diagnostics.some(({ severity }) => severity === "error") ?? false;
  const partial = hasPaths || flags.dialect !== undefined || missedSome;
  return { inputs, partial, discovery, diagnostics: [...diagnostics, ...(discovery?.diagnostics ?? [])] };
}

export function fromRoot(path: string, root: string): string {
  if (path.startsWith("!")) return `!${fromRoot(path.slice(1), root)}`;
  return relativePath(root, resolve(path)) || ".";
}

async function loadInput(input: Wanted, flags: Flags, project: Project): Promise<BuildInput> {
  const { options, sources, found, alreadyRead, number } = input;
  const at = number === undefined ? undefined : ["inputs", number];
  const { plugin, label } = await loadChecked("dialect", { name: input.dialect, options, at }, project);
  const files = [input.files ?? "."].flat();
  return {
    dialect: plugin,
    label,
    options,
    sources,
    found,
    alreadyRead,
    files: files.length === 0 && sources ? undefined : files,
    layout: flags.layout ?? input.layout,
    encoding: flags.encoding ?? input.encoding ?? project.config.encoding,
  };
}

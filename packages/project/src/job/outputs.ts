import { resolve } from "node:path";
import { type BuildOutput, relativePath, UsageError } from "@docgenrc/core";
import { DEFAULT_OUTPUT, type OutputConfig } from "../config/schema.js";
import type { Flags } from "../flags.js";
import { defaultFlavour } from "./default-flavour.js";
import { loadChecked, type Project } from "./project.js";

type Wanted = OutputConfig & { number?: number };

/** Decides what to write: the config's outputs, narrowed or replaced by the flags. */
export async function chooseOutputs(flags: Flags, project: Project): Promise<BuildOutput[]> {
  if (flags.stdout && flags.out !== undefined) throw new UsageError("--stdout and --out exclude each other");
  const configured: Wanted[] = project.config.outputs?.map((output, number) => ({ ...output, number })) ?? [];
  const matching = configured.filter(({ flavour }) => flavour === (flags.flavour ?? flavour));
  const wanted: Wanted[] =
    matching.length > 0 ? matching : [{ flavour: flags.flavour ?? defaultFlavour(project.root) }];
  const isRedirected = flags.stdout || flags.out !== undefined;

  const outputs: BuildOutput[] = [];
  for (const output of isRedirected ? wanted.slice(0, 1) : wanted) {
    const { options, index, number } = output;
    const at = number === undefined ? undefined : ["outputs", number];
    const { plugin, label } = await loadChecked("flavour", { name: output.flavour, options, at }, project);
    outputs.push({ flavour: plugin, label, options, index, ...placeOf(output, flags, project) });
  }
  return outputs;
}

function placeOf({ dir, into, marker }: Wanted, flags: Flags, { root, loaded }: Project): Partial<BuildOutput> {
  const fromWorkingFolder = (path: string): string => relativePath(root, resolve(path)) || ".";
  if (flags.stdout) return { join: true };
  if (flags.out !== undefined) return { dir: fromWorkingFolder(flags.out) };
  if (into !== undefined) return { into, marker };
  return { dir: dir ?? (loaded ? DEFAULT_OUTPUT.dir : fromWorkingFolder(DEFAULT_OUTPUT.dir)) };
}

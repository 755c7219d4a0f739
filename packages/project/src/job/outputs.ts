import { statSync } from "node:fs";
import { parse, resolve } from "node:path";
import { attempt, type BuildOutput, findRepository, printable, relativePath, UsageError } from "@docgenrc/core/build";
import { DEFAULT_OUTPUT, type OutputConfig } from "../config/schema.js";
import type { Flags } from "../flags.js";
import { defaultFlavour } from "./default-flavour.js";
import { fromRoot, loadChecked, type Project } from "./project.js";

type Wanted = OutputConfig & { number?: number };

/** Decides what to write: the config's outputs, narrowed or replaced by the flags. */
export async function chooseOutputs(flags: Flags, project: Project): Promise<BuildOutput[]> {
  const given = { "--stdout": flags.stdout || undefined, "--out": flags.out, "--out-file": flags.outFile };
  const places = Object.entries(given).flatMap(([flag, value]) => (value === undefined ? [] : flag));
  if (places.length > 1) throw new UsageError(`${places.join(" and ")} exclude each other`);
  const configured: Wanted[] = project.config.outputs?.map((output, number) => ({ ...output, number })) ?? [];
  const matching = configured.filter(({ flavour }) => flavour === (flags.flavour ?? flavour));
  const wanted: Wanted[] =
    matching.length > 0 ? matching : [{ flavour: flags.flavour ?? defaultFlavour(project.root) }];

  const outputs: BuildOutput[] = [];
  for (const output of places.length > 0 ? wanted.slice(0, 1) : wanted) {
    const { options, index, usedBy, number } = output;
    const at = number === undefined ? undefined : ["outputs", number];
    const { plugin, label } = await loadChecked("flavour", { name: output.flavour, options, at }, project);
    outputs.push({
      flavour: plugin,
      label,
      options: plugin.name === "man" ? { rootPath: belowInclude(project.root), ...options } : options,
      index,
      usedBy,
      ...placeOf(output, flags, project),
    });
  }
  return outputs;
}

/** A root such as `/usr/include/tide` holds a part of each header's name. What lies above a checkout does not count. */
export function belowInclude(root: string): string | undefined {
  return /(?:^|.*\/)(include\/.+)$/.exec(relativePath(findRepository(root) ?? parse(root).root, root))?.[1];
}

function placeOf({ dir, file, into, marker }: Wanted, flags: Flags, { root, loaded }: Project): Partial<BuildOutput> {
  if (flags.stdout) return { join: true };
  if (flags.out !== undefined) return { dir: fromRoot(flags.out, root) };
  if (flags.outFile !== undefined) return { file: checkedFile(fromRoot(flags.outFile, root), flags.outFile, root) };
  if (file !== undefined) return { file: checkedFile(file, file, root) };
  if (into !== undefined) return { into, marker };
  return { dir: dir ?? (loaded ? DEFAULT_OUTPUT.dir : fromRoot(DEFAULT_OUTPUT.dir, root)) };
}

function checkedFile(path: string, written: string, root: string): string {
  const isFolder = /(?:^|[/\\])$/.test(written) || attempt(() => statSync(resolve(root, path)))?.isDirectory();
  if (isFolder) throw new UsageError(`"${written}" is a folder, and the joined pages need a file`);
  return path;
}

/** What to tell a user whose output folder is named like a file. */
export function hintAtOutFile({ out }: Flags): string | undefined {
  if (out === undefined || !/\.(?:md|markdown|html?|txt)$/i.test(out)) return undefined;
  return printable(`--out names a folder. For one file with all pages, use --out-file ${out}`);
}

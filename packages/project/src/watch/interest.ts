import { statSync } from "node:fs";
import { basename, dirname, resolve } from "node:path";
import { hasExtension, realLocation, relativePath } from "@docgenrc/core";
import { attempt, type Streamed } from "@docgenrc/core/build";
import { CONFIG_FILE } from "../config/load.js";
import type { Prepared } from "../job/prepare.js";

/** What a run depended on. */
export interface Interest {
  folders: Set<string>;
  /** Whether a change to this path calls for another run. */
  matters(path: string): boolean;
  /** Whether the run read this file, so that new content in it cannot change which files are sources. */
  isKnown(path: string): boolean;
}

export function isConfigFile(path: string, configFile: string | undefined): boolean {
  return path === configFile || CONFIG_FILE.test(basename(path));
}

export function interestOf({ job, discovery, project }: Prepared, plan: Streamed): Interest {
  const { files } = plan.watched;
  const outputFolders = new Set(
    job.outputs.flatMap(({ dir }) =>
      dir === undefined ? [] : [resolve(job.root, dir), realLocation(resolve(job.root, dir))],
    ),
  );
  const folders = new Set([
    ...plan.watched.folders,
    ...(discovery?.folders ?? []),
    ...[...files].map(dirname),
    project.root,
  ]);
  const patterns = job.inputs.flatMap((input) => (discovery ? [] : (input.files ?? [])));
  // A glob or a named file may have an ending that the dialect does not list.
  const endings = [
    ...(discovery?.extensions ?? []),
    ...job.inputs.flatMap(({ dialect }) => dialect.extensions),
    ...patterns.flatMap((pattern) => /\.\w+$/.exec(pattern) ?? []),
  ];
  return {
    folders,
    isKnown: (path) =>
      files.has(path) && (plan.sources.has(relativePath(job.root, path)) || !hasExtension(path, endings)),
    matters(path) {
      const name = basename(path).toLowerCase();
      if (files.has(path) || folders.has(path) || name === ".gitignore") return !outputFolders.has(path);
      if (name.startsWith(".")) return false;
      if (hasExtension(name, endings)) return true;
      return !outputFolders.has(path) && (attempt(() => statSync(path))?.isDirectory() ?? false);
    },
  };
}

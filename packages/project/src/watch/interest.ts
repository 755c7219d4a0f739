import { statSync } from "node:fs";
import { basename, dirname, resolve } from "node:path";
import { hasExtension, isInside, realLocation, relativePath } from "@docgenrc/core";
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

const isFolder = (path: string): boolean => attempt(() => statSync(path))?.isDirectory() ?? false;

export function isConfigFile(path: string, configFile: string | undefined): boolean {
  return path === configFile || CONFIG_FILE.test(basename(path));
}

export function interestOf({ job, discovery, project, readings }: Prepared, plan: Streamed): Interest {
  const { files } = plan.watched;
  const consulted = new Set([discovery, ...readings].flatMap((one) => [...(one?.consulted ?? [])]));
  const isSource = (path: string): boolean => plan.sources.has(relativePath(job.root, path));
  const outputFolders = new Set(
    job.outputs.flatMap(({ dir }) =>
      dir === undefined ? [] : [resolve(job.root, dir), realLocation(resolve(job.root, dir))],
    ),
  );
  const folders = new Set([
    ...plan.watched.folders,
    ...(discovery?.folders ?? []),
    ...[...files].map(dirname),
    ...[...consulted].map((path) => (isFolder(path) ? path : dirname(path))).filter((path) => isInside(job.root, path)),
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
    isKnown: (path) => files.has(path) && (isSource(path) || !(hasExtension(path, endings) || consulted.has(path))),
    matters(path) {
      const name = basename(path).toLowerCase();
      if (files.has(path) || folders.has(path) || name === ".gitignore") return !outputFolders.has(path);
      if (outputFolders.has(dirname(path)) && !hasExtension(name, endings)) return false;
      if (consulted.has(path)) return !outputFolders.has(path);
      if (name.startsWith(".")) return false;
      if (discovery?.isEvidence?.(basename(path))) return true;
      // Settings may name every file of a folder, such as its guides.
      if (hasExtension(name, endings) || (consulted.has(dirname(path)) && name.endsWith(".md"))) return true;
      return !outputFolders.has(path) && isFolder(path);
    },
  };
}

import { existsSync, statSync } from "node:fs";
import { basename, dirname, resolve } from "node:path";
import { attempt, isInside, realLocation, relativePath, type Streamed } from "@docgenrc/core/build";
import { hasExtension } from "@docgenrc/core/plugin";
import { CONFIG_FILE } from "../config/load.js";
import type { Prepared } from "../job/prepare.js";
import type { Project } from "../job/project.js";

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

export function interestOf(
  { job, discovery, project, readings, written, linkFiles }: Prepared,
  plan: Streamed,
): Interest {
  const { files } = plan.watched;
  const consulted = new Set([discovery, ...readings].flatMap((one) => [...(one?.consulted ?? [])]));
  for (const file of linkFiles) consulted.add(file);
  const isSource = (path: string): boolean => plan.sources.has(relativePath(job.root, path));
  const outputFolders = new Set(
    job.outputs.flatMap(({ dir }) =>
      dir === undefined ? [] : [resolve(job.root, dir), realLocation(resolve(job.root, dir))],
    ),
  );
  // A plugin has listed these folders, so any name that comes or goes there may matter.
  const listed = new Set([...files].filter((path) => !isSource(path) && !outputFolders.has(path) && isFolder(path)));
  const folders = new Set([
    ...listed,
    ...linkFiles.map(dirname),
    ...plan.watched.folders,
    ...(discovery?.folders ?? []),
    ...[...files].map(dirname),
    ...[...consulted].map((path) => (isFolder(path) ? path : dirname(path))).filter((path) => isInside(job.root, path)),
    project.root,
  ]);
  const patterns = job.inputs.flatMap((input) => input.files ?? []);
  // A glob or a named file may have an ending that the dialect does not list.
  const endings = [
    ...(discovery?.extensions ?? []),
    ...job.inputs.flatMap((input) => (written?.inputs.includes(input) ? [] : input.dialect.extensions)),
    ...patterns.flatMap((pattern) => /\.\w+$/.exec(pattern) ?? []),
  ];
  return {
    folders,
    isKnown: (path) => files.has(path) && (isSource(path) || !(hasExtension(path, endings) || consulted.has(path))),
    matters(path) {
      const name = basename(path).toLowerCase();
      if (files.has(path) || folders.has(path) || name === ".gitignore") return !outputFolders.has(path);
      if (written?.mayBePage(relativePath(job.root, path))) return true;
      if (outputFolders.has(dirname(path)) && !hasExtension(name, endings)) return false;
      if (consulted.has(path)) return !outputFolders.has(path);
      if (name.startsWith(".")) return false;
      if (listed.has(dirname(path)) && !name.endsWith("~")) return !outputFolders.has(path);
      if (discovery?.isEvidence?.(basename(path))) return true;
      // Settings may name every file of a folder, such as its guides.
      if (hasExtension(name, endings) || (consulted.has(dirname(path)) && name.endsWith(".md"))) return true;
      return !outputFolders.has(path) && isFolder(path);
    },
  };
}

/** A config may be at fault only because a file that it names is not there yet. Any of its strings may be such a name. */
export function interestInFault({ root, config }: Project): Interest {
  const stringsIn = (value: unknown): string[] =>
    typeof value === "string" ? [value] : Object.values(value ?? {}).flatMap(stringsIn);
  const missing = stringsIn(config)
    .map((name) => resolve(root, name))
    .filter((path) => !existsSync(path));
  const isFilled = (path: string): boolean => missing.some((name) => isInside(path, name));
  return { folders: new Set(missing.map(dirname)), matters: isFilled, isKnown: () => false };
}

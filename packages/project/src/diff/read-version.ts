import { statSync } from "node:fs";
import { join, resolve } from "node:path";
import { attempt, isInside, shortPath, UsageError } from "@docgenrc/core/build";
import type { Entry } from "@docgenrc/core/plugin";
import type { Config } from "../config/schema.js";
import type { Finding } from "../findings.js";
import { type FolderOptions, readFolder } from "../read-folder.js";
import type { FileList } from "../revisions/file-list.js";
import type { RevisionCopy } from "../revisions/revision-copy.js";

/** The public API of one folder or revision. */
export interface Version {
  name: string;
  entries: readonly Entry[];
  errors: Finding[];
  config: Config;
  /** The folder in which a user looks for its files. */
  shownRoot: string;
  /** By their absolute paths in the checkout. */
  submodules: FileList["submodules"];
  /** Where its symbolic links lead in the checkout. */
  linkTargets: string[];
}

export const isFolder = (name: string): boolean => attempt(() => statSync(name))?.isDirectory() === true;

export async function readVersion(folder: string, name: string, options: FolderOptions): Promise<Version> {
  const { model, findings, config } = await readFolder(folder, options);
  const { entries } = model.symbols;
  const errors = findings
    .filter(({ severity }) => severity === "error")
    .map((finding) => ({ ...finding, message: `in ${name}: ${finding.message}` }));
  if (entries.length === 0 && errors.length === 0) {
    errors.push({ code: "no-entries", severity: "error", message: `in ${name}: no public API was found` });
  }
  return { name, entries, errors, config, shownRoot: resolve(folder), submodules: new Map(), linkTargets: [] };
}

/** Without a revision, the working tree. */
export function readRevision(
  copy: RevisionCopy,
  revision: string | undefined,
  options: FolderOptions,
): Promise<Version> {
  const { top } = copy.repository;
  return copy.open(revision, async (folder, list) => {
    const version = await readVersion(folder, list.name, options);
    const files = new Set(version.entries.map(({ location }) => location.file));
    const escaped = [...files]
      .map((file) => resolve(folder, file))
      .find((file) => isInside(top, file) && !isInside(copy.tree.top, file));
    if (escaped && revision !== undefined)
      throw new UsageError(
        `${shortPath(escaped)} is named by an absolute path, which cannot lead into "${revision}"; make it relative`,
      );
    const submodules = new Map([...list.submodules].map(([path, submodule]) => [join(top, path), submodule]));
    return { ...version, shownRoot: copy.root, submodules, linkTargets: copy.tree.linkTargets };
  });
}

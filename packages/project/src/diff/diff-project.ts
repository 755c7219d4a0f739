import { resolve } from "node:path";
import { findRepository, shortPath, UsageError } from "@docgenrc/core/build";
import { loadConfig } from "../config/load.js";
import type { Config } from "../config/schema.js";
import type { Finding } from "../findings.js";
import type { Flags, Listeners } from "../flags.js";
import { Repository } from "../revisions/repository.js";
import { RevisionCopy } from "../revisions/revision-copy.js";
import { TemporaryFolder } from "../revisions/temporary-folder.js";
import { type ApiChange, type Change, INSERTED } from "./change.js";
import { compareApis } from "./compare.js";
import { isFolder, readRevision, readVersion, type Version } from "./read-version.js";
import { releaseNotes } from "./release-notes.js";
import { refuseUnreadSubmodules } from "./unread-submodules.js";

export interface DiffOptions extends Pick<Flags, "dialect" | "encoding" | "defines">, Pick<Listeners, "onProgress"> {
  /** Each is a folder, or else a git revision. The new one is the working tree by default. */
  old: string;
  new?: string | undefined;
}

export interface ProjectDiff {
  changes: ApiChange[];
  /** The changes as release notes. */
  markdown: string;
  /** The errors in reading either version. With any, the changes may be wrong. */
  findings: Finding[];
}

export async function diffProject(options: DiffOptions): Promise<ProjectDiff> {
  const own = await loadConfig(undefined);
  const [before, after] = await readBoth(own?.root ?? process.cwd(), own?.config ?? {}, options);
  const accepted = new Set([...(own?.config.acceptedBreaks ?? []), ...(after.config.acceptedBreaks ?? [])]);
  const isAccepted = (name: string): boolean => accepted.has(name) || accepted.has(name.replace(/[.:].*/, ""));
  const changes = compareApis(before.entries, after.entries).map((change): Change => {
    const { category, name, moves, cause } = change;
    const onlyMoves = cause === INSERTED && moves?.every(isAccepted);
    const passes = category === "breaking" && (isAccepted(name) || onlyMoves);
    return { ...change, accepted: passes || undefined };
  });
  return {
    changes: changes.map(({ pattern, ...change }) => {
      const file = shortPath(resolve((change.isRemoval ? before : after).shownRoot, change.location.file));
      return { ...change, location: { ...change.location, file } };
    }),
    markdown: releaseNotes(changes),
    findings: [...before.errors, ...after.errors],
  };
}

/** The new version is read first, since the old one follows its config. */
async function readBoth(root: string, today: Config, options: DiffOptions): Promise<[Version, Version]> {
  const { old, new: newer, dialect, encoding, defines, onProgress } = options;
  const read = async (copy?: RevisionCopy): Promise<[Version, Version]> => {
    const readOne = (name: string | undefined, later: Config): Promise<Version> => {
      const rules = { dialect, encoding, defines, onProgress, pluginRoot: root };
      if (copy && (name === undefined || !isFolder(name))) return readRevision(copy, name, { ...rules, later });
      return readVersion(name ?? root, name ?? "the working tree", { ...rules, later });
    };
    const after = await readOne(newer, newer !== undefined && isFolder(newer) ? { hide: today.hide } : today);
    const before = await readOne(old, after.config);
    refuseUnreadSubmodules(before, after);
    refuseUnreadSubmodules(after, before);
    return [before, after];
  };
  const revision = [old, newer].find((name) => name !== undefined && !isFolder(name));
  if (revision === undefined) return read();
  const top = findRepository(root);
  if (top === undefined)
    throw new UsageError(`"${revision}" is no folder, and this is no git checkout in which it could be a revision`);
  const temporary = new TemporaryFolder();
  try {
    return await read(new RevisionCopy(new Repository(top), root, temporary.path));
  } finally {
    await temporary.remove();
  }
}

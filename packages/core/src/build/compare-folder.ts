import { lstatSync, readFileSync } from "node:fs";
import { basename, dirname, join, posix, resolve } from "node:path";
import type { Report } from "../diagnostics.js";
import { attempt, isInside } from "../files/read.js";
import { realLocation } from "../files/write.js";
import type { RenderedFile } from "../pipeline/render.js";
import { hashContent, MANIFEST_NAME, type ManifestRecord, readManifest } from "./manifest.js";

/** A file whose content on disk is not what the sources call for. */
export interface Change {
  /** Relative to the project's root. */
  path: string;
  /** Absolute, with links in its folders resolved. */
  file: string;
  /** Absent for a new file. */
  before?: Buffer | undefined;
  /** Absent for a page that is to go. */
  after?: Buffer | undefined;
  /** Why the file on disk is the user's. */
  conflict?: "foreign" | "edited" | undefined;
}

export interface FolderChange extends Change {
  old: ManifestRecord | undefined;
  /** Absent for a page that is to go. */
  record?: ManifestRecord | undefined;
}

export interface FolderPlan {
  dir: string;
  folder: string;
  changes: FolderChange[];
  /** The records of the files that need no change. */
  settled: ManifestRecord[];
}

export interface FolderJob {
  root: string;
  dir: string;
  files: (RenderedFile & { flavour: string })[];
  /** Whether a file that this run did not produce has lost its reason to exist. */
  isObsolete(record: ManifestRecord): boolean;
  report: Report;
}

/** Works out what writing an output folder would change. Writes nothing. */
export function compareFolder({ root, dir, files, isObsolete, report }: FolderJob): FolderPlan | undefined {
  const folder = realLocation(resolve(root, dir));
  if (attempt(() => lstatSync(folder))?.isDirectory() === false) {
    report({
      code: "unwritable-file",
      severity: "error",
      location: { file: dir },
      message: "this is a file, and the output needs a folder",
    });
    return undefined;
  }
  const records = readManifest(join(folder, MANIFEST_NAME), posix.join(dir, MANIFEST_NAME), report);
  if (!records) return undefined;
  const plan: FolderPlan = { dir, folder, changes: [], settled: [] };
  const locate = locator(folder);
  const produced = new Set([MANIFEST_NAME]);

  for (const { path, content, flavour, source } of files) {
    const location = { file: posix.join(dir, path) };
    const file = locate(path);
    if (produced.has(path) || !file) {
      const [code, cause] = file
        ? ["page-claimed-twice", "two outputs write this file; give each a folder of its own"]
        : ["page-outside-output", "a symbolic link leads this file out of the output folder, so it is not written"];
      report({ code, severity: "error", location, message: cause });
      continue;
    }
    produced.add(path);
    const after = Buffer.from(content);
    const record = { path, flavour, source, sha256: hashContent(after) };
    const old = records.get(path);
    const { before, hash } = inspect(file, after, record.sha256);
    if (hash === record.sha256) plan.settled.push(record);
    else plan.changes.push({ path: location.file, file, before, after, old, record, conflict: conflictOf(hash, old) });
  }

  for (const old of records.values()) {
    const file = produced.has(old.path) ? undefined : locate(old.path);
    const { before, hash } = file ? inspect(file) : {};
    if (!file || hash === undefined) continue;
    if (!isObsolete(old)) plan.settled.push(old);
    else plan.changes.push({ path: posix.join(dir, old.path), file, before, old, conflict: conflictOf(hash, old) });
  }
  return plan;
}

/** Gives the absolute place of a path in the folder, or undefined if a link leads it outside. */
function locator(folder: string): (path: string) => string | undefined {
  const realFolders = new Map<string, string>();
  return (path) => {
    const parent = realFolders.get(dirname(path)) ?? realLocation(join(folder, dirname(path)));
    realFolders.set(dirname(path), parent);
    return isInside(folder, parent) ? join(parent, basename(path)) : undefined;
  };
}

/** No hash means no file. What is no plain file, such as a link, is never read through, and never counts as ours. */
function inspect(file: string, likely?: Buffer, likelyHash?: string): { before?: Buffer; hash?: string } {
  const stats = attempt(() => lstatSync(file, { throwIfNoEntry: false }));
  if (!stats) return {};
  const before = stats.isFile() ? attempt(() => readFileSync(file)) : undefined;
  if (!before) return { before: Buffer.alloc(0), hash: "unreadable" };
  return { before, hash: likely?.equals(before) ? likelyHash : hashContent(before) };
}

function conflictOf(hash: string | undefined, old: ManifestRecord | undefined): Change["conflict"] {
  if (hash === undefined || hash === old?.sha256 || hash === old?.replaces) return undefined;
  return old ? "edited" : "foreign";
}

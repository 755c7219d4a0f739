import { mkdirSync, readFileSync, renameSync, rmSync } from "node:fs";
import { dirname, join, posix } from "node:path";
import { type Report, unwritableFile } from "../diagnostics.js";
import { clearLeftovers, removeEmptyFolders, withLock } from "../files/scratch.js";
import { replaceFile } from "../files/write.js";
import {
  formatManifest,
  isSameRecord,
  MANIFEST_NAME,
  type Manifest,
  type ManifestRecord,
  readManifest,
} from "./manifest.js";
import { type Conflict, conflictOf, inspect, type OnDisk, ownStampOf } from "./on-disk.js";
import { stampOf } from "./stamps.js";

/** A file to put in place, or to remove. */
export interface Step {
  /** In the output folder. */
  path: string;
  /** Absolute, with links in its folders resolved. */
  file: string;
  found: OnDisk;
  /** Undefined for a page that is to go. */
  record: ManifestRecord | undefined;
  /** The temporary file with the new content, or why there is none. */
  staged: string | Error | undefined;
  /** The new content, if it is collected. */
  after: Buffer | undefined;
}

export interface Commit {
  dir: string;
  folder: string;
  /** As this run has seen it. */
  manifest: Manifest;
  /** Records to set, or with undefined to drop, whose files need no change. */
  corrections: Map<string, ManifestRecord | undefined>;
  steps: Step[];
  force: boolean;
  /** Another commit follows, which will tidy the manifest. */
  isEarly: boolean;
  report: Report;
}

/** Carries out the steps, and gives those that were made and the manifest as it is on disk afterwards. */
export function commit(job: Commit): { made: Step[]; manifest: Manifest } {
  const outcome = { made: [] as Step[], manifest: job.manifest };
  if (job.steps.length === 0 && job.corrections.size === 0 && !job.manifest.isDamaged) return outcome;
  const file = join(job.folder, MANIFEST_NAME);
  const shownAs = posix.join(job.dir, MANIFEST_NAME);
  try {
    withLock(job.folder, () => {
      // Another run may have written since this one began.
      const current = readManifest(file, shownAs, job.report, job.manifest);
      if (!current) return;
      const records = corrected(current, job);
      const write = (): void => {
        replaceFile(file, Buffer.from(formatManifest(records.values())));
        outcome.manifest = { records: new Map(records), rivals: new Map(), isDamaged: false, stamp: stampOf(file) };
      };
      const allowed = job.steps.filter((step) => isAllowed(step, current, records, job));

      // The manifest goes first and names both contents, so that after a kill every file is still known to be ours.
      for (const { path, record, found } of allowed) {
        if (record) records.set(path, found.hash === undefined ? record : { ...record, replaces: found.hash });
      }
      if (current.isDamaged || differ(records, current.records)) write();
      else outcome.manifest = current;
      outcome.made = applyAll(allowed, job);
      for (const { path, record } of outcome.made) {
        if (record) records.set(path, record);
        else records.delete(path);
      }
      if (!job.isEarly && differ(records, outcome.manifest.records)) write();
    });
  } catch (error) {
    job.report(unwritableFile(shownAs, error));
  }
  return outcome;
}

function differ(a: Map<string, ManifestRecord>, b: Map<string, ManifestRecord>): boolean {
  if (a.size !== b.size) return true;
  for (const record of a.values()) if (!isSameRecord(record, b.get(record.path))) return true;
  return false;
}

function corrected(current: Manifest, { manifest, corrections }: Commit): Map<string, ManifestRecord> {
  const records = new Map(current.records);
  for (const [path, record] of corrections) {
    // What another run has recorded meanwhile is the later word.
    if (!isSameRecord(records.get(path), manifest.records.get(path))) continue;
    if (record) records.set(path, record);
    else records.delete(path);
  }
  return records;
}

function isAllowed(step: Step, current: Manifest, records: Map<string, ManifestRecord>, job: Commit): boolean {
  const { path, file, record } = step;
  if (ownStampOf(file) !== step.found.stamp) step.found = inspect(file);
  const conflict = step.found.hash === record?.sha256 ? undefined : conflictOf(path, file, step.found, current);
  if (!conflict || (job.force && record)) return true;
  reportConflict(posix.join(job.dir, path), conflict, record === undefined, job.report);
  // An edited page that has lost its source is the user's from now on.
  if (!record) records.delete(path);
  return false;
}

function applyAll(steps: Step[], { dir, folder, report }: Commit): Step[] {
  const made: Step[] = [];
  const prepared = new Set([folder]);
  for (const step of steps) {
    const { file, staged } = step;
    const parent = dirname(file);
    try {
      if (staged instanceof Error) throw staged;
      if (staged === undefined) {
        rmSync(file, { force: true });
        removeEmptyFolders(parent, folder);
      } else {
        if (!prepared.has(parent) && mkdirSync(parent, { recursive: true }) === undefined) clearLeftovers(parent);
        prepared.add(parent);
        move(staged, file);
      }
      made.push(step);
    } catch (error) {
      report(unwritableFile(posix.join(dir, step.path), error));
    }
  }
  return made;
}

function move(staged: string, file: string): void {
  try {
    renameSync(staged, file);
  } catch (error) {
    // Another file system is mounted inside the output folder.
    if ((error as NodeJS.ErrnoException).code !== "EXDEV") throw error;
    replaceFile(file, readFileSync(staged));
  }
}

function reportConflict(file: string, conflict: Conflict, isRemoval: boolean, report: Report): void {
  const location = { file };
  if (isRemoval) {
    const message = "no source gives this page any more, but it was edited, so it is kept";
    report({ code: "edited-page-kept", severity: "warning", location, message });
    return;
  }
  const cause = conflict === "edited" ? "this file was edited after docgen wrote it" : "docgen did not write this file";
  const message = `${cause}, so it is left alone; --force overwrites it`;
  report({ code: "not-overwritten", severity: "error", location, message });
}

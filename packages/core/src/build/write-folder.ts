import { mkdirSync, readdirSync, readFileSync, rmdirSync, rmSync } from "node:fs";
import { dirname, join, posix } from "node:path";
import { type Report, unwritableFile } from "../diagnostics.js";
import { attempt } from "../files/read.js";
import { replaceFile, TEMPORARY_FILE } from "../files/write.js";
import type { Change, FolderChange, FolderPlan } from "./compare-folder.js";
import { formatManifest, hashContent, MANIFEST_NAME, type ManifestRecord } from "./manifest.js";

/** Carries out a plan, and returns the changes that were made. */
export function writeFolder(plan: FolderPlan, force: boolean, report: Report): Change[] {
  const records = new Map(plan.settled.map((record) => [record.path, record]));
  const allowed = plan.changes.filter((change) => {
    if (change.old) records.set(change.old.path, change.old);
    if (!change.conflict || (force && change.after)) return true;
    reportConflict(change, report);
    // An edited page that has lost its source is the user's from now on.
    if (!change.after && change.old) records.delete(change.old.path);
    return false;
  });

  // The manifest goes first and names both contents, so that after a kill every file is still known to be ours.
  for (const { record, before } of allowed) {
    if (record) records.set(record.path, { ...record, replaces: before && hashContent(before) });
  }
  if (allowed.length > 0 && !writeManifest(plan, records.values(), report)) return [];
  const prepare = folderPreparer();
  const made = allowed.filter((change) => {
    try {
      apply(change, plan.folder, prepare);
    } catch (error) {
      report(unwritableFile(change.path, error));
      return false;
    }
    if (change.record) records.set(change.record.path, change.record);
    else if (change.old) records.delete(change.old.path);
    return true;
  });
  if (records.size > 0 || plan.changes.some(({ old }) => old)) writeManifest(plan, records.values(), report);
  return made;
}

function apply({ file, after }: FolderChange, top: string, prepare: (folder: string) => void): void {
  if (after) {
    prepare(dirname(file));
    replaceFile(file, after);
    return;
  }
  rmSync(file, { force: true });
  const removeIfEmpty = (folder: string): boolean => attempt(() => rmdirSync(folder) ?? true) ?? false;
  for (let folder = dirname(file); folder !== top && removeIfEmpty(folder); ) folder = dirname(folder);
}

function folderPreparer(): (folder: string) => void {
  const prepared = new Set<string>();
  return (folder) => {
    if (!prepared.has(folder)) prepareFolder(folder);
    prepared.add(folder);
  };
}

/** Makes the folder, and clears away what a killed run left in it. */
function prepareFolder(folder: string): void {
  if (mkdirSync(folder, { recursive: true }) !== undefined) return;
  for (const name of readdirSync(folder)) {
    const writer = TEMPORARY_FILE.exec(name)?.[1];
    if (writer && !attempt(() => process.kill(Number(writer), 0))) rmSync(join(folder, name), { force: true });
  }
}

function writeManifest({ dir, folder }: FolderPlan, records: Iterable<ManifestRecord>, report: Report): boolean {
  const file = join(folder, MANIFEST_NAME);
  const text = formatManifest(records);
  if (attempt(() => readFileSync(file, "utf8"))?.replaceAll("\r\n", "\n") === text) return true;
  try {
    prepareFolder(folder);
    replaceFile(file, Buffer.from(text));
    return true;
  } catch (error) {
    report(unwritableFile(posix.join(dir, MANIFEST_NAME), error));
    return false;
  }
}

function reportConflict({ path, conflict, after }: Change, report: Report): void {
  const location = { file: path };
  if (!after) {
    const message = "no source gives this page any more, but it was edited, so it is kept";
    report({ code: "edited-page-kept", severity: "warning", location, message });
    return;
  }
  const cause = conflict === "edited" ? "this file was edited after docgen wrote it" : "docgen did not write this file";
  report({
    code: "not-overwritten",
    severity: "error",
    location,
    message: `${cause}, so it is left alone; --force overwrites it`,
  });
}

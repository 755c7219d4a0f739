import { posix, resolve } from "node:path";
import { isInside, relativePath } from "../files/read.js";
import type { FolderChange, FolderPlan } from "./change.js";
import type { Step } from "./commit.js";
import { isSameRecord, type ManifestRecord } from "./manifest.js";
import { conflictOf, inspect, ownStampOf } from "./on-disk.js";
import { isInPlace, type OutputFolder } from "./output-folder.js";
import { fateJudge } from "./ownership.js";
import { MISSING } from "./stamps.js";

export interface RunFacts {
  sources: Map<string, boolean>;
  /** Every file whose content the run read, absolute. */
  read: Set<string>;
  /** After a fault, a missing page says nothing about its source. */
  isUnsure: boolean;
}

interface Decisions {
  steps: Step[];
  corrections: Map<string, ManifestRecord | undefined>;
  settled: ManifestRecord[];
}

/** When all outputs have been rendered: decides what changes in the folder and, if the run writes, commits that. */
export function settleFolder(output: OutputFolder, facts: RunFacts): { plan: FolderPlan; changed: FolderChange[] } {
  const { dir, writes, collects } = output.settings;
  const decisions: Decisions = { steps: [], corrections: new Map(), settled: [] };
  const inputs = inputsIn(output, facts.read);
  decideProduced(output, inputs, decisions);
  decideOthers(output, inputs, facts, decisions);

  const { steps, corrections, settled } = decisions;
  const changes = new Map(collects ? steps.map((step) => [step, describeStep(step, output)]) : []);
  const made = writes ? output.commit(steps, corrections) : [];
  return {
    plan: { dir, folder: output.folder, changes: [...changes.values()], settled },
    changed: made.flatMap((step) => changes.get(step) ?? []),
  };
}

/** The paths in the folder that the run read. They are the user's, whatever the manifest says. */
function inputsIn({ folder, settings }: OutputFolder, read: Set<string>): Set<string> {
  const inputs = new Set<string>();
  for (const top of new Set([folder, resolve(settings.job.root, settings.dir)])) {
    for (const file of read) {
      if (file.startsWith(top) && isInside(top, file) && ownStampOf(file) !== MISSING)
        inputs.add(relativePath(top, file));
    }
  }
  return inputs;
}

function decideProduced(
  { produced, manifest, settings }: OutputFolder,
  inputs: Set<string>,
  decisions: Decisions,
): void {
  for (const file of produced.values()) {
    const { path, record } = file;
    if (inputs.has(path)) {
      if (manifest.records.has(path)) decisions.corrections.set(path, undefined);
      if (isInPlace(file)) continue;
      const message = "this run reads this file, so it is left alone; move it, or choose another output folder";
      settings.report({
        code: "not-overwritten",
        severity: "error",
        location: { file: posix.join(settings.dir, path) },
        message,
      });
    } else if (isInPlace(file)) {
      decisions.settled.push(record);
      if (!isSameRecord(record, manifest.records.get(path))) decisions.corrections.set(path, record);
    } else decisions.steps.push(file);
  }
}

function decideOthers(output: OutputFolder, inputs: Set<string>, facts: RunFacts, decisions: Decisions): void {
  const { manifest, settings } = output;
  const fateOf = fateJudge(output, facts.sources);
  let leavesOut = false;
  for (const old of manifest.records.values()) {
    const { path } = old;
    if (output.produced.has(path)) continue;
    const file = output.locate(path);
    if (!file || inputs.has(path) || ownStampOf(file) === MISSING) {
      decisions.corrections.set(path, undefined);
      continue;
    }
    const fate = facts.isUnsure ? "stays" : fateOf(old);
    if (fate === "obsolete") {
      decisions.steps.push({
        path,
        file,
        found: inspect(file),
        record: undefined,
        staged: undefined,
        after: undefined,
      });
      continue;
    }
    leavesOut ||= fate === "left-out";
    const rival = manifest.rivals.get(path)?.find(({ sha256 }) => sha256 === inspect(file).hash);
    if (rival) decisions.corrections.set(path, rival);
    decisions.settled.push(rival ?? old);
  }
  if (!leavesOut) return;
  const message = "this run read only some sources, so the index and links here leave out the pages of the others";
  settings.report({ code: "partial-index", severity: "warning", location: { file: settings.dir }, message });
}

function describeStep({ path, file, found, record, after }: Step, { manifest, settings }: OutputFolder): FolderChange {
  const old = manifest.records.get(path);
  const conflict = conflictOf(path, file, found, manifest);
  return { path: posix.join(settings.dir, path), file, before: found.bytes, after, old, record, conflict };
}

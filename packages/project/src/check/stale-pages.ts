import { existsSync } from "node:fs";
import { type Change, ignoredFiles, type Plan } from "@docgenrc/core/build";
import { structuredPatch } from "diff";
import type { Finding } from "../findings.js";
import type { Project } from "../job/project.js";

const MAX_DIFF_LINES = 12;
const MAX_DIFF_LINE_LENGTH = 160;
/** A page that differs in more lines than this is not worth the time of a diff. */
const MAX_EDITS = 500;

/** Compares the pages that are meant to be committed with what a build would write. */
export function checkPages(plan: Plan, { root, config }: Project): Finding[] {
  const inFolders = plan.folders.flatMap(({ dir, folder, changes }): Finding[] => {
    const ignored = ignoredFiles(
      changes.map(({ file }) => file),
      folder,
      root,
    );
    const committed = changes.filter(({ file }) => !ignored.has(file));
    if (committed.length === 0) return [];
    if (existsSync(folder)) return committed.filter(({ after, conflict }) => after || !conflict).map(describeChange);
    // Only a config shows that the project means to keep pages there.
    return config.outputs || config.inputs ? [stale(dir, "these pages have not been built")] : [];
  });
  return [...inFolders, ...plan.insertions.map(describeChange)];
}

function stale(file: string, cause: string, remedy = "docgen build"): Finding {
  return { code: "stale-page", severity: "error", location: { file }, message: `${cause}; run ${remedy}` };
}

function describeChange({ path, before, after, conflict }: Change): Finding {
  if (!before) return stale(path, "this page is missing");
  if (!after) return stale(path, "no source gives this page any more");
  const finding = conflict
    ? stale(
        path,
        `this page is out of date, and ${conflict === "edited" ? "was edited by hand" : "docgen did not write it"}`,
        "docgen build --force",
      )
    : stale(path, "this page is out of date");
  const diff = shortDiff(before, after);
  return diff ? { ...finding, location: { file: path, line: diff.line }, detail: diff.text } : finding;
}

function shortDiff(before: Buffer, after: Buffer): { line: number; text: string } | undefined {
  if (before.includes(0) || after.includes(0)) return undefined;
  const text = (bytes: Buffer): string => bytes.toString().replaceAll("\r\n", "\n");
  const hunks = structuredPatch("", "", text(before), text(after), "", "", {
    context: 0,
    maxEditLength: MAX_EDITS,
  })?.hunks;
  if (!hunks?.[0]) return undefined;
  const lines = hunks.flatMap(({ oldStart, lines }) => [`@@ line ${oldStart} @@`, ...lines]);
  const shown = lines
    .slice(0, MAX_DIFF_LINES)
    .map((line) => (line.length > MAX_DIFF_LINE_LENGTH ? `${line.slice(0, MAX_DIFF_LINE_LENGTH)}…` : line));
  if (lines.length > shown.length) shown.push(`… and ${lines.length - shown.length} more lines`);
  return { line: Math.max(1, hunks[0].oldStart), text: shown.map((line) => `    ${line}`).join("\n") };
}

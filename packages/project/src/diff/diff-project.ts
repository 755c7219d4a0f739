import { mkdtempSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { attempt, shortPath, UsageError } from "@docgenrc/core/build";
import type { Entry } from "@docgenrc/core/plugin";
import { loadConfig } from "../config/load.js";
import type { Finding } from "../findings.js";
import type { Flags, Listeners } from "../flags.js";
import { neededFiles, readFolder } from "../read-folder.js";
import type { ApiChange } from "./change.js";
import { compareApis } from "./compare.js";
import { releaseNotes } from "./release-notes.js";
import { exportRevision } from "./revision.js";

export interface DiffOptions extends Pick<Flags, "dialect" | "encoding">, Pick<Listeners, "onProgress"> {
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

interface Version {
  entries: readonly Entry[];
  errors: Finding[];
  /** The folder in which a user looks for its files. */
  shownRoot: string;
  acceptedBreaks: string[];
}

export async function diffProject(options: DiffOptions): Promise<ProjectDiff> {
  const own = await loadConfig(undefined);
  const top = own?.root ?? process.cwd();
  const before = await readVersion(options.old, top, options);
  const after = await readVersion(options.new ?? top, top, options);
  const accepted = new Set([...(own?.config.acceptedBreaks ?? []), ...after.acceptedBreaks]);
  const changes = compareApis(before.entries, after.entries).map((change): ApiChange => {
    const { category, name, location, isRemoval } = change;
    const file = shortPath(resolve((isRemoval ? before : after).shownRoot, location.file));
    const isAccepted = category === "breaking" && (accepted.has(name) || accepted.has(name.replace(/[.:].*/, "")));
    return { ...change, location: { ...location, file }, accepted: isAccepted || undefined };
  });
  return { changes, markdown: releaseNotes(changes), findings: [...before.errors, ...after.errors] };
}

async function readVersion(name: string, top: string, options: DiffOptions): Promise<Version> {
  if (attempt(() => statSync(name))?.isDirectory()) return readTree(resolve(name), resolve(name), name, options);
  const copy = mkdtempSync(join(tmpdir(), "docgen-diff-"));
  try {
    exportRevision(name, top, copy, neededFiles());
    return await readTree(copy, top, name, options);
  } catch (error) {
    // The copy means nothing to the user.
    if (!(error instanceof UsageError)) throw error;
    throw new UsageError(error.message.replaceAll(`${shortPath(copy)}/`, `${name}:`));
  } finally {
    rmSync(copy, { recursive: true, force: true });
  }
}

async function readTree(folder: string, shownRoot: string, name: string, options: DiffOptions): Promise<Version> {
  const { model, findings, config } = await readFolder(folder, options);
  const entries = model.symbols?.entries ?? model.entries;
  const errors = findings
    .filter(({ severity }) => severity === "error")
    .map((finding) => ({ ...finding, message: `in ${shortPath(name) || "."}: ${finding.message}` }));
  if (entries.length === 0 && errors.length === 0) {
    errors.push({ code: "no-entries", severity: "error", message: `in ${name}: no public API was found` });
  }
  return { entries, errors, shownRoot, acceptedBreaks: config.acceptedBreaks ?? [] };
}

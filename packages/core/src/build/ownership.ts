import { readdirSync, statSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { attempt, isInside, relativePath } from "../files/read.js";
import { realLocation } from "../files/write.js";
import { findRepository } from "./git.js";
import type { ManifestRecord } from "./manifest.js";
import type { OutputFolder } from "./output-folder.js";

/** What becomes of a recorded file that this run did not produce. `left-out` stays, but the index lacks it. */
export type Fate = "obsolete" | "left-out" | "stays";

/** A file that cannot be looked at, for want of permission, is not gone. */
function isGone(file: string): boolean {
  return attempt(() => statSync(file, { throwIfNoEntry: false }) === undefined) ?? false;
}

/**
 * A page goes with its source, whoever wrote it. While its source exists, only a run from the same folder with the
 * same config can know that it is not wanted. `sources` are those that this run read.
 */
export function fateJudge(output: OutputFolder, sources: Map<string, boolean>): (record: ManifestRecord) => Fate {
  const { job } = output.settings;
  const root = realLocation(resolve(job.root));
  let guessed: string | undefined;
  const homeOf = (record: ManifestRecord): string => {
    if (record.root === undefined) {
      guessed ??= guessHome(output, root);
      return guessed;
    }
    const home = resolve(output.folder, record.root);
    return isGone(home) ? root : home;
  };

  return (record) => {
    const { source, config } = record;
    const home = homeOf(record);
    if (source !== undefined && isGone(resolve(home, source)) && isGone(resolve(root, source))) return "obsolete";
    if (!output.flavours.has(record.flavour)) return "stays";
    const isRead = source !== undefined && sources.has(relativePath(root, resolve(home, source)));
    const isSameConfig =
      config === job.config ||
      (config === undefined ? record.root === undefined && isRead : isGone(resolve(home, config)));
    if (home === root && isSameConfig && (isRead || !job.partial)) return "obsolete";
    return source === undefined || isRead ? "stays" : "left-out";
  };
}

/** For records that do not name their root: the folder nearby from which most of their sources are found. */
function guessHome({ folder, manifest }: OutputFolder, root: string): string {
  const sources = [...manifest.records.values()].flatMap(
    (record) => (record.root === undefined && record.source) || [],
  );
  const parent = dirname(folder);
  const siblings = isInside(root, folder) ? [] : (attempt(() => readdirSync(parent)) ?? []);
  const candidates = new Set([
    ...foldersAbove(root),
    ...foldersAbove(parent),
    ...siblings.map((name) => join(parent, name)),
  ]);
  let best = { home: root, found: -1 };
  for (const home of candidates) {
    const found = sources.filter((source) => attempt(() => statSync(resolve(home, source)))).length;
    if (found > best.found) best = { home, found };
    if (found === sources.length) break;
  }
  return best.home;
}

/** The folder and its parents, up to the top of its checkout. */
function foldersAbove(folder: string, top = findRepository(folder)): string[] {
  return folder === top || dirname(folder) === folder ? [folder] : [folder, ...foldersAbove(dirname(folder), top)];
}

import { resolve } from "node:path";
import { isInside, shortPath, UsageError } from "@docgenrc/core/build";
import type { Version } from "./read-version.js";

const GLOB_START = /(?:^|\/)[^/]*[*?[{].*/s;

/** Throws if a submodule that git cannot read may hold a change of the public API. */
export function refuseUnreadSubmodules(version: Version, other: Version): void {
  for (const [folder, { commit, isRead }] of version.submodules) {
    const counterpart = other.submodules.get(folder);
    const isUnchanged = counterpart?.commit === commit && !counterpart.isRead;
    if (isRead || isUnchanged || ![version, other].some((side) => reaches(side, folder))) continue;
    throw new UsageError(
      `the submodule ${shortPath(folder)} cannot be read as of ${version.name}, since this clone lacks its commit ${commit.slice(0, 12)}; run git submodule update --init --recursive, and fetch that commit there`,
    );
  }
}

/** A folder's walk stops at a submodule, but a glob goes in. */
function reaches({ entries, config, shownRoot, linkTargets }: Version, folder: string): boolean {
  const patterns = config.inputs?.flatMap(({ files = [] }) => files) ?? [];
  const isNamed = patterns.some((pattern) => {
    const start = resolve(shownRoot, pattern.replace(GLOB_START, ""));
    return (
      !pattern.startsWith("!") && (isInside(folder, start) || (GLOB_START.test(pattern) && isInside(start, folder)))
    );
  });
  if (isNamed || linkTargets.some((target) => isInside(folder, target))) return true;
  const files = new Set(entries.map(({ location }) => location.file));
  return [...files].some((file) => isInside(folder, resolve(shownRoot, file)));
}

import { existsSync, rmSync } from "node:fs";
import { dirname, join } from "node:path";
import { attempt, isInside } from "../files/read.js";
import { removeEmptyFolders } from "../files/scratch.js";
import { realLocation } from "../files/write.js";
import { MANIFEST_NAME, type ManifestRecord, readManifest } from "./manifest.js";
import { inspect } from "./on-disk.js";

function recordsIn(folder: string): ManifestRecord[] {
  return [...(readManifest(join(folder, MANIFEST_NAME), MANIFEST_NAME, () => {})?.records.values() ?? [])];
}

/** Whether an output folder still has every file that docgen wrote there. */
export function isIntact(folder: string): boolean {
  const records = recordsIn(folder);
  return records.length > 0 && records.every(({ path }) => existsSync(join(folder, path)));
}

/** Removes what docgen wrote in a folder, and then the folder if it is empty. The user's files and edits stay. */
export function removeOutput(folder: string): void {
  const records = recordsIn(folder);
  if (records.length === 0) return;
  const own = records.filter(({ path, sha256 }) => {
    const file = join(folder, path);
    return isInside(realLocation(folder), realLocation(file)) && inspect(file).hash === sha256;
  });
  for (const path of [...own.map((record) => record.path), MANIFEST_NAME]) {
    attempt(() => rmSync(join(folder, path)));
    removeEmptyFolders(dirname(join(folder, path)), dirname(folder));
  }
}

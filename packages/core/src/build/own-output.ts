import { posix, resolve } from "node:path";
import { MANIFEST_NAME, readManifest } from "./manifest.js";

/** Gives a test of whether docgen wrote a file, by the manifests in the folders above it. Paths start from `root`. */
export function ownOutputTest(root: string): (path: string) => boolean {
  const manifests = new Map<string, ReadonlyMap<string, unknown> | undefined>();
  const recordsIn = (folder: string): ReadonlyMap<string, unknown> | undefined => {
    if (!manifests.has(folder)) {
      manifests.set(folder, readManifest(resolve(root, folder, MANIFEST_NAME), MANIFEST_NAME, () => {})?.records);
    }
    return manifests.get(folder);
  };
  return (path) => {
    for (let folder = posix.dirname(path); ; folder = posix.dirname(folder)) {
      if (recordsIn(folder)?.has(folder === "." ? path : path.slice(folder.length + 1))) return true;
      if (folder === posix.dirname(folder)) return false;
    }
  };
}

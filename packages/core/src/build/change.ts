import type { ManifestRecord } from "./manifest.js";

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

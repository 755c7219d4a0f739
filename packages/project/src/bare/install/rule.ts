/** A file, glob or folder that a build file installs. */
export interface InstallRule {
  /** The build file. */
  file: string;
  /** It starts with `/` if it is known to start from the root, and may hold `UNKNOWN`. */
  path: string;
  isFolder?: boolean;
  /** For a folder: globs for the names that are left out of it. */
  except?: string[];
}

/** The text of each build file of one system, by its path. */
export type BuildFiles = Map<string, string>;

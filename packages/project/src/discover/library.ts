import type { ProjectSettings } from "@docgenrc/core/plugin";
import type { Tree } from "./tree.js";

/** What the rules that look for the public API go by. */
export interface Library {
  tree: Tree;
  /** The files that some dialect could read. */
  sources: string[];
  /** The sources that are not set aside. */
  own: string[];
  /** The files that the config's `public` names. */
  configured?: string[] | undefined;
  /** What the settings file of a dialect of headers says, such as a Doxyfile. */
  cSettings?: ProjectSettings | undefined;
  /** The same for a dialect of modules. */
  moduleSettings?: ProjectSettings | undefined;
}

/** Some public files, and what says so. */
export interface Evidence {
  files: string[];
  /** Fits after "by". */
  by: string;
  /** No config, settings file or build file says so. */
  isGuess?: boolean;
}

export const byConfig = ({ configured }: Library): Evidence | undefined =>
  configured && { files: configured, by: 'the config\'s "public"' };

export const bySettings = (settings: ProjectSettings | undefined): Evidence | undefined =>
  settings?.files && !settings.missesSources ? { files: settings.files, by: settings.file } : undefined;

export const isInManual = (path: string, { setAside }: Tree): boolean =>
  setAside.ofFolderOf(path)?.reason === "documentation";

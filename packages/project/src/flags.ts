/** What to read and write, where that is not left to the config. Each is a flag of the command. */
export interface Flags {
  /** Files, folders and globs, from the working folder. */
  paths: string[];
  config?: string | undefined;
  dialect?: string | undefined;
  flavour?: string | undefined;
  out?: string | undefined;
  /** Join all pages into this file. */
  outFile?: string | undefined;
  /** Join all pages into one, and write no file. */
  stdout?: boolean | undefined;
  /** The project's name. */
  title?: string | undefined;
  layout?: "dialect" | "standard" | undefined;
  encoding?: string | undefined;
  /** C macros, each as `NAME`, `NAME=VALUE`, or `!NAME` for one that is not defined. */
  defines?: string[] | undefined;
  /** A glob for the git tags of the releases. */
  versions?: string | undefined;
  force?: boolean | undefined;
  /** Also tell `onNote` of each file that a bare run leaves out. */
  verbose?: boolean | undefined;
}

export interface Listeners {
  onProgress?: ((activity: string) => void) | undefined;
  /** Told which dialects were recognised and why, and which folders were passed over. */
  onNote?: ((note: string) => void) | undefined;
}

export interface RunOptions extends Partial<Flags>, Listeners {}

export function flagsOf(options: RunOptions): Flags & Listeners {
  return { ...options, paths: options.paths ?? [] };
}

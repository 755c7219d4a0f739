/** A file, glob or folder that a build file installs. */
export interface InstallRule {
  /** The build file. */
  file: string;
  /** It starts with `/` if it is known to start from the root, and may hold `UNKNOWN`. */
  path: string;
  /** Present for a folder: whether a header in it is installed, by its path from the root. */
  takes?: ((header: string) => boolean) | undefined;
}

/** What a reader of one build system is given. */
export interface BuildFiles {
  /** The text of each of its files, by path. */
  texts: Map<string, string>;
  /** The headers that a glob matches. Both start from the root. */
  glob(pattern: string): string[];
}

export const TAKES_ALL = (): boolean => true;

/** Whether a destination is a place for headers. Sources and examples are also installed to be read. */
export const isIncludeFolder = (destination: string): boolean => /inc|head|hdr/i.test(destination);

import type { CacheStore } from "../cache.js";
import type { Source } from "../model/location.js";
import type { SiteInfo } from "../model/site.js";
import type { InputConfig } from "../pipeline/model.js";
import type { OutputConfig } from "../pipeline/render.js";
import type { ExternalName } from "../symbols/external.js";
import type { Found } from "./find.js";

/** A run over files on disk. Paths are relative to `root`. */
export interface BuildJob extends SiteInfo {
  root: string;
  /** The folder that the outputs' paths start from, if `root` is only a copy of it. */
  outputRoot?: string | undefined;
  /** The `readme` of a site that has neither one nor a main page. */
  fallbackReadme?: string | undefined;
  /** What other libraries document. Names that the project lacks link there. */
  externalNames?: readonly ExternalName[] | undefined;
  inputs: BuildInput[];
  outputs: BuildOutput[];
  /** Overwrite files that docgen did not write, or that were edited since. */
  force?: boolean | undefined;
  /** The inputs are only a part of the project, so the pages of other sources are to stay. */
  partial?: boolean | undefined;
  /** Some sources could not be looked at, so nothing is to be removed. */
  missedSources?: boolean | undefined;
  /** The path of the config, where a root has several. Jobs that differ in it leave each other's pages alone. */
  config?: string | undefined;
  /** Pass the same one to each run of a watcher, and unchanged files are not parsed again. */
  cache?: CacheStore | undefined;
  onProgress?: ((activity: string) => void) | undefined;
}

export interface BuildInput extends Omit<InputConfig, "options"> {
  /** Files, folders and globs; `!` before one excludes it. */
  files?: string[] | undefined;
  /** What `files` comes to, if the caller knows. */
  found?: Found | undefined;
  /** Sources that the caller has read without a diagnostic, by path. A build empties the map. */
  alreadyRead?: Map<string, Source> | undefined;
  /** Sources that are no files, such as standard input. */
  sources?: Source[] | undefined;
  options?: unknown;
  encoding?: string | undefined;
  /** Its pages are left out where all pages are joined into one. */
  isAppendix?: boolean | undefined;
  /** The C macros that the user gives, each with its value, or `false` if it is not defined. */
  defines?: ReadonlyMap<string, string | false> | undefined;
}

/** With none of `dir`, `file` and `into`, the files are only returned. */
export interface BuildOutput extends Omit<OutputConfig, "options" | "headingsAbove"> {
  options?: unknown;
  /** The releases that have a folder in this output. */
  releases?: SiteInfo["releases"];
  dir?: string | undefined;
  /** For files that are only returned: the folder from which their links are to work. */
  folder?: string | undefined;
  /** One file that gets all pages, joined. */
  file?: string | undefined;
  /** An existing Markdown file; all pages go between its two marker comments. */
  into?: string | undefined;
  /** With `into`: the word in `<!-- docgen:start -->` and `<!-- docgen:end -->`. */
  marker?: string | undefined;
}

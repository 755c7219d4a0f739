import type { ParseContext } from "../context.js";
import { type Diagnostic, describeError, type Report } from "../diagnostics.js";
import type { ExternalName } from "../symbols/external.js";
import { sharedOnce } from "./shared-work.js";

/** The project's files, by their path from its root. */
export interface ProjectFiles {
  include(path: string): string | undefined;
  readBytes(path: string): Uint8Array | undefined;
  exists(path: string): boolean;
  /** Whether anything stands at the path, inside the project or not. Plugins cannot ask this. */
  isPresent(path: string): boolean;
  list(folder: string): string[] | undefined;
  environment(name: string): string | undefined;
}

/** What the steps of the pipeline need from outside. */
export interface Host {
  report: Report;
  files?: ProjectFiles | undefined;
  /** What other libraries document. The first of each name counts. */
  externalNames?: readonly ExternalName[] | undefined;
  defines?: ParseContext["defines"] | undefined;
  /** Default: each context does the shared work for itself. */
  shared?: ParseContext["shared"] | undefined;
}

export function createContext<Options>(
  options: Options,
  { report, files, defines = new Map(), shared = sharedOnce([], files) }: Host,
  publicFiles?: ReadonlySet<string>,
): ParseContext<Options> {
  return {
    options,
    report,
    include: (path) => files?.include(path),
    readBytes: (path) => files?.readBytes(path),
    list: (folder) => files?.list(folder),
    environment: (name) => files?.environment(name),
    publicFiles,
    defines,
    shared,
  };
}

/** The diagnostic for a plugin that threw. `plugin` is its kind and name. */
export function pluginFailure(plugin: string, activity: string, error: unknown, file?: string): Diagnostic {
  return {
    code: "plugin-failed",
    severity: "error",
    location: file === undefined ? undefined : { file },
    message: `${plugin} failed while ${activity}: ${describeError(error)}`,
  };
}

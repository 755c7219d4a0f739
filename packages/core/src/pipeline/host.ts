import { type Diagnostic, describeError, type Report } from "../diagnostics.js";
import type { Context } from "../plugin.js";

/** The project's files, by their path from its root. */
export interface ProjectFiles {
  include(path: string): string | undefined;
  readBytes(path: string): Uint8Array | undefined;
  exists(path: string): boolean;
}

/** What the steps of the pipeline need from outside. */
export interface Host {
  report: Report;
  files?: ProjectFiles | undefined;
}

export function createContext<Options>(options: Options, { report, files }: Host): Context<Options> {
  return { options, report, include: (path) => files?.include(path), readBytes: (path) => files?.readBytes(path) };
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

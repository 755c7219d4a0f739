// A plain build is the common run, so everything else is loaded when it is called.
import type { CheckOptions, ProjectCheck } from "./check/check-project.js";
import type { ProposedConfig } from "./config/propose.js";
import type { DiffOptions, ProjectDiff } from "./diff/diff-project.js";
import type { RunOptions } from "./flags.js";
import type { PluginList } from "./plugins/list.js";
import type { ShownName, ShowOptions } from "./show/show-name.js";
import type { ProjectWatcher, WatchOptions } from "./watch/watch-project.js";

export { buildProject, type ProjectRun } from "./build-project.js";
export type { Coverage } from "./check/coverage.js";
export type { Config } from "./config/schema.js";
export type { ApiChange } from "./diff/change.js";
export type { Finding } from "./findings.js";
export type { PluginKind } from "./plugins/locate.js";
export type {
  CheckOptions,
  DiffOptions,
  PluginList,
  ProjectCheck,
  ProjectDiff,
  ProjectWatcher,
  ProposedConfig,
  RunOptions,
  ShownName,
  ShowOptions,
  WatchOptions,
};

const commands = (): Promise<typeof import("./commands.js")> => import("./commands.js");

/** Does what `docgen check` does. Writes nothing. */
export async function checkProject(options: CheckOptions = {}): Promise<ProjectCheck> {
  return (await commands()).checkProject(options);
}

/** Does what `docgen diff` does. An unknown revision throws a `UsageError`. */
export async function diffProject(options: DiffOptions): Promise<ProjectDiff> {
  return (await commands()).diffProject(options);
}

/** Does what `docgen show` does. Writes nothing. */
export async function showName(options: ShowOptions): Promise<ShownName> {
  return (await commands()).showName(options);
}

/** Builds once, and again after every change that matters. Resolves after the first run. */
export async function watchProject(options: WatchOptions): Promise<ProjectWatcher> {
  return (await commands()).watchProject(options);
}

/** The config that `docgen init` would write in the working folder. Writes nothing. */
export async function proposeConfig(options: RunOptions = {}): Promise<ProposedConfig> {
  return (await commands()).proposeConfig(options);
}

/** The `devDependencies` by which a new plugin gets these packages of ours. */
export async function dependenciesOn(packageNames: string[]): Promise<Record<string, string>> {
  return (await commands()).dependenciesOn(packageNames);
}

/** The plugins that are installed, named in the config, or ours and missing. */
export async function listPlugins(options: Pick<RunOptions, "config"> = {}): Promise<PluginList> {
  return (await commands()).listPlugins(options);
}

import { statSync } from "node:fs";
import { dirname, resolve } from "node:path";
import {
  attempt,
  encodingFault,
  InvalidValueError,
  isInside,
  type KeyPath,
  relativePath,
  resolveOptions,
  UsageError,
} from "@docgenrc/core/build";
import { type LoadedConfig, loadConfig } from "../config/load.js";
import type { Config } from "../config/schema.js";
import type { Flags } from "../flags.js";
import { type Declarations, readDeclarations } from "../plugins/declaration.js";
import { loadPlugin } from "../plugins/load.js";
import { isPath, type PluginKind } from "../plugins/locate.js";

/** The folder that paths start from, and its config, which is empty if there is none. */
export interface Project {
  root: string;
  config: Config;
  loaded: LoadedConfig | undefined;
  /** The folder that plugins are looked for from. Default: `root`. */
  pluginRoot?: string;
  /** What the installed dialects say of themselves, once that has been asked. */
  declarations?: Declarations;
}

const OUR_FORMAT = /(?:docgenrc|\.(?:json|ya?ml|[cm]?[jt]s))$/;

export async function openProject(flags: Flags): Promise<Project> {
  const fault = flags.encoding === undefined ? undefined : encodingFault(flags.encoding);
  if (fault) throw new UsageError(`--encoding: ${fault}`);
  if (flags.config !== undefined && !OUR_FORMAT.test(flags.config)) {
    const project = (await import("../settings/named.js")).projectOfSettings(flags.config);
    if (project) return project;
  }
  const loaded = await loadConfig(flags.config);
  return { root: loaded?.root ?? rootFor(flags.paths), config: loaded?.config ?? {}, loaded };
}

/** The working folder, unless all paths lie elsewhere: page names should not depend on the way there. */
function rootFor(paths: string[]): string {
  const folders = paths.map((path) => {
    const start = resolve(path.replace(/[*?[{].*/s, "_"));
    return attempt(() => statSync(start))?.isDirectory() ? start : dirname(start);
  });
  if (folders.length === 0 || folders.some((folder) => isInside(process.cwd(), folder))) return process.cwd();
  return folders.reduce((common, folder) => {
    let root = common;
    while (!isInside(root, folder) && dirname(root) !== root) root = dirname(root);
    return root;
  });
}

/** A path or pattern that starts from `start`, as one that starts from the root. */
export function fromRoot(path: string, root: string, start = process.cwd()): string {
  if (path.startsWith("!")) return `!${fromRoot(path.slice(1), root, start)}`;
  return relativePath(root, resolve(start, path)) || ".";
}

export function declarationsOf(project: Project): Declarations {
  project.declarations ??= readDeclarations(project.pluginRoot ?? project.root);
  return project.declarations;
}

export const knowsPublicApi = (packageName: string | undefined, project: Project): boolean =>
  declarationsOf(project).comments.some((dialect) => dialect.publicApi && dialect.packageName === packageName);

/** Loads a plugin and checks its options. `at` is its item in the config, for messages, if it comes from there. */
export async function loadChecked<Kind extends PluginKind>(
  kind: Kind,
  { name, options, at }: { name: string; options?: unknown; at?: KeyPath | undefined },
  { root, loaded, pluginRoot = root }: Project,
): ReturnType<typeof loadPlugin<Kind>> {
  try {
    const found = await loadPlugin(kind, name, !at && isPath(name) ? process.cwd() : pluginRoot);
    await resolveOptions(found.plugin, options, [...(at ?? []), "options"]);
    return found;
  } catch (error) {
    if (!at || !loaded || !(error instanceof UsageError)) throw error;
    throw loaded.error(
      error instanceof InvalidValueError ? error.faults : [{ path: [...at, kind], message: error.message }],
    );
  }
}

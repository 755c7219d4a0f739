import { readFileSync } from "node:fs";
import { join } from "node:path";
import { flagsOf, type RunOptions } from "../flags.js";
import { openProject, type Project } from "../job/project.js";
import { installedPlugins, locatePlugin, type PluginKind } from "./locate.js";
import { installCommand, PUBLISHED } from "./ours.js";

/** Of each kind: every plugin's name, with a line about it or its install. */
export type PluginList = Record<PluginKind, Map<string, string>>;

export async function listPlugins(options: Pick<RunOptions, "config">): Promise<PluginList> {
  const project = await openProject(flagsOf(options));
  return { dialect: await listKind("dialect", project), flavour: await listKind("flavour", project) };
}

async function listKind(kind: PluginKind, { root, config }: Project): Promise<Map<string, string>> {
  const rows = new Map<string, string>();
  for (const { name, packageName, folder } of installedPlugins(kind, root)) {
    const { version = "", description = "" } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
    rows.set(name, `${packageName} ${version}  ${description}`.trim());
  }
  const configured =
    kind === "dialect" ? config.inputs?.map(({ dialect }) => dialect) : config.outputs?.map(({ flavour }) => flavour);
  for (const name of configured?.filter((name) => !rows.has(name) && !PUBLISHED[kind].includes(name)) ?? []) {
    rows.set(
      name,
      (await locatePlugin(kind, name, root)) ? "named in the config" : "named in the config, but not found",
    );
  }
  for (const name of PUBLISHED[kind].filter((name) => !rows.has(name))) {
    rows.set(name, `not installed: ${installCommand(`@docgenrc/${kind}-${name}`)}`);
  }
  return rows;
}

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { writeStandardOutput } from "@docgenrc/core";
import type { Flags } from "../flags.js";
import { openProject, type Project } from "../job/project.js";
import { installCommand, PUBLISHED } from "../plugins/load.js";
import { installedPlugins, locatePlugin, type PluginKind } from "../plugins/locate.js";

export async function runPlugins(flags: Flags): Promise<number> {
  const project = await openProject(flags);
  const lists = [await describeKind("dialect", project), await describeKind("flavour", project)];
  await writeStandardOutput(lists.join("\n"));
  return 0;
}

async function describeKind(kind: PluginKind, { root, config }: Project): Promise<string> {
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
  const width = Math.max(...[...rows.keys()].map((name) => name.length));
  const lines = [...rows].map(([name, about]) => `  ${name.padEnd(width)}  ${about}\n`);
  return `${kind === "dialect" ? "Dialects" : "Flavours"}:\n${lines.join("")}`;
}

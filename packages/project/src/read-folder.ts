import { resolve } from "node:path";
import { hasExtension } from "@docgenrc/core";
import { type Model, planBuild } from "@docgenrc/core/build";
import { BUILD_FILE } from "./bare/build-files.js";
import { LICENCE_FILE } from "./bare/places.js";
import { CONFIG_FILE, loadConfig } from "./config/load.js";
import type { Config } from "./config/schema.js";
import { nameOf } from "./discover/paths.js";
import { applyRules, type Finding } from "./findings.js";
import type { Flags, Listeners } from "./flags.js";
import { chooseScope, withinFocus } from "./job/scope.js";
import { readDeclarations } from "./plugins/declaration.js";

export interface FolderReading {
  config: Config;
  /** `symbols.entries` has the undocumented declarations too. */
  model: Model;
  findings: Finding[];
}

type FolderOptions = Pick<Flags, "dialect" | "encoding"> & Listeners;

/** What a run without PATH finds in a folder. Plugins come from the working folder. Renders and writes nothing. */
export async function readFolder(folder: string, options: FolderOptions = {}): Promise<FolderReading> {
  const root = resolve(folder);
  const nearest = await loadConfig(undefined, root);
  // A config further up describes the project around the folder.
  const loaded = nearest?.root === root ? nearest : undefined;
  const config = loaded?.config ?? {};
  const project = { root, config, loaded, pluginRoot: process.cwd() };
  const { dialect, encoding, onProgress } = options;
  const scope = await chooseScope({ paths: [], dialect, encoding }, project, { onProgress });
  const plan = await planBuild({ root, inputs: scope.inputs, outputs: [], onProgress });
  const findings = applyRules([...scope.diagnostics, ...withinFocus(plan.diagnostics, scope, plan)], config.rules);
  return { config, model: plan.model, findings };
}

const SOURCES = [".c", ".h", ".in", ".inc", ".inl", ".lua", ".dox", ".md", ".markdown", ".js", ".mjs", ".cjs"];
const README_FILE = /^readme/i;

/** Tells, by its `/`-separated path, whether a copy of a revision needs a file. `.gitignore` hides nothing in one. */
export function neededFiles(): (path: string) => boolean {
  const declarations = readDeclarations(process.cwd());
  const endings = [...new Set([...SOURCES, ...declarations.flatMap(({ extensions }) => extensions)])];
  const settings = declarations.flatMap(({ settings }) => settings?.names ?? []);
  const names = [BUILD_FILE, LICENCE_FILE, CONFIG_FILE, README_FILE, ...settings];
  return (path) => hasExtension(path, endings) || names.some((pattern) => pattern.test(nameOf(path)));
}

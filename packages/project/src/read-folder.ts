import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { type Model, planBuild } from "@docgenrc/core/build";
import { isSymbol } from "@docgenrc/core/plugin";
import { type LoadedConfig, loadConfig } from "./config/load.js";
import { defaultConfigFile, runsCode } from "./config/read.js";
import { type Config, listOf } from "./config/schema.js";
import { applyRules, type Finding } from "./findings.js";
import type { Flags, Listeners } from "./flags.js";
import type { Project } from "./job/project.js";
import { chooseScope, withinFocus } from "./job/scope.js";

export interface FolderReading {
  config: Config;
  /** `symbols.entries` has the undocumented declarations too. */
  model: Model;
  findings: Finding[];
}

export interface FolderOptions
  extends Pick<Flags, "dialect" | "encoding" | "defines">,
    Partial<Pick<Flags, "paths">>,
    Listeners {
  /** The config of a later version of the same project, by whose rules this one is read too. */
  later?: Config | undefined;
  /** What to do with a config in the folder. `data` passes over one that is a program. Default: `any`. */
  ownConfig?: "any" | "data" | "none" | undefined;
  /** The folder that plugins are looked for from. Default: the working folder. */
  pluginRoot?: string | undefined;
}

/** A later config may name files that came later. */
const NOT_THERE_YET = new Set(["missing-file", "no-match"]);

/** What a run finds in a folder. Renders and writes nothing. */
export function readFolder(folder: string, options: FolderOptions = {}): Promise<FolderReading> {
  const { paths = [], dialect, encoding, defines, onProgress } = options;
  return runInFolder(folder, options, async (project) => {
    const { root, config } = project;
    const scope = await chooseScope({ paths, dialect, encoding, defines, stdout: true }, project, { onProgress });
    const plan = await planBuild({ root, inputs: scope.inputs, outputs: [], onProgress });
    const findings = applyRules([...scope.diagnostics, ...withinFocus(plan.diagnostics, scope, plan)], config.rules);
    return { config, model: plan.model, findings };
  });
}

/**
 * Runs on one version of a project, by that version's own config or else by the later one. If the files that the
 * later one names hold nothing yet, the version's sources are found as in a bare run.
 */
export async function runInFolder<Result extends Pick<FolderReading, "model" | "findings">>(
  folder: string,
  { later = {}, ownConfig = "any", pluginRoot = process.cwd() }: FolderOptions,
  run: (project: Project) => Promise<Result>,
): Promise<Result> {
  const root = resolve(folder);
  const loaded = await loadOwnConfig(root, ownConfig);
  const config = loaded ? withLaterRules(loaded.config, later) : withoutMissingFiles(later, root);
  const borrowed = (["inputs", "public", "guides"] as const).filter((key) => config[key] && !loaded?.config[key]);
  const result = await run({ root, config, loaded, pluginRoot });
  if (borrowed.length === 0) return result;
  if (result.model.symbols.entries.some(isSymbol))
    return { ...result, findings: result.findings.filter(({ code }) => !NOT_THERE_YET.has(code)) };
  const unset = Object.fromEntries(borrowed.map((key) => [key, undefined]));
  return run({ root, config: { ...config, ...unset }, loaded, pluginRoot });
}

/** A config further up describes the project around the folder, and is not used. */
async function loadOwnConfig(root: string, which: FolderOptions["ownConfig"]): Promise<LoadedConfig | undefined> {
  const file = which === "none" ? undefined : defaultConfigFile(root);
  if (file === undefined || (which === "data" && (await runsCode(file)))) return undefined;
  return loadConfig(file);
}

/** What a later version declares to be no part of the API never was, so leaving it out is no change. */
function withLaterRules(own: Config, later: Config): Config {
  const both = (key: "hide" | "exclude"): string[] => [...new Set([...listOf(own[key]), ...listOf(later[key])])];
  // Other defines would show other branches, and so their declarations as added or removed.
  const defines = later.defines ?? own.defines;
  return { ...own, hide: both("hide"), exclude: both("exclude"), public: own.public ?? later.public, defines };
}

/** A run refuses a config that names a single file which is not there. */
function withoutMissingFiles(config: Config, root: string): Config {
  const isMissing = (path: string | false | undefined): boolean =>
    Boolean(path) && !existsSync(resolve(root, String(path)));
  const inputs = config.inputs?.filter(({ settings, doxyfile }) => !isMissing(settings ?? doxyfile));
  return {
    ...config,
    inputs: inputs?.length ? inputs : undefined,
    readme: isMissing(config.readme) ? undefined : config.readme,
  };
}

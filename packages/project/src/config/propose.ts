import { existsSync } from "node:fs";
import { hasExtension, relativePath, UsageError } from "@docgenrc/core";
import { type BuildJob, planBuild } from "@docgenrc/core/build";
import type { Allotment, Discovery } from "../discover/discovery.js";
import { isHeader } from "../discover/paths.js";
import { patternsAgainst, patternsFor } from "../discover/patterns.js";
import type { Finding } from "../findings.js";
import { type Flags, flagsOf, type RunOptions } from "../flags.js";
import { type Prepared, prepareJob } from "../job/prepare.js";
import { readDeclarations } from "../plugins/declaration.js";
import { loadConfig } from "./load.js";
import type { Config, InputConfig } from "./schema.js";
import { configText } from "./text.js";

export interface ProposedConfig {
  /** The name for the file, in the working folder. */
  name: string;
  /** Undefined if no source with comments was found. */
  text: string | undefined;
  findings: Finding[];
}

const CONFIG_NAME = ".docgenrc";

export async function proposeConfig(options: RunOptions): Promise<ProposedConfig> {
  const flags = flagsOf(options);
  const root = process.cwd();
  const existing = existsSync(CONFIG_NAME) ? CONFIG_NAME : await configHere(root);
  if (existing) throw new UsageError(`${existing} already exists, and is left as it is`);
  if (flags.paths.includes("-")) throw new UsageError("a config cannot name standard input");

  const prepared = await prepareJob(flags, { root, config: {}, loaded: undefined });
  const { discovery, diagnostics, inputs } = prepared;
  if (inputs.length === 0) return { name: CONFIG_NAME, text: undefined, findings: diagnostics };
  const chosen = discovery?.choices.map((choice) => inputFor(choice, discovery, flags)) ?? [
    { dialect: flags.dialect ?? "", files: inputs[0]?.files ?? ["."] },
  ];
  const text = configText(root, await siteKeys(prepared, flags), chosen, flags);
  return { name: CONFIG_NAME, text, findings: diagnostics };
}

async function configHere(root: string): Promise<string | undefined> {
  const loaded = await loadConfig(undefined);
  return loaded?.root === root ? relativePath(root, loaded.file) : undefined;
}

/** What a settings file says is left to it. */
async function siteKeys({ job, about, readings }: Prepared, flags: Flags): Promise<Config> {
  const isLeft = (key: "title" | "sourceUrl"): boolean => readings.some(({ settings }) => settings?.site?.[key]);
  return {
    title: flags.title ?? (isLeft("title") ? undefined : about.title),
    readme: job.readme === undefined && !(await hasMainPage(job)) ? job.fallbackReadme : undefined,
    sourceUrl: isLeft("sourceUrl") ? undefined : about.sourceUrl,
  };
}

async function hasMainPage(job: BuildJob): Promise<boolean> {
  if (job.fallbackReadme === undefined) return false;
  return (await planBuild({ ...job, outputs: [] })).model.pages.some(({ isMain }) => isMain);
}

function inputFor(choice: Allotment, discovery: Discovery, flags: Flags): InputConfig {
  const { dialect, paths, publicFiles, options, reading } = choice;
  const { file, files: listed } = reading?.settings ?? {};
  const settings = /doxy[^/]*$/i.test(file ?? "") ? { doxyfile: file } : { settings: file };
  if (listed) return { dialect, ...settings, files: listed.length === paths.length ? undefined : paths };

  const declared = readDeclarations(process.cwd()).find(({ name }) => name === dialect);
  const extensions = discovery.dialects.get(dialect)?.extensions ?? declared?.extensions ?? [];
  const readable = discovery.sources.filter((path) => hasExtension(path, extensions));
  /** Whether the pages stay the same if the dialect reads this file too. */
  const isHarmless = (path: string): boolean => {
    const hasNoComment = discovery.evidence.get(path)?.has(dialect) === false;
    if (!declared?.publicApi) return hasNoComment;
    return publicFiles !== undefined && isHeader(path) && (hasNoComment || choice.isFallback === true);
  };
  const own = new Set(paths);
  const others = readable.filter((path) => !own.has(path) && !isHarmless(path));
  const files =
    flags.paths.length > 0 ? [...flags.paths, ...patternsAgainst(others, paths)] : patternsFor(paths, others);
  const unshown = readable.filter((path) => !publicFiles?.has(path));
  return { dialect, files, public: publicFiles && patternsFor([...publicFiles], unshown), ...settings, options };
}

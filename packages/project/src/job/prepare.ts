import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { type BuildJob, printable } from "@docgenrc/core/build";
import { misspeltCodes } from "../config/codes.js";
import { explainChoices, explainNothingFound } from "../discover/explain.js";
import type { EvidenceCache } from "../discover/survey.js";
import type { Flags, Listeners } from "../flags.js";
import { withGuides } from "../guides/input.js";
import { chooseOutputs, hintAtOutFile } from "./outputs.js";
import type { Project } from "./project.js";
import { chooseScope, type Scope } from "./scope.js";
import { siteInfo } from "./site-info.js";

/** What a watcher keeps for as long as the config stays the same. */
export interface Memory {
  evidence: EvidenceCache;
  /** The last thing said about what is read, which is not said again. */
  explanation?: string;
}

export interface Prepared extends Scope {
  project: Project;
  job: BuildJob;
}

/** Turns flags and config into a job for core, and says which dialects it recognised. */
export async function prepareJob(flags: Flags & Listeners, project: Project, memory?: Memory): Promise<Prepared> {
  const { root, config, loaded } = project;
  for (const key of ["readme", "logo"] as const) {
    const path = config[key];
    if (loaded && path !== undefined && !existsSync(resolve(root, path)))
      throw loaded.error([{ path: [key], message: `no such file: ${path}` }]);
  }
  const outputs = await chooseOutputs(flags, project);
  const hint = hintAtOutFile(flags);
  if (hint) flags.onNote?.(hint);
  const chosen = await chooseScope(flags, project, { cache: memory?.evidence, onProgress: flags.onProgress });
  const { discovery, inputs, partial, diagnostics } = chosen;
  if (discovery && inputs.length === 0) {
    const namedNothing = flags.paths.length > 0 && discovery.silent.length === 0;
    if (!namedNothing)
      diagnostics.push({
        code: "no-entries",
        severity: "error",
        message: explainNothingFound(discovery, !!project.loaded),
      });
  } else tell(chosen, flags, memory);
  const job: BuildJob = {
    root,
    ...siteInfo(flags, project, chosen),
    fallbackReadme: chosen.about.readme,
    inputs: partial ? inputs : await withGuides(inputs, project),
    outputs,
    partial,
    force: flags.force,
    missedSources: diagnostics.some(({ severity }) => severity === "error"),
    config: loaded?.name,
    onProgress: flags.onProgress,
  };
  const faults = config.rules ? await misspeltCodes(config.rules, job) : [];
  if (loaded && faults.length > 0) throw loaded.error(faults);
  return { ...chosen, project, job };
}

function tell({ discovery, readings }: Scope, { onNote }: Listeners, memory: Memory | undefined): void {
  const settingsLines = readings.flatMap(({ settings }) =>
    settings ? `Read the settings in ${settings.file}${settings.note ? `; ${settings.note}` : ""}.` : [],
  );
  const lines = [...settingsLines, ...(discovery ? explainChoices(discovery) : [])];
  const explanation = [...settingsLines, ...(discovery?.choices.map(({ dialect }) => dialect) ?? [])].join();
  if (lines.length > 0 && explanation !== memory?.explanation) onNote?.(lines.map(printable).join("\n"));
  if (memory) memory.explanation = explanation;
}

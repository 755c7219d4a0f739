import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { type BuildJob, printable } from "@docgenrc/core/build";
import { misspeltCodes } from "../config/codes.js";
import type { ScanCache } from "../discover/recogniser.js";
import type { Flags, Listeners } from "../flags.js";
import { chooseOutputs, hintAtOutFile } from "./outputs.js";
import type { Project } from "./project.js";
import { chooseScope, type Scope } from "./scope.js";
import { siteInfo } from "./site-info.js";

/** What a watcher keeps for as long as the config stays the same. */
export interface Memory {
  evidence: ScanCache;
  /** The last thing said about what is read, which is not said again. */
  explanation?: string;
}

export interface Prepared extends Scope {
  project: Project;
  job: BuildJob;
  /** The files that list other libraries' names, absolute. */
  linkFiles: string[];
}

/** Turns flags and config into a job for core, and says which dialects it recognised. */
export async function prepareJob(flags: Flags & Listeners, project: Project, memory?: Memory): Promise<Prepared> {
  const { root, config, loaded } = project;
  for (const key of ["readme", "logo"] as const) {
    const path = config[key];
    if (loaded && path && !existsSync(resolve(root, path)))
      throw loaded.error([{ path: [key], message: `no such file: ${path}` }]);
  }
  const outputs = await chooseOutputs(flags, project);
  const hint = hintAtOutFile(flags);
  if (hint) flags.onNote?.(hint);
  const chosen = await chooseScope(flags, project, { cache: memory?.evidence, onProgress: flags.onProgress });
  const { inputs, partial, diagnostics } = chosen;
  tell(chosen, flags, memory);
  const job: BuildJob = {
    root,
    ...siteInfo(flags, project, chosen),
    fallbackReadme: config.readme === false ? undefined : chosen.about.readme,
    inputs,
    outputs,
    partial,
    force: flags.force,
    missedSources: diagnostics.some(({ severity }) => severity === "error"),
    config: loaded?.name,
    onProgress: flags.onProgress,
  };
  const links = [config.links ?? [], chosen.readings.flatMap(({ settings }) => settings?.links ?? [])] as const;
  const linkFiles = links.flat().map(({ file }) => resolve(root, file));
  if (linkFiles.length > 0) {
    const { readLinks } = await import("../links/read-links.js");
    job.externalNames = await readLinks(...links, root, (fault) => diagnostics.push(fault));
  }
  const faults = config.rules ? await misspeltCodes(config.rules, job) : [];
  if (loaded && faults.length > 0) throw loaded.error(faults);
  return { ...chosen, project, job, linkFiles };
}

/** A watcher does not repeat itself for a count that has changed. */
function tell({ notes }: Scope, { onNote }: Listeners, memory: Memory | undefined): void {
  const explanation = notes
    .map((note) => note.replace(/^(?:Reading .* as (\S+) \(|Public API|Left out| {2}).*/, "$1"))
    .join("");
  if (notes.length > 0 && explanation !== memory?.explanation) onNote?.(notes.map(printable).join("\n"));
  if (memory) memory.explanation = explanation;
}

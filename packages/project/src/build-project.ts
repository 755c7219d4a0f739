import { resolve } from "node:path";
import { type Model, type RenderedFile, type Streamed, streamBuild } from "@docgenrc/core/build";
import { type Coverage, countPublicNames } from "./check/coverage.js";
import { type Finding, settleFindings } from "./findings.js";
import { flagsOf, type RunOptions } from "./flags.js";
import { findDoubts } from "./job/doubts.js";
import { type Prepared, prepareJob } from "./job/prepare.js";
import { openProject } from "./job/project.js";
import { withinFocus } from "./job/scope.js";
import { loadVersions, withVersions } from "./versions/with-versions.js";
import { explainWritten } from "./written/explain.js";

export interface ProjectRun {
  model: Model;
  /** The number of pages, if the first output's flavour lays out its own. */
  ownPages?: number | undefined;
  /** How many of the public names have text. Undefined if no dialect in use knows a public API. */
  coverage: Coverage | undefined;
  /** With the config's rules applied, and paths that start from the working folder. */
  findings: Finding[];
  /** The folders and files that got pages, absolute. */
  places: string[];
  /** The files of an output that is not written: with `stdout`, or in a preview. Undefined if it failed. */
  files: RenderedFile[] | undefined;
}

/** Does what `docgen build` does. Wrong options or a wrong config throw a `UsageError`. */
export async function buildProject(options: RunOptions = {}): Promise<ProjectRun> {
  const flags = flagsOf(options);
  const bare = await prepareJob(flags, await openProject(flags));
  const prepared = withVersions(bare, await loadVersions(bare, flags, "build"));
  const plan = await streamBuild(prepared.job);
  const note = explainWritten(plan.model, flags.verbose);
  if (note) flags.onNote?.(note);
  return describeRun(prepared, plan);
}

export function describeRun(prepared: Prepared, plan: Streamed): ProjectRun {
  const { project, job, diagnostics } = prepared;
  const { names, coverage } = countPublicNames(plan, prepared);
  const doubts = findDoubts(names, prepared.discovery?.basis);
  const found = [...diagnostics, ...withinFocus(plan.diagnostics, prepared, plan), ...doubts];
  const places = job.outputs.flatMap(({ dir, file, into }, index) =>
    plan.rendered[index] ? (into ?? file ?? dir ?? []) : [],
  );
  return {
    model: plan.model,
    ownPages: plan.ownPages,
    coverage,
    findings: settleFindings(found, project.config.rules, project.root),
    places: [...new Set(places)].map((place) => resolve(job.root, place)),
    files: places.length === 0 ? plan.rendered[0] : undefined,
  };
}

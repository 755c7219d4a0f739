import { resolve } from "node:path";
import { build, type Plan, writeStandardOutput } from "@docgenrc/core";
import type { Flags } from "../flags.js";
import { type Prepared, prepareJob } from "../job/prepare.js";
import { openProject } from "../job/project.js";
import { withinFocus } from "../job/scope.js";
import { errorCount, printFindings, settleFindings, tally } from "../output/findings.js";
import type { Terminal } from "../output/terminal.js";
import { duration, shortPath, sizeOfModel } from "../output/words.js";

export async function runBuild(flags: Flags, terminal: Terminal): Promise<number> {
  if (flags.watch) {
    const { watchProject } = await import("../watch/watch-project.js");
    return watchProject(flags, terminal, { run: (prepared) => build(prepared.job), finish: reportRun });
  }
  const prepared = await prepareJob(flags, await openProject(flags), terminal);
  const built = await build(prepared.job);
  terminal.clearProgress();
  for (const { content } of flags.stdout ? (built.rendered[0] ?? []) : []) {
    const failure = await writeStandardOutput(content);
    if (failure) built.diagnostics.push(failure);
  }
  return reportRun(prepared, built, terminal, 0);
}

/** Prints a run's diagnostics and its closing line, and gives its exit status. */
export function reportRun(prepared: Prepared, plan: Plan, terminal: Terminal, startedAt: number): number {
  const { project, job, diagnostics } = prepared;
  const findings = settleFindings(
    [...diagnostics, ...withinFocus(plan.diagnostics, prepared)],
    project.config.rules,
    project.root,
  );
  printFindings(findings, terminal);
  const places = job.outputs.flatMap(({ dir, into }, index) => (plan.rendered[index] ? (into ?? dir ?? []) : []));
  const shown = [...new Set(places)].map((place) => shortPath(resolve(job.root, place)));
  const size = sizeOfModel(plan.model) + (shown.length > 0 ? ` in ${shown.join(" and ")}` : "");
  terminal.note([size, tally(findings), duration(performance.now() - startedAt)].join(", "));
  return errorCount(findings) > 0 ? 1 : 0;
}

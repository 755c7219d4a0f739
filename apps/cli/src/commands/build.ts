import { writeStandardOutput } from "@docgenrc/core/build";
import { buildProject } from "@docgenrc/project";
import type { Flags } from "../flags.js";
import { reportRun } from "../output/findings.js";
import type { Terminal } from "../output/terminal.js";
import { watchUntilInterrupted } from "../watch.js";

export async function runBuild(flags: Flags, terminal: Terminal): Promise<number> {
  if (flags.watch) return watchUntilInterrupted(flags, terminal);
  const run = await buildProject(flags);
  terminal.clearProgress();
  for (const { content } of run.files ?? []) {
    const failure = await writeStandardOutput(content);
    if (failure) run.findings.push(failure);
  }
  return reportRun(run, terminal, 0);
}

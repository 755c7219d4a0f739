import { type Finding, type ProjectRun, type RunOptions, type WatchOptions, watchProject } from "@docgenrc/project";
import { Arrivals } from "./output/arrivals.js";
import { reportRun } from "./output/findings.js";
import type { Terminal } from "./output/terminal.js";

interface Options extends RunOptions, Pick<WatchOptions, "preview" | "onFault"> {
  /** `fresh` are the findings that have appeared since the first run. */
  onRun?(run: ProjectRun, fresh: Finding[]): void;
}

/** Runs once, and again after every change that matters, until the process is interrupted. */
export async function watchUntilInterrupted(options: Options, terminal: Terminal): Promise<number> {
  const interrupted = new Promise((resolve) => process.once("SIGINT", resolve).once("SIGTERM", resolve));
  const arrivals = new Arrivals();
  let startedAt: number | undefined;
  const watcher = await watchProject({
    ...options,
    onStart() {
      startedAt = startedAt === undefined ? 0 : performance.now();
      terminal.startRun();
    },
    onRun(run) {
      // Only the first few of one code are printed, and the one that was just caused must be among them.
      const { latestFirst, fresh } = arrivals.next(run.findings);
      reportRun({ ...run, findings: latestFirst }, terminal, startedAt ?? 0);
      options.onRun?.(run, fresh);
    },
    onFault(message) {
      terminal.print(message);
      options.onFault?.(message);
    },
  });
  terminal.note("Watching for changes. Press Ctrl+C to stop.");
  await interrupted;
  await watcher.stop();
  return 0;
}

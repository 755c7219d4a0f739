import { type RunOptions, type WatchOptions, watchProject } from "@docgenrc/project";
import { reportRun } from "./output/findings.js";
import type { Terminal } from "./output/terminal.js";

/** Runs once, and again after every change that matters, until the process is interrupted. */
export async function watchUntilInterrupted(
  options: RunOptions & Partial<WatchOptions>,
  terminal: Terminal,
): Promise<number> {
  const interrupted = new Promise((resolve) => process.once("SIGINT", resolve).once("SIGTERM", resolve));
  let startedAt: number | undefined;
  const watcher = await watchProject({
    ...options,
    onStart() {
      startedAt = startedAt === undefined ? 0 : performance.now();
      terminal.startRun();
    },
    onRun(run) {
      reportRun(run, terminal, startedAt ?? 0);
      options.onRun?.(run);
    },
    onFault: (message) => terminal.print(message),
  });
  terminal.note("Watching for changes. Press Ctrl+C to stop.");
  await interrupted;
  await watcher.stop();
  return 0;
}

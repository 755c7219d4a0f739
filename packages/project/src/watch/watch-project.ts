import { UsageError } from "@docgenrc/core/build";
import type { ProjectRun } from "../build-project.js";
import { flagsOf, type RunOptions } from "../flags.js";
import { WatchSession } from "./session.js";

export interface WatchOptions extends RunOptions {
  /** Write nothing, and hand the files of the first output to `onRun`. */
  preview?: boolean | undefined;
  onStart?: (() => void) | undefined;
  onRun(run: ProjectRun): void;
  /** Told why a run could not be made, such as a half-typed config. The watching goes on. */
  onFault?: ((message: string) => void) | undefined;
}

export interface ProjectWatcher {
  /** Waits for a run that is under way. */
  stop(): Promise<void>;
}

export async function watchProject(options: WatchOptions): Promise<ProjectWatcher> {
  const flags = flagsOf(options);
  if (flags.stdout || flags.paths.includes("-")) throw new UsageError("standard input and output cannot be watched");
  const session = new WatchSession({ ...options, ...flags });
  try {
    await session.start();
  } catch (error) {
    await session.stop();
    throw error;
  }
  return { stop: () => session.stop() };
}

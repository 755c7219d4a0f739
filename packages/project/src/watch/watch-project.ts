import { UsageError } from "@docgenrc/core/build";
import { flagsOf } from "../flags.js";
import { type WatchOptions, WatchSession } from "./session.js";

export type { WatchOptions };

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

import { dirname, resolve } from "node:path";
import { build, describeError, type Plan, UsageError } from "@docgenrc/core";
import { describeRun, type ProjectRun } from "../build-project.js";
import { ConfigError } from "../config/load.js";
import { type Flags, flagsOf, type RunOptions } from "../flags.js";
import { type Memory, type Prepared, prepareJob } from "../job/prepare.js";
import { openProject, type Project } from "../job/project.js";
import { changedSince, FolderWatcher } from "./folder-watcher.js";
import { type Interest, interestOf, isConfigFile } from "./interest.js";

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

/** A save is often several events in a row. */
const SETTLE_MS = 10;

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

class WatchSession {
  private readonly watcher = new FolderWatcher(
    (path) => this.changed(path),
    (folder, error) => this.flags.onFault?.(`${folder}: cannot be watched: ${describeError(error)}`),
  );
  private state: { project: Project; memory: Memory } | undefined;
  private configFile: string | undefined;
  private interest: Interest | undefined;
  private timer: NodeJS.Timeout | undefined;
  private running = Promise.resolve();

  constructor(private readonly flags: Flags & WatchOptions) {
    this.configFile = flags.config && resolve(flags.config);
  }

  async start(): Promise<void> {
    this.follow();
    const first = this.run();
    this.running = first.catch(() => {});
    await first;
  }

  async stop(): Promise<void> {
    clearTimeout(this.timer);
    await this.running;
    this.watcher.close();
    clearTimeout(this.timer);
  }

  private changed(path: string): void {
    if (isConfigFile(path, this.configFile)) this.state = undefined;
    else if (this.interest && !this.interest.matters(path)) return;
    clearTimeout(this.timer);
    this.timer = setTimeout(() => {
      this.running = this.running.then(() => this.run());
    }, SETTLE_MS);
  }

  private async run(): Promise<void> {
    this.flags.onStart?.();
    try {
      const since = Date.now();
      const { prepared, plan } = await this.runSteps();
      // What was saved in a folder during this run, before its watch began, gave no event.
      for (const folder of this.follow()) for (const path of changedSince(folder, since)) this.changed(path);
      this.flags.onRun(describeRun(prepared, plan));
    } catch (error) {
      // Only a config can be mended while this waits.
      if (!this.interest && !(error instanceof ConfigError)) throw error;
      // The config may be half typed. The pages stay as they are until it is mended.
      this.flags.onFault?.(describeError(error));
      this.state = undefined;
    }
  }

  private async runSteps(): Promise<{ prepared: Prepared; plan: Plan }> {
    this.state ??= { project: await openProject(this.flags), memory: { parsed: new Map(), evidence: new Map() } };
    const { project, memory } = this.state;
    this.configFile = project.loaded?.file ?? this.configFile;
    const prepared = await prepareJob(this.flags, project, memory);
    const { job } = prepared;
    if (this.flags.preview) {
      job.outputs = job.outputs
        .slice(0, 1)
        .map((output) => ({ ...output, into: undefined, dir: undefined, pathFromOutput: (path) => `../${path}` }));
    }
    const plan = await build(job);
    this.interest = interestOf(prepared, plan);
    return { prepared, plan };
  }

  private follow(): string[] {
    const configFolder = this.configFile ? dirname(this.configFile) : process.cwd();
    return this.watcher.follow([configFolder, ...(this.interest?.folders ?? [])]);
  }
}

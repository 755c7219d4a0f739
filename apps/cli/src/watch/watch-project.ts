import { dirname, resolve } from "node:path";
import { describeError, type Plan, UsageError } from "@docgenrc/core";
import { ConfigError } from "../config/load.js";
import type { Flags } from "../flags.js";
import { type Memory, type Prepared, prepareJob } from "../job/prepare.js";
import { openProject, type Project } from "../job/project.js";
import type { Terminal } from "../output/terminal.js";
import { changedSince, FolderWatcher } from "./folder-watcher.js";
import { type Interest, interestOf, isConfigFile } from "./interest.js";

export interface WatchSteps {
  run(prepared: Prepared): Promise<Plan>;
  finish(prepared: Prepared, plan: Plan, terminal: Terminal, startedAt: number): unknown;
}

/** A save is often several events in a row. */
const SETTLE_MS = 10;

/** Runs once, and again after every change that matters, until the process is interrupted. */
export async function watchProject(flags: Flags, terminal: Terminal, steps: WatchSteps): Promise<number> {
  if (flags.stdout || flags.paths.includes("-")) throw new UsageError("standard input and output cannot be watched");
  const session = new WatchSession(flags, terminal, steps);
  const interrupted = new Promise((resolve) => process.once("SIGINT", resolve).once("SIGTERM", resolve));
  try {
    await session.start();
  } catch (error) {
    await session.stop();
    throw error;
  }
  terminal.note("Watching for changes. Press Ctrl+C to stop.");
  await interrupted;
  await session.stop();
  return 0;
}

class WatchSession {
  private readonly watcher = new FolderWatcher(
    (path) => this.changed(path),
    (folder, error) => this.terminal.print(`${folder}: cannot be watched: ${describeError(error)}`),
  );
  private state: { project: Project; memory: Memory } | undefined;
  private configFile: string | undefined;
  private interest: Interest | undefined;
  private timer: NodeJS.Timeout | undefined;
  private running = Promise.resolve();

  constructor(
    private readonly flags: Flags,
    private readonly terminal: Terminal,
    private readonly steps: WatchSteps,
  ) {
    this.configFile = flags.config && resolve(flags.config);
  }

  async start(): Promise<void> {
    this.follow();
    const first = this.run(0);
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
      this.running = this.running.then(() => this.run(performance.now()));
    }, SETTLE_MS);
  }

  private async run(startedAt: number): Promise<void> {
    this.terminal.startRun();
    try {
      const since = Date.now();
      const { prepared, plan } = await this.runSteps();
      // What was saved in a folder during this run, before its watch began, gave no event.
      for (const folder of this.follow()) for (const path of changedSince(folder, since)) this.changed(path);
      this.steps.finish(prepared, plan, this.terminal, startedAt);
    } catch (error) {
      // Only a config can be mended while this waits.
      if (!this.interest && !(error instanceof ConfigError)) throw error;
      // The config may be half typed. The pages stay as they are until it is mended.
      this.terminal.print(describeError(error));
      this.state = undefined;
    }
  }

  private async runSteps(): Promise<{ prepared: Prepared; plan: Plan }> {
    this.state ??= { project: await openProject(this.flags), memory: { parsed: new Map(), evidence: new Map() } };
    const { project, memory } = this.state;
    this.configFile = project.loaded?.file ?? this.configFile;
    const prepared = await prepareJob(this.flags, project, this.terminal, memory);
    const plan = await this.steps.run(prepared);
    this.interest = interestOf(prepared, plan);
    return { prepared, plan };
  }

  private follow(): string[] {
    const configFolder = this.configFile ? dirname(this.configFile) : process.cwd();
    return this.watcher.follow([configFolder, ...(this.interest?.folders ?? [])]);
  }
}

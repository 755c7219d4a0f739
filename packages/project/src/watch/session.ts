import { statSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { attempt, describeError, LiveBuild, type Streamed } from "@docgenrc/core/build";
import { describeRun } from "../build-project.js";
import { ConfigError } from "../config/read.js";
import type { Flags } from "../flags.js";
import { explainPassedOver } from "../job/passed-over.js";
import { type Memory, type Prepared, prepareJob } from "../job/prepare.js";
import { openProject, type Project } from "../job/project.js";
import { changedSince, FolderWatcher } from "./folder-watcher.js";
import { type Interest, interestOf, isConfigFile } from "./interest.js";
import type { WatchOptions } from "./watch-project.js";

/** A save is often several events in a row. */
const SETTLE_MS = 2;
/** An editor empties or removes a file before it writes the new text. */
const MID_SAVE_MS = 50;
/** Long enough for a browser to fetch the new page first. */
const RECOGNISE_AGAIN_MS = 200;

/** What holds for as long as the config stays the same. */
interface State {
  project: Project;
  memory: Memory;
  live: LiveBuild;
  prepared?: Prepared;
  passedOver?: string;
}

const hasContent = (path: string): boolean => {
  const stats = attempt(() => statSync(path));
  return stats?.isFile() === true && stats.size > 0;
};

/** All that a live build takes to stay the same. */
function settingsOf({ job: { inputs, outputs, missedSources, partial, ...site } }: Prepared): string {
  const readers = inputs.flatMap(({ options, publicFiles }) => (options || publicFiles ? [options, publicFiles] : []));
  const listed = (_: string, value: unknown): unknown =>
    value instanceof Set || value instanceof Map ? [...value] : value;
  return JSON.stringify([site, readers], listed);
}

const choiceOf = (prepared: Prepared): string =>
  settingsOf(prepared) +
  JSON.stringify([prepared.diagnostics, prepared.job.inputs.map(({ dialect, files }) => [dialect.name, files])]);

export class WatchSession {
  private readonly watcher = new FolderWatcher(
    (path) => this.notice(path),
    (folder, error) => {
      this.missesEvents = true;
      this.options.onFault?.(`${folder}: cannot be watched: ${describeError(error)}`);
    },
  );
  private state: State | undefined;
  private configFile: string | undefined;
  private interest: Interest | undefined;
  private changed = new Set<string>();
  private missesEvents = false;
  private isStopped = false;
  private timer: NodeJS.Timeout | undefined;
  private running = Promise.resolve();

  constructor(private readonly options: Flags & WatchOptions) {
    this.configFile = options.config && resolve(options.config);
  }

  async start(): Promise<void> {
    this.follow();
    const first = this.run();
    this.running = first.catch(() => {});
    await first;
  }

  async stop(): Promise<void> {
    this.isStopped = true;
    clearTimeout(this.timer);
    await this.running;
    this.watcher.close();
  }

  private notice(path: string): void {
    if (isConfigFile(path, this.configFile)) this.state = undefined;
    else if (this.interest && !this.interest.matters(path)) return;
    this.changed.add(path);
    this.schedule(SETTLE_MS, async () => {
      if (this.changed.size === 0) return;
      if ([...this.changed].every(hasContent)) await this.run();
      else this.schedule(MID_SAVE_MS, () => this.run());
    });
  }

  private schedule(delay: number, task: () => Promise<void>): void {
    clearTimeout(this.timer);
    if (this.isStopped) return;
    this.timer = setTimeout(() => {
      this.running = this.running.then(task);
    }, delay);
  }

  /** `given` is a job that is known to be up to date. */
  private async run(given?: Prepared): Promise<void> {
    const { changed } = this;
    this.changed = new Set();
    this.options.onStart?.();
    try {
      const since = Date.now();
      const state = this.state ?? (await this.open());
      const last = !given && this.areKnown(changed) ? state.prepared : undefined;
      const prepared = last ?? given ?? (await this.prepare(state));
      if (!last && state.prepared && settingsOf(state.prepared) !== settingsOf(prepared)) state.live = new LiveBuild();
      const built = await (last ? state.live.update(changed) : state.live.run(prepared.job, changed));
      state.prepared = prepared;
      this.tell(state, prepared, built);
      this.interest = interestOf(prepared, built);
      // What was saved in a folder during this run, before its watch began, gave no event.
      for (const folder of this.follow()) for (const path of changedSince(folder, since)) this.notice(path);
      if (last?.discovery && this.changed.size === 0)
        this.schedule(RECOGNISE_AGAIN_MS, () => this.recogniseAgain(last));
    } catch (error) {
      // Only a config can be mended while this waits.
      if (!this.interest && !(error instanceof ConfigError)) throw error;
      // The config may be half typed. The pages stay as they are until it is mended.
      this.options.onFault?.(describeError(error));
      this.state = undefined;
    }
  }

  private areKnown(changed: Set<string>): boolean {
    return !this.missesEvents && [...changed].every((path) => this.interest?.isKnown(path) && hasContent(path));
  }

  /** Without a config, an edit may change which dialect a file gets. That is rare, so the page did not wait for it. */
  private async recogniseAgain(last: Prepared): Promise<void> {
    const prepared = this.state && (await this.prepare(this.state).catch(() => undefined));
    if (prepared && choiceOf(prepared) === choiceOf(last)) return;
    if (!prepared || this.changed.size > 0) this.state = undefined;
    await this.run(this.state && prepared);
  }

  private async open(): Promise<State> {
    const project = await openProject(this.options);
    this.configFile = project.loaded?.file ?? this.configFile;
    this.state = { project, memory: { evidence: new Map() }, live: new LiveBuild() };
    return this.state;
  }

  private async prepare({ project, memory }: State): Promise<Prepared> {
    const prepared = await prepareJob(this.options, project, memory);
    const { job } = prepared;
    if (this.options.preview) {
      job.outputs = job.outputs.slice(0, 1).map((output) => ({
        ...output,
        into: undefined,
        file: undefined,
        dir: undefined,
        pathFromOutput: (path) => `../${path}`,
      }));
    }
    return prepared;
  }

  private tell(state: State, prepared: Prepared, built: Streamed): void {
    const note = explainPassedOver(prepared, built);
    if (note && note !== state.passedOver) this.options.onNote?.(note);
    state.passedOver = note;
    this.options.onRun(describeRun(prepared, built));
  }

  private follow(): string[] {
    const configFolder = this.configFile ? dirname(this.configFile) : process.cwd();
    return this.watcher.follow([configFolder, ...(this.interest?.folders ?? [])]);
  }
}

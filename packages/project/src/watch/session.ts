import { statSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { attempt, describeError, LiveBuild, type Model } from "@docgenrc/core/build";
import { describeRun, type ProjectRun } from "../build-project.js";
import { ConfigError } from "../config/read.js";
import type { Flags, RunOptions } from "../flags.js";
import { type Memory, type Prepared, prepareJob } from "../job/prepare.js";
import { openProject, type Project } from "../job/project.js";
import type { Versions } from "../versions/versions.js";
import { loadVersions, withVersions } from "../versions/with-versions.js";
import { explainWritten } from "../written/explain.js";
import { changedSince, FolderWatcher } from "./folder-watcher.js";
import { type Interest, interestInFault, interestOf, isConfigFile } from "./interest.js";
import { Preview } from "./preview.js";

export interface WatchOptions extends RunOptions {
  /** Write nothing, and hand the files of the first output to `onRun`. */
  preview?: boolean | undefined;
  onStart?: (() => void) | undefined;
  onRun(run: ProjectRun): void;
  /** Told why a run could not be made, such as a half-typed config. The watching goes on. */
  onFault?: ((message: string) => void) | undefined;
}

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
  versions?: Versions | undefined;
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
  JSON.stringify([prepared.diagnostics, prepared.job.inputs.map(({ dialect, found }) => [dialect.name, found?.paths])]);

export class WatchSession {
  private readonly watcher = new FolderWatcher(
    (path) => this.notice(path),
    (folder, error) => {
      this.missesEvents = true;
      this.options.onFault?.(`${folder}: cannot be watched: ${describeError(error)}`);
    },
  );
  private readonly preview = new Preview();
  private state: State | undefined;
  private configFile: string | undefined;
  private interest: Interest | undefined;
  /** While the config is at fault: the paths that it names. */
  private fault: Interest | undefined;
  private changed = new Set<string>();
  private writtenPlaces: string | undefined;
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
    else if (this.interest && !this.interest.matters(path) && !this.fault?.matters(path)) return;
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
    const since = Date.now();
    let state: State | undefined;
    try {
      state = this.state ?? (await this.open());
      const last = !given && this.areKnown(changed) ? state.prepared : undefined;
      const prepared = last ?? given ?? (await this.prepare(state));
      if (!last && state.prepared && settingsOf(state.prepared) !== settingsOf(prepared)) state.live = new LiveBuild();
      const built = await (last ? state.live.update(changed) : state.live.run(prepared.job, changed));
      state.prepared = prepared;
      this.tellWritten(built.model);
      const run = describeRun(prepared, built);
      this.options.onRun(this.options.preview ? this.preview.show(run, prepared.job.root) : run);
      this.interest = interestOf(prepared, built);
      this.fault = undefined;
      this.follow(since);
      if (last?.discovery && this.changed.size === 0)
        this.schedule(RECOGNISE_AGAIN_MS, () => this.recogniseAgain(last));
    } catch (error) {
      // Only a config can be mended while this waits.
      if (!this.interest && !(error instanceof ConfigError)) throw error;
      // The config may be half typed. The pages stay as they are until it is mended.
      this.options.onFault?.(describeError(error));
      this.fault = state && interestInFault(state.project);
      this.state = undefined;
      this.follow(since);
    }
  }

  /** A count that has changed is no news. */
  private tellWritten(model: Model): void {
    const note = explainWritten(model, this.options.verbose);
    const places = note?.replace(/[\d,]+ (?:name|file)s?/g, "");
    if (note && places !== this.writtenPlaces) this.options.onNote?.(note);
    this.writtenPlaces = places;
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

  private async prepare(state: State): Promise<Prepared> {
    const { options } = this;
    const bare = await prepareJob(options, state.project, state.memory);
    state.versions ??= await loadVersions(bare, options, options.preview ? "preview" : "build");
    const prepared = withVersions(bare, state.versions);
    const { job } = prepared;
    if (this.options.preview) job.outputs = job.outputs.slice(0, 1).map((output) => this.preview.inMemory(output));
    return prepared;
  }

  /** What was saved in a folder since that time, before its watch began, gave no event. */
  private follow(since?: number): void {
    const configFolder = this.configFile ? dirname(this.configFile) : process.cwd();
    const added = this.watcher.follow([
      configFolder,
      ...(this.interest?.folders ?? []),
      ...(this.fault?.folders ?? []),
    ]);
    if (since === undefined) return;
    for (const folder of added) for (const path of changedSince(folder, since)) this.notice(path);
  }
}

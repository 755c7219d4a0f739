import { BuildMemory } from "../cache.js";
import type { BuildJob } from "./job.js";
import { type Built, type Plan, runBuild } from "./run.js";

export type { Built, Plan };

/** Reads the sources and writes every output. Faults in files are diagnostics; wrong options throw a `UsageError`. */
export function build(job: BuildJob): Promise<Built> {
  return runBuild(job, { writes: true, collects: true });
}

/** Runs every step but the writing. Wrong options throw a `UsageError`. */
export async function planBuild(job: BuildJob): Promise<Plan> {
  const { changed, ...plan } = await runBuild(job, { writes: false, collects: true });
  return plan;
}

/** A build that has let go of what it wrote: for an output with a `dir`, `rendered` is an empty list. */
export type Streamed = Omit<Plan, "folders" | "insertions">;

/** As `build`, but each file is dropped as soon as it is staged. */
export function streamBuild(job: BuildJob): Promise<Streamed> {
  return runBuild(job, { writes: true, collects: false });
}

/** Builds again and again, and redoes only what changed. Make a new one when a plugin or an option changes. */
export class LiveBuild {
  private memory = new BuildMemory();
  private job: BuildJob | undefined;

  /** Looks for sources anew, and at every file. `changed` are read again even if they look the same. */
  run(job: BuildJob, changed?: ReadonlySet<string>): Promise<Streamed> {
    // Much is kept by the number of its input.
    if (this.job && dialectsOf(this.job) !== dialectsOf(job)) this.memory = new BuildMemory();
    this.job = job;
    return runBuild(job, { writes: true, collects: false, memory: this.memory, changed });
  }

  /** Runs the last job again, when only the content of these files has changed. Their paths are absolute. */
  update(changed: ReadonlySet<string>): Promise<Streamed> {
    if (!this.job) throw new Error("update() needs an earlier run()");
    return runBuild(this.job, { writes: true, collects: false, memory: this.memory, changed, isRepeat: true });
  }
}

function dialectsOf({ inputs }: BuildJob): string {
  return inputs.map(({ dialect }) => dialect.name).join();
}

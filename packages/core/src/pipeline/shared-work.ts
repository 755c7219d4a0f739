import { isDeepStrictEqual } from "node:util";
import type { SharedContext, SharedTask } from "../context.js";

/** What a result was made from. */
export interface Dependencies {
  /** Absolute paths, each with its stamp from before it was read. */
  stamps: Map<string, string>;
  /** The shared results that were used, each with the value that it had. */
  results: Map<SharedResult, unknown>;
}

export interface SharedResult extends Dependencies {
  task: SharedTask<unknown>;
  argument: string;
  value: unknown;
  /** The run in which it was last found to be current. */
  run: number;
}

/** The project as one run sees it. */
export interface SharedSources {
  paths: readonly string[];
  /** Opens the project's files for one task. Those that it reads are noted in the stamps. */
  open(stamps: Dependencies["stamps"]): Pick<SharedContext, "include" | "list">;
  areCurrent(stamps: Dependencies["stamps"]): boolean;
}

export const createDependencies = (): Dependencies => ({ stamps: new Map(), results: new Map() });

const NO_DEPENDENCIES = createDependencies();

/** The results of `context.shared` for one input. A live build keeps them from run to run. */
export class SharedWork {
  private readonly results = new Map<SharedTask<unknown>, Map<string, SharedResult>>();
  private run = 0;
  private readonly sourcePaths: SharedTask<readonly string[]> = () => this.sources.paths;

  constructor(private sources: SharedSources) {}

  startRun(sources: SharedSources): void {
    this.sources = sources;
    this.run++;
  }

  /** A `context.shared` that notes what it gave. */
  sharedFor({ results }: Dependencies): SharedContext["shared"] {
    return <Result>(task: SharedTask<Result>, argument = ""): Result => {
      const result = this.find(task, argument);
      this.refresh(result);
      results.set(result, result.value);
      return result.value as Result;
    };
  }

  isCurrent({ stamps, results }: Dependencies): boolean {
    if (!this.sources.areCurrent(stamps)) return false;
    for (const [result, value] of results) if (this.refresh(result).value !== value) return false;
    return true;
  }

  /** The absolute paths that the results of this run were made from. */
  *files(): Iterable<string> {
    for (const byArgument of this.results.values()) {
      for (const { run, stamps } of byArgument.values()) if (run === this.run) yield* stamps.keys();
    }
  }

  private find(task: SharedTask<unknown>, argument: string): SharedResult {
    const byArgument = this.results.get(task) ?? new Map<string, SharedResult>();
    const known = byArgument.get(argument);
    if (known) return known;
    const result = { task, argument, value: undefined, run: -1, ...NO_DEPENDENCIES };
    this.results.set(task, byArgument.set(argument, result));
    return result;
  }

  private refresh(result: SharedResult): SharedResult {
    if (result.run === this.run) return result;
    const isNew = result.run < 0;
    if (isNew || result.task === this.sourcePaths || !this.isCurrent(result)) {
      const dependencies = createDependencies();
      const { include, list } = this.sources.open(dependencies.stamps);
      const shared = this.sharedFor(dependencies);
      const value = result.task(
        { include, list, shared, sourcePaths: () => shared(this.sourcePaths) },
        result.argument,
      );
      result.stamps = dependencies.stamps;
      result.results = dependencies.results;
      // An equal value stays the same object, so that nothing which used it is done again.
      if (isNew || !isDeepStrictEqual(value, result.value)) result.value = value;
    }
    result.run = this.run;
    return result;
  }
}

/** A `context.shared` for one run, over sources in memory and the files beside them. */
export function sharedOnce(
  sources: readonly { path: string; text: string }[],
  files: Pick<SharedContext, "include" | "list"> | undefined,
): SharedContext["shared"] {
  const texts = new Map(sources.map(({ path, text }) => [path, text]));
  const opened: ReturnType<SharedSources["open"]> = {
    include: (path) => texts.get(path) ?? files?.include(path),
    list: (folder) => files?.list(folder),
  };
  const work = new SharedWork({ paths: [...texts.keys()], open: () => opened, areCurrent: () => true });
  return work.sharedFor(createDependencies());
}

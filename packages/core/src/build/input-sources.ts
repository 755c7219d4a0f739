import { dirname, resolve } from "node:path";
import type { Source } from "../model/location.js";
import type { ProjectFiles } from "../pipeline/host.js";
import type { Dependencies, SharedSources } from "../pipeline/shared-work.js";
import type { BuildInput } from "./job.js";
import { type ProjectFilesOptions, projectFiles } from "./project-files.js";
import type { RunSettings } from "./run-settings.js";
import { isFresh, stampOf } from "./stamps.js";

type Files = ReturnType<SharedSources["open"]>;

/**
 * The sources of one input in one run, as its shared tasks see them. Such a task reports nothing of the files that it
 * reads: a source reports its own faults, and the other files are not shown.
 */
export class InputSources implements SharedSources {
  /** The sources that have not been parsed yet, each with its text if that has been read without a fault. */
  private readonly waiting: Map<string, Source | undefined>;
  private readonly options: ProjectFilesOptions;
  private readonly files: ProjectFiles;
  private faults = 0;

  constructor(
    readonly paths: readonly string[],
    { encoding, alreadyRead }: BuildInput,
    private readonly root: string,
    private readonly run: RunSettings & { isLive: boolean },
  ) {
    this.waiting = new Map(paths.map((path) => [path, alreadyRead?.get(path)]));
    alreadyRead?.clear();
    const outside = paths.filter((path) => path.startsWith("../")).map((path) => dirname(resolve(root, path)));
    this.options = { encoding, alsoInside: [...new Set(outside)], report: () => void this.faults++ };
    this.files = projectFiles(root, this.options);
  }

  /** Hands over a source whose turn has come, if it has been read, and lets go of it. */
  take(path: string): Source | undefined {
    const source = this.waiting.get(path);
    this.waiting.delete(path);
    return source;
  }

  open(stamps: Dependencies["stamps"]): Files {
    if (!this.run.isLive) return { list: this.files.list, include: (path) => this.includeOnce(path) };
    return projectFiles(this.root, { ...this.options, onRead: (file) => stamps.set(file, stampOf(file)) });
  }

  areCurrent(stamps: Dependencies["stamps"]): boolean {
    const { changed, isRepeat } = this.run;
    if (changed) for (const read of stamps.keys()) if (changed.has(read)) return false;
    return isRepeat || isFresh(stamps);
  }

  /** An index of macros reads every header before its turn, and the text is kept for that turn. */
  private includeOnce(path: string): string | undefined {
    const known = this.waiting.get(path);
    if (known) return known.text;
    const { faults } = this;
    const text = this.files.include(path);
    if (text !== undefined && this.faults === faults && this.waiting.has(path)) this.waiting.set(path, { path, text });
    return text;
  }
}

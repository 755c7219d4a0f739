import { join, relative, resolve } from "node:path";
import { relativePath } from "@docgenrc/core/build";
import type { Flags, Listeners } from "../flags.js";
import type { Project } from "../job/project.js";
import type { FolderOptions } from "../read-folder.js";
import type { Repository } from "../revisions/repository.js";
import { RevisionCopy } from "../revisions/revision-copy.js";
import { TemporaryFolder } from "../revisions/temporary-folder.js";
import { fingerprintOf } from "./history-file.js";
import type { Release } from "./tags.js";

/** Opens a project's releases by today's flags and config. A run that needs none makes no copy. */
export class ReleaseReader {
  /** Of all that decides what a release is found to hold. */
  readonly rules: string;
  /** Of all that only decides how its pages look. */
  readonly looks: string;
  private temporary: TemporaryFolder | undefined;
  private copy: RevisionCopy | undefined;

  constructor(
    readonly repository: Repository,
    private readonly flags: Flags & Listeners,
    private readonly project: Project,
  ) {
    const { inputs, dialect, encoding, hide, exclude, defines } = project.config;
    const paths = flags.paths.map((path) => relativePath(project.root, resolve(path)));
    const stated = [inputs, dialect, encoding, hide, exclude, defines, project.config.public];
    this.rules = fingerprintOf(stated, paths, flags.dialect, flags.encoding, project.loaded?.name);
    this.looks = fingerprintOf(flags.layout, project.config.layout, project.config.guides);
  }

  /** Runs `work` on the project's folder in a copy of a release. `todays` are files to take from the working tree. */
  open<Result>(
    { tag }: Release,
    work: (folder: string, options: FolderOptions) => Promise<Result>,
    todays: string[] = [],
  ): Promise<Result> {
    const { flags, project } = this;
    this.temporary ??= new TemporaryFolder();
    this.copy ??= new RevisionCopy(this.repository, project.root, this.temporary.path);
    const moved = (path: string, folder: string): string =>
      path.startsWith("!") ? `!${moved(path.slice(1), folder)}` : join(folder, relative(project.root, resolve(path)));
    return this.copy.open(
      `refs/tags/${tag}`,
      (folder) =>
        work(folder, {
          ...flags,
          paths: flags.paths.map((path) => moved(path, folder)),
          onProgress: (activity) => flags.onProgress?.(`${tag}: ${activity}`),
          later: project.config,
          ownConfig: flags.config === undefined ? "data" : "none",
          pluginRoot: project.root,
        }),
      todays,
    );
  }

  /** A source of a release, by its path from the project's root. Empty if the release lacks it. */
  textOf({ commit }: Release, file: string): string {
    const path = relativePath(this.repository.top, resolve(this.project.root, file));
    return this.repository.text(["cat-file", "blob", `${commit}:${path}`]) ?? "";
  }

  async close(): Promise<void> {
    await this.temporary?.remove();
  }
}

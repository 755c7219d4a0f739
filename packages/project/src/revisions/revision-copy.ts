import { mkdirSync } from "node:fs";
import { join, relative, resolve } from "node:path";
import { isInside, relativePath, shortPath, UsageError } from "@docgenrc/core/build";
import { type FileList, listRevision, listWorkingTree } from "./file-list.js";
import type { Repository } from "./repository.js";
import { handleSignals } from "./temporary-folder.js";
import { TreeCopy } from "./tree-copy.js";

/** Shows the revisions of the checkout around a project, and its working tree in the same way: as a copy. */
export class RevisionCopy {
  readonly tree: TreeCopy;

  constructor(
    readonly repository: Repository,
    readonly root: string,
    temporary: string,
  ) {
    this.tree = new TreeCopy(temporary, repository.top);
  }

  /**
   * Runs `work` on the project's folder in a copy of the revision, or without one of the working tree. `todays` are
   * files of the project that come from the working tree in any case.
   */
  async open<Result>(
    revision: string | undefined,
    work: (folder: string, list: FileList) => Promise<Result>,
    todays: readonly string[] = [],
  ): Promise<Result> {
    const { repository, root, tree } = this;
    const list = revision === undefined ? listWorkingTree(repository) : listRevision(repository, revision);
    for (const file of todays.map((path) => resolve(root, path))) {
      if (isInside(repository.top, file))
        list.files.set(relativePath(repository.top, file), { isLink: false, repository, hash: undefined });
    }
    tree.show(list);
    await handleSignals();
    const folder = join(tree.top, relative(repository.top, root));
    mkdirSync(folder, { recursive: true });
    try {
      return await work(folder, list);
    } catch (error) {
      if (!(error instanceof UsageError)) throw error;
      // The copy means nothing to the user.
      throw new UsageError(error.message.replaceAll(`${shortPath(tree.top)}/`, revision ? `${revision}:` : ""));
    }
  }
}

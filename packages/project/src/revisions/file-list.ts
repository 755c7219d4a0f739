import { existsSync, lstatSync } from "node:fs";
import { join, resolve } from "node:path";
import { attempt, UsageError } from "@docgenrc/core/build";
import { leavesFolder } from "@docgenrc/core/plugin";
import { HOW_TO_UNSHALLOW, notFetched, Repository } from "./repository.js";

/** A file of a commit, or without `hash` one of the working tree. */
export interface ListedFile {
  isLink: boolean;
  repository: Repository;
  hash: string | undefined;
}

interface Submodule {
  commit: string;
  /** False if this clone does not have that commit. */
  isRead: boolean;
}

/** All that one version of a checkout holds, submodules included, by the paths from its top. */
export interface FileList {
  /** The version, as messages name it. */
  name: string;
  files: Map<string, ListedFile>;
  submodules: Map<string, Submodule>;
}

const LINK_MODE = "120000";
const SUBMODULE_MODE = "160000";
const TREE_RECORD = /^(\d+) \w+ ([\da-f]+)\t(.*)$/s;
const INDEX_RECORD = /^(\w) (\d+) ([\da-f]+) \d\t(.*)$/s;
const NOT_CHECKED_OUT = "S";

const isSafe = (path: string): boolean =>
  path !== "" && !leavesFolder(path) && !/(?:^|[/\\])\.git(?:[/\\]|$)/i.test(path);

export function listRevision(repository: Repository, revision: string): FileList {
  const commit = repository.commitOf(revision);
  if (!commit) {
    const advice = repository.isShallow() ? `; this is a shallow clone, so fetch it first: ${HOW_TO_UNSHALLOW}` : "";
    throw new UsageError(`"${revision}" is neither a folder nor a revision of this repository${advice}`);
  }
  const list: FileList = { name: revision, files: new Map(), submodules: new Map() };
  if (!addCommit(list, repository, commit, "")) throw notFetched(`the folders of "${revision}"`);
  return list;
}

/** What a commit of all changes would hold: no ignored file, but also those that a sparse checkout leaves out. */
export function listWorkingTree(repository: Repository): FileList {
  const list: FileList = { name: "the working tree", files: new Map(), submodules: new Map() };
  addWorkingTree(list, repository, "");
  return list;
}

/** False if git lacks the commit or one of its folders. */
function addCommit(list: FileList, repository: Repository, commit: string, prefix: string): boolean {
  const records = repository.records(["ls-tree", "-r", "-z", "--full-tree", commit]);
  for (const record of records ?? []) {
    const [, mode, hash = "", path = ""] = TREE_RECORD.exec(record) ?? [];
    if (!isSafe(path)) continue;
    if (mode === SUBMODULE_MODE) addSubmodule(list, storesOf(repository, path, commit), hash, prefix + path);
    else list.files.set(prefix + path, { isLink: mode === LINK_MODE, repository, hash });
  }
  return records !== undefined;
}

function addWorkingTree(list: FileList, repository: Repository, prefix: string): void {
  const tracked = repository.records(["ls-files", "-z", "--stage", "-t"]);
  const untracked = repository.records(["ls-files", "-z", "--others", "--exclude-standard"]);
  if (!tracked || !untracked) throw notFetched("the folders of the working tree");
  const addFromDisk = (path: string): boolean => {
    const stats = attempt(() => lstatSync(join(repository.top, path)));
    if (!stats?.isFile() && !stats?.isSymbolicLink()) return false;
    list.files.set(prefix + path, { isLink: stats.isSymbolicLink(), repository, hash: undefined });
    return true;
  };
  untracked.forEach(addFromDisk);
  for (const record of tracked) {
    const [, state, mode, hash = "", path = ""] = INDEX_RECORD.exec(record) ?? [];
    if (!isSafe(path)) continue;
    const folder = join(repository.top, path);
    if (mode !== SUBMODULE_MODE) {
      if (!addFromDisk(path) && state === NOT_CHECKED_OUT)
        list.files.set(prefix + path, { isLink: mode === LINK_MODE, repository, hash });
    } else if (existsSync(join(folder, ".git"))) {
      const submodule = new Repository(folder);
      list.submodules.set(prefix + path, { commit: submodule.commitOf("HEAD") ?? hash, isRead: true });
      addWorkingTree(list, submodule, `${prefix}${path}/`);
    } else if (existsSync(folder) || state === NOT_CHECKED_OUT) {
      addSubmodule(list, storesOf(repository, path, ""), hash, prefix + path);
    }
  }
}

function addSubmodule(list: FileList, stores: Iterable<Repository>, commit: string, path: string): void {
  let isRead = false;
  for (const store of stores) {
    isRead = addCommit(list, store, commit, `${path}/`);
    if (isRead) break;
  }
  list.submodules.set(path, { commit, isRead });
}

/** Where a submodule's commits may be: in its checkout, or in the store that git keeps after it is moved or removed. */
function* storesOf(parent: Repository, path: string, parentCommit: string): Iterable<Repository> {
  if (existsSync(join(parent.top, path, ".git"))) yield new Repository(join(parent.top, path));
  const settings = parent.records(["config", "-z", "--blob", `${parentCommit}:.gitmodules`, "--list"]);
  const name = settings?.find((setting) => setting.endsWith(`.path\n${path}`))?.match(/^submodule\.(.*)\.path\n/)?.[1];
  const store = name && isSafe(name) && parent.text(["rev-parse", "--git-path", `modules/${name}`]);
  if (store && existsSync(resolve(parent.top, store, "HEAD"))) yield new Repository(resolve(parent.top, store), true);
}

import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { findRepository } from "@docgenrc/core";
import { runGit, UsageError } from "@docgenrc/core/build";
import { leavesFolder } from "@docgenrc/core/plugin";

const PLAIN_FILE = /^100\d{3} blob ([\da-f]+)\t(.*)$/s;
const NEWLINE = 10;

/** Writes the files that a revision has below `folder` into `target`. The checkout and its index stay as they are. */
export function exportRevision(
  revision: string,
  folder: string,
  target: string,
  isNeeded: (path: string) => boolean,
): void {
  const git = gitIn(folder, revision);
  const commit = git(["rev-parse", "--verify", "--quiet", "--end-of-options", `${revision}^{commit}`])
    ?.toString()
    .trim();
  if (!commit) {
    const isShallow = git(["rev-parse", "--is-shallow-repository"])?.toString().trim() === "true";
    const advice = isShallow
      ? '; this is a shallow clone, so fetch it first: git fetch --unshallow --tags (in GitHub Actions, "fetch-depth: 0")'
      : "";
    throw new UsageError(`"${revision}" is neither a folder nor a revision of this repository${advice}`);
  }

  const files: { hash: string; path: string }[] = [];
  for (const line of git(["ls-tree", "-r", "-z", commit])?.toString().split("\0") ?? []) {
    const [, hash, path] = PLAIN_FILE.exec(line) ?? [];
    if (hash && path && !leavesFolder(path) && !/(?:^|\/)\.git\//i.test(path) && isNeeded(path))
      files.push({ hash, path });
  }
  const contents = git(["cat-file", "--batch"], files.map(({ hash }) => `${hash}\n`).join("")) ?? Buffer.alloc(0);
  const made = new Set<string>();
  let at = 0;
  for (const { path } of files) {
    const start = contents.indexOf(NEWLINE, at) + 1;
    const size = Number(/ blob (\d+)\n$/.exec(contents.toString("latin1", at, start))?.[1] ?? Number.NaN);
    if (Number.isNaN(size)) {
      throw new UsageError(`this clone lacks ${path} as of "${revision}"; a partial clone must fetch it first`);
    }
    const file = join(target, path);
    if (!made.has(dirname(file))) mkdirSync(dirname(file), { recursive: true });
    made.add(dirname(file));
    writeFileSync(file, contents.subarray(start, start + size));
    at = start + size + 1;
  }
}

/** Gives a function for what a git command prints, or undefined if it fails. */
function gitIn(folder: string, revision: string): (args: string[], input?: string) => Buffer | undefined {
  const top = findRepository(folder);
  if (top === undefined)
    throw new UsageError(`"${revision}" is no folder, and this is no git checkout in which it could be a revision`);
  return (args, input) => {
    const { status, stdout, stderr, error } = runGit(top, ["-C", folder, ...args], input);
    if (error && "code" in error && error.code === "ENOENT") {
      throw new UsageError(`"${revision}" is no folder, and git, which reads revisions, is not installed`);
    }
    if (error || /dubious ownership|not a git repository/.test(String(stderr))) {
      throw new UsageError(`git cannot read this checkout: ${error?.message ?? String(stderr).split("\n")[0]}`);
    }
    return status === 0 ? stdout : undefined;
  };
}

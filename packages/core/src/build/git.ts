import type { SpawnSyncReturns } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, resolve } from "node:path";
import ignore from "ignore";
import { attempt, isInside, relativePath } from "../files/read.js";

/** A repository's own config must not make git run a program, or reach the network. */
const HARMLESS = ["-c", "core.fsmonitor=", "-c", "core.hooksPath=/dev/null", "-c", "protocol.allow=never"];
/** Past this many, asking about the whole checkout is simpler than a long command line. */
const MAX_PATHSPECS = 50;
const NONE_IGNORED = 1;

/** The top of the git checkout that holds the folder. */
export function findRepository(folder: string): string | undefined {
  if (existsSync(join(folder, ".git"))) return folder;
  return dirname(folder) === folder ? undefined : findRepository(dirname(folder));
}

/** Runs git in the checkout whose top is given. */
export function runGit(top: string, args: string[], input?: string): SpawnSyncReturns<Buffer> {
  const { spawnSync }: typeof import("node:child_process") = createRequire(import.meta.url)("node:child_process");
  // A hook's variables describe the repository that it runs in, which may be another.
  const { GIT_DIR, GIT_WORK_TREE, GIT_INDEX_FILE, GIT_COMMON_DIR, ...env } = process.env;
  return spawnSync("git", ["-C", top, ...HARMLESS, ...args], {
    // Windows looks for a program in the working folder first.
    cwd: dirname(process.execPath),
    env: { ...env, GIT_CEILING_DIRECTORIES: dirname(top), GIT_OPTIONAL_LOCKS: "0", GIT_NO_LAZY_FETCH: "1" },
    input,
    maxBuffer: 1 << 30,
    windowsHide: true,
  });
}

/** The paths that git prints, made absolute. Undefined if git is missing or refuses the checkout. */
function askGit(top: string, args: string[], input?: string): string[] | undefined {
  const { status, stdout, error } = runGit(top, args, input);
  if (error || (status !== 0 && status !== NONE_IGNORED)) return undefined;
  return stdout
    .toString()
    .split("\0")
    .flatMap((path) => (path ? resolve(top, path) : []));
}

/** Whether an absolute path is ignored. */
export type IgnoreTest = (path: string, isFolder: boolean) => boolean;

/** Where git cannot be asked, the `.gitignore` at the top stands in for it. */
function readTopIgnoreFile(top: string): IgnoreTest {
  const rules = ignore({ ignorecase: false }).add(attempt(() => readFileSync(join(top, ".gitignore"), "utf8")) ?? "");
  return (path, isFolder) =>
    path !== top && isInside(top, path) && rules.ignores(relativePath(top, path) + (isFolder ? "/" : ""));
}

/** What git ignores in the folders of one build. Each checkout is asked once, and only when a folder is walked. */
export class GitIgnores {
  private readonly answers = new Map<string, Set<string> | undefined>();

  constructor(
    private readonly root: string,
    private readonly patterns: readonly string[],
  ) {}

  /** For the paths below a folder that the patterns name. If git ignores that whole folder, nothing in it is ignored. */
  below(folder: string): IgnoreTest {
    const top = findRepository(folder);
    const ignored = top === undefined ? undefined : this.ask(top);
    if (ignored) {
      const isNamedAnyway = [...ignored].some((path) => folder.startsWith(path) && isInside(path, folder));
      return (path) => !isNamedAnyway && ignored.has(path);
    }
    const isIgnored = readTopIgnoreFile(top ?? (isInside(this.root, folder) ? this.root : folder));
    return isIgnored(folder, true) ? () => false : isIgnored;
  }

  private ask(top: string): Set<string> | undefined {
    if (!this.answers.has(top)) {
      const named = this.patterns.map((pattern) => resolve(this.root, pattern));
      const inside = named.filter((path) => isInside(top, path) && existsSync(path));
      const pathspecs = inside.length > MAX_PATHSPECS ? [] : inside.map((path) => relativePath(top, path) || ".");
      const list = ["ls-files", "-z", "--others", "--ignored", "--exclude-standard", "--directory"];
      const ignored = askGit(top, ["--literal-pathspecs", ...list, "--", ...pathspecs]);
      this.answers.set(top, ignored && new Set(ignored));
    }
    return this.answers.get(top);
  }
}

/** Those of the files in a folder that git would leave out of a commit. They need not exist. All paths are absolute. */
export function ignoredFiles(files: string[], folder: string, root: string): Set<string> {
  if (files.length === 0) return new Set();
  const top = findRepository(folder);
  const input = files.map((file) => `./${relativePath(top ?? root, file)}\0`).join("");
  const answer = top === undefined ? undefined : askGit(top, ["check-ignore", "-z", "--stdin"], input);
  if (answer) return new Set(answer);
  const isIgnored = readTopIgnoreFile(top ?? root);
  return new Set(files.filter((file) => isIgnored(file, false)));
}

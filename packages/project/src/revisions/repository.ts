import { runGit, UsageError } from "@docgenrc/core/build";

export const HOW_TO_UNSHALLOW = 'git fetch --unshallow --tags (in GitHub Actions, "fetch-depth: 0")';

/** A checkout, or the store of a submodule that is not checked out. Nothing here changes it or reaches the network. */
export class Repository {
  constructor(
    readonly top: string,
    private readonly isStore = false,
  ) {}

  /** What a git command prints. Undefined if it fails. */
  run(args: string[], input?: string): Buffer | undefined {
    const where = this.isStore ? ["--git-dir=.", "--work-tree=."] : [];
    const { status, stdout, stderr, error } = runGit(this.top, [...where, ...args], input);
    if (error && "code" in error && error.code === "ENOENT")
      throw new UsageError("git, which reads revisions, is not installed");
    if (status === 0) return stdout;
    if (status === null || /dubious ownership|not a git repository/.test(String(stderr)))
      throw new UsageError(`git cannot read this checkout: ${error?.message ?? String(stderr).split("\n")[0]}`);
    return undefined;
  }

  text(args: string[]): string | undefined {
    return this.run(args)?.toString().trim();
  }

  /** For a command with `-z`. */
  records(args: string[]): string[] | undefined {
    return this.run(args)?.toString().split("\0").slice(0, -1);
  }

  commitOf(revision: string): string | undefined {
    return this.text(["rev-parse", "--verify", "--quiet", "--end-of-options", `${revision}^{commit}`]);
  }

  isShallow(): boolean {
    return this.text(["rev-parse", "--is-shallow-repository"]) === "true";
  }
}

/** The error for objects that git does not have. */
export function notFetched(what: string): UsageError {
  return new UsageError(
    `this clone lacks ${what}; if it is a partial clone, fetch them first: git fetch --refetch --no-filter --tags (in GitHub Actions, check out without "filter" and "sparse-checkout")`,
  );
}

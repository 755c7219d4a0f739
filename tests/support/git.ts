import { execFileSync } from "node:child_process";

const SETTINGS = ["user.name=t", "user.email=t@example.org", "protocol.file.allow=always", "advice.detachedHead=false"];

/** Runs git in a workspace. */
export function git(folder, ...args) {
  const settings = SETTINGS.flatMap((setting) => ["-c", setting]);
  return execFileSync("git", [...settings, ...args], { cwd: folder.root, encoding: "utf8", stdio: "pipe" });
}

/** Commits all of a workspace, which becomes a repository if it is none, and tags that commit. */
export function commit(folder, tag) {
  git(folder, "init", "-q");
  git(folder, "add", "-A");
  git(folder, "commit", "-qm", tag ?? "more", "--allow-empty");
  if (tag) git(folder, "tag", tag);
}

import { cpSync, existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { REPOSITORY, workspace } from "../support/workspace.js";
import { ALL_COMMANDS, SOURCES, shell, workingCommands } from "./setup.js";

/** A repository with the working tree as it is now, uncommitted changes too. */
async function snapshot() {
  const { root } = workspace();
  const files = await shell(REPOSITORY, ["git", "ls-files", "-z", "--cached", "--others", "--exclude-standard"]);
  for (const file of files.split("\0").filter((file) => file && existsSync(join(REPOSITORY, file)))) {
    cpSync(join(REPOSITORY, file), join(root, file));
  }
  await shell(root, ["git", "init", "--quiet"]);
  await shell(root, ["git", "add", "--all"]);
  await shell(root, [
    "git",
    "-c",
    "user.name=test",
    "-c",
    "user.email=test@example.org",
    "commit",
    "--quiet",
    "-m",
    "Snapshot",
  ]);
  return `git+file://${root}`;
}

test.runIf(existsSync(join(REPOSITORY, ".git"))).each([
  ["local", [], "node_modules/.bin"],
  ["global", ["--global", "--prefix", "prefix"], "prefix/bin"],
])("a %s install from a git URL gives every command", { timeout: 1_200_000 }, async (_, flags, bin) => {
  const folder = workspace({ ...SOURCES, "package.json": "{}" });
  await shell(folder.root, [
    "npm",
    "install",
    ...flags.map((flag) => (flag === "prefix" ? folder.path(flag) : flag)),
    await snapshot(),
  ]);
  expect(await workingCommands(folder.path(bin), folder)).toEqual(ALL_COMMANDS);
});

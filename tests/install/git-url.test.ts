import { cpSync, existsSync, mkdirSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { NOTES_PLUGIN } from "../support/notes-plugin.js";
import { REPOSITORY, workspace } from "../support/workspace.js";
import { codeBlocks, guideScript } from "./guide.js";
import { ALL_COMMANDS, env, SOURCES, sharedFolder, shell, workingCommands } from "./setup.js";

const shared = sharedFolder();
const clone = join(shared, "clone");
const prefix = join(shared, "prefix");
/** The second install takes its build from the first. */
const sharedBuild = { TURBO_CACHE_DIR: join(shared, "turbo") };
const afterGlobalInstall = { npm_config_prefix: prefix, PATH: `${join(prefix, "bin")}:${env.PATH}` };

const README_INSTALL = codeBlocks("README.md")
  .flatMap(({ code }) => code.split("\n"))
  .find((line) => line.startsWith("npm install --global"));

/** Makes a repository with the working tree as it is now, uncommitted changes too. */
async function snapshot() {
  const files = await shell(REPOSITORY, ["git", "ls-files", "-z", "--cached", "--others", "--exclude-standard"]);
  for (const file of files.split("\0").filter((file) => file && existsSync(join(REPOSITORY, file)))) {
    cpSync(join(REPOSITORY, file), join(clone, file));
  }
  const author = ["-c", "user.name=test", "-c", "user.email=test@example.org"];
  await shell(clone, ["git", "init", "--quiet"]);
  await shell(clone, ["git", "add", "--all"]);
  await shell(clone, ["git", ...author, "commit", "--quiet", "-m", "Snapshot"]);
}

describe.runIf(existsSync(join(REPOSITORY, ".git")))("the README's install", () => {
  beforeAll(async () => {
    await snapshot();
    mkdirSync(join(prefix, "lib"), { recursive: true });
    await shell(clone, ["sh", "-c", README_INSTALL], { ...sharedBuild, ...afterGlobalInstall });
  });

  test("gives every command", async () => {
    expect(await workingCommands(join(prefix, "bin"), workspace(SOURCES))).toEqual(ALL_COMMANDS);
  });

  test("holds no TypeScript", () => {
    const folders = readdirSync(prefix, { recursive: true }).map((path) => path.split("node_modules/").at(-1));
    expect(folders).toContain("@docgenrc/core");
    expect(folders).not.toContain("typescript");
  });

  test("lets a local plugin import core and its subpaths", async () => {
    const { root } = workspace({ ...SOURCES, "tools/notes.mjs": NOTES_PLUGIN });
    const args = ["--dialect", "./tools/notes.mjs", "notes.c", "--stdout"];
    expect(await shell(root, [join(prefix, "bin/docgen"), ...args])).toContain("A note.");
  });

  test("is enough to follow the plugin guide to its pages", async () => {
    const { script, shown } = guideScript();
    const { path, exists } = workspace({ "guide.sh": script });
    mkdirSync(path("empty"));
    const printed = await shell(path("empty"), ["bash", "../guide.sh"], afterGlobalInstall);
    expect(shown).toHaveLength(3);
    for (const line of shown) expect(printed).toContain(line);
    expect(exists("empty/node_modules/@docgenrc")).toBe(false);
  });

  test("works without --global too, and with another npm", async () => {
    // Between them, the Node versions that CI runs cover npm 10 to 12.
    const npm = Number.parseInt(process.versions.node, 10) >= 24 ? "npm@12" : "npm@10";
    const command = README_INSTALL.replace("npm install --global", `npx --yes ${npm} install`).replace("$PWD", clone);
    const folder = workspace({ ...SOURCES, "package.json": "{}" });
    await shell(folder.root, ["sh", "-c", command], sharedBuild);
    expect(await workingCommands(folder.path("node_modules/.bin"), folder)).toEqual(ALL_COMMANDS);
  });
});

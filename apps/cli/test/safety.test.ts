import { execFileSync } from "node:child_process";
import { chmodSync, symlinkSync } from "node:fs";
import { expect, test } from "vitest";
import { lacks } from "../../../tests/support/programs.js";
import { eventually, startDocgen } from "../../../tests/support/running.js";
import { CONFIG, documented, project } from "./sources.js";

const MANIFEST = "docs/api/.docgen-manifest.json";
const FOLDER_CONFIG = CONFIG.replace("src/*.c", "src");
const MARKERS = "<!-- docgen:start -->\n<!-- docgen:end -->\n";

const gitIn =
  (cwd) =>
  (...args) =>
    execFileSync("git", ["-c", "user.name=t", "-c", "user.email=t@example.com", ...args], { cwd, stdio: "pipe" });

test.each([
  ["this release", (manifest) => manifest],
  ["the first release", (manifest) => manifest.replace(/"root":"[^"]*",/g, "")],
])("a run from another folder leaves the pages in a manifest of %s", (_, age) => {
  const { docgen, run, exists, read, remove, write } = project({ "lib/c.c": documented("c()") });
  docgen();
  write(MANIFEST, age(read(MANIFEST)));
  remove(".docgenrc");
  remove("src/b.c");
  expect(run("docgen", ["-o", "../docs/api"], { cwd: "lib" }).status).toBe(0);
  expect(["src/a.md", "src/b.md", "c.md"].map((page) => exists(`docs/api/${page}`))).toEqual([true, false, true]);
});

test("two configs with one folder leave each other's pages, and remove their own", () => {
  const { docgen, list, write } = project({
    "other.yml": CONFIG.replace("src/*", "lib/*"),
    "lib/c.c": documented("c()"),
  });
  docgen();
  docgen("-c", "other.yml");
  write(".docgenrc", CONFIG.replace("*", "a"));
  docgen();
  expect(list("docs/api")).toEqual([".docgen-manifest.json", "index.md", "lib/c.md", "src/a.md"]);
});

test("a run that misses an input removes no page and no text between markers", () => {
  const outputs = "outputs: [{ flavour: gfm }, { flavour: gfm, into: README.md }]";
  const config = CONFIG.replace("src/*.c", "src, lib") + outputs;
  const { docgen, exists, read, remove } = project({
    ".docgenrc": config,
    "lib/c.c": documented("c()"),
    "README.md": MARKERS,
  });
  docgen();
  remove("lib/c.c");
  expect([docgen().status, exists("docs/api/lib/c.md"), read("README.md").includes("c()")]).toEqual([1, true, true]);
});

test("a manifest with a merge conflict keeps the records of both sides", () => {
  const { docgen, exists, read, remove, write } = project();
  docgen();
  const theirs = (line) => line.replace(/[\da-f]{64}/, "0");
  write(
    MANIFEST,
    read(MANIFEST).replace(/^.*src\/b\.md.*$/m, (line) => `<<<<<<< a\n${theirs(line)}\n=======\n${line}\n>>>>>>> b`),
  );
  remove("src/b.c");
  expect(docgen()).toMatchObject({ status: 0, stderr: expect.stringContaining("merge conflict") });
  expect([exists("docs/api/src/b.md"), JSON.parse(read(MANIFEST)).files.length]).toEqual([false, 2]);
});

test.skipIf(lacks("git"))("edits to neighbouring sources merge without a conflict", () => {
  const { docgen, root, write } = project();
  const git = gitIn(root);
  const commit = (file, name) => {
    write(file, documented(name, "Does it.\n *\n * More."));
    docgen();
    git("add", ".");
    git("commit", "-m", name);
  };
  git("init", "-b", "main");
  commit("src/c.c", "c()");
  git("checkout", "-b", "side");
  commit("src/a.c", "a()");
  git("checkout", "main");
  commit("src/b.c", "b()");
  git("merge", "side");
  expect(docgen("check").status).toBe(0);
});

test.skipIf(lacks("git"))("git says what is ignored, and runs no program of the repository", () => {
  const { docgen, root, list, path, write, exists } = project({
    ".docgenrc": FOLDER_CONFIG,
    ".gitignore": "a.c\ngen/\ndocs/api/*\n",
    "src/.gitignore": "!gen/\n",
    "src/gen/kept.c": documented("kept()"),
    "src/new/a.c": documented("untracked()"),
    "src/new/d.c": documented("d()"),
  });
  const git = gitIn(root);
  git("init");
  git("add", "-f", "src/a.c");
  write(".git/info/exclude", "b.c\n");
  docgen();
  expect(list("docs/api/src")).toEqual(["a.md", "gen/kept.md", "new/d.md"]);

  git("add", "-f", "docs/api/src/a.md");
  write("monitor.sh", `#!/bin/sh\ntouch "${path("ran")}"\n`);
  chmodSync(path("monitor.sh"), 0o755);
  git("config", "core.fsmonitor", path("monitor.sh"));
  write("src/a.c", documented("a()", "New."));
  write("src/new/d.c", documented("d()", "New."));
  const { findings } = JSON.parse(docgen("check", "--format", "json").stdout);
  expect(findings.map(({ location }) => location.file)).toEqual(["docs/api/src/a.md"]);
  expect(exists("ran")).toBe(false);
});

test("an exclusion may match a folder; one that matches nothing, and a skipped folder, are named", () => {
  const { stdout, stderr } = project({
    ".docgenrc": CONFIG.replace("src/*.c", 'src, "!**/private", "!scr/old"'),
    "src/deep/private/c.c": documented("secret()"),
    "src/build/d.c": documented("d()"),
  }).docgen("--stdout");
  expect([stdout.includes("a()"), stdout.includes("secret")]).toEqual([true, false]);
  expect(stderr).toMatch(/"!scr\/old" leaves out nothing.*\nSkipped as vendored or built: src\/build;/);
});

test("other tools' files are neither run nor in the way, and $import and code pages work", () => {
  const { stdout } = project({
    "package.json": "\uFEFF{}",
    ".config/config.js": 'throw new Error("ran");',
    ".docgenrc": "$import: base.yml\nencoding: cp932\n",
    "base.yml": CONFIG,
    "src/a.c": Buffer.from(documented("a()", "\x93\xFA"), "latin1"),
  }).docgen("--stdout");
  expect(stdout).toContain("日");
});

test("no control character of a source or a file name is printed", () => {
  const { stderr } = project({ "a\n::b.h": "/** One. */\nint one(void);\nint bare(void); /* \x1B[2J */\n" }).docgen(
    "check",
    "-d",
    "doxygen",
    "a\n::b.h",
  );
  expect(stderr).toMatch(/^a\\n::b\.h:3.*\n.*\\x1b\[2J/);
  expect(stderr).not.toContain("\x1B");
});

test("annotations have paths from the workspace, and errors first", () => {
  const { run, root } = project({
    "lib/.docgenrc": "inputs: [{ dialect: doxygen }]",
    "lib/c.h": "/** One. */\nint one(void);\nint bare(void);\n",
  });
  const { stdout } = run("docgen", ["check", "--format", "github"], { cwd: "lib", env: { GITHUB_WORKSPACE: root } });
  expect(stdout).toMatch(/^::error file=lib\/docs\/api,.*\n::warning file=lib\/c\.h,/);
});

test("a web page between markers gets a warning", () => {
  const { docgen } = project({
    ".docgenrc": `${CONFIG}outputs: [{ flavour: html, into: README.md }]`,
    "README.md": MARKERS,
  });
  expect(docgen().stderr).toContain("[html-into-markdown]");
});

test("a watcher outlives a loop of links", async () => {
  const { root, path, read, write } = project({ ".docgenrc": FOLDER_CONFIG });
  await startDocgen(["--watch"], root).waitFor(/Watching/);
  symlinkSync("loop", path("src/loop"));
  write("src/a.c", documented("a()", "Later."));
  await eventually(() => expect(read("docs/api/src/a.md")).toContain("Later."));
});

import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, symlinkSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { commit, git } from "./support/git.js";
import { binOf, workspace } from "./support/workspace.js";

const HEADER = "/** @brief Opens it. */\nint lock_open(void);\n";
function repository() {
  const folder = workspace({ "include/lock.h": `${HEADER}int lock_count(void);\n` });
  commit(folder, "v1");
  folder.write("include/lock.h", HEADER);
  return folder;
}

test("reads a revision without touching the checkout, and gates on breaks", () => {
  const folder = repository();
  expect(folder.run("docgen", ["diff", "v1"])).toMatchObject({
    status: 0,
    stdout: "## Breaking\n\n### `include/lock.h`\n\n- `lock_count` was removed.\n",
  });
  expect(folder.run("docgen", ["diff", "v1", "--fail-on", "breaking"]).status).toBe(1);
  expect(folder.run("docgen", ["diff", "v1", "HEAD", "--fail-on", "breaking"])).toMatchObject({
    status: 0,
    stdout: "No change in the public API.\n",
  });
  expect(git(folder, "status", "--porcelain")).toBe(" M include/lock.h\n");
});

test("reads a committed file that .gitignore names", () => {
  const folder = repository();
  folder.write(".gitignore", "lock.h\n");
  folder.write("include/key.h", "/** @brief Cuts one. */\nint key_cut(void);\n");
  git(folder, "add", "-A");
  git(folder, "commit", "-qm", "two");
  expect(folder.run("docgen", ["diff", "HEAD"]).stdout).toBe("No change in the public API.\n");
});

test("passes the breaks that the config accepts, and still lists them", () => {
  const folder = repository();
  folder.write(".docgenrc", "acceptedBreaks: [lock_count]\n");
  const { status, stdout } = folder.run("docgen", ["diff", "v1", "--fail-on", "breaking"], { cwd: "include" });
  expect([status, stdout]).toEqual([
    0,
    "## Breaking\n\n### `include/lock.h`\n\n- `lock_count` (accepted) was removed.\n",
  ]);
});

test("writes JSON and annotations", () => {
  const folder = repository();
  expect(JSON.parse(folder.run("docgen", ["diff", "v1", "--format", "json"]).stdout)).toMatchObject({
    version: 1,
    changes: [
      { category: "breaking", kind: "function", name: "lock_count", location: { file: "include/lock.h", line: 3 } },
    ],
  });
  expect(
    folder.run("docgen", ["diff", "v1", "--format", "github"], { env: { GITHUB_WORKSPACE: folder.root } }).stdout,
  ).toBe("::error file=include/lock.h,line=3,title=breaking::lock_count was removed\n");
});

test("exits with 2 and the cause where a revision cannot be read", () => {
  const folder = repository();
  git(folder, "commit", "-qam", "two");
  git(folder, "clone", "-q", "--depth=1", "--no-tags", `file://${folder.root}`, "shallow");
  const failures = [
    [folder.run("docgen", ["diff", "v9"]), "neither a folder nor a revision"],
    [folder.run("docgen", ["diff", "v1"], { cwd: "shallow" }), "shallow clone"],
    [
      folder.run("docgen", ["diff", "v1"], { env: { PATH: "/nowhere" } }),
      "git, which reads revisions, is not installed",
    ],
    [workspace().run("docgen", ["diff", "v1"]), "no git checkout"],
  ];
  for (const [result, cause] of failures)
    expect(result).toMatchObject({ status: 2, stderr: expect.stringContaining(cause) });
});

test("fails rather than call a version without sources unchanged", () => {
  const { status, stdout } = workspace({ "old/notes.txt": "", "new/notes.txt": "" }).run("docgen", [
    "diff",
    "old",
    "new",
  ]);
  expect([status, stdout]).toEqual([1, ""]);
});

describe("both sides are read alike", () => {
  const WHOLE = `${HEADER}int lock_count(void);\n`;
  const GLOB = 'inputs: [{ dialect: doxygen, files: ["include/**/*.h"] }]\n';
  const breaks = (folder, { cwd = ".", versions = ["v1"] } = {}) => {
    const { stdout, stderr } = folder.run("docgen", ["diff", ...versions, "--format", "json"], { cwd });
    expect(stderr).toBe("");
    return JSON.parse(stdout).changes.map(({ category, name }) => `${category} ${name}`);
  };

  function withSubmodule() {
    const inner = workspace({ "lock.h": WHOLE });
    commit(inner);
    const folder = workspace({ ".docgenrc": GLOB, "include/key.h": "/** Cuts. */\nint key_cut(void);\n" });
    git(folder, "init", "-q");
    git(folder, "submodule", "add", "-q", inner.root, "include/lock");
    commit(folder, "v1");
    return folder;
  }

  test("a header behind a symbolic link", () => {
    const folder = workspace({ ".docgenrc": GLOB, "real/lock.txt": WHOLE, "include/key.h": "int key_cut(void);\n" });
    symlinkSync("../real/lock.txt", folder.path("include/lock.h"));
    commit(folder, "v1");
    folder.write("real/lock.txt", HEADER);
    expect(breaks(folder)).toEqual(["breaking lock_count"]);
  });

  test("a submodule, also once it is gone", () => {
    const folder = withSubmodule();
    expect(breaks(folder)).toEqual([]);
    folder.write("include/lock/lock.h", HEADER);
    expect(breaks(folder)).toEqual(["breaking lock_count"]);
    git(folder, "rm", "-qf", "include/lock");
    expect(breaks(folder)).toEqual(["breaking lock_open", "breaking lock_count"]);
  });

  test("a submodule that was never fetched fails, unless it is the same on both sides", () => {
    const folder = withSubmodule();
    git(folder, "-C", "include/lock", "commit", "-qm", "two", "--allow-empty");
    commit(folder, "v2");
    git(folder, "clone", "-q", ".", "clone");
    expect(breaks(folder, { cwd: "clone", versions: ["v2"] })).toEqual([]);
    const { status, stderr } = folder.run("docgen", ["diff", "v1"], { cwd: "clone" });
    expect([status, stderr]).toEqual([2, expect.stringContaining("the submodule include/lock cannot be read")]);
  });

  test("a sparse checkout", () => {
    const folder = workspace({ "include/a/lock.h": WHOLE, "include/b/key.h": "/** Cuts. */\nint key_cut(void);\n" });
    commit(folder, "v1");
    git(folder, "sparse-checkout", "set", "include/a");
    folder.write("include/a/lock.h", HEADER);
    expect([folder.exists("include/b"), breaks(folder)]).toEqual([false, ["breaking lock_count"]]);
  });

  test("an ignored copy of a header hides no removal", () => {
    const folder = workspace({ ".docgenrc": GLOB, ".gitignore": "old/\n", "include/lock.h": WHOLE });
    commit(folder, "v1");
    folder.write("include/old/lock.h", WHOLE);
    folder.write("include/lock.h", HEADER);
    expect(breaks(folder)).toEqual(["breaking lock_count"]);
  });

  test("a config whose inputs climb, and which the old version lacks", () => {
    const folder = repository();
    folder.write("include/new.h", "/** New. */\nint lock_new(void);\n");
    folder.write("docs/.docgenrc", "inputs: [{ dialect: doxygen, files: [../include/lock.h, ../include/new.h] }]\n");
    expect(breaks(folder, { cwd: "docs" })).toEqual(["breaking lock_count", "added lock_new"]);
  });

  test("what a later config hides or excludes was never API", () => {
    const folder = workspace({
      ".docgenrc": "title: Locks\n",
      "lock.h": WHOLE,
      "key.h": "/** Cuts. */\nint key_cut(void);\n",
    });
    commit(folder, "v1");
    folder.write(".docgenrc", "hide: [lock_count]\nexclude: [key.h]\n");
    expect(breaks(folder)).toEqual([]);
  });

  test("an absolute path into the checkout fails", () => {
    const folder = repository();
    folder.write(".docgenrc", `inputs: [{ dialect: doxygen, files: [${folder.path("include")}] }]\n`);
    const { status, stderr } = folder.run("docgen", ["diff", "v1"]);
    expect([status, stderr]).toEqual([2, expect.stringContaining("absolute path")]);
  });

  test.each(["tree:0", "blob:none"])("a clone with the filter %s fails with the cause", (filter) => {
    const folder = repository();
    commit(folder);
    git(folder, "config", "uploadpack.allowFilter", "true");
    git(folder, "clone", "-q", `--filter=${filter}`, `file://${folder.root}`, "partial");
    const { status, stderr } = folder.run("docgen", ["diff", "v1"], { cwd: "partial" });
    expect([status, stderr]).toEqual([2, expect.stringContaining("partial clone")]);
  });
});

test.each(["SIGINT", "SIGTERM", "SIGKILL"])("%s leaves no temporary copy", async (signal) => {
  const waits =
    "if (import.meta.url.includes('docgen-revision')) await new Promise((go) => { console.log(); setTimeout(go, 60000); });";
  const folder = workspace({ "a.h": HEADER, "docgen.config.mjs": `${waits}\nexport default {};\n` });
  commit(folder, "v1");
  const temporary = workspace();
  const env = { ...process.env, TMPDIR: temporary.root };
  const child = spawn(process.execPath, [binOf("docgen"), "diff", "v1"], { cwd: folder.root, env });
  await once(child.stdout, "data");
  const copies = () => readdirSync(temporary.root).filter((name) => name.startsWith("docgen"));
  expect(copies()).toHaveLength(1);
  child.kill(signal);
  expect(await once(child, "exit")).toEqual([null, signal]);
  await expect.poll(copies, { timeout: 20_000 }).toEqual([]);
});

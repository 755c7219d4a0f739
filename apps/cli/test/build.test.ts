import { execFileSync } from "node:child_process";
import { mkdirSync, symlinkSync, truncateSync } from "node:fs";
import { expect, test } from "vitest";
import { binOf, workspace } from "../../../tests/support/workspace.js";
import { CONFIG, documented, project } from "./sources.js";

test("writes a page for each source and an index, and ends with one line", () => {
  const { docgen, list } = project();
  const { status, stdout, stderr } = docgen();
  expect(list("docs/api")).toEqual([".docgen-manifest.json", "index.md", "src/a.md", "src/b.md"]);
  expect(stderr).toMatch(/^2 entries, 2 pages in docs\/api, 0 warnings, [\d.]+ m?s\n$/);
  expect([status, stdout]).toEqual([0, ""]);
});

test("--stdout joins the pages and writes no file; - reads standard input", () => {
  const { run, exists } = project();
  const { stdout } = run("docgen", ["src/a.c", "-", "--stdout"], { input: documented("piped()", "Calls @see a") });
  expect(stdout).toContain("Calls [`a`](#function-a)");
  expect(exists("docs")).toBe(false);
});

test("--flavour json gives one document with every entry", () => {
  const { version, entries } = JSON.parse(project().docgen("--flavour", "json", "--stdout").stdout);
  expect(version).toBe(1);
  expect(entries).toMatchObject([
    { kind: "function", name: "a", location: { file: "src/a.c", line: 2 } },
    { name: "b" },
  ]);
});

test("a missing file and an empty glob are errors, and the rest is still written", () => {
  const { docgen, exists } = project({ ".docgenrc": CONFIG.replace("src/*.c", "src/a.c, gone.c, lib/*.c") });
  const { status, stderr } = docgen();
  expect(stderr).toContain("gone.c: error: no such file or folder");
  expect(stderr).toContain("lib/*.c: error: this pattern matches no file");
  expect([status, exists("docs/api/src/a.md")]).toEqual([1, true]);
});

test("! leaves files out, and a glob finds capital extensions", () => {
  const { docgen, list } = project({
    ".docgenrc": CONFIG.replace("*.c", '*.c, "!src/b.c"'),
    "src/Ü b.C": documented("c()"),
  });
  docgen();
  expect(list("docs/api/src")).toEqual(["a.md", "Ü b.md"]);
});

test("a folder walk ends at a loop of links, and reads each file once", () => {
  const { docgen, path } = project();
  symlinkSync("..", path("src/up"));
  symlinkSync("a.c", path("src/twin.c"));
  for (const pattern of ["src", "src/**/*.c"]) expect(docgen(pattern, "--stdout").stderr).toMatch(/^2 entries/);
});

test("a binary file and one past the size limit are named", () => {
  const { docgen, path } = project({ "src/blob.c": Buffer.from([1, 0, 2]), "src/huge.c": "" });
  truncateSync(path("src/huge.c"), 65 * 1024 * 1024);
  const { status, stderr } = docgen();
  expect(stderr).toMatch(/src\/blob\.c: error: .*binary/);
  expect(stderr).toContain("src/huge.c: error: cannot be read: it is larger than the limit of 64 MB");
  expect(status).toBe(1);
});

test("a link to a file beside the source is rebased; others stay as written", () => {
  const text = "![flow](img/flow.png) [site](guide.html) `[code](img/flow.png)`";
  const { docgen, read } = project({ "src/a.c": documented("a()", text), "src/img/flow.png": "" });
  docgen();
  expect(read("docs/api/src/a.md")).toContain(
    "![flow](../../../src/img/flow.png) [site](guide.html) `[code](img/flow.png)`",
  );
});

test("sources outside the working folder give pages named from their own folder", () => {
  const { run, list, path } = workspace({ "lib/sub/a.c": documented("a()") });
  mkdirSync(path("elsewhere"));
  run("docgen", ["../lib", "--dialect", "doxydown"], { cwd: "elsewhere" });
  expect(list("elsewhere/docs/api")).toContain("sub/a.md");
});

test("a flood of one warning is folded; --verbose unfolds it and --quiet drops it", () => {
  const { docgen } = project({
    "src/a.c": Array.from({ length: 30 }, (_, n) => documented(`f${n}`, "@see nothing")).join(""),
  });
  const warnings = (...args) => docgen(...args).stderr.split("leads nowhere").length - 1;
  expect(docgen().stderr).toContain("and 20 more of [unresolved-reference], 30 in all");
  expect([warnings(), warnings("--verbose")]).toEqual([10, 30]);
  expect(docgen("--quiet").stderr).toBe("");
});

test("colour follows FORCE_COLOR, unless NO_COLOR is set", () => {
  const { run } = project({ "src/a.c": documented("a", "@see nothing") });
  expect(run("docgen", [], { env: { FORCE_COLOR: "1", NO_COLOR: "" } }).stderr).toContain("\x1B[33m");
  expect(run("docgen", [], { env: { FORCE_COLOR: "1" } }).stderr).not.toContain("\x1B");
});

test("a closed pipe ends the run quietly", () => {
  const { root } = project({ "src/a.c": documented("a()", "word ".repeat(100_000)) });
  const line = `"${process.execPath}" "${binOf("docgen")}" --stdout --quiet 2>errors | head -c 3; cat errors`;
  expect(execFileSync("bash", ["-o", "pipefail", "-ec", line], { cwd: root, encoding: "utf8" })).toBe("###");
});

test("--help has examples, --version a version, and a wrong flag is status 2", () => {
  const { docgen } = project();
  expect(docgen("--help").stdout).toMatch(/--dialect[\s\S]*Examples:/);
  expect(docgen("--version").stdout).toMatch(/^\d+\.\d+\.\d+\n$/);
  expect(docgen("--flavor", "gfm")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("Did you mean --flavour?"),
  });
});

test("a mistyped command is not taken for a missing file", () => {
  const { docgen } = project();
  expect(docgen("chek")).toMatchObject({ status: 2, stderr: expect.stringContaining('did you mean "docgen check"?') });
  expect(docgen("build", "chek")).toMatchObject({ status: 1, stderr: expect.stringContaining("no such file") });
});

import { expect, test } from "vitest";
import { workspace } from "../../../tests/support/workspace.js";

const OPEN = "/***\n * @function m.open(path[, mode])\n * Opens <it>.\n * @example\n * m.open('a')\n */\n";
const run = (args, input = OPEN, files = {}) => workspace(files).run("doxydown", args, { input });

test("standard input gives a page with hashed ids, and the author's text untouched", () => {
  const { stdout, stderr, status } = run([]);
  expect(stdout).toContain("### Function `m.open(path[, mode])` {#fb7ba9}\n\nOpens <it>.");
  expect(stdout).toContain("### Example:\n\n~~~lua\n");
  expect([stderr, status]).toEqual(["", 0]);
});

test("flags bundle, and -g links to GitHub's slugs", () => {
  const { stdout } = run(["-gl", "LUA", "-ec"], "--[[[\n-- @fn f(a)\n-- @example\n-- f(1);\n--]]\n");
  expect(stdout).toContain("[`f(a)`](#function-fa)");
  expect(stdout).toContain("~~~c\nf(1);");
  expect(stdout).not.toContain("{#");
});

test("a module runs on into the next file, and an unreadable one fails only the status", () => {
  const { stdout, stderr, status } = run(["m.c", "gone.c", "open.c"], "", {
    "m.c": "/*** @module m */",
    "open.c": OPEN,
  });
  expect(stdout).toContain("The module `m` defines the following functions.");
  expect(stderr).toContain("gone.c: error: cannot be read: no such file or directory");
  expect(status).toBe(1);
});

test("an unknown flag or language only warns", () => {
  const { stdout, stderr, status } = run(["-x", "-l", "cpp"]);
  expect(stdout).toBe(run([]).stdout);
  expect(stderr).toMatch(/unknown flag -x.*\n.*unknown language "cpp"/);
  expect(status).toBe(0);
});

test("no entries give no output, and a banner no warning", () => {
  expect(run([], "/*** Banner ***/\nint x;\n")).toMatchObject({ stdout: "", stderr: "", status: 0 });
});

test("-h prints the usage and no page; --version prints the version", () => {
  expect(run(["-h"])).toMatchObject({ stdout: "", stderr: expect.stringContaining("usage: doxydown"), status: 0 });
  expect(run(["--version"]).stdout).toMatch(/^doxydown \d+\.\d+\.\d+\n$/);
});

test("UTF-16 with CRLF gives the same page", () => {
  expect(run([], Buffer.from(`\uFEFF${OPEN.replaceAll("\n", "\r\n")}`, "utf16le")).stdout).toBe(run([]).stdout);
});

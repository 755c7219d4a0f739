import { describe, expect, test } from "vitest";
import { workspace } from "../../../tests/support/workspace.js";

const CLASSIC = `/** Sums, after \\cite{Fletcher1982}.
 @title Check & sum */
#include <stddef.h>

/** The state. */
struct sum { int low; };

/** Starts a {fresh} \\see{struct sum}.
 @param seed: Any value. */
struct sum sum(int seed);

/** A secret. */
static void mix(void) {}
`;

const UNMARKED = "/** Rolls a die. @return One to six. */\nint roll(void);\n";

describe("the classic command line", () => {
  test("writes HTML with the published anchors by default", () => {
    const { stdout, stderr, status } = workspace().run("cdoc", [], { input: CLASSIC });

    expect({ stderr, status }).toEqual({ stderr: "", status: 0 });
    expect(stdout).toContain("<title>Check &amp; sum</title>");
    const anchors = [...stdout.matchAll(/<h[23] id="([^"]*)"/g)].map(([, id]) => id);
    expect(anchors).toEqual(["_declarations", "sum-2", "_summary", "_detail", "sum"]);
  });

  test("writes text, even beside a file of that name", () => {
    const { stdout } = workspace({ text: UNMARKED }).run("cdoc", ["text"], { input: CLASSIC });

    expect(stdout).toContain("\nSums, after Fletcher1982.\n");
    expect(stdout).toContain("\nStarts a _fresh_ `struct sum`.\n\nparameter: seed -- Any value.\n");
  });

  test("dumps the shown entries as XML", () => {
    const { stdout } = workspace().run("cdoc", ["xml"], { input: CLASSIC.replace("state", "<state>\u0001") });

    const names = [...stdout.matchAll(/name<\/key><string>(.*)<\/string>/g)].map(([, name]) => name);
    expect(names).toEqual(["Check &amp; sum", "sum", "sum"]);
    expect(stdout).toContain("The &lt;state&gt;\uFFFD.");
  });

  test("gives a whole page for empty input", () => {
    const { stdout, status } = workspace().run("cdoc");

    expect(status).toBe(0);
    expect(stdout).toMatch(/<html.*Function Detail.*<\/html>/s);
  });
});

describe("the modern command line", () => {
  test.each([
    [["-o", "out.md"], "out.md", "# dice.c\n"],
    [["--output", "new/out.HTM", "-d", "hash"], "new/out.HTM", "<title>dice.c</title>"],
    [["--format=md", "-o", "out.html"], "out.html", "# dice.c\n"],
    [["-f", "text", "-o", "out"], "out", "\nReturn: One to six.\n"],
  ])("%j", (args, file, content) => {
    const folder = workspace({ "src/dice.c": UNMARKED });

    expect(folder.run("cdoc", ["src/dice.c", ...args])).toMatchObject({ status: 0, stdout: "", stderr: "" });
    expect(folder.read(file)).toContain(content);
  });

  test("reads standard input without marks as classic", () => {
    expect(workspace().run("cdoc", ["-f", "md"], { input: UNMARKED }).stdout).toContain("Rolls a die. @return One");
  });

  test("makes links to files lead there from the output, also in an included file", () => {
    const folder = workspace({
      ".git/HEAD": "",
      "notes/a b.txt": "",
      "src/bag.h": '/** [a](../notes/a%20b.txt#top) [b](gone.txt) */\n#include "../lib/deep/x.h" /** \\include */',
      "lib/deep/x.h": "/** [c](../notes/a%20b.txt) */\nvoid x(void);",
    });

    const { stderr } = folder.run("cdoc", ["-o", "../doc/bag/readme.md", "bag.h"], { cwd: "src" });

    expect(stderr).toBe("");
    expect(folder.read("doc/bag/readme.md")).toContain("[a](../../notes/a%20b.txt#top) [b](gone.txt)");
    expect(folder.read("doc/bag/readme.md")).toContain("[c](../../notes/a%20b.txt)");
  });

  test("includes nothing from outside the project", () => {
    const folder = workspace({ "app/a.h": '#include "../b.h" /** \\include */', "b.h": "/** Outside. */" });

    const { stdout, stderr, status } = folder.run("cdoc", ["a.h"], { cwd: "app" });

    expect({ stdout, status }).toEqual({ stdout: "# a.h\n", status: 0 });
    expect(stderr).toMatch(/^a.h:1:1: warning: "..\/b.h" is not found in the project/);
  });

  test("prints its usage and version", () => {
    expect(workspace().run("cdoc", ["-h"])).toMatchObject({ status: 0, stdout: expect.stringContaining("--format") });
    expect(workspace().run("cdoc", ["--version"]).stdout).toMatch(/^cdoc \d+\./);
  });
});

test.each([
  [["pdf"], "pdf: error: cannot be read: no such file"],
  [["-f", "pdf", "a.c"], 'unknown format "pdf"'],
  [["-x", "a.c"], "unknown flag -x"],
  [["a.c", "-o"], "-o needs a value"],
  [["a.c", "a.c"], "it reads one file"],
  [["-o", "./a.c", "a.c"], "would overwrite the input"],
  [["-o", "a.c/page.md", "a.c"], "a.c/page.md: error: cannot be written"],
  [["-o", "old.md", "gone.c"], "gone.c: error: cannot be read"],
])("%j fails with a message and no output", (args, message) => {
  const folder = workspace({ "a.c": UNMARKED, "old.md": "Old." });

  const { status, stdout, stderr } = folder.run("cdoc", args);

  expect({ status, stdout }).toEqual({ status: 1, stdout: "" });
  expect(stderr).toContain(message);
  expect([folder.list(), folder.read("a.c"), folder.read("old.md")]).toEqual([["a.c", "old.md"], UNMARKED, "Old."]);
});

test.each([
  ["CRLF and a BOM", `\uFEFF${CLASSIC.replaceAll("\n", "\r\n")}`],
  ["lone CRs and trailing blanks", CLASSIC.replaceAll("\n", " \t\r")],
  ["UTF-16", Buffer.from(`\uFEFF${CLASSIC}`, "utf16le")],
])("a file with %s gives the same page", (_, saved) => {
  const folder = workspace({ "clean.h": CLASSIC, "ü x/SAVED.H": saved });

  expect(folder.run("cdoc", ["ü x/SAVED.H"]).stdout).toBe(folder.run("cdoc", ["clean.h"]).stdout);
});

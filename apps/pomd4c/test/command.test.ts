import { chmodSync, mkdirSync, symlinkSync } from "node:fs";
import { expect, test } from "vitest";
import { workspace } from "../../../tests/support/workspace.js";

const SOURCE = "/** # Title */\n\n/**\n * Opens it.\n */\nint open(void);\n";
const PAGE = "# Title \n\n\nOpens it.\n\n\n```C\nint open(void);\n```\n\n";

/** A folder with a source, an empty `tmp`, and a shell script whose name a shell would split. */
function withScript(script) {
  const folder = workspace({ "a.h": SOURCE, "plain.h": "", "post; it": `#!/bin/sh\n${script}\n` });
  chmodSync(folder.path("post; it"), 0o755);
  mkdirSync(folder.path("tmp"));
  const run = (args, env = {}) =>
    folder.run("pomd4c", ["-p", "./post; it", ...args], { env: { TMPDIR: folder.path("tmp"), ...env } });
  return { folder, run };
}

test("files are printed in the order given, and a missing one only warns", () => {
  const folder = workspace({ "a.h": SOURCE, "empty.h": "" });

  expect(folder.run("pomd4c", ["a.h", "gone.h", "empty.h", "a.h"])).toMatchObject({
    status: 0,
    stdout: PAGE + PAGE,
    stderr: "pomd4c: warning: Unable to process gone.h: no such file\n",
  });
});

test("a file that cannot be read stops the run", () => {
  const { status, stdout, stderr } = workspace({ "a.h": SOURCE, "sub/b.h": "" }).run("pomd4c", ["a.h", "sub", "a.h"]);

  expect([status, stdout]).toEqual([255, PAGE]);
  expect(stderr).toContain("sub: error: cannot be read");
});

test("backticks in the code get a longer fence", () => {
  const { stdout } = workspace({ "a.h": "/**a*/\n/*\n ````\n*/" }).run("pomd4c", ["a.h"]);

  expect(stdout).toBe("a\n\n\n`````C\n/*\n ````\n*/\n`````\n\n");
});

test("UTF-16 with CRLF gives the same page", () => {
  const folder = workspace({ "a.h": Buffer.from(`\uFEFF${SOURCE.replaceAll("\n", "\r\n")}`, "utf16le") });

  expect(folder.run("pomd4c", ["a.h"]).stdout).toBe(PAGE);
});

test.each([
  [["-h", "-z"], 0, "POMD4C_SKIP_COLS"],
  [[], 1, "No input file specified"],
  [["-vz", "a.h"], 255, "unknown flag -z\nPrints"],
  [["--p", "x", "a.h"], 255, "unknown flag --p"],
  [["a.h", "-e"], 255, "-e needs a value"],
  [["a.h", "-v"], 0, "pomd4c 0.10.0: Processing: a.h\n"],
  [["-vvv", "a.h"], 0, "a.h:3: function open\n"],
  [["--", "-v"], 0, "Unable to process -v"],
  [["-e", "bare", "a.h"], 0, "-e bare is not NAME=value"],
  [["-p./gone.sh", "a.h", "a.h"], 1, /^pomd4c: cannot run the postprocessor '.\/gone.sh': it does not exist[^\n]*\n$/],
  [["-p", "./a.h", "a.h"], 1, "not an executable file"],
  [["-p", "", "a.h"], 1, "its name is empty"],
])("%j exits %i", (args, status, message) => {
  const result = workspace({ "a.h": SOURCE }).run("pomd4c", args);

  expect(result.status).toBe(status);
  expect(result.stderr).toMatch(message);
});

test.each([
  ["5", "a\nb\n\n"],
  ["0", "a\n * | b\n\n"],
  ["-2", "a\n| b\n\n"],
  ["4x", "a\n| b\n\n"],
])("POMD4C_SKIP_COLS=%s", (value, page) => {
  const folder = workspace({ "a.h": "/** a\n * | b\n */\n" });

  expect(folder.run("pomd4c", ["a.h"], { env: { POMD4C_SKIP_COLS: value } }).stdout).toBe(page);
});

test("a postprocessor gets the exact text and code, and its status is ignored", () => {
  const { folder, run } = withScript('echo "call $#"; for f; do printf "["; cat "$f"; printf "]"; done; exit 3');

  expect(run(["a.h", "plain.h"])).toMatchObject({
    status: 0,
    stdout: "call 0\ncall 1\n[# Title \n\n]call 2\n[\nOpens it.\n\n][int open(void);\n]call 0\n",
  });
  expect(folder.list("tmp")).toEqual([]);
});

test("temporary files lie below TMPDIR, and last until the run ends", () => {
  const { folder, run } = withScript('[ $# = 1 ] && echo "$1" > first; [ $# = 2 ] && cat "$(cat first)"');

  expect(run(["a.h"]).stdout).toBe("# Title \n\n");
  expect(folder.read("first")).toContain(folder.path("tmp/"));
});

test("a postprocessor gets the protocol's variables and the caller's", () => {
  const { folder, run } = withScript("env | grep -E '^(POMD4C_|THEME)' | LC_ALL=C sort");
  symlinkSync("plain.h", folder.path("link.h"));

  expect(run(["-e", "a=1", "-eA=b=c", "-e", "empty=", "link.h"], { THEME: "dark" }).stdout).toBe(`POMD4C_P_A=b=c
POMD4C_P_EMPTY=
POMD4C_SKIP_COLS=3
POMD4C_SOURCE=${folder.path("plain.h")}
POMD4C_VERSION=0.10.0
THEME=dark
`);
});

test("a run that is interrupted leaves no temporary file", () => {
  const { folder, run } = withScript('[ $# = 0 ] || { kill -TERM "$PPID"; exec sleep 60; }');

  expect(run(["a.h"]).signal).toBe("SIGTERM");
  expect(folder.list("tmp")).toEqual([]);
});

test("a TMPDIR that does not exist is named", () => {
  const { folder, run } = withScript("");
  const { status, stderr } = run(["a.h"], { TMPDIR: folder.path("gone") });

  expect(status).toBe(1);
  expect(stderr).toContain(`no temporary file can be made in ${folder.path("gone")}`);
});

import { spawnSync } from "node:child_process";
import { planBuild } from "@docgenrc/core/build";
import { expect, test } from "vitest";
import { binOf, workspace } from "./support/workspace.js";

const latin1 = (text) => Buffer.from(text, "latin1");

test.each([
  ["cdoc", "/** Caf\xE9. */\nint f(void);\n"],
  ["pomd4c", "/** Caf\xE9.\n */\nint f(void);\n"],
  ["doxydown", "/***\n * @module m\n * Caf\xE9.\n */\n"],
  ["h2md", "//@doc(a.md)\n\n//@ Caf\xE9.\n", "a.md"],
  ["c-javadoc-extractor", "/**\n * @function f\n *\n * Caf\xE9.\n */\nvoid f(void);\n", "src-doc/a.md"],
])("%s takes --encoding, and names it for a bad byte", (command, source, page) => {
  const folder = workspace({ "a.c": latin1(source) });
  expect(folder.run(command, ["a.c"]).stderr).toMatch(/a\.c:\d: warning: .*--encoding/);
  const { stdout, stderr } = folder.run(command, ["--encoding", "cp1252", "a.c"]);
  expect(page ? folder.read(page) : stdout).toContain("Café.");
  expect(stderr).not.toContain("warning");
  const wrong = folder.run(command, ["--encoding=klingon", "a.c"]);
  expect(wrong.stderr).toContain('"klingon" is no known encoding');
  expect(wrong.status).not.toBe(0);
});

test("a source may be a pipe", () => {
  const { root } = workspace({ "a.h": "/** Opens it. */\nint f(void);\n" });
  const script = '"$0" "$1" <(cat a.h) -d doxygen --stdout';
  const { status, stdout } = spawnSync("bash", ["-c", script, process.execPath, binOf("docgen")], { cwd: root });
  expect([status, String(stdout)]).toEqual([0, expect.stringContaining("Opens it.")]);
});

test.each([
  ["double", ["a0: &a0 [x]", ...Array.from({ length: 60 }, (_, n) => `a${n + 1}: &a${n + 1} [*a${n}, *a${n}]`)], 20],
  ["hold themselves", ["title: a", "rules: &a { b: *a }"], 2],
])("YAML aliases that %s are refused", (_, lines, line) => {
  const { status, stderr } = workspace({ ".docgenrc": lines.join("\n") }).run("docgen");
  expect([status, stderr]).toEqual([2, expect.stringMatching(new RegExp(`^.docgenrc:${line}:.*limit of 1,000,000`))]);
});

test("YAML aliases below the limit work", () => {
  const config = "inputs:\n  - { dialect: doxygen, files: &f [a.h], public: *f }\n";
  const folder = workspace({ ".docgenrc": config, "a.h": "/** Opens it. */\nint f(void);\n" });
  expect(folder.run("docgen", ["--stdout"]).stdout).toContain("Opens it.");
});

test.each([
  ["docgen", ["a.h", "-d", "doxygen", "--stdout"]],
  ["cdoc", ["a.h"]],
])("%s stops before its heap is full, and says how to give it more", (command, args) => {
  const source = Array.from({ length: 100_000 }, (_, n) => `/** Gives ${n}. */\nint f${n}(int a);\n`).join("");
  const env = { NODE_OPTIONS: "--max-old-space-size=64" };
  const { status, stderr } = workspace({ "a.h": source }).run(command, args, { env });
  expect([status, stderr]).toEqual([1, expect.stringMatching(/^\w+: .* 64 MB .*--max-old-space-size=128, .*\n$/)]);
});

test("a run of too many entries is refused at the file that passes the limit", async () => {
  const { root } = workspace({ "a.x": "", "b.x": "", "c.x": "" });
  const entries = new Array(2_500_001).fill({ kind: "text", location: { file: "a.x", line: 1 } });
  const dialect = { contract: 1, name: "many", extensions: [".x"], parse: () => entries };
  const run = planBuild({ root, inputs: [{ dialect, files: ["."] }], outputs: [] });
  await expect(run).rejects.toThrow(/^b\.x: .* limit of 5,000,000 entries/);
});

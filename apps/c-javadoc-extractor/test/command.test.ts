import { symlinkSync } from "node:fs";
import { expect, test } from "vitest";
import { workspace } from "../../../tests/support/workspace.js";

const COMMAND = "c-javadoc-extractor";
const HEADING = "# Source Documentation Index\n";
const comment = (name) => `/**\n * @function ${name}\n */\n`;

test("pages mirror the tree, a header shares its source's, and the index has both names", () => {
  const folder = workspace({
    "net/tcp.v4.c": comment("b") + comment("a"),
    "net/tcp.v4.h": comment("a") + comment("c"),
    "my _file_ (1).c": "",
    Makefile: "",
  });
  const files = ["./net/tcp.v4.c", "my _file_ (1).c", folder.path("net/tcp.v4.h"), "Makefile"];

  expect(folder.run(COMMAND, files)).toMatchObject({ status: 0, stdout: "", stderr: "" });
  expect(folder.list("src-doc")).toEqual(["Makefile.md", "README.md", "index.md", "my _file_ (1).md", "net/tcp.v4.md"]);
  expect(folder.read("src-doc/net/tcp.v4.md")).toBe("## @function a\n\n## @function b\n\n## @function c\n");
  expect(folder.read("src-doc/Makefile.md")).toBe("");
  expect(folder.read("src-doc/index.md")).toBe(folder.read("src-doc/README.md"));
  expect(folder.read("src-doc/index.md")).toBe(`${HEADING}
* [Makefile.md](Makefile.md)

* [my \\_file\\_ (1).md](my%20_file_%20%281%29.md)

* [net/tcp.v4.md](net/tcp.v4.md)
`);
});

test("a source above the working folder gets a page inside the output folder", () => {
  const folder = workspace({ "lib/a.c": comment("a"), "build/-b.c": "" });
  folder.run(COMMAND, ["--output-dir", "out/api", "--no-index", "--", "../lib/a.c", "-b.c"], { cwd: "build" });

  expect(folder.list("build/out")).toEqual(["api/-b.md", "api/lib/a.md"]);
});

test.each([
  [["--no-index=true", "--index-file-name=x.md"], ["a.md"]],
  [["--no-index=false"], ["README.md", "a.md", "index.md"]],
  [
    ["--index-file-name", "x.md"],
    ["a.md", "x.md"],
  ],
])("%j writes %j", (flags, files) => {
  const folder = workspace({ "a.c": comment("a") });

  expect(folder.run(COMMAND, [...flags, "a.c"]).status).toBe(0);
  expect(folder.list("src-doc")).toEqual(files);
});

test("a named index replaces any file, and its links start from its own folder", () => {
  const folder = workspace({ "a.c": "", "src-doc/sub/all.md": "By hand." });
  folder.run(COMMAND, ["--index-file-name=sub/all.md", "a.c"]);

  expect(folder.read("src-doc/sub/all.md")).toBe(`${HEADING}\n* [a.md](../a.md)\n`);
});

test("a default index name yields to a page and to a hand-written file", () => {
  const folder = workspace({ "index.c": comment("a"), "src-doc/README.md": "By hand." });
  const { status, stderr } = folder.run(COMMAND, ["index.c"]);

  expect(status).toBe(0);
  expect(stderr).toMatch(/README.md: warning: .*\n.*index.md: warning: /);
  expect([folder.read("src-doc/README.md"), folder.read("src-doc/index.md")]).toEqual(["By hand.", "## @function a\n"]);
});

test("an earlier index is replaced, even if an editor saved it with a byte order mark", () => {
  const folder = workspace({ "a.c": "", "src-doc/README.md": `\uFEFF${HEADING}\r\n* [old.md](old.md)\r\n` });
  folder.run(COMMAND, ["a.c"]);

  expect(folder.read("src-doc/README.md")).toBe(`${HEADING}\n* [a.md](a.md)\n`);
});

test("a named index loses to a page of that name", () => {
  const folder = workspace({ "a.c": comment("a") });
  const { status, stderr } = folder.run(COMMAND, ["--index-file-name=./a.md", "a.c"]);

  expect([status, folder.read("src-doc/a.md")]).toEqual([1, "## @function a\n"]);
  expect(stderr).toContain("a page of this run has that name");
});

test("a missing file and an unclosed comment fail the run, and the rest is written", () => {
  const folder = workspace({ "cut.c": `${comment("a")}/** half` });
  const { status, stderr } = folder.run(COMMAND, ["gone.c", "cut.c"]);

  expect(status).toBe(1);
  expect(stderr).toMatch(/^gone.c: error: .*\ncut.c:4: error: .*\n$/);
  expect(folder.read("src-doc/cut.md")).toBe("## @function a\n");
  expect(folder.read("src-doc/index.md")).toBe(`${HEADING}\n* [cut.md](cut.md)\n`);
});

test("no page replaces an input, or follows a link out of the output folder", () => {
  const folder = workspace({ "work/notes.md": comment("a"), "work/b.c": comment("b"), "private.md": "Mine." });
  symlinkSync("../private.md", folder.path("work/b.md"));
  const { status, stderr } = folder.run(COMMAND, ["--output-dir=.", "notes.md", "b.c"], { cwd: "work" });

  expect(status).toBe(1);
  expect(stderr).toMatch(/^notes.md: error: .*input files.*\nb.md: error: .*out of the output folder/);
  expect([folder.read("work/notes.md"), folder.read("private.md")]).toEqual([comment("a"), "Mine."]);
});

test.each(["--colour=red", "-x", "--no-index=maybe", "--output-dir", "--index-file-name=../a.md"])(
  "%s prints the usage, and nothing is written",
  (flag) => {
    const folder = workspace({ "a.c": comment("a") });
    const { status, stderr } = folder.run(COMMAND, ["a.c", flag]);

    expect([status, folder.list()]).toEqual([1, ["a.c"]]);
    expect(stderr).toContain("usage: c-javadoc-extractor");
  },
);

test("--help prints the usage", () => {
  expect(workspace().run(COMMAND, ["--help"])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("--no-index"),
  });
});

import { symlinkSync, unlinkSync } from "node:fs";
import { expect, test } from "vitest";
import { workspace } from "../../../tests/support/workspace.js";

const source = (path, text) => `//@doc(${path})\n//@ ${text}\n`;

test("documents go below the working folder, in new folders too, and nothing else is left", () => {
  const folder = workspace({
    "src/a.h": `//@ Stray.\n//@ Stray too.\n${source("docs/a.txt", "# A <T>")}int a(void) {\n}\n//@doc(empty.md)\n`,
  });
  const { status, stdout, stderr } = folder.run("h2md", ["src/a.h"]);

  expect([status, stdout]).toEqual([0, ""]);
  expect(stderr).toMatch(/^src\/a.h:1: warning: [^\n]*\nh2md: generated 'docs\/a.txt'\nh2md: generated 'empty.md'\n$/);
  expect(folder.list()).toEqual(["docs/a.txt", "empty.md", "src/a.h"]);
  expect(folder.read("docs/a.txt")).toBe("# A <T>\n\n```c\nint a(void);\n```\n");
  expect(folder.read("empty.md")).toBe("");
});

test("parts of one document are joined, however its path is spelt, and a later run starts afresh", () => {
  const folder = workspace({ "a.h": source("io.md", "One."), "b.h": source("gone/../io.md", "Two.") });
  folder.run("h2md", ["a.h", "b.h"]);

  expect(folder.run("h2md", ["a.h", "b.h"]).stderr).toBe("h2md: generated 'io.md'\n");
  expect(folder.read("io.md")).toBe("One.\n\nTwo.\n");
});

test("each -v counts for the files after it", () => {
  const folder = workspace({
    "a.h": source("a.md", "A"),
    "b.h": source("b.md", "B"),
    "c.h": "//@doc(c.md)\n\n // c\n int c;\n",
  });

  expect(folder.run("h2md", ["a.h", "-v", "b.h", "-v", "c.h"]).stderr).toBe(`h2md: generated 'a.md'
h2md: processing 'b.h'
h2md: generating 'b.md'
h2md: generated 'b.md'
h2md: processing 'c.h'
DIR: //@doc(c.md)
h2md: generating 'c.md'
ZZZ:
COM: // c
SRC: int c;
h2md: generated 'c.md'
`);
});

test.each([
  ["//@dco(x.md)", "a.h:7: error: unknown directive: @dco(x.md)"],
  ["//@doc(x.md", "a.h:7: error: bad doc directive"],
  ["//@doc()", "a.h:7: error: bad doc directive"],
])("%s stops the run, and the open document's old file stays", (directive, message) => {
  const text = `${source("open.md", "Part 1.")}${source("done.md", "Done.")}${source("open.md", "Part 2.")}${directive}\n`;
  const folder = workspace({
    "a.h": text + source("later.md", "Later."),
    "b.h": source("b.md", "B"),
    "open.md": "Old.",
  });
  const { status, stderr } = folder.run("h2md", ["a.h", "b.h"]);

  expect(status).toBe(255);
  expect(stderr).toContain(message);
  expect(folder.list()).toEqual(["a.h", "b.h", "done.md", "open.md"]);
  expect(folder.read("open.md")).toBe("Old.");
});

test("before a file's first document, an unknown directive only warns", () => {
  const folder = workspace({ "a.h": `//@todo\n${source("a.md", "A")}` });
  const { status, stderr } = folder.run("h2md", ["a.h"]);

  expect([status, folder.read("a.md")]).toEqual([0, "A\n"]);
  expect(stderr).toContain("a.h:1: warning: unknown directive: @todo");
});

test("a file that cannot be read stops the run", () => {
  const folder = workspace({ "a.h": source("a.md", "A"), "b.h": source("b.md", "B") });
  const { status, stderr } = folder.run("h2md", ["a.h", "gone.h", "b.h"]);

  expect(status).toBe(255);
  expect(stderr).toContain("h2md: cannot open 'gone.h'");
  expect(folder.list()).toEqual(["a.h", "a.md", "b.h"]);
});

test("-v names a file that cannot be read, too", () => {
  const { stderr } = workspace({}).run("h2md", ["-v", "gone.h"]);

  expect(stderr).toMatch(/^h2md: processing 'gone.h'\nh2md: cannot open 'gone.h'/);
});

test("a path that ends in a slash gives no file in the folder's place", () => {
  const folder = workspace({ "a.h": source("docs/", "A") });
  const { status, stderr } = folder.run("h2md", ["a.h"]);

  expect([status, folder.list()]).toEqual([255, ["a.h"]]);
  expect(stderr).toContain("h2md: cannot write 'docs/': it names a folder");
});

test.each(["../out/x.md", "up/x.md", "up/../x.md", "dangling.md", "sub/.git/config", "./a.h"])(
  "%s is refused",
  (path) => {
    const text = source(path, "Refused.") + source("safe.md", "Safe.");
    const folder = workspace({ "outer/project/a.h": text });
    symlinkSync("..", folder.path("outer/project/up"));
    symlinkSync("../x.md", folder.path("outer/project/dangling.md"));
    const { status, stderr } = folder.run("h2md", ["a.h"], { cwd: "outer/project" });

    expect(status).toBe(255);
    expect(stderr).toContain(`a.h:1: error: '${path}'`);
    for (const link of ["up", "dangling.md"]) unlinkSync(folder.path(`outer/project/${link}`));
    expect(folder.list()).toEqual(["outer/project/a.h", "outer/project/safe.md"]);
    expect(folder.read("outer/project/a.h")).toBe(text);
  },
);

test("a document that cannot be put in place fails the run, and costs no other", () => {
  const folder = workspace({ "a.h": source("taken", "A") + source("b.md", "B"), "taken/file": "" });
  const { status, stderr } = folder.run("h2md", ["a.h"]);

  expect([status, folder.read("b.md")]).toEqual([255, "B\n"]);
  expect(stderr).toContain("h2md: cannot write 'taken': it is a folder");
});

test("UTF-16 with CRLF gives the same document", () => {
  const folder = workspace({ "a.h": Buffer.from("\uFEFF//@doc(a.md)\r\n//@ Größe\r\n// two\r\n", "utf16le") });
  folder.run("h2md", ["a.h"]);

  expect(folder.read("a.md")).toBe("Größe\ntwo\n");
});

test("no file is no fault, and -h prints the usage", () => {
  expect(workspace().run("h2md")).toMatchObject({ status: 0, stdout: "", stderr: "" });
  expect(workspace().run("h2md", ["-h"])).toMatchObject({ status: 0, stdout: expect.stringContaining("usage: h2md") });
});

import { createHash } from "node:crypto";
import { mkdirSync, statSync, symlinkSync } from "node:fs";
import { expect, test } from "vitest";
import { CONFIG, documented, project } from "./sources.js";

const MANIFEST = "docs/api/.docgen-manifest.json";
const PAGE = "docs/api/src/a.md";

function built(files) {
  const folder = project(files);
  expect(folder.docgen().status).toBe(0);
  return folder;
}

test("an unchanged file is not touched", () => {
  const { docgen, path, write } = built();
  const stamp = (file) => `${statSync(path(file)).ino} ${statSync(path(file)).mtimeMs}`;
  const before = [stamp(PAGE), stamp(MANIFEST)];
  docgen();
  expect([stamp(PAGE), stamp(MANIFEST)]).toEqual(before);
  write("src/b.c", documented("other()"));
  docgen();
  expect(stamp(PAGE)).toBe(before[0]);
});

test("a page whose source is gone is removed, unless it was edited; other files stay", () => {
  const { docgen, list, remove, write } = built({ "src/c.c": documented("c()"), "docs/api/notes.md": "mine" });
  write("docs/api/src/b.md", "edited");
  remove("src/a.c");
  remove("src/b.c");
  const { status, stderr } = docgen();
  expect(list("docs/api")).toEqual([".docgen-manifest.json", "index.md", "notes.md", "src/b.md", "src/c.md"]);
  expect(stderr).toMatch(/src\/b\.md: warning: .*edited/);
  expect(status).toBe(0);
});

test("a run over one path, or in another flavour, leaves the other pages", () => {
  const { docgen, exists } = built();
  expect(docgen("src/b.c", "--out", "docs/api").stderr).toContain("[partial-index]");
  docgen("--flavour", "json");
  expect([exists(PAGE), exists("docs/api/index.md"), exists("docs/api/index.json")]).toEqual([true, true, true]);
});

test("a source that cannot be read keeps its page", () => {
  const { docgen, exists, write } = built();
  write("src/a.c", Buffer.from([0]));
  expect([docgen().status, exists(PAGE)]).toEqual([1, true]);
});

test.each([
  ["a file that docgen did not write", () => project({ [PAGE]: "mine" })],
  ["an edited page", built],
])("%s is overwritten only with --force", (_, prepare) => {
  const { docgen, read, write } = prepare();
  write(PAGE, "mine");
  expect(docgen()).toMatchObject({ status: 1, stderr: expect.stringMatching(/src\/a\.md: error: .*--force/) });
  expect(read(PAGE)).toBe("mine");
  expect(docgen("--force").status).toBe(0);
  expect(read(PAGE)).toContain("Function `a()`");
});

test("line ends that git changed are no edit", () => {
  const { docgen, read, write } = built();
  write(PAGE, read(PAGE).replaceAll("\n", "\r\n"));
  write("src/a.c", documented("a()", "New."));
  expect(docgen().status).toBe(0);
  expect(read(PAGE)).toContain("New.");
});

test("a manifest of format 1 from a killed run opens, and its leftovers are cleared", () => {
  const sha256 = (text) => createHash("sha256").update(text).digest("hex");
  const files = [
    { path: "src/a.md", flavour: "gfm", source: "src/a.c", sha256: sha256("never written"), replaces: sha256("old") },
    { path: "src/gone.md", flavour: "gfm", source: "src/gone.c", sha256: sha256("gone") },
    { path: "../../src/b.c", flavour: "gfm", sha256: sha256(documented("b()")) },
  ];
  const { list } = built({
    [MANIFEST]: JSON.stringify({ version: 1, files }),
    [PAGE]: "old",
    "docs/api/src/gone.md": "gone",
    "docs/api/src/.docgen-2147483646.tmp": "half",
  });
  expect(list("docs/api/src")).toEqual(["a.md", "b.md"]);
  expect(list("src")).toEqual(["a.c", "b.c"]);
});

test("a later manifest leaves the folder alone; a damaged one only warns", () => {
  const { docgen, exists, write } = project({ [MANIFEST]: '{"version": 2}' });
  expect(docgen()).toMatchObject({ status: 1, stderr: expect.stringContaining("upgrade docgen") });
  expect(exists(PAGE)).toBe(false);
  write(MANIFEST, "<<<<<<< HEAD");
  expect(docgen()).toMatchObject({ status: 0, stderr: expect.stringContaining("[manifest-damaged]") });
});

test("no page is written through a link that leaves the folder, not even with --force", () => {
  const { docgen, list, path, read } = project({ "outside/index.md": "mine" });
  mkdirSync(path("docs/api"), { recursive: true });
  symlinkSync(path("outside"), path("docs/api/src"));
  symlinkSync(path("outside/index.md"), path("docs/api/index.md"));
  expect(docgen("--force")).toMatchObject({ status: 1, stderr: expect.stringContaining("[page-outside-output]") });
  expect([list("outside"), read("outside/index.md")]).toEqual([["index.md"], "mine"]);
});

test("a folder that cannot be made is named, without a stack trace", () => {
  const { status, stderr } = project({ docs: "a file" }).docgen();
  expect(stderr).toMatch(/^docs\/api\/\.docgen-manifest\.json: error: cannot be written: /);
  expect(status).toBe(1);
});

test("two outputs cannot write one file", () => {
  const outputs = "outputs: [{ flavour: gfm }, { flavour: kramdown }]";
  expect(project({ ".docgenrc": CONFIG + outputs }).docgen().stderr).toContain("two outputs write this file");
});

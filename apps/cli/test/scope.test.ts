import { expect, test } from "vitest";
import { CONFIG, documented, project } from "./sources.js";

const SOURCES = { "src/a.c": documented("a()", "Unlike @see gone"), "src/b.c": documented("b()", "Like @see a") };

test("a path among the config's inputs narrows the warnings, and leaves the pages whole", () => {
  const { docgen, list, read } = project(SOURCES);
  docgen();
  const snapshot = () => list().map(read);
  const before = snapshot();
  expect(docgen("src/b.c").stderr).toContain("0 warnings");
  expect(snapshot()).toEqual(before);
  expect(docgen("check", "src/b.c", "--strict").status).toBe(0);
  expect(docgen("check", "src/a.c", ".docgenrc").stderr).toMatch(/\[not-an-input\][\s\S]*\[unresolved-reference\]/);
});

test("without a config, a check of one path does not call the other pages stale", () => {
  const { docgen, remove } = project(SOURCES);
  remove(".docgenrc");
  docgen();
  expect(docgen("check", "src/b.c").status).toBe(0);
});

test("a path outside the config's inputs does not replace the text between markers", () => {
  const readme = "<!-- docgen:start -->\nkept\n<!-- docgen:end -->\n";
  const { docgen, read } = project({
    ".docgenrc": `${CONFIG}outputs: [{ flavour: gfm, into: README.md }]`,
    "README.md": readme,
    "c.c": documented("c()"),
  });
  expect(docgen("c.c").stderr).toContain("[partial-index]");
  expect(read("README.md")).toBe(readme);
});

test("without a config, a source that cannot be read keeps its page", () => {
  const { docgen, exists, remove, write } = project();
  remove(".docgenrc");
  docgen();
  write("src/a.c", Buffer.from([0]));
  expect([docgen().status, exists("docs/api/src/a.md")]).toEqual([1, true]);
});

import { cpSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { REPOSITORY, workspace } from "../support/workspace.js";
import { checkLinks } from "./links.js";
import { buildSample } from "./sample.js";

function buildExample() {
  const folder = workspace();
  cpSync(join(REPOSITORY, "examples/ringbuf"), folder.root, {
    recursive: true,
    filter: (path) => !/ringbuf[/\\](?:site|docs)$/.test(path),
  });
  expect(folder.run("docgen", ["build"]).status).toBe(0);
  return folder;
}

test.each([
  ["the example library", buildExample],
  ["a site with odd names", buildSample],
  ["a large site, where a comment has the ids of the site", () => buildSample({ isLarge: true })],
  ["a single page", () => buildSample({ options: { singlePage: true } })],
])("every internal link lands and no id repeats: %s", (_, build) => {
  const { followed, faults } = checkLinks(build().path("site"));
  expect(faults).toEqual([]);
  expect(followed).toBeGreaterThan(30);
});

test("the check sees both kinds of fault", () => {
  const folder = workspace({ "a.html": '<p id="x"><p id="x"><a href="#y"></a><a href="b.html"></a><a href="#x"></a>' });
  expect(checkLinks(folder.root).faults).toEqual([
    "a.html: repeats the id x",
    "a.html: #y leads nowhere",
    "a.html: b.html leads nowhere",
  ]);
});

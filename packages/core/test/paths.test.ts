import { expect, test } from "vitest";
import { relativePath } from "../src/files/read.js";
import { relativeUrl } from "../src/paths.js";

test.each([
  ["/a", "/a/b/.c", "b/.c"],
  ["/a", "/a", ""],
  ["/a", "/a/", ""],
  ["/a", "/ab/c", "../ab/c"],
  ["/a", "/a/b/../../c", "../c"],
  ["/a", "/a/./b//c/", "b/c"],
  ["/", "/a", "a"],
])("the way from %s to %s is %j", (folder, path, way) => {
  expect(relativePath(folder, path)).toBe(way);
});

test.each([
  ["", "a/b c.html", "a/b%20c.html"],
  ["a/b/c.html", "a/b/d.html", "d.html"],
  ["a/b/c.html", "a/bb/d.html", "../bb/d.html"],
  ["a/b/c.html", "x/b/d.html", "../../x/b/d.html"],
  ["a/b/c.html", "a/b", "../b"],
])("the page %j reaches %s as %s", (from, to, url) => {
  expect(relativeUrl(from, to)).toBe(url);
});

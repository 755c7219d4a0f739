import { expect, test } from "vitest";
import { blank, createLocator, scan, scanSource } from "../src/index.js";

const found = (text, part) => scan(text)[part].map(({ start, end }) => text.slice(start, end));

test.each([
  ["a string", 'puts("/* no */ \\" // no"); /* yes */', ["/* yes */"]],
  ["a character", `c = '"'; /* yes */ d = L'"';`, ["/* yes */"]],
  ["an apostrophe in a directive", "#error don't /* yes */ won't\n// too", ["/* yes */", "// too"]],
  ["a digit separator", "n = 1'000; /* yes */ m = 2'000;", ["/* yes */"]],
  ["a raw string", 'R"x(\n/* no */ )" )x" /* yes */', ["/* yes */"]],
  ["a continued string", '"a\\\n/* no */" /* yes */', ["/* yes */"]],
  ["a continued comment", "// a \\\nb /* no */\nc", ["// a \\\nb /* no */"]],
  ["a header's name", "#include <a//b.h> // yes", ["// yes"]],
  ["a quote that nothing closes", 'a " b\n/* yes */ "', ["/* yes */"]],
  ["the shortest comments", "/**/ /*/ */", ["/**/", "/*/ */"]],
])("is not fooled by %s", (_, text, comments) => {
  expect(found(text, "comments")).toEqual(comments);
});

test("marks a comment that is never closed", () => {
  expect(scan("a /* b").comments).toEqual([{ start: 2, end: 6, style: "block", unclosed: true }]);
});

test("a directive runs through continuation lines and comments", () => {
  const text = "a # b\n  # define X \\\n #y /* c\n d */ 1\nint x;";
  expect(found(text, "directives")).toEqual(["# define X \\\n #y /* c\n d */ 1"]);
  expect(scan(text).directives[0].name).toBe("define");
});

test("blanking keeps offsets and line breaks", () => {
  const scanned = scan('#if A /* ; */\nf(";" /* {\n */);');
  expect(blank(scanned)).toBe("             \nf(        \n   );");
  expect(blank(scanned, ["comments"])).toBe('#if A        \nf(";"     \n   );');
});

test("lines and columns count from 1", () => {
  expect([0, 2, 3, 5].map(createLocator("ab\n\ncd"))).toEqual([
    { line: 1, column: 1 },
    { line: 1, column: 3 },
    { line: 2, column: 1 },
    { line: 3, column: 2 },
  ]);
});

test("a source is scanned once, until its text changes", () => {
  const source = { text: "/* a */" };
  expect(scanSource(source)).toBe(scanSource(source));
  source.text = "int a;";
  expect(scanSource(source).comments).toEqual([]);
});

test.each([
  ["a.dox", ["/** A. @code\n  /* b */ c;\n@endcode */", "/** D. */"]],
  ["a.h", ["/** A. @code\n  /* b */", "/** D. */"]],
])("the comments of %s are %j", (path, expected) => {
  const text = "/** A. @code\n  /* b */ c;\n@endcode */\n/** D. */";
  expect(scanSource({ path, text }).comments.map(({ start, end }) => text.slice(start, end))).toEqual(expected);
});

import { describe, expect, test } from "vitest";
import { build, words } from "./support.js";

const FIRST = "int first(void);\n\n";

describe("how far a heading holds", () => {
  test.each([
    [
      "to the end of its branch",
      "#if A\n/* === Old === */\n\n#if B\nint a;\n#endif\n\nint b;\n#else\nint c;\n#endif\n\nint d;",
      { a: "Old", b: "Old" },
    ],
    ["over later branches", "/* === Old === */\n\n#if A\nint a;\n#endif\n\nint b;", { a: "Old", b: "Old" }],
    ["nowhere, as a note under an include", "#include <a.h>\n/* version from configure */\n\nint a;", {}],
    [
      "over types alone",
      "/* Data structures */\n\n/* One. */\ntypedef int a;\n\nint b(void);",
      { a: "Data structures" },
    ],
    ["over functions that it opens with", "/* === Types === */\n\nint a(void);", { a: "Types" }],
    [
      "over functions that it names",
      "/* === Functions and types === */\n\ntypedef int a;\n\nint b(void);",
      { a: "Functions and types", b: "Functions and types" },
    ],
  ])("%s", async (_, source, expected) => {
    expect((await build(FIRST + source)).subheadings).toEqual(expected);
  });
});

test("a heading is shown without its command", async () => {
  expect((await build(`${FIRST}/* @name Types */\n\n/* One. */\ntypedef int a;`)).subheadings).toEqual({ a: "Types" });
});

test.each([
  ["// MSVC lacks stdint.h", "#else\ntypedef long a;\n", ""],
  ["// MSVC lacks stdint.h", "", "MSVC lacks stdint.h"],
  ["// Counts the bales.", "#else\ntypedef long a;\n", "Counts the bales."],
])("%j in a branch, before %j", async (comment, other, expected) => {
  expect((await build(`${FIRST}#if A\n${comment}\ntypedef int a;\n${other}#endif`)).texts.a).toBe(expected);
});

test.each([
  ["/* Warning: keep its size. */", ""],
  ["/* A point. */", "A point."],
])("a comment under the last field is no summary, after %j", async (above, expected) => {
  const { entry } = await build(`${FIRST}${above}\nstruct s {\nint x;\nint y;\n/* See the warning */\n};`);
  expect(words(entry("s").summary ?? [])).toBe(expected);
});

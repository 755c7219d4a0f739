import { expect, test } from "vitest";
import { build } from "./support.js";

const branches = (first, second) =>
  `#if A\n/** ${first} */ int f(int unused, int id);\n#else\n/** ${second} */ int f(int owner, int id);\n#endif`;

test.each([
  ["@param unused U. @param id I.", "@param owner O. @param id I.", ["unused", "id", "owner"]],
  ["Text.", "@param owner O. @param id I.", ["owner", "id"]],
  ["@param owner O. @param id I.", "Text.", ["owner", "id"]],
])("a parameter of any branch is known: %s | %s", async (first, second, declared) => {
  const { entry, warnings } = await build(branches(first, second));
  expect(entry("f").declaredParams).toEqual(declared);
  expect(warnings).toEqual([]);
});

test.each([
  ["@param a, b Both.", "- `a`, `b`: Both."],
  ["@param a, b, c: All.", "- `a`, `b`, `c`: All."],
  ["@param a, c is not next.", "- `a`: c is not next."],
  ["@param a, b times two. @param b Own.", "- `a`: b times two.\n- `b`: Own."],
])("%s", async (comment, expected) => {
  expect((await build(`/** ${comment} */ int f(int a, int b, int c);`)).page).toContain(expected);
});

test.each([
  ["struct s {\n  int a;\n  /** @cond */\n  int h;\n  /** @endcond */\n};", "struct s {\n  int a;\n};"],
  ["struct s { int a; /** @internal */ union { int h; } u; };", "struct s { int a; };"],
  ["struct s { union { int h; /**< @internal */ int a; } u; };", "struct s { union { int a; } u; };"],
  ["struct s { int *h /**< @internal */, a, h2; /**< @internal */ };", "struct s { int a; };"],
  ["enum s { a, h /**< @internal */, b };", "enum s { a, b };"],
])("a hidden member leaves %j", async (source, declaration) => {
  const { entry, page } = await build(`/** S. */ ${source}`);
  expect(entry("s").declaration).toBe(declaration);
  expect(page).not.toMatch(/(?<!a\.)\bh\b/);
});

test.each([
  ["  int b; ///< B\n         ///  more\n         ///  still\n", "B more still", undefined],
  ["\tint b;\t//!< B\n\t\t//! more\n", "B more", undefined],
  ["  int b; ///< B\n  /// C\n", "B", "C"],
  ["  int b;\n  ///< B\n  /// C\n", "B", "C"],
])("only an aligned line continues a trailing comment: %j", async (lines, b, c) => {
  const { entry } = await build(`struct s {\n${lines}  int c;\n};`);
  expect([entry("b").comment.replace(/\s+/g, " "), entry("c").comment]).toEqual([b, c]);
});

test("a leading comment describes all names of its declaration, and a trailing one the last", async () => {
  const { entries } = await build("/** Two. */ extern int a, *b;\nint c /**< C. */, d;");
  expect(entries).toMatchObject([
    { name: "a", aliases: ["b"], declaration: "extern int a, *b;" },
    { name: "c", declaration: "int c;" },
  ]);
});

test.each([
  ["/**\n   Text\n   * one\n   * two\n */", "Text\n* one\n* two"],
  ["/** Text:\n    * one\n    * two\n */", "Text:\n* one\n* two"],
  ["/**\n   Text\n * one\n * two\n */", "Text\none\ntwo"],
  ["/** Text:\n  * one\n  * two\n  */", "Text:\none\ntwo"],
])("stars are bullets or a margin in %j", async (comment, text) => {
  expect((await build(`${comment} int a;`)).entry("a").comment).toBe(text);
});

test("a nested member keeps its type", async () => {
  const { page } = await build("/** S. */ struct s { union { struct a a[2]; int (*cb)(int cb); } u; };");
  expect(page).toContain("`struct a u.a[2]`");
  expect(page).toContain("`int (*u.cb)(int cb)`");
});

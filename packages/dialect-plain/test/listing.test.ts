import { expect, test } from "vitest";
import { build } from "./support.js";

const names = async (input) => Object.keys((await build(input)).texts);

test("a declaration without a comment is shown, and is undocumented", async () => {
  const { entry } = await build("int a(void);");
  expect(entry("a")).toMatchObject({ declaration: "int a(void);", undocumented: true });
  expect(entry("a").hidden).toBeUndefined();
});

test.each([
  "int _x(void);",
  "#define X",
  "#define XDEF static inline",
  "typedef int int32_t;",
  "#ifdef __cplusplus\nint x(int &a);\n#endif",
])("%j is left out, unless it has a comment", async (code) => {
  expect(await names(`${code}\n\nint a;`)).toEqual(["a"]);
  expect(await names(`/* Described. */\n${code}\n\nint a;`)).toHaveLength(2);
});

test.each(["#define X_API __declspec(dllexport)", "#define X_EXPORT OTHER_API", "#define X(a) a,\n#undef X"])(
  "%j is left out, and so is its comment",
  async (code) => {
    expect((await build(`int b;\n\n/* Described. */\n${code}\n\nint a;`)).texts).toEqual({ a: "", b: "" });
  },
);

test("a guard is never listed, and a macro that is only named like an export macro is", async () => {
  expect(
    await names("#ifndef A_H\n#define A_H /**< The guard. */\n#define A_API_LEVEL 2\n#define A_API 3\n#endif"),
  ).toEqual(["A_API_LEVEL", "A_API"]);
});

test("a guard may stand below other directives", async () => {
  const { texts } = await build(
    "#if B\n#endif\n#ifndef A_INCLUDED\n/* About it. */\n#define A_INCLUDED (1)\nint a;\n#endif",
  );
  expect(texts).toEqual({ file: "About it.", a: "" });
});

test("a forward declaration joins its definition in another header", async () => {
  const { files, entry } = await build({ "a.h": "struct s;", "b.h": "struct s { int x; };" });
  expect(entry("s").location.file).toBe("b.h");
  expect(files.map(({ path }) => path)).not.toContain("a.md");
});

test.each([
  ["#ifdef A_IMPLEMENTATION", ["after"]],
  ["#if defined(A_IMPL) && (B || C)", ["after"]],
  ["#if defined(A_IMPL) || defined(B_IMPL)", ["after"]],
  ["#ifndef A_IMPL\n#else", ["after"]],
  ["#if defined(A_IMPL) || defined(B)", ["inner", "after"]],
  ["#if !defined(A_IMPL)", ["inner", "after"]],
  ["#ifdef A_IMPL\n#else", ["inner", "after"]],
])("under %j, the names are %j", async (test, expected) => {
  expect(await names(`${test}\n#if X\n#endif\n/* Inner. */\nint inner;\n#endif\n\nint after;`)).toEqual(expected);
});

const HEADER = "int a(void);\nint b(void);\n\n/* Own. */\nint c(void);\n";
const define = (...some) => some.map((name) => `/* Defines ${name}. */\nint ${name}(void) { return 0; }\n`).join("\n");

test("comments at definitions count if over half of the header's functions have no other", async () => {
  const used = { a: "Defines a.", b: "Defines b.", c: "Own." };
  expect((await build({ "a.h": HEADER, "a.c": define("a", "b", "c", "d") })).texts).toEqual(used);
  expect((await build(`${HEADER}#ifdef A_IMPL\n${define("a", "b", "d")}#endif`)).texts).toEqual(used);
  expect((await build({ "a.h": HEADER, "a.c": define("a", "c") })).texts).toEqual({ a: "", b: "", c: "Own." });
});

test("a lone comment at a definition counts if it says what the name says", async () => {
  const names = ["ring_drop_items", "ring_sort_items", "ring_scan_items", "ring_a", "ring_b", "ring_c"];
  const comments = ["Drops all items.", "Was slow before 2.0.", "Scans the items, as an internal helper."];
  const { texts } = await build({
    "a.h": names.map((name) => `void ${name}(void);\n`).join("\n"),
    "a.c": `#include "a.h"\n${comments.map((text, at) => `\n/* ${text} */\nvoid ${names[at]}(void) {}\n`).join("")}`,
  });
  expect(Object.values(texts).filter(Boolean)).toEqual(["Drops all items."]);
});

test("a function in a group takes the comment at its definition too, unless that is a label", async () => {
  const { entry } = await build({
    "a.h": "/* These functions change the items. */\nvoid ring_drop_items(void);\nvoid ring_sort_items(void);\n",
    "a.c":
      "/* Drops all items. */\nvoid ring_drop_items(void) {}\n\n/* Sort items: */\nvoid ring_sort_items(void) {}\n",
  });
  const entries = ["ring_drop_items", "ring_sort_items"].map(entry);
  expect(entries.map(({ name, comment, groupText }) => [name, comment, groupText !== undefined])).toEqual([
    ["ring_drop_items", "Drops all items.", true],
    ["ring_sort_items", undefined, true],
  ]);
});

test("without any header, the functions that a source describes are shown", async () => {
  const source = `${define("a")}\nint b(void) {}\n\n/* Local. */\nstatic int c(void) {}`;
  expect((await build({ "a.c": source })).texts).toEqual({ a: "Defines a." });
});

test.each([
  "#ifdef _WIN32\n/* Windows lacks it. */\ntypedef long ssize_t;\n#endif",
  "#ifndef __has_feature\n/* Says no to all. */\n#define __has_feature(x) 0\n#endif",
  "struct timeval;",
  "#if LIB_cplusplus\nint x(int &a);\n#endif",
])("%j only stands in for a platform, and is left out", async (code) => {
  expect(await names(`int b;\n\n${code}\n\nint a;`)).toEqual(["b", "a"]);
});

test("a C library lists the standard names in its own headers", async () => {
  expect(await names({ "stddef.h": "typedef unsigned long size_t;" })).toEqual(["size_t"]);
});

test("a double underscore marks a name as private, unless most names have one", async () => {
  expect(await names("int a_on(void);\nint a_off(void);\nint a__grow(void);")).toEqual(["a_on", "a_off"]);
  expect(await names("int A__on(void);\nint A__off(void);\nint a_grow(void);")).toHaveLength(3);
  expect(await names("int a_on(void);\nint a_off(void);\n\n/* Grows it. */\nint a__grow(void);")).toContain("a__grow");
});

test.each([
  ["For internal use only.", ["first", "apart", "last"]],
  ["Private API, keep off", ["first", "apart", "last"]],
  ["This function must not be called from application code.", ["first", "below", "apart", "last"]],
  ["These functions are not part of the public API.", ["first", "last"]],
  ["Frees the internal buffer.", ["first", "near", "below", "apart", "last"]],
  ["Internal, checked way in.", ["first", "near", "below", "apart", "last"]],
  ["Private key of the peer.", ["first", "near", "below", "apart", "last"]],
])("under %j, the names shown are %j", async (comment, shown) => {
  const code = `int first;\n\n/* ${comment} */\nint near(void);\nint below(void);\n\nint apart(void);\n\n/* Ends. */\nint last(void);`;
  expect(await names(code)).toEqual(shown);
});

test("a warning to callers ends with its branch", async () => {
  expect(await names("#if A\n/* Internal. */\n#define IS_NATIVE 1\n#else\nint a;\n#endif")).toEqual(["a"]);
});

test("a function that a macro puts in the place of a public one is left out", async () => {
  const shown = await names({
    "a.h": "int lock(void);\n\nint wait(void);",
    "b.h": "#if SAFE\n#define lock safe_lock\n#define wait wait64\n#endif",
    "c.h": "int safe_lock(void);\n\nint wait64(void);",
  });
  expect(shown).toEqual(["lock", "wait", "wait64"]);
});

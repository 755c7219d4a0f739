import { expect, test } from "vitest";
import doxygen from "../src/index.js";
import { build } from "./support.js";

/** `name=comment` for each entry that is shown. */
async function sketch(input) {
  const { entries } = await build(input);
  const shown = entries.filter(({ hidden }) => !hidden);
  return shown.map(({ kind, name = kind, comment = "" }) => `${name}=${comment.replace(/\s+/g, " ")}`).join(", ");
}

test.each([
  ["plain comments and banners", "/* a */ /**/ //// b\n/*** c */ int x;", ""],
  ["a banner with a command", "/*****\n * @brief A\n *****/ int x;", "x=@brief A"],
  ["across plain comments and #if", "/** A */\n\n/* b */\n#if X\nint x;\n#endif", "x=A"],
  ["not across an include guard", "/** A */\n#ifndef A_H\n#define A_H\nint x;\n#endif", "text=A"],
  ["both kinds", "/** A */ int x; /**< B */", "x=A B"],
  ["before the comma", "enum e { A /**< a */, B };", "e=, A=a, B="],
  ["a trailing comment that comes first", "struct s {\n  /**< A */\n  int a;\n};", "s=, a=A"],
  ["within a declaration's head", "typedef /** A */ struct { int a; } t;", "t=A, a="],
  ["within a function", "int f(void) { /** A */ return 0; } int g(void);", "f=A"],
  ["a macro within a struct", "struct s { int a;\n/** M */\n#define M 1\nint b; };", "M=M"],
  ["on a macro's line", "#define A 1 /** a */\n#define B 2", "A=a"],
  ["a macro that is commented out", "/** A */\n//#define A\n\n#define B 2", "A=A"],
  ["a subject elsewhere", "struct s { int a; };\n/** @var s::a\nA */", "s=, a=@var s::a A"],
  ["an absent subject", "/** @fn int f(int n)\nA */ int x;", "f=@fn int f(int n) A"],
  [
    "internal and cond",
    "/** @internal A */ int a; /** @cond */ /** B */ int b; /** @endcond */ /** C */ int c;",
    "c=C",
  ],
  ["an unnamed enum", "enum { A, /**< a */ B };", "constant=, A=a, B="],
  ["a tag and its typedef", "/** A */ typedef struct s t;\nstruct s { int a; };", "t=A, a="],
  ["a tag and a function", "/** A */ struct stat; /** B */ int stat(void);", "stat=A, stat=B"],
])("%s", async (_, source, expected) => {
  expect(await sketch(source)).toBe(expected);
});

test("a description on the line of @var is kept", async () => {
  const { entry } = await build("/** @var count Items in `use`. */\nint other; int count;");
  expect(entry("count").body).toEqual(["Items in ", { type: "code", text: "use" }, "."]);
});

test("one name in several branches is one entry", async () => {
  const { entries } = await build("#if A\n#ifdef B\n/** Size. */\n#define N 1\n#else\n#define N 2\n#endif\n#endif");
  expect(entries).toMatchObject([
    { condition: "A", declaration: "#if defined(B)\n#define N 1\n#else\n#define N 2\n#endif" },
  ]);
});

test("an opaque type and its struct in another header are one entry", async () => {
  const { entries } = await build({ "a.h": "/** A. */ typedef struct s s;", "b.h": "/** B. */ struct s { int n; };" });
  expect(entries).toMatchObject([
    { location: { file: "b.h" }, declaration: "typedef struct s s;\nstruct s { int n; };", comment: "B.\n\nA." },
    { name: "n" },
  ]);
});

test("a parameter that one comment names twice keeps both texts when files are merged", async () => {
  const { page } = await build({
    "a.h": "/** @param a One.\n@param a Two. */ int f(int a, int b);",
    "a.c": "/** @param a Beaten.\n@param b Three.\n@param b Four. */ int f(int a, int b) {}",
  });
  expect(page).toContain("- `a`: One.\n- `a`: Two.\n- `b`: Three.\n- `b`: Four.");
});

test("definitions in two sources stay apart", async () => {
  expect(await sketch({ "a.c": "/** A */ int main() {}", "b.c": "/** B */ int main() {}" })).toBe("main=A, main=B");
});

test("braces nest, in plain comments too, and @ingroup overrides them", async () => {
  const { entry, warnings } = await build(`/** @defgroup a A */ /* @{ */ /** @defgroup b B @{ */
    /**@{@name Run */ /** X */ int x; /**@}*/ /** Y */ int y; /** @ingroup a */ int z; /** @} b */
    /** V */ int v; // @}\n/** W */ int w;`);
  expect(entry("b").parent).toBe("a");
  expect([..."xyzvw"].map(entry).map(({ groups, subheading }) => [groups?.[0], subheading])).toEqual([
    ["b", "Run"],
    ["b", undefined],
    ["a", undefined],
    ["a", undefined],
    [undefined, undefined],
  ]);
  expect(warnings).toEqual([]);
});

test("a subheading over bare declarations shows them", async () => {
  const { page } = await build("/** @name Sizes @{ */\n#define S 1\n#define L 2\n/** @} */");
  expect(page).toContain("## Sizes\n\n```c\n#define S 1\n#define L 2\n```");
});

test("C++ is named once, and its comments are kept", async () => {
  const { page, warnings } = await build("namespace n {\n/** A. */ class C {\n/** B. */ ~C(); };\nclass D {}; }");
  expect(warnings).toEqual(["1 cpp-source"]);
  expect(page).toMatch(/A\.[^#]*B\./);
});

test("detection weighs Doxygen's own marks", () => {
  const evidence = (text) => doxygen.detect({ path: "a.h", text });
  expect(evidence("/** \\brief A */ int a; /**< B */")).toBe(2);
  expect(evidence("/** A */")).toBe(0.02);
  expect(evidence("/** A */".repeat(1000))).toBeLessThan(1);
  expect(evidence('/* @brief */ char *s = "/** @brief */";')).toBe(0);
});

test.each([
  ["[in] A.", "in", ["A."]],
  ["[out]: A.", "out", ["A."]],
  ["[in, out] A.", "in,out", ["A."]],
  ["[out]", "out", []],
  ["[inner] A.", undefined, ["[inner] A."]],
])("the direction in %j beside a parameter", async (comment, direction, body) => {
  const { entry } = await build(`void f(int a ///< ${comment}\n);`);
  expect(entry("f").params).toMatchObject([{ name: "a", direction, body }]);
});

test.each([
  "/** @ingroup g */ /*@{*/",
  "/** @ingroup g\n@{ */",
  "/** @{\n@ingroup g */",
  "/** @name Run\n@ingroup g\n@{ */",
  "/** @{\n@name Run\n@ingroup g */",
])("%j puts all between the braces into the group", async (opening) => {
  const { entries, warnings } = await build(`/** @defgroup g G */ /** @defgroup h H */ /** W */ int w; ${opening}
    int bare; /** X */ int x; /** Y @ingroup h */ int y; /** Z */ int z; /** @} */ /** V */ int v;`);
  const variables = entries.filter(({ kind }) => kind === "variable");
  expect(variables.map(({ name, groups = [] }) => `${name}:${groups}`)).toEqual(["w:", "x:g", "y:h", "z:g", "v:"]);
  expect(warnings).toEqual([]);
});

test("braces after an @ingroup of an unknown group leave their entries where they are", async () => {
  const { entry, warnings } = await build("/** @ingroup none\n@{ */ /** X */ int x; /** Y */ int y; /** @} */");
  expect([entry("x").groups, entry("y").groups, warnings]).toEqual([undefined, undefined, ["1 unknown-group"]]);
});

test("comments in a macro's body describe the macro, and name their item", async () => {
  const { page, entry } = await build(`/** Each. */
#define EACH(X /**< Called. */) /**< Twice. */ \\
  X(LOW /**< Light. */) \\
  int n; /**< Count. */ \\
  X(HIGH, 2) /**< Heavy. */
#define ONE(x) \\
  call(x) /**< Own. */`);
  expect(entry("EACH").params).toMatchObject([{ name: "X", body: ["Called."] }]);
  expect(page).toContain("Each.\n\nTwice.\n\n`LOW`: Light.\n\n`int n`: Count.\n\n`HIGH`: Heavy.");
  expect(entry("ONE").body).toEqual(["Own."]);
});

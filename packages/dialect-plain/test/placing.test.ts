import { describe, expect, test } from "vitest";
import { build, words } from "./support.js";

const FIRST = "int first(void);\n\n";

describe("what a comment describes", () => {
  test.each([
    ["beside, and under that", "int a; // One\n       // two.\n// Three.\nint b;", { a: "One two.", b: "Three." }],
    ["above and beside", "/* One. */\nint a; /* Two. */", { a: "One. ¶ Two." }],
    ["beside two variables", "int a, b; // Both.", { a: "Both.", b: "Both." }],
    ["beside an opening brace", "struct s { // Whole.\n  int x;\n};", { s: "Whole.", x: "" }],
    ["fields, from below", "struct s {\nint x;\n/* One. */\nint y;\n/* Two. */\n};", { s: "", x: "One.", y: "Two." }],
    [
      "under the last field alone",
      "struct s {\nint x;\nint y;\n/* It is padded. */\n};",
      { s: "It is padded.", x: "", y: "" },
    ],
    ["prose that ends in a brace", "/* Loaf { flour:500 } */\n#define A { 500 }", { A: "Loaf { flour:500 }" }],
    [
      "two comments between two functions",
      "int a_b(void);\n/* a_b gives a handle. */\n/* Tells it. */\nint c(void);",
      { a_b: "a_b gives a handle.", c: "Tells it." },
    ],
    ["before it on its line", "/* One. */ int a;", { a: "One." }],
    ["across #if lines", "// One.\n#if A\nint a(void);\n#endif", { a: "One." }],
    ["below", "int a(void);\n/* One. */\n\nint b(void);", { a: "One.", b: "" }],
    ["between two", "int a(void);\n/* One. */\nint b(void);", { a: "", b: "One." }],
    [
      "between two, in a file that writes below",
      "int a(void);\n/* One. */\nint b(void);\n/* Two. */\n\nint v;\n/* Three. */\nint w;",
      { a: "One.", b: "Two.", v: "", w: "Three." },
    ],
    ["one blank line above a function", "/* Not far off. */\n\nint a(void);", { a: "Not far off." }],
    ["one blank line above a variable", "/* Free. */\n\nint a;", { text: "Free.", a: "" }],
    ["one blank line above a run", "/* Free. */\n\nint a(void);\nint b(void);", { text: "Free.", a: "", b: "" }],
    ["two blank lines above", "/* Free. */\n\n\nint a(void);", { text: "Free.", a: "" }],
    ["above another comment", "/* Free. */\n\n/* Own. */\nint a(void);", { text: "Free.", a: "Own." }],
    ["a commented-out macro", "/* Turns it off. */\n/*#define NO_IO */", { NO_IO: "Turns it off." }],
    ["the items of a list macro", "#define L(X) \\\n X(a) /* One. */ \\\n X(b) /* Two. */", { L: "a: One. ¶ b: Two." }],
    ["a tag and its typedef", "/* One. */\nstruct s;\ntypedef struct s s_t;", { s_t: "One." }],
  ])("%s", async (_, source, expected) => {
    expect((await build(FIRST + source)).texts).toEqual({ first: "", ...expected });
  });

  test.each(["b()", "b() :", "NAME b()", "Name: b()", "Function: b", "int b(int n);\n"])(
    "%j names its subject",
    async (line) => {
      const { texts } = await build(`/* ${line}\n   Far away. */\nint a(void);\n\nint b(int n);`);
      expect(texts).toEqual({ a: "", b: "Far away." });
    },
  );

  test("a macro shows the prototype that its comment gives", async () => {
    const { entry } = await build("/*\nint open_it(int n);\n\n  Opens.\n*/\n\n#define open_it(n) open_(n, 1)");
    expect(entry("open_it").declaration).toBe("int open_it(int n);");
  });

  test("after `);` it is the last parameter's only if another has one", async () => {
    const { entry, texts } = await build(
      "int f(int a, // [in] First.\n      int b); // Second.\nint g(int a,\n      int b); // Whole.",
    );
    const params = entry("f").params.map(({ name, direction, body }) => [name, direction, words(body)]);
    expect(params).toEqual([
      ["a", "in", "First."],
      ["b", undefined, "Second."],
    ]);
    expect(texts).toEqual({ f: "", g: "Whole." });
  });

  test.each([
    "/** One\n *  two. */",
    "/*! One\n    two. */",
    "/// One\n/// two.",
    "/*\n** One\n** two.\n*/",
    "/* One   */\n/* two.  */",
    "/**********\n * One    *\n * two.   *\n **********/",
  ])("the markers of %j go", async (comment) => {
    expect((await build(`${comment}\nint a;`)).texts).toEqual({ a: "One two." });
  });
});

describe("titles", () => {
  test.each([
    ["a banner", "/* == Setup ==== */\n/* === Use === */\nint a;\n\nint b;", { a: "Use", b: "Use" }],
    ["one that touches nothing", "/* Use */\n\nint a;\n\n/* Rest */\n\nint b;", { a: "Use", b: "Rest" }],
    ["over three", "// Use\nint a;\nint b;\nint c;\n\nint d;", { a: "Use", b: "Use", c: "Use" }],
    ["over two", "// Use\nint a;\nint b;", {}],
    ["a kind of thing, over two", "// Error codes.\n#define A 1\n#define B 2", { A: "Error codes", B: "Error codes" }],
    [
      "over one, in a file with labels",
      "// Sailing\nint a();\nint b();\nint c();\n\n// Money\nint d();\n\n// Count the oars\nint e();",
      { a: "Sailing", b: "Sailing", c: "Sailing", d: "Money" },
    ],
    ["a sentence over three", "// Frees it\nint a();\nint b();\nint c();", {}],
    ["a headline over text", "// Oars\n//\n// They float.\n\n// One.\nint a;", { a: "Oars" }],
    ["between empty lines", "//\n// Oars\n//\nint a;\n\nint b;", { a: "Oars", b: "Oars" }],
    ["a fold", "/* {{{ Oars */\nint a;\n/* }}} */", { a: "Oars" }],
    ["a section of Natural Docs", "/* Section: Oars */\n\nint a;", { a: "Oars" }],
    ["over two with comments", "// Use\nint a; // A.\nint b;", { a: "Use", b: "Use" }],
    [
      "a run within a banner",
      "/// All ///\n\n// Use\nint a; // A.\nint b;\n\nint c;",
      { a: "Use", b: "Use", c: "All" },
    ],
    ["over fields", "struct s {\n// Size\nint w;\nint h;\nint d;\n\nint x;\n};", { w: "Size", h: "Size", d: "Size" }],
    ["the mark of an end", "/* ==== end of the header ==== */\n\nint a;", {}],
    ["over includes", "/* ==== Needs ==== */\n#include <a.h>\n\nint a;", {}],
  ])("%s", async (_, source, expected) => {
    expect((await build(FIRST + source)).subheadings).toEqual(expected);
  });

  test("a subheading has the further lines of its banner and the free text under it", async () => {
    const { texts } = await build(`${FIRST}/*****\n * Use\n * Call them.\n *****/\n\n/* In order. */\n\nint a;`);
    expect(texts).toEqual({ first: "", "#Use": "Call them. ¶ In order.", a: "" });
  });

  test("a comment right under a banner is one of its own, and a banner over nothing is dropped", async () => {
    const { texts } = await build(`${FIRST}//----\n// Use\n//----\n// One.\nint a;\n\n/* ==== End ==== */`);
    expect(texts).toEqual({ first: "", "#Use": "", a: "One." });
  });

  test("the comments before the first declaration open the page, even short ones above the guard", async () => {
    const { texts } = await build(
      "/* a.h */\n\n/* Ring buffers */\n\n#ifndef A_H\n#define A_H\n/* Fast. */\n\nint a(void);\n#endif",
    );
    expect(texts).toEqual({ file: "Ring buffers ¶ Fast.", a: "" });
  });
});

test.each([
  ["a licence", "/* Copyright 2020 */\nint a;"],
  ["commented-out code", "// int old(int x,\n//         int y);\n// #define B 1\nint a;"],
  ["a block of code lines", "/*\n// int old(void);\n// int older;\n*/\nint a;"],
  ["a comment beside a directive", "#if 1 // Always.\nint a;\n#endif // Done."],
  ["a comment under #if 0", "#if 0\n/* Off. */\n#endif\nint a;"],
  ["a comment in a body", "static int a(void) { // Start.\n  /* Inner. */\n  return 0;\n}"],
  ["a comment for C++", "#ifdef __cplusplus\n/* Overload. */\nint b(int &c);\n#endif\n\nint a;"],
  ["a closing marker", "int a;\n/* END PART: pedals */"],
  ["a fold marker", "int a;\n/* }}} */"],
  ["a note after #endif", "#if X\nint a;\n#endif\n/* That was for the old boards. */"],
  ["a note on an include", "/* Old Solaris wants this first */\n#if X\n#include <t.h>\n#endif\n\nint a;"],
  ["a note above a switch", "/* Define FAST to go fast. */\n#ifdef FAST\n#define LEAN\n#endif\n\nint a;"],
  ["credits", "/* Copyright 2020\n\nhttps://example.org\n\nAuthors:\n  The rowers */\n\nint a;"],
  ["a reminder", "// TODO: later.\nint a;"],
])("%s is no documentation", async (_, source) => {
  expect((await build(source)).texts).toEqual({ a: "" });
});

test("a block of `//` lines stays if it holds prose", async () => {
  const mixed = "// Not atomic. Use:\n//int f(void)\n//{\n//    return 1;\n//}\n// It is slower.";
  expect((await build(`/*\n${mixed}\n*/\nint a;`)).texts).toEqual({ a: mixed });
  expect((await build("/*\n// It is not\n// atomic.\n*/\nint a;")).texts).toEqual({ a: "It is not atomic." });
});

test("a prototype whose parameters a macro wraps names its subject", async () => {
  const header = "/*\nint init OF((int s));\n\n  Starts.\n*/\n\nint init_ OF((int s));\n\n#define init(s) init_(s)";
  expect((await build(header)).texts).toEqual({ init: "Starts.", init_: "" });
});

test("no text warns, but a comment that never closes does", async () => {
  const { texts, warnings } = await build("/* Calls gone().\n * @param z Z. */\nint a(int n);\n/* Open\nint b;");
  expect(warnings).toEqual(["4 unclosed-comment"]);
  expect(Object.keys(texts)).toEqual(["a"]);
  expect(texts.a).toContain("@param z Z.");
});

test.each(["== Lids ==", "-- Lids --"])("%j is a heading without its strokes", async (title) => {
  expect((await build(`int a;\n\n/* ${title} */\n\nint b(void);`)).subheadings).toEqual({ b: "Lids" });
});

test("the title of one branch is no heading over names that all branches declare", async () => {
  const types = "typedef short a;\ntypedef int b;\ntypedef long c;\n";
  const { subheadings } = await build(`int z;\n\n#if X\n${types}#else\n/* Old boards */\n${types}#endif`);
  expect(subheadings).toEqual({});
});

test.each(["a.h - Jars.", "a.h: Jars.", "@file a.h\n Jars."])("the opening %j loses the file's name", async (text) => {
  expect((await build(`/* ${text} */\n\n#include <b.h>\nint a;`)).texts.file).toBe("Jars.");
});

test("a licence at the end of the file leaves no text", async () => {
  const { texts } = await build("int a;\n\n/* Terms of the jar/lid kit\n\n Copyright 2001 A. Potter */");
  expect(texts).toEqual({ a: "" });
});

test("the name of a file does not link to a function of that name", async () => {
  const { files } = await build("int jar_fill(void);\n\n/* Needs jar_fill.c too. */\nint b(void);");
  expect(files.at(-1).content).toContain("Needs jar_fill.c too.");
});

test("credits right under a function are not about it", async () => {
  const { texts } = await build(
    "/* Fills. */\nint a(void);\n\nint b(void);\n// Kiln kit\n// Author: A. Potter\n\nint c;",
  );
  expect(texts).toEqual({ a: "Fills.", b: "", c: "" });
});

test.each(["End Jar Sizes", "\nREVISION HISTORY\n================\nv2 - Fixes the lid.\n"])(
  "%j under the last declaration is no text",
  async (comment) => {
    expect((await build(`int z;\n\n#define A 1\n/* ${comment} */`)).texts).toEqual({ z: "", A: "" });
  },
);

test("a note beside one definition of an attribute does not describe it", async () => {
  const code = "int z;\n\n#if GNU\n#define PURE __attribute__((pure))\n#else\n#define PURE /* turned off */\n#endif";
  expect((await build(code)).texts).toEqual({ z: "" });
});

import { buildModel, parseSource, resolveOptions } from "@docgenrc/core/build";
import doxygen from "@docgenrc/dialect-doxygen";
import { describe, expect, test } from "vitest";
import { compareApis } from "../packages/project/src/diff/compare.js";
import { releaseNotes } from "../packages/project/src/diff/release-notes.js";
import { workspace } from "./support/workspace.js";

const brief = (changes) =>
  changes.map(({ category, name, cause }) => [category, name, cause].filter(Boolean).join(" "));

async function symbolsOf(text, path = "a.h") {
  const host = { report: () => {} };
  const reader = { dialect: doxygen, options: await resolveOptions(doxygen, {}) };
  return buildModel([{ ...reader, entries: parseSource({ path, text }, reader, host) }], host).symbols.entries;
}

const compareC = async (before, after) => compareApis(await symbolsOf(before), await symbolsOf(after, "moved.h"));

describe("in C", () => {
  test.each([
    ["layout and names", "int f(const char *a);", "/** New words. */\nint\nf( char const* b );"],
    ["export and attribute macros", "int f(int a);", "LIB_API int f(int a) __attribute__((pure));"],
    ["an export macro's own value", "#define X_EXTERN(t) extern t", "#define X_EXTERN(t) __declspec(dllexport) t"],
    [
      "spellings of a type",
      "void f(unsigned n, long m, int v[]);",
      "void f(const unsigned int n, long int m, int *v);",
    ],
    ["names in a callback", "void f(int (*g)(int a));", "void f(int (*h)(int b));"],
    ["a typedef in place of its type", "typedef int id_t; void f(int a);", "typedef int id_t; void f(id_t a);"],
    ["a version", "#define LIB_VERSION 1\n#define LIB_VER_MINOR 2", "#define LIB_VERSION 2\n#define LIB_VER_MINOR 3"],
    ["an equal number", "#define A (1 << 2)\nenum e { B = 2, C };", "#define A 4\nenum e { C = 3, B = 0x2 };"],
    ["a macro that becomes an enum value", "#define A 1", "enum { A = 1 };"],
    ["a macro's parameter names", "#define F(a) ((a) + 1)", "#define F(b) \\\n ((b)+1)"],
    [
      "a comment that moves to another branch",
      "#ifdef X\n/** N. */\n#define N 1\n#else\n#define N 2\n#endif",
      "#ifdef X\n#define N 1\n#else\n/** N. */\n#define N 2\n#endif",
    ],
    ["an array bound", "#define N 2\nstruct s { int a[N]; };", "#define N 2\nstruct s { int a[1 + 1]; };"],
    ["the order in a union", "union u { int a; char b; };", "union u { char b; int a; };"],
    ["what is hidden or reserved", "/** @internal */\nvoid f(void);\nvoid _g(void);\nint n;", "int n;"],
  ])("%s is no change", async (_, before, after) => {
    expect(brief(await compareC(before, after))).toEqual([]);
  });

  test.each([
    ["int f(void);\nint n;", "int n;", ["breaking f was removed"]],
    ["int f(void);", "long f(void);", ["breaking f returns `long` instead of `int`"]],
    ["int f(int a);", "int f(int a, ...);", ["breaking f has gained the parameter `...`"]],
    ["#define f z_f\nint f(void);", "#define f z_f\nlong f(void);", ["breaking f returns `long` instead of `int`"]],
    ["extern int v;", "extern long v;", ["breaking v has the type `long` instead of `int`"]],
    ["typedef int t; void f(t a);", "typedef long t; void f(t a);", ["breaking t stands for `long` instead of `int`"]],
    ["typedef int (*cb)(int);", "typedef int (*cb)(char);", ["breaking cb takes `char` instead of `int`"]],
    ["typedef struct a { int x; } t;", "typedef struct b { int x; } t;", ["breaking a was removed"]],
    ["struct s { int a; };", "struct s { int a; int b; };", ["added s.b"]],
    [
      "struct s { int a[2]; };",
      "struct s { int a[3]; };",
      ["breaking s.a has the type `int [3]` instead of `int [2]`"],
    ],
    ["struct s { int a; int c; };", "struct s { int a; int b; int c; };", ["breaking s.b was inserted"]],
    ["struct s { union { int a; }; int c; };", "struct s { union { int a; char b; }; int c; };", ["added s.b"]],
    ["struct s { int a; int c; };", "struct s {\n#ifdef X\nint b;\n#else\nint a;\n#endif\nint c; };", ["added s.b"]],
    ["enum { A, B };", "enum { A, N, B };", ["breaking B is `2` instead of `1`", "added N"]],
    [
      "enum e { A = OUTSIDE, B };",
      "enum e { A = OUTSIDE, N, B };",
      ["breaking B is `OUTSIDE + 2` instead of `OUTSIDE + 1`", "added N"],
    ],
    ["enum e { A };\nint n;", "int n;\nenum g { Z };", ["breaking e was removed", "added g"]],
    ['#define NAME "a b"', '#define NAME "a  b"', ['breaking NAME is `"a  b"` instead of `"a b"`']],
    ["#define A A\n#define B 1", "#define A A\n#define B (1 / 0)", ["breaking B is `(1 / 0)` instead of `1`"]],
    ["void f(int a, int c);", "void f(int a, int b, int c);", ["breaking f has gained the parameter `int b`"]],
    ["void f(int a, int (*g)(void));", "void f(int a);", ["breaking f has lost the parameter `int (*g)(void)`"]],
    ["void f(int a);", "void f(long a, char b);", ["breaking f takes `(long a, char b)` instead of `(int a)`"]],
    ["struct s { int a; long b; int c; };", "struct s { int a; int c; };", ["breaking s.b was removed"]],
    [
      "struct s { int a; int b; int c; };",
      "struct s { int c; int a; int b; };",
      ["breaking s.c has moved within its struct"],
    ],
    ["struct s { int a; int b; };", "struct s { int a; int c; };", ["breaking s.b was renamed to `c`"]],
    [
      "struct s { int a; /**< The width. */ };",
      "struct s { int b; /**< The colour. */ };",
      ["breaking s.a was removed", "added s.b"],
    ],
    ["/** Opens it. */ int f(int a);", "/** Opens it. */ int g(int b);", ["breaking f was renamed to `g`"]],
    ["/** Opens it. */ int f(int a);", "/** Opens it. */ int g(long a);", ["breaking f was removed", "added g"]],
    [
      "/** Opens it. */ int f();",
      "/** Opens it. */ int g();\n/** Opens it. */ int h();",
      ["breaking f was removed", "added g", "added h"],
    ],
    ["int f(int a);", "int g(int a);", ["breaking f was removed", "added g"]],
    ["#define max_len 1", "#define MAX_LEN 1", ["breaking max_len was renamed to `MAX_LEN`"]],
    ["int old_f(int a);", "int new_f(int a);\n#define old_f new_f", ["added new_f"]],
    ["typedef struct { int a; } old_t;", "typedef struct { int a; } new_t;\ntypedef new_t old_t;", ["added new_t"]],
    ["struct stat { int a; };\nint stat(void);", "struct stat { int a; };", ["breaking stat was removed"]],
  ])("%j to %j", async (before, after, expected) => {
    expect(brief(await compareC(before, after))).toEqual(expected);
  });

  test("every field that moves is named", async () => {
    const changes = await compareC("struct s { int a; int b; int c; };", "struct s { int b; long n; int a; int c; };");
    expect(new Set(changes.flatMap(({ name, moves = [] }) => [name, ...moves]))).toEqual(
      new Set(["s.a", "s.b", "s.c", "s.n"]),
    );
  });

  test("the notes give reasons and summaries, and keep text as text", async () => {
    const after =
      "long f(void);\n/** Old. @deprecated Use h(). */\nvoid g(void);\n/** Gives a \\<b\\> to \\@all. More. */\nvoid h(void);";
    const notes = releaseNotes(await compareC("int f(void);\n/** Old. */\nvoid g(void);", after));
    expect(notes.split("\n").filter(Boolean)).toEqual([
      ...["## Breaking", "### `moved.h`", "- `f` returns `long` instead of `int`."],
      ...["## Deprecated", "### `moved.h`", "- `g`: Use `h()`."],
      ...["## Added", "### `moved.h`", "- `h`: Gives a \\<b\\> to \\@all."],
    ]);
  });

  test("the notes tell a repeated change once, and the changes of a type together", async () => {
    const before = "void f(short a);\nshort g(void);\nstruct s { short *p; int a; char b; char z; };";
    const after = "void f(int a);\nint g(void);\nstruct s { int *p; long n; long m; int a; long b; char z; };";
    expect(
      releaseNotes(await compareC(before, after))
        .split("\n")
        .filter(Boolean),
    ).toEqual([
      "## Breaking",
      "- `short` became `int` in `f`, `g` and `s.p`.",
      "### `moved.h`",
      "- In `s`, where these changes move `s.a`, `s.b` and `s.z`:",
      "  - `s.b` has the type `long` instead of `char`.",
      "  - `s.n` and `s.m` were inserted.",
    ]);
  });
});

describe("in Lua", () => {
  const fn = (...params) => [
    {
      kind: "function",
      name: "m.f",
      language: "lua",
      typeNotation: "luals",
      location: { file: "m.lua", line: 1 },
      signatures: [{ params, returns: [] }],
      declaredParams: params.map(({ name }) => name),
    },
  ];
  const described = (words, type) => [
    { ...fn({ name: "a", type })[0], typeNotation: undefined, params: [{ name: "a", body: [words] }] },
  ];
  const inModule = (kind, name) => ({ ...fn()[0], kind, name, module: "m", parent: "m", signatures: undefined });
  const afterOptional = [{ ...fn({ name: "a", optional: true }, { name: "b" })[0], typeNotation: undefined }];
  test.each([
    [fn(), described("the width (default 70)"), ["added m.f has gained the optional parameter `a`"]],
    [fn(), described("no patterns", "bool"), ["added m.f has gained the optional parameter `a`"]],
    [fn(), described("the width"), ["breaking m.f has gained the required parameter `a`"]],
    [fn(), afterOptional, ["added m.f has gained the optional parameters `a` and `b`"]],
    [fn(), [...fn(), inModule("table", "m"), inModule("member", "MOST")], ["added m.MOST"]],
    [[inModule("function", "m.m")], [inModule("function", "m")], []],
    [fn({ name: "a" }), fn({ name: "b" }), []],
    [fn({ name: "a", type: "string" }), fn({ name: "a", type: "string|number" }), []],
    [
      fn({ name: "a", type: "string" }),
      fn({ name: "a", type: "number" }),
      ["breaking m.f takes `a` as `number` instead of `string`"],
    ],
    [fn(), fn({ name: "a" }), ["breaking m.f has gained the required parameter `a`"]],
    [fn(), fn({ name: "a", optional: true }), ["added m.f has gained the optional parameter `a`"]],
    [fn({ name: "a" }), fn(), ["breaking m.f has lost the parameter `a`"]],
    [fn({ name: "a" }), fn({ name: "..." }), []],
    [fn({ name: "self" }), [{ ...fn()[0], kind: "method", name: "m:f" }], []],
    [fn({ name: "a" }), [{ ...fn()[0], declaredParams: undefined }], []],
  ])("case %#", (before, after, expected) => {
    expect(brief(compareApis(before, after))).toEqual(expected);
  });

  const alias = (type) => ({ ...inModule("type", "m.T"), form: "alias", type });
  test.each([
    ["string?", "nil|string"],
    ["(string|integer)[]", "table<integer, integer|string>"],
    ["fun(a: string, b?: boolean): integer", "fun(x: string, y: nil|boolean): integer"],
    ["{ a: string, b: m.T }", "{b: 'x'|'y', a: string}"],
    ['"x"|"y"', "m.T"],
    ["table|function", "{ a: string }|fun(a: string)"],
  ])("%s is also spelled %s", (one, other) => {
    const [first, second] = [one, other].map((type) => [alias('"y"|"x"'), ...fn({ name: "a", type })]);
    expect([...compareApis(first, second), ...compareApis(second, first)]).toEqual([]);
  });

  test.each([
    ["string?", "string", "breaking m.f now requires `a`"],
    ["string[]|nil", "(string|nil)[]", "breaking m.f takes `a` as `(string|nil)[]` instead of `string[]|nil`"],
  ])("%s is not %s", (one, other, change) => {
    expect(brief(compareApis(fn({ name: "a", type: one }), fn({ name: "a", type: other })))).toEqual([change]);
  });

  test("an alias may grow, and one that shrinks is told once", () => {
    const [small, large] = ['"x"', '"x"|"y"'].map((type) => [alias(type), ...fn({ name: "a", type: "m.T" })]);
    expect(compareApis(small, large)).toEqual([]);
    expect(compareApis(large, small).map(({ name }) => name)).toEqual(["m.T"]);
  });

  const ringing = (table) => `--- Rings it.\n-- @param times how often\nfunction ${table}.ring(times) end\n`;
  const module = (name, code) => `--- A module.\n-- @module ${name}\n\n${code}\n`;
  const OWN = `local M = {}\n${ringing("M")}return M`;
  const breaks = (before, after) => {
    const folder = workspace({
      "old/lua/door.lua": module("door", before),
      "old/lua/bell.lua": module("bell", OWN),
      "new/lua/door.lua": module("door", after),
      "new/lua/bell.lua": module("bell", OWN),
    });
    const { changes } = JSON.parse(folder.run("docgen", ["diff", "old", "new", "--format", "json"]).stdout);
    return changes.filter(({ category }) => category === "breaking").map(({ name }) => name);
  };

  test.each([
    'return require "bell"',
    'local bell = require("bell")\nlocal M = {}\nfor k, v in pairs(bell) do M[k] = v end\nreturn M',
    "local M = {}\nfor k, v in next, (require 'bell') do\n  rawset(M, k, v)\nend\nreturn M",
    'return setmetatable({}, { __index = require "bell" })',
    `local M = {}\n${ringing("M").replace("M.ring", "M.chime")}M.ring = M.chime\nreturn M`,
  ])("a name lives on through %s", (code) => {
    expect(breaks(OWN, code)).toEqual([]);
  });

  test.each(['require("door.frame").ring', 'require("door.frame").gone', "5"])(
    "a function that becomes %s breaks",
    (code) => {
      const folder = workspace({
        "old/lua/door/init.lua": OWN,
        "new/lua/door/init.lua": `local M = {}\nM.ring = ${code}\nM.knock = require("other").knock\nreturn M`,
        "new/lua/door/frame.lua": OWN.replace("(times)", "(times, tone)"),
      });
      const { status, stdout } = folder.run("docgen", ["diff", "old", "new", "--fail-on", "breaking"]);
      expect([status, stdout]).toEqual([1, expect.stringMatching(/Breaking\n\n.*\n\n- `door.ring` /)]);
    },
  );

  test("a comment that comes or goes changes nothing", () => {
    const code = (comment, fields) =>
      `local M, Knob = {}, {}\n--- Sizes.\n-- @table sizes\n${fields}M.sizes = {}\n` +
      `--- Turns it.\nfunction Knob:turn() end\n\n${comment}function Knob:pull() end\nreturn M`;
    expect(breaks(code("--- Pulls it.\n", "-- @field wide in cm\n"), code("", ""))).toEqual([]);
  });

  test("a name goes with the re-export that gave it", () => {
    const copiesElsewhere = 'local M, t = {}, {}\nfor k, v in pairs(require "bell") do t[k] = v end\nreturn M';
    expect(breaks('return require "bell"', copiesElsewhere)).toEqual(["door.ring"]);
  });
});

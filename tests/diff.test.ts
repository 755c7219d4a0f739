import { execFileSync } from "node:child_process";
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
    ["the order in a union", "union u { int a; char b; };", "union u { char b; int a; };"],
    ["what is hidden or reserved", "/** @internal */\nvoid f(void);\nvoid _g(void);\nint n;", "int n;"],
  ])("%s is no change", async (_, before, after) => {
    expect(brief(await compareC(before, after))).toEqual([]);
  });

  test.each([
    ["int f(void);\nint n;", "int n;", ["breaking f was removed"]],
    ["int f(void);", "long f(void);", ["breaking f has another result"]],
    ["int f(int a);", "int f(int a, ...);", ["breaking f has other parameters"]],
    ["#define f z_f\nint f(void);", "#define f z_f\nlong f(void);", ["breaking f has another result"]],
    ["extern int v;", "extern long v;", ["breaking v has another type"]],
    ["typedef int t; void f(t a);", "typedef long t; void f(t a);", ["breaking t stands for another type"]],
    ["typedef int (*cb)(int);", "typedef int (*cb)(char);", ["breaking cb has other parameters"]],
    ["typedef struct a { int x; } t;", "typedef struct b { int x; } t;", ["breaking a was removed"]],
    ["struct s { int a; };", "struct s { int a; int b; };", ["added s.b"]],
    ["struct s { int a[2]; };", "struct s { int a[3]; };", ["breaking s.a has another type"]],
    [
      "struct s { int a; int c; };",
      "struct s { int a; int b; int c; };",
      ["breaking s.c has moved within its struct", "added s.b"],
    ],
    ["struct s { union { int a; }; int c; };", "struct s { union { int a; char b; }; int c; };", ["added s.b"]],
    ["struct s { int a; int c; };", "struct s {\n#ifdef X\nint b;\n#else\nint a;\n#endif\nint c; };", ["added s.b"]],
    ["enum { A, B };", "enum { A, N, B };", ["breaking B has another number", "added N"]],
    ["enum e { A = OUTSIDE, B };", "enum e { A = OUTSIDE, N, B };", ["breaking B has another number", "added N"]],
    ["enum e { A };\nint n;", "int n;\nenum g { Z };", ["breaking e was removed", "added g"]],
    ['#define NAME "a b"', '#define NAME "a  b"', ["breaking NAME has another value"]],
    ["#define A A\n#define B 1", "#define A A\n#define B (1 / 0)", ["breaking B has another value"]],
    ["int old_f(int a);", "int new_f(int a);\n#define old_f new_f", ["added new_f"]],
    ["typedef struct { int a; } old_t;", "typedef struct { int a; } new_t;\ntypedef new_t old_t;", ["added new_t"]],
    ["struct stat { int a; };\nint stat(void);", "struct stat { int a; };", ["breaking stat was removed"]],
  ])("%j to %j", async (before, after, expected) => {
    expect(brief(await compareC(before, after))).toEqual(expected);
  });

  test("the notes show before and after, reasons and summaries, and keep text as text", async () => {
    const after =
      "long f(void);\n/** Old. @deprecated Use h(). */\nvoid g(void);\n/** Gives a \\<b\\> to \\@all. More. */\nvoid h(void);";
    expect(releaseNotes(await compareC("int f(void);\n/** Old. */\nvoid g(void);", after))).toBe(`## Breaking

- \`f\` has another result.
  - Before: \`int f(void);\`
  - After: \`long f(void);\`

## Deprecated

- \`g\`: Use \`h()\`.

## Added

- \`h\`: Gives a \\<b\\> to \\@all.
`);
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
    [fn(), described("the width (default 70)"), ["added m.f has a new optional parameter"]],
    [fn(), described("no patterns", "bool"), ["added m.f has a new optional parameter"]],
    [fn(), described("the width"), ["breaking m.f has a new required parameter"]],
    [fn(), afterOptional, ["added m.f has a new optional parameter"]],
    [fn(), [...fn(), inModule("table", "m"), inModule("member", "MOST")], ["added m.MOST"]],
    [[inModule("function", "m.m")], [inModule("function", "m")], []],
    [fn({ name: "a" }), fn({ name: "b" }), []],
    [fn({ name: "a", type: "string" }), fn({ name: "a", type: "string|number" }), []],
    [fn({ name: "a", type: "string" }), fn({ name: "a", type: "number" }), ["breaking m.f has other parameters"]],
    [fn(), fn({ name: "a" }), ["breaking m.f has a new required parameter"]],
    [fn(), fn({ name: "a", optional: true }), ["added m.f has a new optional parameter"]],
    [fn({ name: "a" }), fn(), ["breaking m.f has lost a parameter"]],
    [fn({ name: "a" }), fn({ name: "..." }), []],
    [fn({ name: "self" }), [{ ...fn()[0], kind: "method", name: "m:f" }], []],
    [fn({ name: "a" }), [{ ...fn()[0], declaredParams: undefined }], []],
  ])("case %#", (before, after, expected) => {
    expect(brief(compareApis(before, after))).toEqual(expected);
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

describe("the command", () => {
  const HEADER = "/** @brief Opens it. */\nint lock_open(void);\n";
  const git = (folder, ...args) =>
    execFileSync("git", ["-c", "user.name=t", "-c", "user.email=t@example.org", ...args], {
      cwd: folder.root,
      encoding: "utf8",
    });

  function repository() {
    const folder = workspace({ "include/lock.h": `${HEADER}int lock_count(void);\n` });
    git(folder, "init", "-q");
    git(folder, "add", "-A");
    git(folder, "commit", "-qm", "one");
    git(folder, "tag", "v1");
    folder.write("include/lock.h", HEADER);
    return folder;
  }

  test("reads a revision without touching the checkout, and gates on breaks", () => {
    const folder = repository();
    expect(folder.run("docgen", ["diff", "v1"])).toMatchObject({
      status: 0,
      stdout: "## Breaking\n\n- `lock_count` was removed.\n",
    });
    expect(folder.run("docgen", ["diff", "v1", "--fail-on", "breaking"]).status).toBe(1);
    expect(folder.run("docgen", ["diff", "v1", "HEAD", "--fail-on", "breaking"])).toMatchObject({
      status: 0,
      stdout: "No change in the public API.\n",
    });
    expect(git(folder, "status", "--porcelain")).toBe(" M include/lock.h\n");
  });

  test("reads a committed file that .gitignore names", () => {
    const folder = repository();
    folder.write(".gitignore", "lock.h\n");
    folder.write("include/key.h", "/** @brief Cuts one. */\nint key_cut(void);\n");
    git(folder, "add", "-A");
    git(folder, "commit", "-qm", "two");
    expect(folder.run("docgen", ["diff", "HEAD"]).stdout).toBe("No change in the public API.\n");
  });

  test("passes the breaks that the config accepts, and still lists them", () => {
    const folder = repository();
    folder.write(".docgenrc", "acceptedBreaks: [lock_count]\n");
    const { status, stdout } = folder.run("docgen", ["diff", "v1", "--fail-on", "breaking"], { cwd: "include" });
    expect([status, stdout]).toEqual([0, "## Breaking\n\n- `lock_count` was removed (accepted).\n"]);
  });

  test("writes JSON and annotations", () => {
    const folder = repository();
    expect(JSON.parse(folder.run("docgen", ["diff", "v1", "--format", "json"]).stdout)).toMatchObject({
      version: 1,
      changes: [
        { category: "breaking", kind: "function", name: "lock_count", location: { file: "include/lock.h", line: 3 } },
      ],
    });
    expect(
      folder.run("docgen", ["diff", "v1", "--format", "github"], { env: { GITHUB_WORKSPACE: folder.root } }).stdout,
    ).toBe("::error file=include/lock.h,line=3,title=breaking::lock_count was removed\n");
  });

  test("exits with 2 and the cause where a revision cannot be read", () => {
    const folder = repository();
    git(folder, "commit", "-qam", "two");
    git(folder, "clone", "-q", "--depth=1", "--no-tags", `file://${folder.root}`, "shallow");
    const failures = [
      [folder.run("docgen", ["diff", "v9"]), "neither a folder nor a revision"],
      [folder.run("docgen", ["diff", "v1"], { cwd: "shallow" }), "shallow clone"],
      [
        folder.run("docgen", ["diff", "v1"], { env: { PATH: "/nowhere" } }),
        "git, which reads revisions, is not installed",
      ],
      [workspace().run("docgen", ["diff", "v1"]), "no git checkout"],
    ];
    for (const [result, cause] of failures)
      expect(result).toMatchObject({ status: 2, stderr: expect.stringContaining(cause) });
  });

  test("fails rather than call a version without sources unchanged", () => {
    const { status, stdout } = workspace({ "old/notes.txt": "", "new/notes.txt": "" }).run("docgen", [
      "diff",
      "old",
      "new",
    ]);
    expect([status, stdout]).toEqual([1, ""]);
  });
});

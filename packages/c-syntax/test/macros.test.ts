import { describe, expect, test } from "vitest";
import { declarationText, MAX_CONSTANTS } from "../src/index.js";
import { read, shown } from "./support.js";

const PASTE = "#define CAT_(a, b) a##b\n#define CAT(a, b) CAT_(a, b)\n";
const LIST = '#define LIST(X) \\\n  X(A, "a") \\\n  X(B, "b") \\\n\n';

describe("a macro that declares or names something is expanded", () => {
  test.each([
    ["#define FN(t, n, a) t n a\nFN(char *, f, (int a, int b));", "char *f(int a, int b);"],
    [
      "#define FN(t, n, a) API t (n) a;\n#define API extern\nFN(int, f, (void))\nFN(int, g, (void))",
      "int f(void); int g(void);",
    ],
    ["#define FN(t, n, ...) t lib_##n(__VA_ARGS__)\nFN(int, f, int a, int b);", "int lib_f(int a, int b);"],
    ["#define FN(n, rest...) int n(int a, ##rest)\nFN(f);\nFN(g, int b);", "int f(int a); int g(int a, int b);"],
    [
      "#define FN(n, ...) int n(int a __VA_OPT__(,) __VA_ARGS__)\nFN(f);\nFN(g, int b);",
      "int f(int a); int g(int a, int b);",
    ],
    ["#define CB(t, n, a) t (n) a\ntypedef CB(void, *cb, (int));", "typedef void (*cb)(int);"],
    ["#define N(x) lib_##x\nint N(f)(N(t) *t);\nN(t) *N(g)(void);", "int lib_f(lib_t *t); lib_t *lib_g(void);"],
    ["#define N(x) lib_##x\ntypedef struct N(s) { int a; } N(t);", "typedef struct lib_s { int a; } lib_t;"],
    [
      "#define N(x) lib_##x\ntypedef void (*N(cb))(int);\nextern int N(n);",
      "typedef void (*lib_cb)(int); extern int lib_n;",
    ],
    [`${PASTE}#define NS lib_\n#define N(x) CAT(NS, x)\nint N(f)(void);`, "int lib_f(void);"],
    [`${PASTE}#define NS\n#define N(x) CAT(NS, x)\nint N(f)(void);`, "int f(void);"],
    ["#define REAL(n) int n(void)\n#define FN REAL\nFN(f);", "int f(void);"],
    ["#define PAIR(n) int n##_get(void); void n##_set(int v)\nPAIR(a);", "int a_get(void); void a_set(int v);"],
    ["#define GET(n) static int n(void) { return 1; }\nGET(a)\nint b(void);", "static int a(void); int b(void);"],
    ["#define ALL int a(void); int b(void);\nALL\nint c(void);", "int a(void); int b(void); int c(void);"],
    ["#define SMALL enum __attribute__((packed))\ntypedef SMALL { A, B } e;", "typedef enum { A, B } e;"],
    ["#define HANDLE(n) typedef struct n##_s *n;\nHANDLE(h)\nint f(h a);", "typedef struct h_s *h; int f(h a);"],
    ["#ifndef __STDC__\n#define OF(a) ()\n#else\n#define OF(a) a\n#endif\nint f OF((int a));", "int f(int a);"],
    ["#define OPT(n, t, i) n = t + i\n#define T 10\nenum { OPT(A, T, 1), B };", "enum { A = T + 1, B };"],
    [
      "#define ALL(X, SEP) X(A, 1) SEP X(B, 2)\n#define COMMA ,\n#define X(a, n) E_##a = n\nenum { ALL(X, COMMA) };",
      "enum { E_A = 1, E_B = 2 };",
    ],
    [`${LIST}enum {\n#define X(a, b) E_##a,\nLIST(X)\n#undef X\nEND };`, "enum { E_A, E_B, END };"],
    [
      `${LIST}#define X(a, b) a,\nenum { LIST(X) };\n#undef X\n#define X(a, b) int a;\nstruct s { LIST(X) };`,
      "enum { A, B, }; struct s { int A; int B; };",
    ],
    [
      "#define BIT(n) (1 << (n))\n#define X(a, n) a = BIT(n),\nenum { X(A, 1) X(B, 2) };",
      "enum { A = BIT(1), B = BIT(2), };",
    ],
    ["#define LIST X(A) X(B)\n#define X(a) a,\nenum { LIST END };", "enum { A, B, END };"],
    ["#define HEAD int a; int b;\nstruct s { HEAD int c; };", "struct s { int a; int b; int c; };"],
    ["#define HEAD int a; \\\n/* private */ \\\nint b;\nstruct s { HEAD int c; };", "struct s { int a; int c; };"],
    ["#if A\n#define N(x) x\n#else\n#define N(x) n_##x\n#endif\nint (N(f))(void);", "int (n_f)(void);"],
    ["#define E(n) enum n\n#define V(n) V_##n = 1\nE(e) { V(A), V(B) };", "enum e { V_A = 1, V_B = 1 };"],
    [
      "#define OPEN(n) typedef struct n {\n#define SHUT(n) } n;\nOPEN(s)\nint a;\nSHUT(s)\nint b;",
      "typedef struct s { int a; } s; int b;",
    ],
    ["#define FN(n, a) int n a\nFN(f, (int a\n#if B\n, int b\n#endif\n));", "int f(int a #if B , int b #endif );"],
    ["#define OF(a) a\n#define f z_f\n#define T z_T\nT f OF((T a));", "T f(T a);"],
    ["#define N(x) lib_##x\n#define T int\n#define FAR far\nT FAR *N(f)(void);", "T FAR *lib_f(void);"],
    ["#define GONE(t, n, a)\nGONE(int, f, (void))\nint g(void);", "GONE(int, f, (void)); int g(void);"],
  ])("%j", (text, expected) => {
    expect(shown(text)).toBe(expected);
  });

  test("from another header", () => {
    const headers = { "conf.h": "#define N(x) lib_##x" };
    expect(shown("int N(f)(void);", { headers })).toBe("int lib_f(void);");
  });

  test("from the user's defines, which beat the project's", () => {
    const text = "#define N(x) lib_##x\nint N(f)(void);";
    expect(shown(text, { defines: { "N(x)": "my_##x" } })).toBe("int my_f(void);");
  });

  test("as a default build would, unless the defines choose another branch", () => {
    const text = "#ifdef SHORT\n#define N(x) x\n#else\n#define N(x) lib_##x\n#endif\nint N(f)(void);";
    expect(shown(text)).toBe("int lib_f(void);");
    expect(shown(text, { defines: { SHORT: "1" } })).toBe("int f(void);");
  });

  test("in a file that an enum includes", () => {
    const headers = { "codes.def": "/* Licence. */\n\nX(A)\nX(B)\n#undef X\n" };
    expect(shown('enum {\n#define X(a) E_##a,\n#include "codes.def"\n};', { headers })).toBe("enum { E_A, E_B, };");
  });

  test("under the condition of the branch that declares", () => {
    const text = "#ifdef FLOATS\n#define FP(n) float n(void);\n#else\n#define FP(n)\n#endif\nFP(f)\nint g(void);";
    const functions = read(text).outlined.declarations.filter(({ kind }) => kind === "function");
    expect(functions.map(({ name, conditions }) => [name, ...conditions])).toEqual([["f", "defined(FLOATS)"], ["g"]]);
  });

  test("with the lines of the file as it is written", () => {
    const { outlined, locate } = read("#define TWO(n) int n##1; int n##2;\nTWO(\na)\nint b;");
    expect(outlined.declarations.map(({ name, start }) => `${name}:${locate(start).line}`).join()).toBe(
      "TWO:1,a1:2,a2:2,b:4",
    );
  });
});

test.each([
  ["#define API(t) extern t\n", "API(char *) f(void);"],
  ["#define API extern\n#define f lib_f\n#define T int\n", "API T f(T a);"],
  ["#define f(a) g(a, 0)\n", "int f(int a);"],
  ["#define f(a) g(a)\n", "int f(handle);"],
  ["#define f(a) ((a)->b)\n", "T f(handle);"],
  ["#define LINK(t) struct { struct t *next; }\n", "struct s { LINK(s) link; };"],
  ["#define BIT(n) (1 << (n))\n", "enum { A = BIT(1) }; int a[BIT(2)];"],
  ["#define ASSERT(n, x) typedef char n[(x) ? 1 : -1]\n", "ASSERT(a, 1)"],
  ["#define RUN(x) do { x; } while (0)\n", "RUN(a)"],
  ["#if CHECK\n#define CANARY int canary;\n#else\n#define CANARY\n#endif\n", "struct s { CANARY int a; };"],
  ["#define FN(n, a) int n(void)\n", "FN(f,\n#if A\n1\n#endif\n);"],
  ["#define LATER(a) int b(void)\n#undef LATER\n", "LATER(a)"],
  ["#define TWO(a, b) int a(b)\n", "TWO(a)"],
  ["#ifdef OPEN\n#define OWN(m) m\n#else\n#define OWN(m) own_##m\n#endif\n", "struct s { int OWN(a); };"],
])("%j leaves %j as it is", (macros, code) => {
  expect(read(macros + code).scanned.text).toBe(macros + code);
});

describe("a macro without end costs only its own declaration", () => {
  const chain = (count, write) => Array.from({ length: count }, (_, index) => write(index + 1, index)).join("\n");
  const doubling = `#define D0 int x;\n${chain(40, (n, m) => `#define D${n} D${m} D${m}`)}\n`;
  test.each([
    ["doubling", `${doubling}D40`],
    ["doubling many times", doubling + chain(30, (n) => `D${40 - (n % 9)};`)],
    ["pasting", `#define P0(a) a\n${chain(60, (n, m) => `#define P${n}(a) P${m}(a##a)`)}\nP60(x);`],
    ["calling itself", "#define F(x) x(x)\nF(F);"],
    ["nesting", `#define N0 ;\n${chain(3000, (n, m) => `#define N${n} N${m}`)}\nN3000`],
  ])("%s", (_, text) => {
    const { outlined, scanned } = read(`${text}\n\n#define FN(n) int n(void)\nFN(after);`);
    expect(outlined.declarations.at(-1)).toMatchObject({ kind: "function", name: "after" });
    expect(scanned.text.length).toBeLessThan(text.length + 100);
  });
});

test.each([
  "#define TWO(a, b) int a(b);\nTWO(a)",
  "#define RUN(a) if (a) { }\nRUN(a)",
  "#define A B;\n#define B X(\n#define X(a) a\nA",
  "API\nDECLARE_TYPE(A, a)\n",
])("%j declares nothing, and leaves the next declaration alone", (text) => {
  const { scanned, outlined } = read(`${text}\nint f(void);`);
  const named = outlined.declarations.filter(({ kind, name }) => kind !== "macro" && name !== undefined);
  expect(named.map((one) => declarationText(scanned, one))).toEqual(["int f(void);"]);
});

describe("comments", () => {
  const code = (text) => read(text).scanned.text.split("@@\n")[1].replace(/\s+/g, " ");
  test("each result keeps the comment at its use", () => {
    const pair = "#define PAIR(n) int n##1; int n##2;\n//@@\n";
    expect(code(`${pair}\n/** Doc. */\nPAIR(a)`)).toBe(" /** Doc. */ int a1; /** Doc. */ int a2;");
    expect(code(`${pair}\nPAIR(a) /**< Doc. */`)).toBe(" int a1; /**< Doc. */ int a2; /**< Doc. */");
    expect(code(`${pair}\n/** @{ */\nPAIR(a)`)).toBe(" /** @{ */ int a1; int a2;");
  });

  test("the items of a list keep theirs", () => {
    const use = "\n#define X(a) a,\n//@@\n\nenum {\nLIST(X)\n};";
    expect(code(`#define LIST(X) \\\n X(A) /* a */ \\\n X(B) /* b */${use}`)).toBe(" enum { A, /* a */ B, /* b */ };");
    expect(code(`#define LIST(X) \\\n /* a */ \\\n X(A) \\\n /* b */ \\\n X(B)${use}`)).toBe(
      " enum { /* a */ A, /* b */ B, };",
    );
  });
});

describe("deprecation", () => {
  const all = (declarations) => declarations.flatMap((one) => [one, ...all(one.members ?? [])]);
  const OLD = "#ifdef __GNUC__\n#define OLD __attribute__((__deprecated__))\n#else\n#define OLD\n#endif\n";
  test.each([
    ["int f(void) __attribute__((pure, deprecated));", "f"],
    ['[[deprecated("no")]] int f(int a);', "f"],
    ["__declspec(deprecated) int f(int a);", "f"],
    [`${OLD}OLD int f(int a);\nint g(int a) OLD;\nint h(int a OLD);`, "f g"],
    [`${OLD}enum e { A OLD = 1, B OLD, C };\nstruct s { int a OLD; int b; };`, "A B a"],
    [`${OLD}typedef struct { int a; } t OLD;\nstruct OLD s { int a; };`, "t s"],
    [`${OLD}#define API(t) OLD extern t\nAPI(int) f(void);`, "f"],
    [`${OLD}#define FN(n, a) a int n(void)\nFN(f, OLD);\nFN(g, );`, "f"],
    [
      "#ifdef __GNUC__\n#define OLD(d) d __attribute__((deprecated))\n#else\n#define OLD(d) d\n#endif\nOLD(int f(void));",
      "f",
    ],
    ["#define ATTR(x) __attribute__((x))\nint f(void) ATTR(deprecated);\nint g(void) ATTR(pure);", "f"],
    ["LIB_DEPRECATED_FOR(g) int f(void);\nLIB_NO_DEPRECATED int g(void);", "f"],
    ["#define EXPERIMENTAL __attribute__((deprecated))\nEXPERIMENTAL int f(void);", ""],
    ["int is_deprecated(int deprecated);\nenum { A_DEPRECATED, B = A_DEPRECATED };\nstruct s { int deprecated; };", ""],
  ])("%j marks %j", (text, expected) => {
    const marked = all(read(text).outlined.declarations).filter(({ isDeprecated }) => isDeprecated);
    expect(marked.map(({ name }) => name).join(" ")).toBe(expected);
  });
});

test.each([
  ["#ifdef _WIN32\n#define M __declspec(dllimport)\n#else\n#define M\n#endif", "export"],
  ['#define M(t) __attribute__((visibility("default"))) t', "export"],
  ['#ifdef __cplusplus\n#define M extern "C" {\n#else\n#define M\n#endif', "export"],
  ["#define M __stdcall", "export"],
  ["#ifndef M_API\n#define M_API\n#endif", "export"],
  ["#define M_EXPORT\nM_EXPORT int f(void);", "export"],
  ["#define M_KEY_EXPORT", "helper"],
  ["#define M __attribute__((noreturn))", "helper"],
  ["#define M static inline", "helper"],
  ["#define M(x) lib_##x\nint M(f)(void);", "helper"],
  ["#define M 1\n#undef M", "taken-back"],
  ["#if A\n#define M(x) x\n#endif\n#ifdef M\n#undef M\n#endif", "taken-back"],
  ["#define M 1\n#if A\n#undef M\n#endif", undefined],
  ["#undef M\n#define M 1", undefined],
  ["#define M 1\n#undef M\n#define M 2", undefined],
  ["#define m lib_m", "rename"],
  ["#define m(a, b) lib_m(a, b)", "rename"],
  ["#define m(a) lib_m(a, 0)", undefined],
  ["#define m(a) (check(a), m(a))", "rename"],
  ["#define M OPTION\n#define OPTION", "rename"],
  ["#define M(t, n, a) LINKAGE extern t n a", "export"],
  ['#define M(code) _Pragma("push") code _Pragma("pop")', undefined],
  ["#define END() }", undefined],
  ["#ifdef __cplusplus\n#define M }\n#endif", "export"],
  ["#ifndef TRACE_CALL\n#define TRACE_CALL(f)\n#endif", "helper"],
  ["#define LOCK_EXTERN(n) extern lock_t n##_lock", undefined],
  ['#define M() __asm__("nop")', undefined],
  ["#if A\n#define t z_t\n#else\n#define t char FAR\n#endif", "rename"],
  ["#define M_PUBLIC 2", undefined],
  ["#define M __FILE__", "rename"],
])("the macro of %j has the role %s", (text, role) => {
  expect(read(text).outlined.declarations.find(({ kind }) => kind === "macro").role).toBe(role);
});

test("a template shows no placeholder", () => {
  const text = '#define V "@VERSION@"\n@INCLUDES@\n#if @HAS_A@\ntypedef @TYPE@ t; /* by @me@ */\n#endif';
  const { scanned, outlined } = read(text, { path: "a.h.in" });
  expect(scanned.text).toBe('#define V "…"\n\n#if …\ntypedef … t; /* by @me@ */\n#endif');
  expect(outlined.declarations.at(-1)).toMatchObject({ name: "t", conditions: [] });
});

test("a file of generated data keeps only the constants that a comment stands beside", () => {
  const rows = (write) => Array.from({ length: MAX_CONSTANTS + 1 }, (_, index) => write(index)).join("");
  const { outlined, droppedConstants } = read(
    `${rows((index) => `#define A${index} 1\n`)}int f(void);\n/* Last. */\n#define LAST 1\nenum e {${rows((index) => `B${index},\n`)}};`,
  );
  expect(outlined.declarations.map(({ name }) => name)).toEqual([`A${MAX_CONSTANTS}`, "f", "LAST", "e"]);
  expect(droppedConstants).toBe(2 * MAX_CONSTANTS + 1);
});

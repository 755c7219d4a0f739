import { expect, test } from "vitest";
import { BULK_DATA_TOKENS } from "../src/bulk-data.js";
import {
  declarationText,
  findLiterals,
  outline,
  publicDeclarations,
  readDeclaration,
  scan,
  valueText,
} from "../src/index.js";
import { preprocess } from "../src/preprocessor.js";
import { tokenize } from "../src/tokenize.js";

function sketch({ kind, name = "?", params, members }) {
  const list = params ? `(${params.map((param) => param.name ?? "?").join(" ")})` : "";
  return `${kind} ${name}${list}${members ? ` {${members.map(sketch).join(", ")}}` : ""}`;
}
const declarations = (text) => outline(scan(text)).declarations;

test.each([
  ["API int CALL f(void);", "function f()"],
  ["API(const char *) f(size_t, int n);", "function f(? n)"],
  ["OLD API(const char *) f(void);", "function f()"],
  ["API(int) f(handle);", "function f(?)"],
  ["SIZED(1) void *f(int n)", "function f(n)"],
  ["void f(const char *s, ...) PRINTF(1, 2) nonnull(s);", "function f(s ...)"],
  ["__attribute__((pure)) size_t f(T t) __attribute__((x));", "function f(t)"],
  ["struct s *f(void) { return 0; }", "function f()"],
  ["struct class { int a; };", "struct class {field a}"],
  ["struct namespace { int a; };", "struct namespace {field a}"],
  ["struct s f(int a) {", "function f(a)"],
  ["INLINE struct s f(int a) NOTHROW { return x; } int g(void);", "function f(a); function g()"],
  ["struct PACKED ALIGNED(N) s { int a; };", "struct s {field a}"],
  ["#cmakedefine HAS_A\n#cmakedefine01 HAS_B\n#mesondefine HAS_C", "macro HAS_A; macro HAS_B; macro HAS_C"],
  ["void (*signal(int n, void (*h)(int)))(int);", "function signal(n h)"],
  ["void A_BI_(Create, Thing)(void)", "function Thing()"],
  ["int f(T a __unused, __unused T b, T c[N], const T, struct s *, enum e);", "function f(a b c ? ? ?)"],
  ["int x; int f(a, b) int a; char *b; { }", "variable x; function f(? ?)"],
  ["int (CALL *p)(int a);", "variable p(a)"],
  ["int f OF((int x));", "function f(x)"],
  ["API uLong CALL f OF((stream s, int n));", "function f(s n)"],
  ["char *f __P((size_t)); T g PARAMS((void)); T h _(());", "function f(?); function g(); function h()"],
  ["int f ANY((FILE *in)) ATTR((pure));", "function f(in)"],
  ["typedef int (*cb) OF((int x));", "typedef cb(x)"],
  ["typedef T (CALL *cb) OF((T x));", "typedef cb(x)"],
  ["struct s { int (*f) PARAMS((int a)); };", "struct s {field f(a)}"],
  ["void (*signal __P((int n, void (*h) __P((int))))) __P((int));", "function signal(n h)"],
  ["int x __attribute__((const)); int y ATTR((const)); int z MARK((unused));", "variable x; variable y; variable z"],
  ["int x ALIGNED((a * b)); int y PAD((sizeof x));", "variable x; variable y"],
  ["void f(int *p) NONNULL_ARGS((p)) CHECK((format(printf, 1, 2)));", "function f(p)"],
  ["LIST(item) next;", "variable next"],
  ["extern API Thing DEFAULT;", "variable DEFAULT"],
  ["T x __aligned(SIZE);", "variable x"],
  ["int a = f(1), *b[2];", "variable a; variable b"],
  ["typedef int (CALL name)(int a);", "typedef name(a)"],
  ["typedef int WRAP(name)(int a);", "typedef name(a)"],
  ["typedef struct s s_t;", "typedef s_t"],
  ["typedef struct { int a, b : 2; } ALIGNED(8) t;", "typedef t {field a, field b}"],
  ["struct __attribute__((packed)) s { int (*f)(int a); } cache_aligned;", "struct s {field f(a)}"],
  ["struct s { union { int a; }; struct { int b; } in; };", "struct s {union ? {field a}, field in {field b}}"],
  ["struct s { int PRIVATE(a); T PRIVATE(b); int : 3; };", "struct s {field a, field b, unknown ?}"],
  ["enum { A = F(1, 2), B, };", "enum ? {enumerator A, enumerator B}"],
  ["struct s { int (*PRIVATE(f))(int a); };", "struct s {field f(a)}"],
  ["struct s { state state; mode mode, other; };", "struct s {field state, field mode, field other}"],
  ["enum { A, EACH(X)\n B };", "enum ? {enumerator A, unknown ?, enumerator B}"],
  ["enum { ONE(X) TWO(X) B = 1 };", "enum ? {unknown ?, unknown ?, enumerator B}"],
  ["enum { LIST\n B };", "enum ? {unknown ?, enumerator B}"],
  ["enum {\n#define X(a) a,\n LIST\n#undef X\n B };", "enum ? {unknown ?, enumerator B}; macro X(a)"],
  ["enum {\n#if X\n A = 1\n#else\n B = 2\n#endif\n};", "enum ? {enumerator A, enumerator B}"],
  ["enum { A =\n#if X\n ONE\n#else\n TWO\n#endif\n};", "enum ? {enumerator A}"],
  ["enum { A OLD = 1, B\n DEPRECATED, C = (int) D };", "enum ? {enumerator A, enumerator B, enumerator C}"],
  ["fresh() { }", "function fresh()"],
  ["static FRESH(void) { }", "function FRESH()"],
  ["NOTCH(n)\nshort n;\n{ }", "function NOTCH(?)"],
  ["NOTCH(n) { return n; }", "function NOTCH(?)"],
  ["TEST(suite, name) { run(); }", "unknown ?"],
  ["#ifndef A_H\n#define A_H\nint x;\n#endif", "variable x"],
  ["#ifndef A_H\n/** @file */\n#define A_H\nint x;\n#endif", "variable x"],
  ["#ifndef MAX_H\n/** Height. */\n#define MAX_H 1\n#endif", "macro MAX_H"],
  ["#ifndef API\n#define API ///< Exports.\nint x;\n#endif", "macro API; variable x"],
  ["void f(void) { g(\"}\", '}'); /* } */\n#define M }\n}\nint y;", "function f(); macro M; variable y"],
  ["void f(void) {\n#if 0\n{\n#endif\n}\nint y;", "function f(); variable y"],
  ["void f(void) {\n#if A\nif (a) {\n#else\nif (b) {\n#endif\n}}\nint y;", "function f(); variable y"],
  ["void f(void) {\nint y;", "function f(); variable y"],
  ["struct ALIGNED(sizeof(int *)) s { int a; };", "struct s {field a}"],
  ["struct s {", "struct s {}"],
  ["#define M(a, rest...) \\\n a", "macro M(a rest)"],
  ["#define M (a)", "macro M"],
  ["DECLARE(a, b);", "unknown ?"],
  ["DECLARE(a)\n\nint x;", "unknown ?; variable x"],
  ['X_BEGIN_DECLS\nextern "C" {\nint x;\n}\nX_END_DECLS', "variable x"],
  ["int f(int a;\nint g(void);", "variable a; function g()"],
  ["#if A\nint f(int a) {\n#else\nint x;\nint f(long a) {\n#endif\n}\nint y;", "function f(a); variable y"],
  ["namespace n { class C : public B { public: int f() { } int x; }; }", "struct C {function f(), field x}"],
])("%s", (text, expected) => {
  expect(declarations(text).map(sketch).join("; ")).toBe(expected);
});

test("tells the parts of a function", () => {
  const text = "/* c */ static inline const char *\nf(int /* n */ a) { }";
  expect(readDeclaration(text)).toMatchObject({
    start: 8,
    end: text.length,
    isStatic: true,
    returnType: "const char *",
    params: [{ name: "a", text: "int a" }],
    body: { start: text.length - 3, end: text.length },
  });
});

test("gives the conditions of every branch but #if 0", () => {
  const text = `#ifndef A_H\n#define A_H\n#ifdef __cplusplus\nint a;\n#endif
#ifdef X\nint b;\n#elif Y > 1\nint c;\n#else\nint d;\n#endif
#if 0\nint e;\n#else\nint f;\n#endif\n#ifndef G\n#define G 1\n#endif\n#endif`;
  expect(declarations(text).map(({ name, conditions }) => [name, ...conditions])).toEqual([
    ["a"],
    ["b", "defined(X)"],
    ["c", "!defined(X)", "Y > 1"],
    ["d", "!defined(X)", "!(Y > 1)"],
    ["f"],
    ["G", "!defined(G)"],
  ]);
});

test("only a header has public declarations", () => {
  const text =
    "#ifndef A_H\n#define A_H\nstruct s;\nint _hidden;\nint f(void);\n#define M 1\ntypedef int t;\n#define inline __inline\n#endif";
  expect(
    publicDeclarations({ path: "a.H.in", text }).map(({ kind, name, location }) => [kind, name, location.line]),
  ).toEqual([
    ["function", "f", 5],
    ["macro", "M", 6],
    ["type", "t", 7],
  ]);
  expect(publicDeclarations({ path: "a.c", text })).toEqual([]);
});

test.each([
  ["  int f(int a /* x */, // y\n        int b) { return 1; }", ["int f(int a,\n      int b);"]],
  ["struct s {\n  /** a */\n  int a; /**< b */\n\n};", ["struct s {\n  int a;\n};"]],
  ["const int *a, b[2] = { 1 };", ["const int *a;", "const int b[2] = { 1 };"]],
  ["int t[] = {\n1,\n};", ["int t[] = …;"]],
  ["#define A(x) \\\n  (x) /* c */\n#define B \\\n 1 + \\\n 2", ["#define A(x) (x)", "#define B …"]],
  ["#if A\nint f(int a)\n#else\nint f(long a)\n#endif\n{ }", ["int f(int a);"]],
])("shows %j", (text, expected) => {
  const scanned = scan(text);
  expect(outline(scanned).declarations.map((one) => declarationText(scanned, one))).toEqual(expected);
});

test("a documented guard is a macro, but no condition", () => {
  const found = declarations("#ifndef A_H\n/** Set once read. */\n#define A_H\nint x;\n#endif");
  expect(found.map(({ name, conditions }) => [name, ...conditions])).toEqual([["A_H"], ["x"]]);
});

// A comment after the first word keeps a declaration from the patterns for plain ones.
test.each([
  "static const unsigned long *const a[2][N + 1];",
  "extern T t;",
  "struct s *next;",
  "unsigned flag : 1;",
  "API int f(void);",
  "static inline API struct s *\nf(const T *t,\n\tchar  name[4], int (*g)(void *, size_t)) { }",
  "size_t f( );",
])("reads %j alike with and without tokens", (text) => {
  const read = (gap) => declarations(text.replace(" ", gap));
  expect(read("      ")).toEqual(read(" /*c*/"));
});

test("a table of strings is one declaration, and its literals can still be listed", () => {
  const scanned = scan(`char *t[] = {${'"};",'.repeat(60_000)}};\nint y;`);
  expect(outline(scanned).declarations.map(sketch)).toEqual(["variable t", "variable y"]);
  expect(findLiterals(scanned.text)).toHaveLength(60_000);
});

const rows = (count, write) => Array.from({ length: count }, (_, index) => write(index)).join("");

test("the values of a huge enum read as those of a small one", () => {
  const tail = "A = F(1, 2), /* a */\nB,\n#if X\nC = 1 << 2 ,\n#endif\nD = 'd',\nE\n};";
  const lastValues = (count) => {
    const scanned = scan(`enum e {\n${rows(count, (index) => `V${index} = ${index},\n`)}${tail}`);
    const { members } = outline(scanned).declarations[0];
    expect(members).toHaveLength(count + 5);
    return members.slice(-5).map((one) => [declarationText(scanned, one), valueText(scanned, one), ...one.conditions]);
  };
  expect(lastValues(30_000)).toEqual(lastValues(1));
});

test.each(["1, 2, A,\n", '{ 1, "a" },\n', 'ROW(a, 1, "x")\n'])("rows such as %j cost no tokens", (row) => {
  const scanned = scan(`${row.repeat(100_000)};\nint y;`);
  expect(tokenize(scanned, preprocess(scanned)).length).toBeLessThan(BULK_DATA_TOKENS + 10);
  expect(sketch(outline(scanned).declarations.at(-1))).toBe("variable y");
});

import { expect, test } from "vitest";
import { outline, scan, signatureOf, typeOf, valueText } from "../src/index.js";

/** What `read` gives for the last declaration, or for its last member. */
function last(read, text, isMember = false) {
  const scanned = scan(text);
  const declaration = outline(scanned).declarations.at(-1);
  return read(scanned, isMember ? declaration.members.at(-1) : declaration);
}

test.each([
  ["const char *s", "const char *"],
  ["int a[4]", "int [4]"],
  ["char *argv[]", "char *[]"],
  ["void (*f)(int)", "void (*)(int)"],
  ["void (CALL *f)(int f)", "void (*)(int f)"],
  ["void (*f) OF((int n))", "void (*)(int n)"],
  ["int n __attribute__((unused))", "int"],
  ["struct node *node", "struct node *"],
  ["unsigned /* c */\n long n", "unsigned long"],
  ["char *const restrict p", "char *const restrict"],
  ["T a __unused", "T"],
  ["__rte_unused __u32 a", "__u32"],
  ["IN_CAP(n) const T *t", "const T *"],
  ["size_t", "size_t"],
  ["int (*)(void)", "int (*)(void)"],
  ["...", undefined],
])("the parameter %j is a %s", (param, type) => {
  expect(last(signatureOf, `void g(int n, ${param});`).params[1].type).toBe(type);
});

test.each([
  ["GIT_EXTERN(int) f();", "int"],
  ["GIT_EXTERN(const git_oid *) f(void);", "const git_oid *"],
  ["extern SDL_DECLSPEC bool SDLCALL f();", "bool"],
  ["extern DECLSPEC const char * SDLCALL f();", "const char *"],
  ["API UINT32 f();", "UINT32"],
  ["MY_API BOOL WINAPI f();", "BOOL"],
  ["static __rte_always_inline struct s *\nf(void) { }", "struct s *"],
  ["__attribute__((pure)) av_cold unsigned long f(void);", "unsigned long"],
  ["API STACK_OF(X509) *f(void);", "STACK_OF(X509) *"],
  ["typedef T *(CALL *f)(int);", "T *"],
  ["void (*signal(int n, void (*h)(int)))(int);", "void (*)(int)"],
])("%j gives %s", (text, type) => {
  expect(last(signatureOf, text).returns).toEqual([type]);
});

test("a macro has names but no types, and a variable has no signature", () => {
  expect(last(signatureOf, "#define M(a, ...) a")).toEqual({ params: [{ name: "a" }, { name: "..." }], returns: [] });
  expect(last(signatureOf, "int a;")).toBeUndefined();
});

test.each([
  ["extern API const T t[2][N];", "const T [2][N]"],
  ["static int *a = 0, b[2] = { 1 };", "int [2]"],
  ["T x __aligned(8);", "T"],
  ["typedef struct s s;", "struct s"],
  ["typedef struct s { int a; } s, *p;", "struct s"],
  ["typedef struct { int a; } ALIGNED(8) *t;", "struct {…} *"],
  ["typedef int (CALL *name)(int a);", "int (*)(int a)"],
  ["typedef int WRAP(name)(int a);", "int (int a)"],
  ["int f(void);", undefined],
])("the type of %j is %s", (text, type) => {
  expect(last(typeOf, text)).toBe(type);
});

test.each([
  ["unsigned a:1, b:2;", "unsigned : 2"],
  ["T PRIVATE(a)[4];", "T [4]"],
  ["int (*PRIVATE(f))(void *);", "int (*)(void *)"],
  ["LIST(item) next;", "LIST(item)"],
  ["union { int a; } u;", "union {…}"],
])("the field %j is a %s", (text, type) => {
  expect(last(typeOf, `struct s { ${text} };`, true)).toBe(type);
});

test("an old-style definition has names for parameters, and may have no result", () => {
  expect(last(signatureOf, "f(n) short n; { }")).toEqual({ params: [{ name: "n" }], returns: [] });
});

test("a value is whole", () => {
  expect(last(valueText, '#define M \\\n  f("a  b", /* c */ \\\n    2)')).toBe('f("a  b", 2)');
  expect(last(valueText, "#define M")).toBeUndefined();
  expect(last(valueText, "enum { A = 1 |\n 2 };", true)).toBe("1 | 2");
});

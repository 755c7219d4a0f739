import { expect, test } from "vitest";
import cdoc from "../src/index.js";
import { read } from "./read.js";

test.each([
  ["void A_BI_(Create,\n Thing)(void);", "<A>Create<BI>Thing", "void <A>Create<BI>Thing(void)"],
  ["typedef int (*pT_(fn))(pT_(type) *);", "<pT>fn", "typedef int (*<pT>fn)(<pT>type *)"],
  ["void PRIVATE_T_(x)(int a) {}", "PRIVATE_T_(x)", "void PRIVATE_T_(x)(int a)"],
  ["void Foo_(int);", "Foo_", "void Foo_(int)"],
  ["void my_free_(Thing);", "my_free_", "void my_free_(Thing)"],
  ['const char *s = "T_(x)";', "s", 'const char *s = "T_(x)"'],
  ["static_t f(int a /* b */, int c);", "f", "static_t f(int a, int c)"],
])("%j", async (code, name, declaration) => {
  const { entries } = await read(`/** A. */\n${code}`);

  expect(entries).toMatchObject([{ name, declaration, hidden: undefined }]);
});

test("the summary shows the whole type of a function that returns a function pointer", async () => {
  const { page } = await read("/** A. */ void (*on(int code))(char);");

  expect(page).toContain("| `void (*)(char)` | [`on`](#on) | `int code` |");
});

test("a function's entry has a parameter for each name", async () => {
  const { entries } = await read("/** Adds. More.\n @param a, b: Terms. */ int T_(add)(int a, int b, char *, ...);");

  expect(entries[0]).toMatchObject({
    aliases: ["add"],
    summary: [{ text: "Adds." }],
    declaredParams: ["a", "b", "", "..."],
    params: [{ name: "a" }, { name: "b" }],
  });
});

test.each([
  ["modern", "\n\n", "f"],
  ["modern", "\n\n\n", "a.h"],
  ["classic", "\n\n\n\n", "f"],
  ["classic", " /* b */ ", "a.h"],
  ["classic", "\n#define B\n", "a.h"],
])("%s: a comment and then %j describes %s", async (generation, gap, name) => {
  const { preamble, entries } = await read(`/** A. */${gap}void f(void);`, { generation });

  expect([preamble, ...entries].find(({ comment }) => comment === "A.").name).toBe(name);
});

test("a tag and a typedef of one name are told apart", async () => {
  const { page } = await read(
    "/** <typedef:n> <tag:n> */\n\n\n/** T. */ typedef struct n n;\n/** S. */ struct n { int a; };",
  );

  expect(page).toContain("[`n`](#n) [`n`](#n-1)");
});

test("a body that is never closed costs no later entry", async () => {
  const { entries, messages } = await read("/** A. */ void f(void) {\n/** B. */ void g(void) {}");

  expect(entries.map(({ name }) => name)).toEqual(["f", "g"]);
  expect(messages).toEqual([expect.stringMatching(/^a.h:1:24: .*unbalanced-brace/)]);
});

test.each([
  ["/** A. */", {}, "classic"],
  ["/** A. */", { unmarked: "modern" }, "modern"],
  ["/** @license A. */", {}, "modern"],
  ["/** @license A.\n * @param a: B. */", { unmarked: "modern" }, "classic"],
  ["/* @title A */ /** <fn:a> `\\@title` */", {}, "modern"],
  ["/** @title A */", { generation: "modern" }, "modern"],
])("%j with %j is %s", async (text, options, generation) => {
  expect((await read(text, options)).preamble.data.generation).toBe(generation);
});

test("a summary that comes from @return is not shown as the description too", async () => {
  const { entries } = await read("/** @return The size. */ int f(void);");

  expect(entries).toMatchObject([{ summary: [{ text: "The size." }], body: [] }]);
});

test("a file without comments gives no page", async () => {
  expect((await read("void f(void);")).page).toBe("");
});

test.each([
  [cdoc.sample, 1],
  ["/** @param[input_size] A. */ /** \\see{a} */", 2],
  ["/** @param[in] a B. @param[in, out] c D. @param[inout] e F. @param[out] g H. */", 0.01],
  ['char *s = "/** @allow */";', 0],
])("detects %j", (text, evidence) => {
  expect(cdoc.detect({ path: "a.h", text })).toBe(evidence);
});

test("public declarations have the names of the entries", () => {
  const found = cdoc.publicDeclarations({ path: "a.h", text: "#define N 1\nvoid T_(add)(int);" });

  expect(found.map(({ name }) => name)).toEqual(["<T>add"]);
});

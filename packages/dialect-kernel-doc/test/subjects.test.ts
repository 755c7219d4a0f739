import { expect, test } from "vitest";
import { buildWith, comment } from "../../../tests/support/named-comments.js";
import kernelDoc from "../src/index.js";

const build = (input, settings) => buildWith(kernelDoc, input, settings);

test.each([
  "f - Does.",
  "f() - Does.",
  "f: Does.",
  "f(): - Does.",
  "f(int a) -- Does.",
  "f() Does.",
  "f\nDoes.",
  "f\u00A0-\u00A0Does.",
])("the head %j names f", async (head) => {
  const { entry, warnings } = await build(`${comment(head)}int f(int a);`);
  expect(entry("f").summary).toEqual([{ type: "text", text: "Does." }]);
  expect(warnings).toEqual([]);
});

test("a struct and a function of one name are two entries", async () => {
  const { page, shown } = await build(
    `${comment("stat() - The call.")}${comment("@struct stat - The type.")}struct stat { int a; };\nint stat(void);`,
  );
  expect(shown).toEqual(["type stat", "member a", "function stat"]);
  expect(page).toContain("int stat(void);\n```\n\nThe call.");
  expect(page).toContain("};\n```\n\nThe type.");
});

test("the header wins, and the source fills its gaps under the header's names", async () => {
  const { page, entry, warnings } = await build({
    "a.c": `${comment("f - Second.\n@x: Lost.\n@y: Filled.\n\nMore.")}int f(int x, int y) {}`,
    "a.h": `${comment("f - First.\n@a: Kept.")}int f(int a, int b);`,
  });
  expect(entry("f").location.file).toBe("a.h");
  expect(page).toContain("First.\n\nSecond.\n\nMore.\n\n**Parameters**\n\n- `a`: Kept.\n- `b`: Filled.");
  expect(warnings).toEqual([]);
});

test("a macro call below the comment stands in for a declaration", async () => {
  const { entry, shown, warnings } = await build({
    "a.c": [
      `${comment("sys_nap - Sleeps.\n@ms: Time.")}SYSCALL_DEFINE1(nap, int, ms)\n{\n}\n`,
      `${comment("big_lock - Guards.")}DEFINE_MUTEX(big_lock);\n`,
      `${comment("own_lock - Guards.")}static DEFINE_MUTEX(own_lock);\n`,
    ].join("\n"),
  });
  expect(shown).toEqual(["function sys_nap", "variable big_lock"]);
  expect(entry("sys_nap").declaration).toBe("SYSCALL_DEFINE1(nap, int, ms)");
  expect(warnings).toEqual([]);
});

test("a macro call stands in even where it expands to other names", async () => {
  const { entry, shown, warnings } = await build({
    "event.h": "#define EVENT(name, type) void emit_##name(type value);\n",
    "a.h": `#include "event.h"\n${comment("woke - A task woke.")}EVENT(woke, int)\n${comment("slept - It slept.")}EVENT(slept, long)\n`,
  });
  expect(shown.map((row) => row.split(" ")[1])).toEqual(["woke", "slept"]);
  expect(entry("woke").declaration).toBe("EVENT(woke, int)");
  expect(entry("slept").declaration).toBe("EVENT(slept, long)");
  expect(warnings).toEqual([]);
});

test("an ordinary first word is a head only if some file declares it", async () => {
  const text = `${comment("nap - Sleeps.")}int doze(void);\n${comment("Note: Wakes. Soon.")}int wake(void);`;
  const { entry, shown, warnings } = await build({ "a.h": text, "b.h": "int nap(void);" });
  expect(shown).toEqual(["function wake", "function nap"]);
  expect(entry("nap").comment).toBe("nap - Sleeps.");
  expect(warnings).toEqual(["5 no-head"]);
});

test("comments without a head describe what they stand beside, and warn once", async () => {
  const { page, entry, warnings } = await build("/** A pair. Of two. */\nstruct s {\nint a; /**< Left. */\n};");
  expect(entry("s").summary).toEqual([{ type: "text", text: "A pair." }]);
  expect(page).toContain("`int a`: Left.");
  expect(warnings).toEqual(["1 no-head"]);
});

test("a type that is declared nowhere keeps its members' text", async () => {
  const { page, warnings } = await build(comment("struct gone - Was.\n@a: Left."));
  expect(page).toContain("**Members**\n\n- `a`: Left.");
  expect(warnings).toEqual(["1 unknown-subject"]);
});

test("a comment that is never closed costs nothing before it", async () => {
  const { shown, warnings } = await build(`${comment("f - Does.")}int f(void);\n/** DOC: End`);
  expect(shown).toContain("function f");
  expect(warnings).toEqual(["5 unclosed-comment"]);
});

test("macro calls in a body are members, and so are the fields of a group", async () => {
  const body = "DECLARE_FLEX_ARRAY(u8, data); FIELD(int, odd); struct_group(pair, int x; DECLARE_BITMAP(y, 2););";
  const { shown, page, warnings } = await build(
    `${comment("struct s - S.\n@odd: Odd.\n@pair: Both.\n@y: Bits.")}struct s { ${body} };`,
  );
  expect(shown).toEqual(["type s", "member data", "member odd", "member pair", "member x", "member y"]);
  expect(page).toContain("- `pair`: Both.\n- `int x`\n- `DECLARE_BITMAP(y, 2)`: Bits.");
  expect(warnings).toEqual([]);
});

test("private marks hold across nested bodies, and end with the type", async () => {
  const body = "/* private: */ union { int a; /* public: */ int b; /* private: */ }; int c;";
  const { shown, entry, warnings } = await build(
    `${comment("struct s - S.\n@c: Secret.")}struct s { ${body} };\n${comment("struct t - T.")}struct t { int d; };`,
  );
  expect(shown).toEqual(["type s", "member b", "type t", "member d"]);
  expect(entry("s").declaration).toBe("struct s { union { int b; }; };");
  expect(warnings).toEqual([]);
});

test("a member's own comment keeps the lines about its arguments", async () => {
  const { page } = await build(
    `${comment("struct s - S.")}struct s {\nint dev;\n${comment("@run: Runs.\n\n@dev: Its device.")}int (*run)(int dev);\n};`,
  );
  expect(page).toContain("- `int dev`\n");
  expect(page).toContain("Runs.\n\n  `dev`: Its device.");
});

test("a stale member warns, and is listed last", async () => {
  const { page, warnings } = await build(`${comment("enum e - E.\n@OLD: Gone.\n@A: Here.")}enum e { A };`);
  expect(page).toContain("- `A`: Here.\n- `OLD`: Gone.");
  expect(warnings).toEqual(["3 unknown-param"]);
});

test("what takes only `...` may have any parameter", async () => {
  expect((await build(`${comment("m_x - M.\n@a: A.")}#define m_x(...) 0`)).warnings).toEqual([]);
});

test("with public files, a comment in the source counts for what they declare", async () => {
  const { shown, page } = await build(
    {
      "a.h": `${comment("f - First.")}int f(void);\nstruct s;`,
      "a.c": `${comment("f - Second.")}int f(void) {}\n${comment("g_x - Inner.")}int g_x(void) {}`,
      "own.h": `${comment("struct s - Opaque.\n@a: Secret.")}struct s { int a; };`,
    },
    { publicFiles: new Set(["a.h"]) },
  );
  expect(shown).toEqual(["function f", "type s"]);
  expect(page).toContain("First.\n\nSecond.");
  expect(page).not.toContain("Secret");
});

test("with `plain`, other comments count, but a private mark is none", async () => {
  const text = `/* Plain. */\nint f(void);\n\n${comment("struct s - S.")}struct s {\nint a;\n/* private: own */\nint b;\n/* public: */\nint c;\n};`;
  const { shown, page } = await build(text, { options: { plain: true } });
  expect(shown).toEqual(["function f", "type s", "member a", "member c"]);
  expect(page).not.toMatch(/private|public/);
});

test("in a huge input, the declarations that comments name are still found", async () => {
  const { entry, entries, warnings } = await build({
    "a.c": `${comment("far_f - F.")}${comment("FAR_M - M.")}${comment("struct far_s - S.")}${comment("FAR_V - V.")}`,
    "a.h": "int far_f(void);\n#define FAR_M 1\nstruct far_s {\n\tint a;\n};\nenum e {\n\tFAR_V,\n};",
    ...Object.fromEntries(Array.from({ length: 2000 }, (_, at) => [`padding${at}.h`, "int other(void);"])),
  });
  expect(["far_f", "FAR_M", "far_s", "FAR_V"].map((name) => entry(name).location.file)).toEqual(Array(4).fill("a.h"));
  expect(entries).toHaveLength(6);
  expect(warnings).toEqual([]);
});

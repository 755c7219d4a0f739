import { generate } from "@docgenrc/core/build";
import gfm from "@docgenrc/flavour-gfm";
import { expect, test } from "vitest";
import { buildWith, comment } from "../../../tests/support/named-comments.js";
import gtkDoc from "../src/index.js";

const build = (input, settings) => buildWith(gtkDoc, input, settings);

test("comments without a head are left out, and warn once", async () => {
  const { shown, warnings } = await build("/** Does. */\nint f(void);\n/**\n * Note: this too.\n */\nint g(void);");
  expect(shown).toEqual([]);
  expect(warnings).toEqual(["1 no-head"]);
});

test("a second comment adds its text", async () => {
  const { page } = await build({
    "a.c": comment("a_f:\n@a: one\n\nFirst."),
    "b.c": comment("a_f:\n@a: two\n\nSecond."),
    "a.h": "int a_f(int a);",
  });
  expect(page).toContain("First.\n\nSecond.\n\n**Parameters**\n\n- `a`: one\n- `a`: two");
});

test("a parameter may have the name that either declaration gives it", async () => {
  const { entry, warnings } = await build({
    "a.c": `${comment("a_f:\n@y: two\n@a: one")}int a_f(int x, int y) {}`,
    "a.h": "int a_f(int a, int b);",
  });
  expect(entry("a_f").params.map(({ name }) => name)).toEqual(["a", "b"]);
  expect(warnings).toEqual([]);
});

test("a typedef and a struct in different headers are one type, whose members a source describes", async () => {
  const { entry, shown, page } = await build({
    "a.c": comment("ABox:\n@w: wide\nSince: 1.2\n\nA box."),
    "box.h": "struct _ABox { int w; /* < protected > */ int h; };",
    "types.h": "typedef struct _ABox ABox;",
  });
  expect(shown).toEqual(["type ABox", "member w"]);
  expect(entry("ABox").declaration).toBe("typedef struct _ABox ABox;\nstruct _ABox { int w; };");
  expect(entry("ABox").tags).toBeUndefined();
  expect(page).toContain("`int w`: wide\n  Since: 1.2");
});

test("a type that only a source has is shown without its body", async () => {
  const { entry, warnings } = await build({ "a.c": `${comment("ABox:\n\nA box.")}struct _ABox { int secret; };` });
  expect(entry("ABox").declaration).toBe("struct _ABox;");
  expect(warnings).toEqual([]);
});

test("a macro call without a semicolon declares its name, and is no part of what follows", async () => {
  const { entry } = await build({
    "a.c": comment("ABox:\n\nA box.") + comment("a_f:\n\nDoes."),
    "a.h": "A_API\nG_DECLARE_FINAL_TYPE (ABox, a_box, A, BOX, GObject)\nint a_f(void);",
  });
  expect(entry("ABox")).toMatchObject({ kind: "type", declaration: expect.stringMatching(/^A_API\nG_DECLARE.*\)$/) });
  expect(entry("a_f")).toMatchObject({ declaration: "int a_f(void);", signatures: [{ returns: ["int"] }] });
});

test("an enum value may have a comment of its own", async () => {
  const { page, warnings } = await build(`${comment("A_ON:\n\nLit.\n\nSince: 2")}typedef enum { A_ON } AMode;`);
  expect(page).toContain("- `A_ON`: Lit.\n\n  **Since:** 2");
  expect(warnings).toEqual([]);
});

const BOX = {
  "box.c": [
    comment("ABox:\n\nSee #ABox:max-width."),
    comment("ABox:max_width:\n\nWide."),
    comment("AOwn::hit:\n\nHit."),
  ].join(""),
  "box.h": "typedef struct _ABox ABox;",
  "own.h": "typedef struct _AOwn AOwn;",
};

test("a property stands on its type's page, and answers to either spelling", async () => {
  const sources = Object.entries(BOX).map(([path, text]) => ({ path, text }));
  const { files } = await generate({ inputs: [{ dialect: gtkDoc, sources }], output: { flavour: gfm } });
  const page = files.find(({ path }) => path === "box.h.md").content;
  expect(page).toContain("## Properties\n\n### `ABox:max_width`");
  expect(page).toContain("[`ABox:max-width`](#aboxmax_width)");
});

test("with public files, only a public type's properties and signals are shown", async () => {
  const { shown } = await build(BOX, { publicFiles: new Set(["box.h"]) });
  expect(shown.toSorted()).toEqual(["property ABox:max_width", "type ABox"]);
});

test("a section holds what follows it, and what the header of its base name describes", async () => {
  const { entry } = await build({
    "box.c": `${comment("a_before:")}${comment("SECTION:box\n@include: a.h\n@See_Also: a_own()")}${comment("a_after:")}`,
    "all.h": "int a_before(void);\nint a_after(void);",
    "box.h": `${comment("a_own:")}int a_own(void);`,
  });
  expect(["a_before", "a_after", "a_own"].map((name) => entry(name).groups)).toEqual([undefined, ["box"], ["box"]]);
  expect(entry("box").tags.map(({ name }) => name)).toEqual(["include", "see"]);
});

test("annotations are kept in the entry's data", async () => {
  const { entry } = await build(`${comment("a_f: (rename-to a_g)\n@a: (type utf8): one")}int a_f(int a);`);
  expect(entry("a_f").data).toEqual([
    { of: "head", annotations: ["rename-to a_g"] },
    { of: "@a", annotations: ["type utf8"] },
  ]);
});

test.each(["a.h", "a.c"])("a comment in %s describes the field that its head names", async (path) => {
  const files = { "a.h": `${comment("ABox:\n\nA box.")}struct _ABox { int w; int h; };\n`, "a.c": "" };
  files[path] += comment("ABox.w:\n\nThe width.") + comment("a.c:\n\nThe file.");
  const { page, warnings } = await build(files);
  expect(page).toContain("`int w`: The width.");
  expect(warnings).toEqual([expect.stringContaining("no-head")]);
});

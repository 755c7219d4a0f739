import { expect, test } from "vitest";
import { buildLua, words } from "../../lua-docs/test/support.js";
import ldoc from "../src/index.js";

async function read(tags, params = "a, b, c") {
  const comment = tags.replaceAll(/^/gm, "-- ");
  const built = await buildLua(ldoc, `local M = {}\n--- Text.\n${comment}\nfunction M.f(${params}) end\nreturn M\n`);
  return { ...built, f: built.entry("m.f") };
}

test.each([
  ["@param a\n@int[opt=1] b\n@param[optchain] c", "m.f(a[, b=1[, c]])"],
  ["@param[opt] a", "m.f([a], b, c)"],
  ["@param[opt] b", "m.f(a[, b], c)"],
  ["@param[opt] a\n@param[opt] b\n@param[opt={1,2}] c", "m.f([a[, b[, c={1,2}]]])"],
  ["@function f\n@string mode(if it is new) text", "m.f(mode)"],
  ["@function f\n@int opts.key\n@param x", "m.f(opts, x)"],
])("%j is declared as %s", async (tags, declaration) => {
  expect((await read(tags)).f.declaration).toBe(declaration);
});

test("the signature marks what is optional, and keys follow their table", async () => {
  const { f } = await read("@int a.key K\n@tparam[opt=2] {int, ...} b B\n@tab a A", "a, b");
  expect(f.params.map(({ name }) => name)).toEqual(["a", "a.key", "b"]);
  expect(f.signatures[0].params).toEqual([
    { name: "a", type: "tab" },
    { name: "b", type: "{int, ...}", optional: true, default: "2" },
  ]);
});

test("a comment beside a parameter describes it", async () => {
  const { f } = await read("@param a tagged", "\n  a, -- not this\n  b -- the second\n");
  expect(f.params.map(({ body }) => words(body))).toEqual(["tagged", "the second"]);
});

test("a parameter that the code lacks warns, unless the code has ... or it is self", async () => {
  expect((await read("@param z")).warnings).toEqual(["3 unknown-param"]);
  expect((await read("@param z", "...")).warnings).toEqual([]);
  expect((await read("@param a", "self, _, a")).entry("m:f").declaredParams).toEqual(["a"]);
});

test("@error is a last group", async () => {
  const { f } = await read("@error why\n@treturn[2] int two\n@return one");
  expect(f.returns.map(({ type, group }) => [type, group ?? 1])).toEqual([
    [undefined, 1],
    ["int", 2],
    ["nil", 3],
    ["string", 3],
  ]);
});

test("a tag in a fence is text, and a fence that never closes swallows none", async () => {
  expect((await read("```\n@param a\n```")).f.params).toBeUndefined();
  expect((await read("```\n@param a")).f.params).toHaveLength(1);
});

test("no-break spaces hide no tag", async () => {
  expect((await read("\u00A0@tparam\u00A0{int}\u00A0a\u00A0text")).f.params).toMatchObject([
    { name: "a", type: "{int}" },
  ]);
});

test("callouts, labelled paragraphs and dropped tags", async () => {
  const { f, warnings } = await read("@deprecated use g\n@todo more\n@since 2\n@pragma nostrip");
  expect(f.deprecated).toBe(true);
  expect(f.body.map((part) => part.title ?? part.prose[0])).toEqual(["Text.", "Deprecated", "To do"]);
  expect([f.summary, f.tags, warnings]).toEqual([["Text."], [{ name: "since", body: ["2"] }], []]);
});

test("an unknown tag keeps its modifiers", async () => {
  expect((await read("@client[opt=focus] a the window")).f.tags).toEqual([
    { name: "client", body: ["[opt=focus] a the window"] },
  ]);
});

test("an unknown tag warns once for each name, in all files", async () => {
  const text = "--- F.\n-- @odd some text\nfunction f() end\n";
  expect((await buildLua(ldoc, { "a.lua": text, "b.lua": text })).warnings).toEqual(["2 unknown-tag"]);
});

test("a comment with tags and no subject warns, and broken code costs only itself", async () => {
  const { shown, warnings } = await buildLua(
    ldoc,
    "local M = {}\n--- Lost.\n-- @param x\nprint(1)\nlocal = 2\n--- F.\nfunction M.f() end\n--[[ open\n",
  );
  expect(shown).toEqual(["function m.f"]);
  expect(warnings.sort()).toEqual(["2 no-subject", "5 syntax-error", "8 unclosed-comment"]);
});

test("the functions of a .luadoc file need no end", async () => {
  const built = await buildLua(ldoc, { "m.luadoc": "--- F.\nfunction m.f(a)\n\n--- G.\nfunction m.g(b)\n" });
  expect([built.shown, built.warnings]).toEqual([["function m.f", "function m.g"], []]);
});

test("references try the module, the full name and the parent packages", async () => {
  const module = (name, body) => `--- M.\n-- @module ${name}\n\n${body}`;
  const named = (name, text = "") => `--- Text. ${text}\n-- @function ${name}\n\n`;
  const text =
    "@{own} @{spin} @{Top.spin} @{z.far} @{c.near} `own` `f` `missing` @{io.open}\n-- @see own, open(2), gone";
  const { targets, warnings } = await buildLua(ldoc, {
    "b.lua": module("a.b", named("f", text) + named("own") + named("Top:spin")),
    "c.lua": module("a.c", named("near") + named("own")),
    "z.lua": module("z", named("far")),
  });
  const own = "a.b.own";
  expect(targets("a.b.f")).toEqual([own, "Top:spin", "Top:spin", "z.far", "a.c.near", own, undefined, own, undefined]);
  expect(warnings).toEqual(["5 unresolved-reference"]);
});

import { generate } from "@docgenrc/core/build";
import { code } from "@docgenrc/core/plugin";
import { describe, expect, test } from "vitest";
import flavour from "../src/index.js";

async function write(entries, options = {}) {
  const placed = entries.map((entry) => ({ location: { file: "src/a.c", line: 1 }, language: "lua", ...entry }));
  const dialect = { contract: 1, name: "given", extensions: [], parse: () => placed };
  const inputs = [{ dialect, sources: [{ path: "a", text: "" }] }];
  const { files, diagnostics } = await generate({ inputs, output: { flavour, options } });
  expect(diagnostics).toEqual([]);
  return Object.fromEntries(files.map(({ path, content }) => [path, content]));
}

const inModule = (module, entries) => entries.map((entry) => ({ module, ...entry }));
const fn = (name, more = {}) => ({ kind: name.includes(":") ? "method" : "function", name, ...more });
const called = (...params) => [{ params, returns: [] }];

/** The lines between the module's table and its `return`. */
async function body(entries, options) {
  const files = await write([...inModule("m", entries), { kind: "module", name: "app_task" }], options);
  const lines = files["m.lua"].split("\n").filter(Boolean);
  return lines.slice(lines.indexOf("local m = {}") + 1, -1);
}

test("a module is a class in a file of its name, without what is hidden, and there is no index", async () => {
  const module = { kind: "module", name: "a.b", body: ["Text."] };
  const rest = [fn("a.b.f"), fn("a.b.g", { hidden: true }), { kind: "page", name: "guide", body: ["Read."] }];
  expect(await write([module, ...inModule("a.b", rest)])).toEqual({
    "a/b.lua": "---@meta a.b\n\n--- Text.\n---@class a.b\nlocal b = {}\n\nfunction b.f() end\n\nreturn b\n",
  });
});

test("entries in no module are globals in a file named after their source", async () => {
  const signatures = [{ params: [{ name: "n", type: "int" }, { type: "char *" }], returns: ["bool"] }];
  const none = [{ params: [{ type: "void" }], returns: ["void"] }];
  const entries = [fn("f", { signatures, returns: [{ body: ["ok"] }] }), fn("lib.sub.g", { signatures: none })];
  expect((await write(entries))["src/a.lua"].split("\n").filter(Boolean)).toEqual([
    "---@meta",
    "---@param n integer",
    "---@param arg2 any (char *)",
    "---@return boolean # ok",
    "function f(n, arg2) end",
    "lib = {}",
    "lib.sub = {}",
    "function lib.sub.g() end",
  ]);
});

test("an owner is the module, a table in it, or a class that is declared once", async () => {
  const names = ["mime_part:a", "mimepart.layer.b", "c", "seal:d", "seal.e", "old:f", "mimepart.end", "seal:while"];
  const entries = [...names.map((name) => fn(name)), fn("g", { global: true })];
  const files = await write(inModule("app_mimepart", entries), { types: { old: "app_mimepart" } });
  expect(files["app_mimepart.lua"].split("\n").filter(Boolean).slice(3, -1)).toEqual([
    "function app_mimepart:a() end",
    "app_mimepart.layer = {}",
    "function app_mimepart.layer.b() end",
    "function app_mimepart.c() end",
    "---@class seal",
    "local seal = {}",
    "function seal:d() end",
    "function seal.e() end",
    "function app_mimepart:f() end",
    'app_mimepart["end"] = function() end',
    'seal["while"] = function(self) end',
    "function g() end",
  ]);
});

test("a module that is a function returns that function", async () => {
  const files = await write(inModule("a.b", [fn("a.b", { signatures: called({ name: "x" }) })]));
  expect(files["a/b.lua"]).toContain("---@param x any\nlocal function b(x) end\n\nreturn b\n");
});

test("a module that is a function and has fields is a class that can be called", async () => {
  const files = await write(inModule("a.b", [fn("a.b", { signatures: called({ name: "x" }) }), fn("a.b.f")]));
  expect(files["a/b.lua"]).toContain("---@class a.b\n---@overload fun(x: any)\nlocal b = {}\n\nfunction b.f() end\n");
});

test("so is any other function with fields", async () => {
  expect(await body([fn("m.log"), fn("m.log.on")])).toEqual([
    "---@class m.log",
    "---@overload fun()",
    "m.log = {}",
    "function m.log.on() end",
  ]);
});

describe("parameters", () => {
  test("are the declared ones, under names that Lua allows", async () => {
    const signatures = called({ name: "end" }, {}, { name: "a" }, { name: "a", default: "1" }, {}, { name: "..." });
    const params = [
      { name: "end", type: "int", body: ["last"] },
      { name: "how" },
      { name: "how.key", body: ["a key"] },
    ];
    expect(await body([fn("f", { signatures, params })])).toEqual([
      "--- **Parameters**",
      "---",
      "--- - `how.key`: a key",
      "---@param end_ integer last",
      "---@param how any",
      "---@param a any",
      "---@param a2? any (default `1`)",
      "---@param arg5 any",
      "---@param ... any",
      "---@overload fun(end_: integer, how: any, a: any, arg5: any, ...: any)",
      "function m.f(end_, how, a, a2, arg5, ...) end",
    ]);
  });

  test("a table does not take the name of its first key", async () => {
    const lines = await body([
      fn("f", { signatures: called({ type: "table" }), params: [{ name: "url", type: "string" }] }),
    ]);
    expect(lines.slice(-3)).toEqual(["--- - `url` (`string`)", "---@param arg1 table", "function m.f(arg1) end"]);
  });

  test("a text of several blocks goes into the description", async () => {
    const lines = await body([fn("f", { params: [{ name: "a", body: ["one of\n\n- x"] }] })]);
    expect(lines.slice(2)).toEqual(["--- - `a`: one of", "---", "---   - x", "---@param a any", "function m.f(a) end"]);
  });
});

test("groups of results merge by position, and a list of types is several results", async () => {
  const returns = [
    { type: "nil,string", group: 1, body: ["failed"] },
    { type: "int", group: 2, name: "count", body: ["done"] },
  ];
  expect(await body([fn("f", { returns })])).toEqual([
    "---@return integer|nil count # failed; or done",
    "---@return string|nil",
    "function m.f() end",
  ]);
});

test.each([
  ["bool/float or func", "boolean|number|function"],
  ["?tab|list", "table|nil"],
  ["{int|string,...}", "(integer|string)[]"],
  ["{[string]=double,...}", "table<string, number>"],
  ["task", "app_task"],
  ["apptask", "app_task"],
  ["int64", "integer"],
  ["list of smudges", "any (list of smudges)"],
  ["string|smudge", "any (string|smudge)"],
  ["{open", "any ({open)"],
  ["constructor", "any (constructor)"],
])("the type %s is %s", async (type, written) => {
  const lines = await body([fn("f", { params: [{ name: "a", type }] })], { types: { int64: "integer" } });
  expect(lines[0]).toBe(`---@param a ${written}`);
});

test("a name that fits two classes finds neither", async () => {
  const lines = await body([fn("f", { returns: [{ type: "task" }] }), { kind: "type", name: "other.task" }]);
  expect(lines[0]).toBe("---@return any # (task)");
});

test("references are code, examples are fenced, and no line reads as a tag", async () => {
  const text = ["As ", { type: "ref", name: "g" }, " does.\n@return is prose ", code("x")];
  expect(await body([fn("f", { body: text, deprecated: true, examples: [{ code: "@x", language: "lua" }] })])).toEqual([
    "--- As `g` does.",
    "--- \u2060@return is prose `x`",
    "---",
    "--- **Example**",
    "---",
    "--- ```lua",
    "--- \u2060@x",
    "--- ```",
    "---@deprecated",
    "function m.f() end",
  ]);
});

test("a summary is shown once, even if the body does not repeat it", async () => {
  const entries = [
    fn("f", { summary: ["Brief."], body: ["More."] }),
    fn("g", { summary: ["Same."], body: ["Same: so"] }),
  ];
  const comments = (await body(entries)).filter((line) => line.startsWith("--- "));
  expect(comments).toEqual(["--- Brief.", "--- More.", "--- Same: so"]);
});

test("a table is a class with fields, and a variable has a type", async () => {
  const fields = ["size", "size", "private", "a-b"].map((name) => ({
    kind: "member",
    name,
    parent: "m.T",
    type: "int",
  }));
  const lines = await body([{ kind: "table", name: "m.T" }, ...fields, { kind: "variable", name: "m.v", type: "T" }]);
  expect(lines.slice(lines.indexOf("---@class m.T"))).toEqual([
    "---@class m.T",
    "---@field size integer",
    "---@field public private integer",
    '---@field ["a-b"] integer',
    "m.T = {}",
    "---@type m.T",
    "m.v = nil",
  ]);
});

test("no empty table is put into a variable that has a type", async () => {
  expect(await body([{ kind: "variable", name: "m.v", type: "table" }, fn("m.v.inner.f")])).toEqual([
    "---@type table",
    "m.v = nil",
    "function m.v.inner.f() end",
  ]);
});

test("what LuaLS annotations said is written back, less the types that no entry has", async () => {
  const entries = [
    { kind: "type", name: "Box", form: "class", generics: ["T"], extends: ["Base", "Gone"] },
    { kind: "member", name: "item", parent: "Box", type: "T", optional: true, body: ["held"] },
    { kind: "type", name: "Base", form: "class" },
    { kind: "type", name: "Verb", form: "alias" },
    { kind: "constant", name: '"GET"', parent: "Verb", body: ["reads"] },
    { kind: "type", name: "m.Hue", form: "enum" },
    { kind: "constant", name: "red", parent: "m.Hue", value: "1" },
    { kind: "constant", name: "tan", parent: "m.Hue", value: "mix()" },
    fn("m.f", {
      generics: ["K: string"],
      params: [{ name: "a", type: "fun(key: K): Gone[]" }],
      overloads: ["fun(): Verb"],
      tags: [{ name: "async" }],
    }),
  ];
  expect(await body(entries.map((entry) => ({ ...entry, typeNotation: "luals" })))).toEqual([
    "--- **Extends:** `Gone`",
    "---@class Box<T>: Base",
    "---@field item? T held",
    "---@class Base",
    "---@alias Verb",
    '---| "GET" # reads',
    "---@enum m.Hue",
    "m.Hue = {",
    "  red = 1,",
    "  tan = (...),",
    "}",
    "---@async",
    "---@generic K: string",
    "---@param a fun(key: K): any[] # (fun(key: K): Gone[])",
    "---@overload fun(): Verb",
    "function m.f(a) end",
  ]);
});

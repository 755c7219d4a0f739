import { expect, test } from "vitest";
import { buildLua, words } from "../../lua-docs/test/support.js";
import luals from "../src/index.js";

const build = (input) => buildLua(luals, input);
const inModule = (text) => build(`local M = {}\n${text}\nreturn M\n`);

test.each([
  ["--- Text.\nM['k'] = 1", ["variable m.k"]],
  ["M.v = 1 ---@type integer", ["variable m.v"]],
  ["M.t = {\n  --- Text.\n  key = function() end,\n}", ["function m.t.key"]],
  ["---@param x string\nM.f = wrap(g)", ["function m.f"]],
  ["--- Text.\nfunction global() end", ["function global"]],
  ["local vim = vim or {}\n--- Text.\nfunction vim.f() end", ["function vim.f"]],
  ["--- Text.\nlocal function g() end\nM.f = g", ["function m.f"]],
  ["local t = {}\n--- Text.\nfunction t.f() end\nM.sub = t", ["function m.sub.f"]],
  ["local t = {}\n--- Text.\nfunction t.f() end\n--- Text.\nfunction t:g() end", ["method t:g"]],
  ["---@field x integer with no class\nM.t = {}", ["variable m.t", "member x"]],
  ["--- Text.\n\nfunction M.f() end", []],
  ["--- Text.\nfunction M._own() end\n--- Text.\nM._VERSION = 1", ["variable m._VERSION"]],
  ["function M.f()\n  --- Text.\n  M.v = 1\n  ---@class Inner\nend", ["type Inner"]],
  ["function M.f()\n  ---@enum E\n  local e = { a = 1 }\nend", ["type E", "constant a"]],
  ["---@class A\n---@class B\n---@field x integer\n---@alias C string", ["type A", "type B", "member x", "type C"]],
  ["---@class C\nlocal c = {\n  x = 1, ---@type integer\n}\n--- Text.\nc.y = 2", ["type C", "member x", "member y"]],
  [
    "---@class O\n---@field x integer\n--- Text.\n---@param o O\nfunction M.f(o) end",
    ["type O", "member x", "function m.f"],
  ],
  [
    "---@class C\n---@private\n---@field x integer\n---@field _y integer\n---@field package string its name",
    ["type C", "member package"],
  ],
  ["---@class (private) C\nlocal c = {}\n--- Text.\nfunction c:f() end", []],
  ["---@nodoc\n---@class C\n---@field x integer\nlocal c = {}\n--- Text.\nfunction c:f() end", ["method C:f"]],
])("%j shows %j", async (text, shown) => {
  expect((await inModule(text)).shown).toEqual(shown);
});

test("a returned function has the module's name, which @meta may give", async () => {
  expect((await build("--- Text.\nreturn function(x) end")).shown).toEqual(["function m"]);
  expect((await build("---@meta a.b\nlocal M = {}\nfunction M.f() end\nreturn M")).shown).toEqual(["function a.b.f"]);
});

test("a table behind a returned proxy is the module's", async () => {
  const text = "local T = {}\n--- Text.\nfunction T.f() end\nreturn setmetatable({}, { __index = T })";
  expect((await build(text)).shown).toEqual(["function m.f"]);
});

test("a class's name wins over the module's, which stays an alias", async () => {
  const { entry } = await build("---@class C\nlocal M = {}\n--- Text.\nfunction M.f() end\nreturn M");
  expect(entry("C.f")).toMatchObject({ parent: "C", module: "m", aliases: ["m.f"] });
  expect(entry("m").type).toBe("C");
});

test("a class that two files declare is one entry, and takes the functions of both", async () => {
  const { entries } = await build({
    "a.lua": "---@class g: B\n\n--- F.\nfunction g.f() end",
    "b.lua": "--- Text.\n---@class g<T>: A\n---@field x T\ng = {}",
    "c.lua": "--- H.\nfunction g.h() end",
  });
  expect(entries.map(({ name, parent }) => `${name} ${parent}`)).toEqual(["g.f g", "g undefined", "x g", "g.h g"]);
  expect(entries[1]).toMatchObject({ form: "class", extends: ["A", "B"], generics: ["T"], global: true });
});

test("@brief opens the page, and ordinary lines that touch a comment are text", async () => {
  const { entry } = await inModule(
    "---@brief [[\n--- Opening.\n---@brief ]]\n\n-- Plain.\n-- luacheck: ignore\n---@async\nfunction M.f() end",
  );
  expect([words(entry("m").body), words(entry("m.f").body)]).toEqual(["Opening.", "Plain."]);
});

test("what the model needs of a function", async () => {
  const { entry, warnings } = await inModule(
    "---@generic K: string, V\n---@param b V|nil\n---@param a? K\n---@vararg any\n---@overload fun(): nil\n---@nodiscard\n" +
      "---@deprecated\n---@return V value # text\nfunction M.f(a, b, ...) end",
  );
  expect(entry("m.f")).toMatchObject({
    declaration: "m.f(a?: K, b: V|nil, ...: any): V",
    signatures: [
      { params: [{ name: "a", optional: true }, { name: "b", optional: true }, { name: "..." }], returns: ["V"] },
    ],
    generics: ["K: string", "V"],
    overloads: ["fun(): nil"],
    returns: [{ type: "V", name: "value", body: ["text"] }],
    tags: [{ name: "nodiscard" }],
    deprecated: true,
    typeNotation: "luals",
  });
  expect(warnings).toEqual([]);
});

test("lines above a field describe it, unless they hang under the one before", async () => {
  const { entry } = await inModule(
    "---@class C\n---@field a string one\n---  more\n--- above\n---@field b string\n---| 'x' # why",
  );
  expect([words(entry("a").body), words(entry("b").body)]).toEqual(["one more", "above - 'x': why"]);
});

test("an exported name with a comment of its own keeps the local's parameters", async () => {
  const { entry } = await inModule(
    "--- G.\n---@param x string\nlocal function g(x) end\nM.new = g\n---@deprecated\nM.old = g",
  );
  expect(entry("m.old")).toMatchObject({ declaration: "m.old(x: string)", deprecated: true });
  expect(entry("m.new").deprecated).toBeUndefined();
});

test("an LDoc comment has its tags read by LDoc's rules", async () => {
  const { entry } = await inModule("--- Text.\n-- @int[opt] x the count\nfunction M.f(x) end");
  expect(entry("m.f")).toMatchObject({ declaration: "m.f([x])", params: [{ type: "int", body: ["the count"] }] });
});

test("exports without a comment are kept for the symbol table", async () => {
  const { undocumented } = await build("---@class C\nlocal M = {}\nfunction M:g(x) end\nfunction M._h() end\nreturn M");
  expect(undocumented.map(({ declaration }) => declaration)).toEqual(["C:g(x)"]);
});

test.each([
  ["local T = {}", "return T", "m"],
  ["---@class a.Stack\nlocal T = {}", "return {}", "a.Stack"],
  ["local T = {}", "return { sub = T }", "m.sub"],
])("a reference may name a table as the code does: %j, %j", async (head, end, shown) => {
  const methods = "---@see T.pop\nfunction T:push() end\n--- Pops.\nfunction T:pop() end";
  const { targets, warnings } = await build(`${head}\n${methods}\n${end}\n`);
  expect([targets(`${shown}:push`), warnings]).toEqual([[`${shown}:pop`], []]);
});

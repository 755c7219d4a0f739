import { expect, test } from "vitest";
import { buildLua, words } from "../../lua-docs/test/support.js";
import ldoc from "../src/index.js";

const build = (input, settings) => buildLua(ldoc, input, settings);
const HEAD = "--- The module.\n-- @module a.b\n";

test.each([
  ["function M.f() end", "function a.b.f"],
  ["function _M:f() end", "method a.b:f"],
  ["function b.f() end", "function a.b.f"],
  ["function T.f() end\nreturn setmetatable(T, {})", "function a.b.f"],
  ["function Other.f() end", "function Other.f"],
  ["function f() end", "function f"],
  ["local function g() end\nreturn { f = g }", "function a.b.f"],
  ["local function g() end\nreturn g", "function a.b"],
  ["\n\nM.v = 1", "variable a.b.v"],
  ["M.t = {}", "table a.b.t"],
  ["-- @function f", "function a.b.f"],
  ["-- @function b.f", "function a.b.f"],
  ["-- @function a.b.c.f", "function a.b.c.f"],
  ["-- @function f\nlocal function hidden() end", "function a.b.f"],
  ["-- @class table\n-- @name t", "table a.b.t"],
  ["-- @name v\n-- @class field", "variable a.b.v"],
  ["-- @field v the text", "variable a.b.v"],
  ["-- @param x the text\nM.f = wrap(g)", "function a.b.f"],
  ["-- @signal item::added", "signal item::added"],
  ["-- @usage\n-- x = 1\n-- @property width\n\nfunction M.f() end", "property width"],
])("a comment above %j describes %s", async (code, expected) => {
  expect((await build(`${HEAD}\n--- Text.\n${code}\n`)).shown).toEqual([expected]);
});

test.each([
  "local function f() end",
  "-- @local\nfunction M.f() end",
  "-- @private\nfunction M.f() end",
  "-- @lfunction f",
])("%j is hidden", async (code) => {
  expect((await build(`${HEAD}\n--- Text.\n${code}\n`)).shown).toEqual([]);
});

test("a local that was declared earlier is hidden, and a function in a function is not", async () => {
  const text = `${HEAD}local f\n--- F.\nfunction f() end\nlocal function new()\n  --- G.\n  function M.g() end\nend\n`;
  expect((await build(text)).shown).toEqual(["function a.b.g"]);
});

test("@alias names the table, and module() the module", async () => {
  expect((await build(`${HEAD}-- @alias api\n\n--- F.\nfunction api.f() end\n`)).shown).toEqual(["function a.b.f"]);
  expect((await build('module("x.y")\n--- F.\nfunction f() end\n')).shown).toEqual(["function x.y.f"]);
});

test("in a class, the class's own name is its constructor, and @section ends a @type", async () => {
  const { shown, entry } = await build(
    "--- C.\n-- @classmod a.C\n\n--- New.\n-- @function C\n\n--- D.\n-- @type D\n-- @field x X\n\n" +
      "--- Makes.\n-- @function make\n-- @constructor\n\n--- Rest.\n-- @section rest\n\n--- F.\n-- @function f\n\n" +
      "--- @section end\n\n--- G.\n-- @function g\n",
  );
  expect(shown.filter((one) => !one.startsWith("subheading"))).toEqual([
    "function a.C",
    "type D",
    "member x",
    "function D.make",
    "method a.C:f",
    "method a.C:g",
  ]);
  expect([entry("a.C:f").subheading, entry("a.C:g").subheading]).toEqual(["Rest", undefined]);
});

test("a second module tag starts another module", async () => {
  const { entries } = await build(
    `${HEAD}\n--- F.\n-- @function f\n\n--- C.\n-- @module c\n\n--- G.\n-- @function g\n`,
  );
  expect(entries.map(({ name }) => name)).toEqual(["a.b", "a.b.f", "c", "c.g"]);
});

test("files that name one module join, with the main text first", async () => {
  const { entries } = await build({ "a.lua": "--- More.\n-- @submodule m\n", "b.lua": "--- Main.\n-- @module m\n" });
  expect(entries.map(({ location, summary, body }) => [location.file, words(summary), words(body)])).toEqual([
    ["b.lua", "Main.", "Main. More."],
  ]);
});

test("banners, ordinary comments and strings say nothing, and a block comment does", async () => {
  const text = `${HEAD}\n--- Banner ---\nfunction M.a() end\n-- Plain.\nfunction M.b() end\nlocal s = [[\n--- No.\n]]\nfunction M.c() end\n--[==[--\n  Block.\n  @int x the text\n]==]\nfunction M.d(x) end\n`;
  const { shown, entry } = await build(text);
  expect(shown).toEqual(["function a.b.d"]);
  expect(entry("a.b.d")).toMatchObject({ body: ["Block."], params: [{ name: "x", type: "int" }] });
});

test("exports without a comment are kept for the symbol table, and other names of a function are its aliases", async () => {
  const text = `${HEAD}local M = {}\n--- F.\nfunction M.f() end\nM.also = M.f\nfunction M.g(x, ...) end\nM.v = 1\nM._own = 2\nlocal function h() end\nreturn M\n`;
  const { undocumented, entry } = await build(text);
  expect(undocumented.map(({ kind, name }) => `${kind} ${name}`)).toEqual(["function a.b.g", "variable a.b.v"]);
  expect(undocumented[0].signatures).toEqual([{ params: [{ name: "x" }, { name: "..." }], returns: [] }]);
  expect(entry("a.b.f").aliases).toEqual(["a.b.also"]);
});

test("a C file without a tag that names something gives nothing, and no warning", async () => {
  expect(await build({ "a.c": "/** Adds.\n * @param a one\n * @odd two words */\nint add(int a);\n" })).toMatchObject({
    entries: [],
    warnings: [],
  });
});

test.each([
  ["--- Main methods\n\n-- Adds.", "Adds.", "Main methods"],
  ["-------\n-- World\n-------\n\n--[[ Adds. ]]", "Adds.", "World"],
  ["--- Sums up.\n\n-- Adds.", "Sums up. Adds.", undefined],
  ["--- Sums up\n\n-- luacheck: ignore", "Sums up", undefined],
  ["--- Sums up\n\n-- function M.old() end", "Sums up", undefined],
])("a function under %j has the text %j and the subheading %j", async (comments, text, subheading) => {
  const { entry } = await build(`local M = {}\n${comments}\nfunction M.add() end\nreturn M\n`);
  expect([words(entry("m.add").body).trim(), entry("m.add").subheading]).toEqual([text, subheading]);
});

test("a reference may name the module's table as the code does", async () => {
  const { targets, warnings } = await build(
    "local List = {}\n--- Pushes.\n-- @see List.pop\nfunction List:push() end\n--- Pops.\nfunction List:pop() end\nreturn List\n",
  );
  expect([targets("m:push"), warnings]).toEqual([["m:pop"], []]);
});

test("a module's tag that `require` cannot take is its title, and references may use it", async () => {
  const text =
    "--- Dials.\n-- @module sun-dial\nlocal M = {}\n--- As @{sun-dial.g}.\nfunction M.f() end\n--- G.\nfunction M.g() end\nreturn M";
  const { entry, shown, targets } = await buildLua(ldoc, { "dial.lua": text });
  expect([shown, targets("dial.f")]).toEqual([["function dial.f", "function dial.g"], ["dial.g"]]);
  expect(entry("dial")).toMatchObject({ title: "sun-dial", formerUrls: ["modules/sun-dial.html"] });
});

test("a tag may leave out the module before a nested table", async () => {
  const text = "local M = { op = {} }\n--- Adds.\n-- @name op.add\nM.op.add = function(a) end\nreturn M";
  expect((await buildLua(ldoc, text)).shown).toEqual(["function m.op.add"]);
});

test("a section's id of several words is not its text", async () => {
  const { entries } = await buildLua(ldoc, "--- Small tools\n-- @section Small tools\n\n--- F.\nfunction M.f() end");
  expect(entries.find(({ kind }) => kind === "subheading")).toMatchObject({ title: "Small tools", body: [] });
});

test("a method that borrows a function stands under its class, and not in the function's section", async () => {
  const text = `local M = {}
--- Cars
-- @section cars

--- Drives.
function M.drive(car) end
local mt = { __index = { drive = M.drive } }
--- Makes one.
function M.new_car() return setmetatable({}, mt) end
return M`;
  const { entry } = await buildLua(ldoc, text);
  expect([entry("m.drive").subheading, entry("Car:drive").subheading]).toEqual(["Cars", undefined]);
});

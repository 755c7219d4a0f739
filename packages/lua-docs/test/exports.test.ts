import { expect, test } from "vitest";
import luals from "../../dialect-luals/src/index.js";
import plain from "../../dialect-plain/src/index.js";
import { buildLua, words } from "./support.js";

const build = (text, others) => buildLua(plain, text, { others });
const inModule = (text, others) => build(`local M = {}\n${text}\nreturn M\n`, others);
const calls = ({ entries }) =>
  entries.filter(({ hidden, signatures }) => !hidden && signatures).map(({ declaration }) => declaration);

const WRAP = "local function wrap(fn) return function(...) return fn(...) end end\n";

test.each([
  ["a wrapper of the file", `${WRAP}local function f(a) end\nM.f = wrap(f)\nM.g = M.f`, ["m.f(a)", "m.g(a)"]],
  ["a wrapper from elsewhere", "M.f = async.wrap(function(self, a) end, 2)", ["m:f(a)"]],
  ["no wrapper", "M.timer = vim.defer_fn(function() end, 1)\nM.ok = pcall(function() end)", []],
  [
    "a wrapper that fills an argument",
    "local function bind(fn) return function(x) return fn(1, x) end end\nM.f = bind(function(a, b) end)",
    ["m.f(b)"],
  ],
  [
    "a loop over a list",
    'for _, n in ipairs({ "a", "b" }) do M["is_" .. n] = function(x) end end',
    ["m.is_a(x)", "m.is_b(x)"],
  ],
  ["a loop over words", 'for n in ("a b"):gmatch("%S+") do M[n:upper()] = function() end end', ["m.A()", "m.B()"]],
  ["a counting loop", 'local t = { "a" }\nfor i = 1, #t do rawset(M, t[i], function() end) end', ["m.a()"]],
  ["a copying loop", "local t = { f = function(a) end }\nfor k, v in pairs(t) do M[k] = v end", ["m.f(a)"]],
  ["a merge", 'M = vim.tbl_extend("force", M, { f = function(a) end })', ["m.f(a)"]],
  ["a decorator", 'function M.f() end\nM = require("x").decorate(M)', ["m.f()"]],
  ["both branches", "if jit then function M.a() end else function M.b() end end", ["m.a()", "m.b()"]],
  ["only a branch that is taken", "if false then function M.a() end end", []],
  ["a key that is removed", "function M.a() end\nM.a = nil", []],
  ["a key that only a call sets", "function M.a() M.b = function() end end", ["m.a()"]],
  ["__index", "local t = { f = function() end }\nsetmetatable(M, { __index = t })", ["m.f()"]],
  [
    "an __index function",
    "local t = { f = function() end }\nsetmetatable(M, { __index = function(_, k) return t[k] end })",
    ["m.f()"],
  ],
  ["__call", "setmetatable(M, { __call = function(_, a) end })", ["m(a)"]],
  [
    "a registration",
    'function M.add(name, fn) M[name] = fn end\nM.add("f", function(a) end)',
    ["m.add(name, fn)", "m.f(a)"],
  ],
  [
    "a registration that nobody can call",
    'local t = {}\nfunction M.on(name, fn) t[name] = fn end\nM.on("f", function() end)',
    ["m.on(name, fn)"],
  ],
  ["a callback among settings", "M.item = { desc = 1, callback = function() end }", []],
  [
    "an object",
    "local mt = {}\nmt.__index = mt\nfunction mt:go(a) end\nfunction M.new_car() return setmetatable({}, mt) end",
    ["Car:go(a)", "m.new_car()"],
  ],
  [
    "no record of results",
    "function M.a(x) return { target = M.b(x) } end\nfunction M.b(x) return function() end end",
    ["m.a(x)", "m.b(x)"],
  ],
  [
    "a class that borrows the module's functions",
    "local worldMetaTable\nfunction M.new() return setmetatable({}, worldMetaTable) end\nfunction M.add(world, e) end\nworldMetaTable = { __index = { add = M.add } }",
    ["m.new()", "m.add(world, e)", "World:add(e)"],
  ],
  [
    "an object without a class",
    "function M.open() return { read = function(n) end, close = function() end } end",
    ["m.open()", "Object.read(n)", "Object.close()"],
  ],
])("exports are followed through %s", async (_, text, expected) => {
  const built = await inModule(text);
  expect([calls(built), built.warnings]).toEqual([expected, []]);
});

test("a class helper of the file is followed, and a subclass links to its parent", async () => {
  const built = await inModule(`local function class(names, parent)
    local c = {}
    c.__index = c
    for _, name in ipairs(names) do c[name] = function(self, value) end end
    return setmetatable(c, { __index = parent, __call = function(self) return setmetatable({}, self) end })
  end
  local Base = class({ "size" })
  local Box = class({ "lid" }, Base)
  local Inner = class({ "secret" })
  function M.box() return Box() end`);
  expect(calls(built).sort()).toEqual(["Base:size(value)", "Box:lid(value)", "m.box()"]);
  expect(built.entry("Box").extends).toEqual(["Base"]);
});

test("a function of another module comes with its parameters and text, unless it is hidden", async () => {
  const other =
    "local M = {}\n--- Opens.\n---@param a string\nfunction M.f(a) end\n--- Secret.\n---@private\nfunction M.g() end\nreturn M";
  const built = await inModule('for k, v in pairs(require("m.core")) do M[k] = v end', { "lua/m/core.lua": other });
  expect([calls(built), words(built.entry("m.f").body)]).toEqual([["m.f(a: string)"], "Opens."]);
  expect(JSON.stringify(built.entries.filter(({ hidden }) => !hidden))).not.toContain("Secret");
});

test("a module links to one that it inherits from, and opens with the line that loads it", async () => {
  const { entry, targets } = await build({
    "lua/a-b.lua": 'return setmetatable({ g = function() end }, { __index = require("base") })',
    "lua/base.lua": "return { f = function() end }",
  });
  expect([entry("a-b").declaration, entry("a-b.g").declaration]).toEqual(['local a_b = require("a-b")', "a_b.g()"]);
  expect(targets("a-b")).toEqual(["base"]);
});

test("a name counts that another module registers and looks up", async () => {
  const registry =
    "local t = {}\nlocal M = {}\nfunction M:add(name, fn) t[name] = fn end\nreturn setmetatable(M, { __index = function(_, k) end })";
  const built = await build('local r = require("r")\n-- Checks it.\nr:add("same", function(a) end)', {
    "lua/r.lua": registry,
  });
  expect([calls(built), words(built.entry("r.same").body)]).toEqual([["r.same(a)"], "Checks it."]);
});

test.each([
  ["for name in io.lines() do\nM[name] = function() end\nend", 3],
  ['setmetatable(M, {\n__index = function(_, k) return require("m." .. k) end })', 3],
  ["M = build()", 4],
])("%j warns that names are missing", async (text, line) => {
  expect((await inModule(`${text.replace("M = build()", "\nM = build()")}`)).warnings).toEqual([
    `${line} unfollowed-exports`,
  ]);
});

test.each([
  "while true do M.x = 1 end",
  "local function f() return f(), f() end\nM.x = f()",
  'local s = "a"\nfor i = 1, 400 do for j = 1, 400 do for k = 1, 400 do s = s .. s end end end',
  "local t = M\nfor i = 1, 400 do t.next = { up = t, f = function() return t end } t = t.next end",
  'M.x = ("a"):rep(50):match(".-.-.-.-.-.-b")',
])("%j ends, and costs nothing else", async (text) => {
  expect(calls(await inModule(`${text}\nfunction M.last() end`))).toContain("m.last()");
});

test.each([
  ["-- Getters\nfunction M.f() end", ""],
  ["-- public functions\nfunction M.f() end", ""],
  ["-- arithmetic\nM.f = function() end\nM.g = function() end", ""],
  ["-- list the handlers\nfunction M.f() end", "list the handlers"],
  ['-- Makes them all.\nfor _, n in ipairs({ "f" }) do\n-- Sets one.\nM[n] = function() end end', ""],
])("under %j, f has the text %j", async (text, expected) => {
  expect(words((await inModule(text)).entry("m.f").body)).toBe(expected);
});

test("a dotted class on a module without methods does not rename its functions", async () => {
  const { entry } = await buildLua(luals, "---@class a.main\nlocal M = {}\n--- Text.\nfunction M.f() end\nreturn M");
  expect(entry("m.f").aliases).toEqual(["a.main.f"]);
});

test("a commented table that can be called is a function, and keeps its own functions", async () => {
  const code = "M.setup = setmetatable({ buffer = function() end }, { __call = function(_, opts) end })";
  const built = await buildLua(luals, `local M = {}\n--- Text.\n${code}\nreturn M`, { options: { plain: true } });
  expect(calls(built)).toEqual(["m.setup(opts)", "m.setup.buffer()"]);
});

test("a borrowed method does not list its object as a parameter", async () => {
  const code = `local M, worldMt = {}, {}
function M.new() return setmetatable({}, worldMt) end
--- Adds.
---@param world table
---@param ... table
function M.add(world, ...) end
worldMt.__index = { add = M.add }
return M`;
  const { entry, warnings } = await buildLua(luals, code, { options: { plain: true } });
  expect([entry("World:add").declaration, entry("m.add").declaration, warnings]).toEqual([
    "World:add(...: table)",
    "m.add(world: table, ...: table)",
    [],
  ]);
});

test("a TODO note above annotations is no description", async () => {
  const { entry } = await buildLua(
    luals,
    "-- TODO: Find\n-- a name.\n--- A pair.\n---@class pair\n---@field a string\n",
  );
  expect(words(entry("pair").body)).toBe("A pair.");
});

test("a TODO note beside a key is no description", async () => {
  const code = "---@class pair\nlocal M = {\n  a = 1, -- TODO: Rename\n  b = 2, -- The second.\n}\nreturn M";
  const { entries } = await buildLua(luals, code);
  expect(entries.map(({ body }) => words(body)).filter(Boolean)).toEqual(["The second."]);
});

test("a class of MoonScript has the name that its code gives it", async () => {
  const { shown } = await inModule(`local _base_0 = { go = function(self) end }
_base_0.__index = _base_0
_base_0.__class = { __name = "Car" }
function M.new() return setmetatable({}, _base_0) end`);
  expect(shown).toContain("method Car:go");
});

test("a class whose objects a function only uses itself is not listed", async () => {
  const { shown } = await inModule(`local Walker = {}
local mt = { __index = Walker }
function Walker:step() end
function M.show(value) local walker = setmetatable({}, mt) walker:step() return tostring(value) end`);
  expect(shown).toEqual(["function m.show"]);
});

const inLoops = (body) => `for i = 1, 400 do for j = 1, 400 do for k = 1, 400 do ${body} end end end`;

test.each([
  ["a long string", `local s = "${"ab".repeat(100_000)}"\n${inLoops("local x = s:upper() M[s:sub(k)] = 1")}`],
  ["a long list", `local t, kept = {}, {}\nfor i = 1, 499 do t[i] = 1 end\n${inLoops("kept[{}] = { unpack(t) }")}`],
  ["a long expression", inLoops(`local x = 1${"*1".repeat(100_000)}`)],
])("a loop around %s ends", async (_, text) => {
  expect((await inModule(`function M.f() end\n${text}`)).shown).toEqual(["function m.f"]);
});

test("a key of what another module's function gave is a function", async () => {
  const others = { "lua/ui.lua": "return { view = function() return { shut = function(how) end, size = 1 } end }" };
  const built = await inModule('local view = require("ui").view()\nM.shut = view.shut\nM.size = view.size', others);
  expect(calls(built)).toEqual(["m.shut(how)"]);
});

test("a function that makes another table like the module hands out no class", async () => {
  const built = await build(
    "local function new() return { new = new, go = function(a) end, stop = function() end } end\nreturn new()",
  );
  expect(calls(built)).toEqual(["m.new()", "m.go(a)", "m.stop()"]);
});

test("a loop's wrapper that supplies the object is no method", async () => {
  const loop = "for k in pairs(Bus) do M[k] = function(...) return default[k](default, ...) end end";
  const built = await inModule(
    `local Bus = {}\nfunction Bus:send(a) end\nlocal default = setmetatable({}, { __index = function() end })\n${loop}`,
  );
  expect(calls(built)).toContain("m.send(a)");
});

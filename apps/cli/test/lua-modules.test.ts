import { expect, test } from "vitest";
import { workspace } from "../../../tests/support/workspace.js";

const lua = (name, type = "integer") =>
  `local M = {}\n---Does it.\n---@param a ${type}\nfunction M.${name}(a) end\nreturn M\n`;

function shown(files) {
  const { stdout } = workspace(files).run("docgen", ["--flavour", "json", "--stdout"]);
  const entries = JSON.parse(stdout).entries.filter(({ kind, hidden }) => !hidden && /^(?:function|type)$/.test(kind));
  return entries
    .map(({ name }) => name)
    .sort()
    .join(" ");
}

const PLUGIN = {
  "lua/lamp/init.lua": lua("setup", "lamp.Opts"),
  "lua/lamp/types.lua": "---@class lamp.Opts\n---@field height integer\n\n---@class lamp.Unused\n",
  "lua/lamp/extras.lua": lua("dim"),
  "lua/lamp/soot.lua": "local M = {}\nfunction M.count() end\nreturn M\n",
};

test.each([
  ["a help tag", { "doc/lamp.txt": "setup()   *lamp.setup()*\n" }, "lamp.Opts lamp.setup"],
  [
    "a setup call",
    { "README.md": 'require("lamp").setup()\nrequire("lamp.extras")\n' },
    "lamp.Opts lamp.extras.dim lamp.setup",
  ],
  ["nothing", { "README.md": "A lamp.\n" }, "lamp.Opts lamp.Unused lamp.extras.dim lamp.setup lamp.soot.count"],
])("%s names the public modules", (_, manual, names) => {
  expect(shown({ ...PLUGIN, ...manual })).toBe(names);
});

test("test scripts are no modules, but a module that is called test is one", () => {
  const script = "---Checks it.\n---@param a integer\nfunction check(a) end\n";
  expect(shown({ "lua/a/test.lua": lua("run"), "lua/a/x_spec.lua": script, "lua/tests/util.lua": lua("no") })).toBe(
    "a.test.run",
  );
  const rockspec = 'build = { modules = { a = "src/a.lua" } }\ntest = { script = "t/all.lua" }';
  expect(shown({ "a-1.0-1.rockspec": rockspec, "src/a.lua": lua("f"), "t/all.lua": script })).toBe("a.f");
});

test("a module in C is listed without its header, and diff sees a row go", () => {
  const c = (rows) =>
    `static int f(lua_State *L) { return 0; }\nstatic const luaL_Reg r[] = { ${rows} { NULL, NULL } };\nint luaopen_t(lua_State *L) { luaL_newlib(L, r); return 1; }\n`;
  const [both, one] = [c('{ "a", f }, { "b", f },'), c('{ "a", f },')];
  expect(shown({ "src/t.c": both, "src/t.h": "/* Opens it. */\nint luaopen_t(lua_State *L);\n" })).toBe("t.a t.b");
  const { stdout } = workspace({ "old/src/t.c": both, "new/src/t.c": one }).run("docgen", [
    "diff",
    "old",
    "new",
    "--format",
    "json",
  ]);
  expect(JSON.parse(stdout).changes).toMatchObject([{ name: "t.b", category: "breaking" }]);
});

test("config.ld.in is found in a subfolder", () => {
  const ldoc = (name) => `--- M.\n-- @module ${name}\n\n--- F.\n-- @function f\n`;
  expect(
    shown({ "aux/config.ld.in": 'file = { "../src/a.lua" }', "src/a.lua": ldoc("a"), "src/b.lua": ldoc("b") }),
  ).toBe("a.f");
});

test("a public module lists the functions that it inherits from an internal one", () => {
  const init = 'local M = {}\nfunction M.setup() end\nreturn setmetatable(M, { __index = require("lamp.extras") })\n';
  const files = { ...PLUGIN, "lua/lamp/init.lua": init, "README.md": 'require("lamp").setup()\n' };
  expect(shown(files)).toBe("lamp.dim lamp.setup");
});

test("a function in C has the parameters that its heading in the README gives", () => {
  const c = `static int f(lua_State *L) { return g(L); }\nstatic const luaL_Reg r[] = { { "turn", f }, { NULL, NULL } };\nint luaopen_tide(lua_State *L) { luaL_newlib(L, r); return 1; }\n`;
  const readme = "# tide\n\n## API\n\n### `tide.turn(port [, day])`\n\nFinds the next slack water.\n";
  const { stdout } = workspace({ "src/tide.c": c, "README.md": readme }).run("docgen", ["--stdout"]);
  expect(stdout).toContain("```lua\ntide.turn(port[, day])\n```");
});

test("a class that is also a key of its module is linked where it is a type", () => {
  const text =
    "local M = {}\n---@class Lamp\nlocal Lamp = {}\n---@return Lamp\nfunction M.get() end\nM.Lamp = Lamp\nreturn M\n";
  expect(workspace({ "lua/hall.lua": text }).run("docgen", ["--stdout"]).stdout).toMatch(
    /Returns\*\*\n\n\[`Lamp`\]\(#/,
  );
});

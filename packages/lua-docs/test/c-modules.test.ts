import { expect, test } from "vitest";
import ldoc from "../../dialect-ldoc/src/index.js";
import luals from "../../dialect-luals/src/index.js";
import plain from "../../dialect-plain/src/index.js";
import { buildLua, words } from "./support.js";

const CODE = `/* Gives the height. */
static int l_height(lua_State *L) { return 1; }
static int l_close(lua_State *L) { return 0; }
static const luaL_Reg rows[] = { { "height", l_height }, { NULL, NULL } };
`;
const source = (body, more = "") => ({
  "src/t.c": `${CODE}${more}\nint luaopen_sea_tide(lua_State *L) {\n${body}\nreturn 1;\n}\n`,
});

test.each([
  ["luaL_newlib(L, rows);", "", ["function sea.tide.height"]],
  [
    '#if A\nluaL_register(L, "t", rows);\n#else\nlua_newtable(L);\nluaL_setfuncs(L, rows, 0);\n#endif',
    "",
    ["function sea.tide.height"],
  ],
  ["NEW(L, rows);", "#define NEW(L, r) (lua_newtable(L), luaL_setfuncs(L, r, 0))", ["function sea.tide.height"]],
  [
    "luaL_newlib(L, more);",
    "#define ROW(n) { #n, l_##n }\nstatic luaL_Reg more[] = { ROW(close), { 0, 0 } };\n#undef ROW",
    ["function sea.tide.close"],
  ],
  [
    'lua_newtable(L);\nluaL_newlib(L, rows);\nlua_setfield(L, -2, "sub");\nlua_pushinteger(L, 1);\nlua_setfield(L, -2, "MAX");',
    "",
    ["function sea.tide.sub.height", "variable sea.tide.MAX"],
  ],
  [
    'luaL_newmetatable(L, "tide.gauge");\nlua_newtable(L);\nlua_pushcfunction(L, l_close);\nlua_setfield(L, -2, "close");\nlua_setfield(L, -2, "__index");\nluaL_newlib(L, rows);',
    "",
    ["function sea.tide.height", "method Gauge:close", "type Gauge"],
  ],
])("%j registers its names", async (body, more, shown) => {
  const built = await buildLua(plain, source(body, more));
  expect([built.shown.sort(), built.warnings]).toEqual([shown, []]);
});

test("a name has the comment of its C function", async () => {
  const { entry } = await buildLua(plain, source("luaL_newlib(L, rows);"));
  expect([words(entry("sea.tide.height").body), entry("sea.tide.height").location.line]).toEqual([
    "Gives the height.",
    2,
  ]);
});

test("rows that cannot be read warn", async () => {
  const { warnings } = await buildLua(
    plain,
    source("luaL_newlib(L, more);", "static luaL_Reg more[] = { ROW(a), { 0, 0 } };"),
  );
  expect(warnings).toEqual(["5 unfollowed-exports"]);
});

test("a definition file describes the names that it has, and the others stay", async () => {
  const meta =
    "---@meta sea.tide\n---@class Tide\nlocal M = {}\n--- In feet.\n---@param hour number\nfunction M.height(hour) end\nreturn M";
  const body = 'luaL_newlib(L, rows);\nlua_pushcfunction(L, l_close);\nlua_setfield(L, -2, "close");';
  const { shown } = await buildLua(luals, { ...source(body), "tide.lua": meta });
  expect(shown.sort()).toEqual(["function Tide.height", "function sea.tide.close", "type Tide"]);
});

test("under ldoc, a row without a comment is known, and a function without a row is gone", async () => {
  const comments =
    "/// Tides.\n// @module sea.tide\n\n/// Turns.\n// @function turn\nstatic int l_turn(lua_State *L) { return 0; }\n";
  const { shown, undocumented } = await buildLua(ldoc, source("luaL_newlib(L, rows);", comments));
  expect([shown, undocumented.map(({ name }) => name)]).toEqual([[], ["sea.tide.height"]]);
});

test.each([
  ["@module sea.tide", "sea.tide", 'local tide = require("sea.tide")'],
  ["@classmod gauge", "gauge", undefined],
])("under %s, only a name that loads the file has a require line", async (tag, name, line) => {
  const { entry } = await buildLua(ldoc, source("luaL_newlib(L, rows);", `/// Tides.\n// ${tag}\n`));
  expect(entry(name).declaration).toBe(line);
});

test.each([
  ["", "f()"],
  ["const char *path = luaL_checkstring(L, 1); int mode = (int)luaL_optinteger(L, 2, 0);", "f(path[, mode])"],
  ["Gauge *gauge = check_gauge(L, 1); lua_pushnumber(L, 2);", "f(gauge)"],
  ["int a = luaL_checkint(L, 1); use(luaL_checkint(L, 2)); int c = luaL_checkint(L, 3);", "f(a, ...)"],
  ["int a = luaL_checkint(L, 1); return helper(L);", "f(a, ...)"],
  ["int count = lua_gettop(L);", "f(...)"],
  ["if (lua_istable(L, 1)) return 0; int a = luaL_checkint(L, 1);", "f(...)"],
  ["if (x) { int a = luaL_checkint(L, 1); }", "f(...)"],
  ["count = check_ready(L, 1);", "f(...)"],
])("a function that does %j is shown as %s", async (body, call) => {
  const more = `static int l_f(lua_State *L) { ${body} }\nstatic luaL_Reg more[] = { { "f", l_f }, { 0, 0 } };`;
  const { entry } = await buildLua(plain, source("luaL_newlib(L, more);", more));
  expect(entry("sea.tide.f").declaration).toBe(`sea.tide.${call}`);
});

test.each([
  ["/*-----*\\\n* Turns it.\n\\*-----*/\nstatic int l_f(lua_State *L) {}", "Turns it."],
  ["/* What Lua calls. */\nstatic int l_f(lua_State *L);\nstatic int l_g(lua_State *L);", ""],
])("the comment in %j gives %j", async (code, text) => {
  const more = `${code}\nstatic luaL_Reg more[] = { { "f", l_f }, { 0, 0 } };`;
  const { entry } = await buildLua(plain, source("luaL_newlib(L, more);", more));
  expect(words(entry("sea.tide.f").body)).toBe(text);
});

test("the sources that a module includes register their own tables", async () => {
  const gauge = `static int l_new(lua_State *L) { return 1; }
static int make_class(lua_State *L) { luaL_newmetatable(L, "gauge"); luaL_setfuncs(L, rows, 0); return 1; }
static int luaopen_gauge(lua_State *L) {
  lua_pop(L, make_class(L));
  lua_newtable(L); lua_pushcfunction(L, l_new); lua_setfield(L, -2, "new");
  return 1;
}`;
  const main = source('lua_newtable(L);\nluaopen_gauge(L);\nlua_setfield(L, -2, "gauge");', '#include "gauge.c"');
  const built = await buildLua(plain, main, { others: { "src/gauge.c": gauge } });
  expect(built.shown.toSorted()).toEqual(["function sea.tide.gauge.new", "method Gauge:height", "type Gauge"]);
  expect(built.entry("sea.tide.gauge.new").location).toEqual({ file: "src/gauge.c", line: 1 });
});

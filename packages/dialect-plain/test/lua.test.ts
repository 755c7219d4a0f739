import { expect, test } from "vitest";
import { build } from "./support.js";

const inModule = (text) => build({ "m.lua": `local M = {}\n\n${text}\nreturn M\n` });

test.each([
  ["--[[\n  Block.\n]]\nfunction M.f() end", { "m.f": "Block." }],
  ["-- Far.\n-- Away.\n\nfunction M.f() end", { "m.f": "" }],
  ["-- The local.\nlocal function g() end\n-- The export.\nM.f = g", { "m.f": "The export." }],
  ["local t = {}\n-- Inner.\nfunction t.f() end\nM.sub = t", { "m.sub.f": "Inner." }],
  ["-- Its version.\nM.version = 1\nM.count = 0", { "m.version": "Its version." }],
  ["-- function M.old()\n-- end\nfunction M.f() end", { "m.f": "" }],
  ["-- luacheck: ignore\nfunction M.f() end\nfunction slip() end", { "m.f": "" }],
  ["local W = {}\n-- Moves.\nfunction W:move() end\nfunction W:bare() end", { "W:move": "Moves." }],
  ["local W = {}\nlocal mt = { __index = W }\nfunction W:move() end\nfunction W:_own() end", { W: "", "W:move": "" }],
  ["local W = {}\nfunction W:move() end\nfunction M.get() return W end", { W: "", "W:move": "", "m.get": "" }],
])("in Lua, %j lists %j", async (text, texts) => {
  expect((await inModule(text)).texts).toEqual({ m: "", ...texts });
});

test("titles in Lua are subheadings, if anything is listed under them", async () => {
  const { subheadings, texts } = await inModule(
    "-- Helpers\n\nlocal function g() end\n\n---- Reading ----\nfunction M.a() end\n\n-- Writing\n\nfunction M.b() end",
  );
  expect(subheadings).toEqual({ "m.a": "Reading", "m.b": "Writing" });
  expect(Object.keys(texts)).not.toContain("#Helpers");
});

test("labels are read in Lua, and a first comment that touches a function is that function's", async () => {
  const { entry } = await build({
    "m.lua": "-- Adds.\n-- Args:\n--   a: the first\n-- Returns: the sum\nfunction add(a) end\n",
  });
  expect(entry("add")).toMatchObject({ declaration: "add(a)", params: [{ name: "a" }], returns: [{}] });
  expect(entry("m").undocumented).toBe(true);
});

test.each(["---@private", "-- @local", "---@package", "---@nodoc", "-- @internal"])("%s hides in Lua", async (tag) => {
  const { texts } = await inModule(
    `-- Secret.\n${tag}\nfunction M.f() end\n-- Secret.\n${tag}\nlocal function g() end\nM.g = g\nM.h = M.f\n-- Open.\nfunction M.open() end`,
  );
  expect(texts).toEqual({ m: "", "m.open": "Open." });
});

import { expect, test } from "vitest";
import luals from "../../dialect-luals/src/index.js";
import { buildLua, words } from "./support.js";

const KEYS =
  "{\n  size = 2, -- how many,\n            -- at most\n  -- on or off\n  bell = { on = true },\n  _own = 1,\n}";
const build = (text, others = {}) =>
  buildLua(luals, { "lua/m.lua": `local M = {}\n${text}\nreturn M`, ...others }, { options: { plain: true } });
const paramsOf = (entry) => entry.params.map((param) => [param.name, param.default, words(param.body)]);

test("a table under a class shows its keys, and so does a function that takes it", async () => {
  const { entry } = await build(`---@class Opts\nlocal defaults = ${KEYS}\n---@param o? Opts\nfunction M.setup(o) end`);
  expect(entry("size")).toMatchObject({ parent: "Opts", declaration: "size = 2" });
  expect(paramsOf(entry("m.setup"))).toEqual([
    ["o", undefined, ""],
    ["o.size", "2", "how many, at most"],
    ["o.bell", undefined, "on or off"],
    ["o.bell.on", "true", ""],
  ]);
});

test("a typed table gives its values to a class in another file, through an alias and a field's class", async () => {
  const types =
    "---@alias A Opts\n\n---@class Opts\n---@field size? integer its own text\n---@field bell Bell\n\n---@class Bell\n---@field on boolean";
  const { entry } = await build(`---@type A\nlocal defaults = ${KEYS}`, { "lua/types.lua": types });
  expect([entry("size").declaration, words(entry("size").body)]).toEqual(["size?: integer = 2", "its own text"]);
  expect([entry("on").declaration, words(entry("bell").body)]).toEqual(["on: boolean = true", "on or off"]);
});

test("setup shows the table that another module merges its argument into", async () => {
  const config = `local M = {}\nlocal defaults = ${KEYS}\nfunction M.set(o) M.now = vim.tbl_deep_extend("force", defaults, o or {}) end\nreturn M`;
  const { entry } = await build('function M.setup(opts) require("config").set(opts) end', { "lua/config.lua": config });
  expect(paramsOf(entry("m.setup"))[0]).toEqual(["opts.size", "2", "how many, at most"]);
});

test("a hidden key is not copied", async () => {
  const { entries } = await build(
    "---@class Opts\nlocal defaults = {\n  a = 1,\n  --- Secret.\n  ---@private\n  b = 2,\n}\n---@param o Opts\nfunction M.setup(o) end",
  );
  expect(JSON.stringify(entries.filter(({ hidden }) => !hidden))).not.toMatch(/Secret|o\.b/);
});

test("a field and its key are one, even if each has a type of its own", async () => {
  const text =
    "---@class C\n---@field done? fun(a)\nlocal defaults = {\n  -- At the end.\n  done = nil, ---@type fun(a)|nil\n}";
  const { shown, entry } = await buildLua(luals, text);
  expect([shown, entry("done").declaration]).toEqual([["type C", "member done"], "done?: fun(a) = nil"]);
});

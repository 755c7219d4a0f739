import { expect, test } from "vitest";
import luals from "../../dialect-luals/src/index.js";
import plain from "../../dialect-plain/src/index.js";
import { buildLua, words } from "./support.js";

const inModule = (dialect, text) =>
  buildLua(dialect, `local M = {}\n${text}\nreturn M\n`, { options: dialect === luals ? { plain: true } : undefined });

test.each([
  ["--local error = error", ""],
  ["--#if FAST then", ""],
  ["---@diagnostic disable-next-line: unused", ""],
  ["-- spin", ""],
  ["-- Turns it.\n-- @class Wheel\n-- @field size number", "Turns it."],
  ["-- n = 0 stops it", "n = 0 stops it"],
])("above a function, %j gives %j", async (comment, text) => {
  const { entry } = await inModule(plain, `${comment}\nfunction M.spin_up(n) end`);
  expect(words(entry("m.spin_up").body)).toBe(text);
});

test("commented-out code is no title", async () => {
  const { shown } = await inModule(plain, "--local error = error\n\nfunction M.f() end");
  expect(shown).toEqual(["function m.f"]);
});

test("a label over the first code is no part of the module's text", async () => {
  const { entry } = await buildLua(
    plain,
    "-- Counts days.\n\n-- CONSTANTS\nlocal N = 1\nreturn { f = function() end }",
  );
  expect(words(entry("m").body)).toBe("Counts days.");
});

test("a commented-out key describes no other", async () => {
  const { entry } = await inModule(
    luals,
    '---@class Options\nlocal defaults = {\n  -- keys = "ab",\n  keys = "cd",\n}',
  );
  expect(words(entry("keys").body)).toBe("");
});

test("a class that the module hands out is one entry, without its private fields", async () => {
  const text = "---@class Lamp\n---@field lit boolean\n---@field __state table\nlocal Lamp = {}\nM.Lamp = Lamp";
  const { shown, entry } = await inModule(luals, text);
  expect([shown, words(entry("Lamp").tags[0].body)]).toEqual([["type Lamp", "member lit"], "m.Lamp"]);
});

test("a typed key of defaults without a comment is shown once", async () => {
  const { shown } = await inModule(luals, "M.defaults = {\n  ---@type integer\n  size = 1,\n}");
  expect(shown).toEqual(["variable m.defaults", "member size"]);
});

test("a title among the keys of a private table heads no function below it", async () => {
  const { shown } = await inModule(plain, "local codes = {\n  -- Short forms\n\n  a = 1,\n}\nfunction M.f() end");
  expect(shown).toEqual(["function m.f"]);
});

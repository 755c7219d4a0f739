import { expect, test } from "vitest";
import { workspace } from "./support/workspace.js";

test.each([
  ["ldoc", "--- Adds.\n-- @int a the first\n"],
  ["luals", "--- Adds.\n---@param a integer the first\n"],
  ["plain", "-- Adds.\n-- @param a the first\n"],
])("check compares %s parameters with the code, and counts what the module exports", (dialect, comment) => {
  const code =
    "function M.add(a, b) end\n\nfunction M.bare() end\nfunction M._own() end\nlocal function helper() end\n";
  const { run } = workspace({ "lua/sum.lua": `local M = {}\n\n${comment}${code}return M\n` });
  expect(run("docgen").stderr).toContain(`as ${dialect}`);
  const { stderr } = run("docgen", ["check"]);
  expect(stderr).toContain('sum.add documents some of its parameters, but not "b"');
  expect(stderr).toContain("the public function sum.bare has no documentation comment");
  expect(stderr).toContain("coverage 50% (1 of 2)");
});

const namesOf = ({ stdout }) => JSON.parse(stdout).entries.filter(({ hidden, kind }) => !hidden && kind === "function");

test("an internal module is not shown for a function's help tag, nor for being inherited from", () => {
  const { run } = workspace({
    "doc/mill.txt": "*mill.setup()*\n*mill.grind()*\n",
    "lua/mill.lua":
      '---@class mill.main: mill.grind\nlocal M = {}\n\n--- Starts.\nfunction M.setup() end\nreturn setmetatable(M, { __index = require("mill.grind") })\n',
    "lua/mill/grind.lua":
      "---@class mill.grind\nlocal M = {}\n\n--- Grinds.\n---@param n integer\nfunction M.grind(n) end\nreturn M\n",
  });
  const names = namesOf(run("docgen", ["--flavour", "json", "--stdout"])).map(({ name }) => name);
  expect(names).toEqual(["mill.setup", "mill.grind"]);
});

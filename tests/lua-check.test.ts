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

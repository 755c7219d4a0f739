import { expect, test } from "vitest";
import { detect } from "../src/detect.js";

test.each([
  ["a.lua", "--[[[\n-- @function f()\n-- @usage f()\n--]]", 1],
  ["a.lua", "---\n-- @function f()\n-- @param {string} x text", 1],
  ["a.lua", "---\n-- @function f\n-- @param x text", 0],
  ["a.lua", "---\n-- @function f\n-- @tparam int x\n-- @example", 0],
  ["a.c", "/***\n@function f\n@usage f()\n*/", 1],
  ["a.c", "/***\n@module m\n*/\n/***\n@function f\n*/", 2],
  ["a.c", "/***\n@module m\n*/\n/***\n@function f\n@int x\n*/\n/***\n@function g(x)\n*/", 1],
])("in %s, %j has %i comments that are not LDoc's", (path, text, count) => {
  expect(Math.floor(detect({ path, text }))).toBe(count);
});

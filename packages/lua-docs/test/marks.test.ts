import { expect, test } from "vitest";
import { detectStyle } from "../src/comments/detect.js";
import { styleOf } from "../src/comments/marks.js";

function countsFor(comment) {
  const source = { path: "a.lua", text: `${comment}\nfunction f(x) end\n` };
  const scores = ["ldoc", "luals"].map((style) => [style, detectStyle(source, style)]);
  return scores.find(([, score]) => score >= 1)?.[0] ?? (scores.every(([, score]) => score > 0) ? "faint" : "neither");
}

test.each([
  ["--[[[\n-- @function f(x)\n-- @usage f()\n--]]", "neither"],
  ["--- F.\n---@param x string\n---@usage f()", "luals"],
  ["--- F.\n---@param x string\n---@usage >lua\n---   f()\n--- <", "luals"],
  ["--- See @{g}.", "ldoc"],
  ["--- F.\n-- @param[opt] x text", "ldoc"],
  ["---\n-- @function f(x)\n-- @param {string} x text", "neither"],
  ["---@param x string", "luals"],
  ["--- @return a.B", "luals"],
  ["local a = 1 ---@type integer", "luals"],
  ["--- F.\n-- @param x string", "ldoc"],
  ["--[[-- F.\n@param x text\n]]", "ldoc"],
  ["--- @param x the text", "faint"],
  ["--[[[\n-- @module m\n--]]\n--- F.\n-- @param x text\nlocal a\n--- G.", "faint"],
  ["--- F.", "faint"],
  ["--- Banner ---", "neither"],
  ["-- @tparam int x in an ordinary comment", "neither"],
  ['local s = "--- @tparam int x"', "neither"],
])("%j counts for %s", (comment, expected) => {
  expect(countsFor(comment)).toBe(expected);
});

test.each([
  ["--- @type Queue", "ldoc", "ldoc"],
  ["--- @class table\n--- @name t", "ldoc", "ldoc"],
  ["--- @field x text", "ldoc", "ldoc"],
  ["---@class Queue", "ldoc", "luals"],
  ['---@alias Mode\n---| "r"', "ldoc", "luals"],
  ["--- @tparam int x\n--- @return string text", "luals", "ldoc"],
  ["--- F.\n-- @param x text", "luals", "ldoc"],
  ["---@param x string\n---@usage f()", "luals", "luals"],
])("%j in a file of %s is read as %s", (comment, dialect, style) => {
  expect(styleOf(comment, dialect)).toBe(style);
});

const ADDS = "-- Adds.\nfunction M.add() end\n";

test.each([
  ["-----------\n\nfunction M.f() end", false],
  ["-----------\n-- World\n-----------\n\nfunction M.f() end", false],
  [`--- Private\nlocal function h() end\n${ADDS}`, false],
  ["--- Main methods\n\nfunction M.f() end", false],
  ["--- Does it.\n\nfunction M.f() end", true],
  [`--- Main methods\n\n${ADDS}`, false],
  [`---@diagnostic disable-next-line\nM.x = y\n${ADDS}`, false],
  [`--- Takes.\nfunction M.take() end\n${ADDS.repeat(2)}`, false],
  [`---@type integer\nlocal n = 0\n${ADDS.repeat(11)}`, false],
  [`---@param x string\nfunction M.take(x) end\n${ADDS.repeat(2)}`, true],
  [`--- Takes.\nfunction M.take() end\n${ADDS}`, true],
  ["--- Takes.\nlocal function take() end\nM.take = take", true],
  ["-----------\n-- Takes.\n-----------\nfunction M.take() end", true],
])("whether a module with %j is marked: %s", (text, expected) => {
  const source = { path: "a.lua", text: `local M = {}\n${text}\nreturn M\n` };
  expect(detectStyle(source, "ldoc") + detectStyle(source, "luals") > 0).toBe(expected);
});

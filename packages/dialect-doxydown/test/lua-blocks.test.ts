import { expect, test } from "vitest";
import { findBlocks } from "../src/blocks.js";

function read(text, language = "lua") {
  const warnings = [];
  const blocks = findBlocks({ path: "a.lua", text }, language, (one) =>
    warnings.push(`${one.code}:${one.location.line}`),
  );
  return [...blocks.map(({ lines }) => lines.map((line) => line.text).join("|")), ...warnings];
}

test.each([
  ["after a space", "--[[[\n-- a\n-- ]]\ncode()", ["a"]],
  ["after text", "--[[[\n-- a ]]\ncode()", ["a"]],
  ["before a comment", "--[[[\n-- a\n--]] -- b\ncode()", ["a"]],
  ["before code", "--[[[\na ]] code()\n--]]", ["a"]],
  ["with the comment around it", "--[==[\n---\n-- a ]==] code()", ["a"]],
  ["before a long comment with a level", "---\n-- a\n--[=[ b ]=] code()", ["a"]],
  ["and says what it leaves out", "--[[[\n-- a ]]\n-- b\ncode()", ["a", "cut-comment:2"]],
])("a block ends where Lua ends it: %s", (_, text, expected) => {
  expect(read(text)).toEqual(expected);
});

test("a block goes on past brackets in its text, if only comments follow up to its closer", () => {
  expect(read("--[[[\n-- t[k[1]]\n-- b\n--]]\ncode()")).toEqual(["t[k[1]]|b"]);
  expect(read("---[[[\n-- s = [[\n-- ]]\n-- b\n--]]")).toEqual(["s = [[|]]|b"]);
});

test("a block in a string is reported, and a rule in one is not", () => {
  expect(read("s = [==[\n--[[[\n-- @fn a\n--]]\n]==]\n---\n-- b")).toEqual(["b", "block-in-string:2"]);
  expect(read("s = [[\n-----\nusage\n]]")).toEqual([]);
});

test.each(['s = "[["', "s = '\\'[['", "-- [[", "s = '--[[' .. t[k[1]]"])("%s opens no string", (code) => {
  expect(read(`${code}\n--[[[\n-- a\n--]]`)).toEqual(["a"]);
});

test("a closer after a space ends a block in SQL too", () => {
  expect(read("--[[\n-- a\n-- ]]\nSELECT 1;", "sql")).toEqual(["a"]);
});

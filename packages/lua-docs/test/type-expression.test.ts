import { expect, test } from "vitest";
import { moduleNameOf } from "../src/code/module-name.js";
import { readModifiers, splitType } from "../src/ldoc/words.js";
import { readResults } from "../src/luals/results.js";
import { splitTypedText } from "../src/luals/type-expression.js";

test.each([
  "a[]",
  "a | b|c",
  "a?",
  "fun(x: a): b, c",
  "fun(): ok: boolean, why: string?",
  "async fun(x: a)",
  "table<k, fun(): v>",
  "{ k: a, [1]: 'b }' }",
  '"two words" | "x"',
  "(a | b)[]",
  "[a, b]",
  "`T`",
])("the LuaLS type %s ends before its text", (type) => {
  expect(splitTypedText(`${type} the text`)).toEqual({ type, rest: "the text" });
});

test("a colon and a link of Vim's help are no part of a type, and an open bracket is no type", () => {
  expect(splitTypedText("table: the text")).toEqual({ type: "table", rest: ": the text" });
  expect(splitTypedText("string |help-tag| says more")).toEqual({ type: "string", rest: "|help-tag| says more" });
  expect(splitTypedText("table<k, v the text")).toBeUndefined();
});

test.each([
  ["integer count", [["integer", "count", ""]]],
  ["integer count of rows", [["integer", "", "count of rows"]]],
  [
    "a x, b y # both",
    [
      ["a", "x", ""],
      ["b", "y", "both"],
    ],
  ],
  ["integer total, or nothing at all", [["integer", "", "total, or nothing at all"]]],
  [
    "string, string the two halves",
    [
      ["string", "", ""],
      ["string", "", "the two halves"],
    ],
  ],
  ["any ... # the rest", [["any", "...", "the rest"]]],
])("@return %s", (text, expected) => {
  expect(readResults(text, 1).map(({ type, name, lines }) => [type, name, lines[0]])).toEqual(expected);
});

test("an LDoc type goes on while a bracket is open", () => {
  expect(splitType("{a, ...} list the text")).toEqual(["{a, ...}", "list the text"]);
  expect(splitType("{a list")).toEqual(["{a", "list"]);
});

test.each([
  ["[opt={1,2},type=t[]] x", { isOptional: true, default: "{1,2}", type: "t[]", rest: "x" }],
  ['[opt="a],b"] x', { default: '"a],b"', rest: "x" }],
  ["[optchain][type=int] x", { isOptional: true, type: "int", rest: "x" }],
  ["[opt=1 x text", { default: "1", rest: "x text" }],
  ["[2] x", { group: 2, isOptional: false }],
  [" [opt] x", { isOptional: false, rest: "[opt] x" }],
])("the modifiers in %s", (text, expected) => {
  expect(readModifiers(text)).toMatchObject(expected);
});

test.each([
  ["lua/a/b/init.lua", "a.b"],
  ["usr/share/lua/5.4/a/lua/b.lua", "a.lua.b"],
  ["src/a/b.lua", "a.b"],
  ["library/a.lua", "a"],
  ["nolua/src/a.luadoc", "nolua.src.a"],
  ["../a.lua", "a"],
])("%s is the module %s", (path, name) => {
  expect(moduleNameOf(path)).toBe(name);
});

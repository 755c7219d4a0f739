import { expect, test } from "vitest";
import { scan, scanSource } from "../src/index.js";

const contents = (text: string): string[] => scan(text).comments.map((comment) => comment.content);

test("dashes in strings and in a #! line are not comments", () => {
  const text = `#!/bin/lua --x\na = "--\\"'" .. '\\z\n --' .. [==[ ]] -- ]==] -- one\r\n--[=[- two ]] ]=] --[ three`;
  expect(contents(text)).toEqual([" one", "- two ]] ", "[ three"]);
  expect(scan(text).faults).toEqual([]);
});

test("a comment knows its place among the code", () => {
  const text = "\ufeff-- a\n--[[b\n]] -- c\nfunction f() --[[d]] -- e\n  -- f\nend\n-- g";
  const { comments } = scan(text);
  const having = (flag: "isAboveAllCode" | "isTrailing" | "isInFunction"): string =>
    comments.map((comment) => (comment[flag] ? comment.content.trim() : "")).join("");
  expect([having("isAboveAllCode"), having("isTrailing"), having("isInFunction")]).toEqual(["abc", "de", "def"]);
  expect(comments[1]).toMatchObject({ line: 2, endLine: 3, isLong: true, nextCode: text.indexOf("function") });
  expect(comments.at(-1)?.nextCode).toBe(text.length);
});

test.each([
  ["--[=[ open\nmore", "unclosed-comment", "this comment has no closing ]=]"],
  ["a = [[ open", "unclosed-string", "this string has no closing ]]"],
  ["a = 'open", "unclosed-string", "this string has no closing '"],
])("%j is a fault that spares what follows", (broken, code, cause) => {
  const text = `\n${broken}\n--- kept`;
  expect(scan(text).faults).toMatchObject([{ code, cause, line: 2 }]);
  expect(contents(text)).toEqual(["- kept"]);
});

test("a source is scanned once, until its text changes", () => {
  const source = { text: "-- a" };
  expect(scanSource(source)).toBe(scanSource(source));
  source.text = "";
  expect(scanSource(source).comments).toEqual([]);
});

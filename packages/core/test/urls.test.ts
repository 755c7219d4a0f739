import { expect, test } from "vitest";
import { rewriteUrls } from "../src/prose/urls.js";

const moved = (markdown: string): string => rewriteUrls(markdown, (url) => (url === "stay" ? url : `../${url}`));

test.each([
  ['[a](b.md "title") ![c]( d.png)', '[a](../b.md "title") ![c]( ../d.png)'],
  ["[a](<wet weather.md>)", "[a](<../wet%20weather.md>)"],
  ["[a](b(1).md) [a](b\\).md)", "[a](../b%281%29.md) [a](../b%29.md)"],
  ["[n]: b.md\n> [m]: <c d> 'title'", "[n]: ../b.md\n> [m]: <../c%20d> 'title'"],
  ["<img SRC=a.png> <a href = 'b c'>", "<img SRC=../a.png> <a href = '../b%20c'>"],
])("the URLs of %j are rewritten", (markdown, expected) => {
  expect(moved(markdown)).toBe(expected);
});

test.each(["`[a](b)`", "```\n[n]: b\n```", "[in]: two words", "[a](<stay>)"])("%j stays", (markdown) => {
  expect(moved(markdown)).toBe(markdown);
});

test.each(["](", "](<", "[a]: ", "src=", " "])("a long run of %j ends", (unit) => {
  expect(moved(`${unit.repeat(100_000)}\n\n[a](b)`)).toContain("[a](../b)");
});

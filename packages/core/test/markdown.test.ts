import { expect, test } from "vitest";
import {
  demoteHeadings,
  findHeadings,
  joinProse,
  plainText,
  scanMarkdown,
  showPlaceholders,
  splitCode,
  splitProse,
} from "../src/subpaths/prose.js";

test.each([
  ["a `b` c ``d ` e`` f", ["`b`", "``d ` e``"]],
  ["an \\`escaped tick and `code`", ["`code`"]],
  ["a lone ` tick\n\nand another ` here", []],
  ["text\n```\n`x`\n```\nafter", ["```\n`x`\n```\n"]],
  ["- item\n\n  ~~~\n  x\n  ~~~", ["  ~~~\n  x\n  ~~~"]],
  ["text\n\n    indented", ["    indented"]],
  ["text\n    only hangs", []],
  ["- item\n\n    second paragraph", []],
])("the code in %j", (markdown, code) => {
  const segments = splitCode(markdown);
  expect(segments.filter(({ isCode }) => isCode).map(({ text }) => text)).toEqual(code);
  expect(segments.map(({ text }) => text).join("")).toBe(markdown);
});

test("headings are found in quotes and lists, and not in code", () => {
  const markdown = "# One #\n```\n# no\n```\nTwo\nlines\n---\n> ### Three\n\n#no\n\n---\n- ## C#";
  expect(findHeadings(scanMarkdown(markdown)).map(({ level, text }) => [level, text])).toEqual([
    [1, "One"],
    [2, "Two\nlines"],
    [3, "Three"],
    [2, "C#"],
  ]);
});

test("demoted headings keep their distance", () => {
  expect(demoteHeadings(["Top\n===\n## Below"], 4)).toEqual(["#### Top\n##### Below"]);
});

test.each([
  ["**bold** and _em_ in snake_case_name", "bold and em in snake_case_name"],
  ["[a link](http://x/(y)) <b>tag</b> <T> `*code*` \\* &lt;", "a link tag <T> *code* * <"],
  ["a * b * c", "a * b * c"],
])("the plain text of %j", (markdown, text) => {
  expect(plainText([markdown])).toBe(text);
});

test.each([
  ["list<table> of <T>", "list&lt;table> of &lt;T>"],
  ["<b>bold</b><br> `<T>` <https://x.org> <a@b.c>", undefined],
  ["<details>\n<summary>Open</summary>", undefined],
  ["std::<std::string> and <!-- open", "std::&lt;std::string> and &lt;!-- open"],
  ["a < b", undefined],
])("the placeholders in %j", (markdown, shown = markdown) => {
  expect(showPlaceholders(markdown)).toBe(shown);
});

test("an author's private-use characters do not pass for a hole", () => {
  const { markdown, pieces } = joinProse([{ type: "code", text: "x" }, "\uE0000\uE001"]);
  expect(plainText(splitProse(markdown, pieces))).toBe("x\uE0000\uE001");
});

import { expect, test } from "vitest";
import { buildLua, words } from "../../lua-docs/test/support.js";
import luals from "../src/index.js";

const above = (comment) => buildLua(luals, `local M = {}\n${comment}\nfunction M.f(a) end\nreturn M\n`);
const dashed = (text) => text.replace(/^/gm, "--- ");

test.each([
  ["Call it: >lua\n  f(1)\n\n  f(2)\n<\nThen wait.", "Call it:\n```lua\nf(1)\n\nf(2)\n```\nThen wait."],
  ["Type >\n  :Lamp\n< and look.", "Type\n```\n:Lamp\n```\nand look."],
  ["Type >vim\n  :Lamp\nand look.", "Type\n```vim\n:Lamp\n```\nand look."],
  ["# Lighting ~", "# Lighting"],
  ["If a >\n  b, stop.", "If a >\n  b, stop."],
  ["```\nx >lua\n  y\n```", "```\nx >lua\n  y\n```"],
])("the markup of Vim's help in %j", async (text, markdown) => {
  expect((await above(dashed(text))).entry("m.f").body).toEqual([markdown]);
});

test("@usage is an example, and @text resumes the description", async () => {
  const { entry, warnings } = await above(
    "--- One.\n---@param a integer\n---@usage >lua\n---   f(1)\n---\n---   f(2)\n--- <\n---@text Two.\n---@seealso The manual.",
  );
  expect(entry("m.f")).toMatchObject({ examples: [{ code: "f(1)\n\nf(2)" }], tags: [{ label: "See also" }] });
  expect([words(entry("m.f").body), warnings]).toEqual(["One. Two.", []]);
});

test("an indented line continues the text of an alias", async () => {
  const { entry } = await above("---@alias A integer The first\n---   of two.\n---@alias B string The second.\n");
  expect([words(entry("A").body), words(entry("B").body)]).toEqual(["The first of two.", "The second."]);
});

test("a ruled title is no part of the comment that it touches", async () => {
  expect((await above("-- Lighting ==========\n--- Lights it.")).entry("m.f").body).toEqual(["Lights it."]);
});

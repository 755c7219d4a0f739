import { expect, test } from "vitest";
import { buildLua, words } from "../../lua-docs/test/support.js";
import luals from "../src/index.js";

const build = (comment, head = "") =>
  buildLua(
    luals,
    `${head}\nlocal M = {}\n--- G.\nfunction M.g() end\n\n${comment.replaceAll(/^/gm, "---")}\nfunction M.f(a) end\nreturn M`,
  );

test.each([
  ["@usage [[\nfor _ in x do\n  Print()\nend\n@usage ]]", "for _ in x do\n  Print()\nend"],
  ["@usage lua [[\nF()\n]]", "F()"],
  ["@example\n -- once\n f()\n@return boolean", "-- once\nf()"],
  ["@usage `M.f(1)`", "M.f(1)"],
])("%j is an example, and leaves the types alone", async (tags, code) => {
  const { entry, warnings } = await build(`@param a integer how many\n${tags}`);
  expect([entry("m.f").examples[0].code, entry("m.f").params[0].type, warnings]).toEqual([code, "integer", []]);
});

test("@mod and @brief open the page, and @toc, @tag and @eval show nothing", async () => {
  const head = "---@mod m Title\n---@brief [[\n---Text.\n---@brief ]]\n\n---@toc m-contents\n";
  const { entry, warnings } = await build("F.\n@tag m-f\n@eval\nreturn Secret()", head);
  expect([words(entry("m").body), words(entry("m.f").body), entry("m.f").tags, warnings]).toEqual([
    "Title Text.",
    "F.",
    undefined,
    [],
  ]);
});

test("|name| links or is code, and a union keeps its bars", async () => {
  const { entry, targets, warnings } = await build("See |m.g()|, |autocmd| and a|b|c.");
  expect([words(entry("m.f").body), targets("m.f")[0], warnings]).toEqual(["See m.g(), autocmd and a|b|c.", "m.g", []]);
});

test("one option a line is a list", async () => {
  const { entry } = await build("Options:\nsize: how many\n  at most\nbell (boolean): on or off\nThat is all.");
  expect(entry("m.f").body).toEqual([
    "Options:\n- size: how many\n  at most\n- bell (boolean): on or off\n\nThat is all.",
  ]);
});

test.each([
  ["integer x, integer y the place", "integer, integer"],
  ["boolean true, if found", "boolean"],
  ["string name, or nil", "string"],
  ["string name, nil if there is none", "string"],
  ["string ... the rest", "...string"],
  ["boolean, ...", "boolean, ..."],
])("@return %s gives %s", async (text, results) => {
  expect((await build(`@return ${text}`)).entry("m.f").declaration).toBe(`m.f(a): ${results}`);
});

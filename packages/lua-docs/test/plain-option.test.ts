import { expect, test } from "vitest";
import ldoc from "../../dialect-ldoc/src/index.js";
import luals from "../../dialect-luals/src/index.js";
import { buildLua, words } from "./support.js";

const marked = (name) => `--- Marked.\nfunction M.${name}() end\n`;
const OTHERS =
  "-- Opens the *gate*.\nfunction M.open() end\nfunction M.shut() end\n-- In feet.\nM.width = 4\nM.state = {}\n";
const MORE = ["x", "y", "z"].map((name) => `function M.${name}() end\n`).join("");
const build = (dialect, text, options) => buildLua(dialect, `local M = {}\n${text}return M\n`, { options });

test.each([ldoc, luals])("$name lists a module in which marks are the exception, in source order", async (dialect) => {
  const { shown, entry } = await build(dialect, OTHERS + marked("last") + MORE, { plain: true });
  expect(shown.slice(0, 4)).toEqual(["function m.open", "function m.shut", "variable m.width", "function m.last"]);
  expect(words(entry("m.open").summary)).toBe("Opens the *gate*.");
  expect([entry("m.open").undocumented, entry("m.shut").undocumented]).toEqual([undefined, true]);
});

test.each([ldoc, luals])("$name lists functions without a comment only with the option", async (dialect) => {
  const shown = async (options) =>
    (await build(dialect, `${marked("a")}${marked("b")}function M.c() end\n`, options)).shown;
  expect(await shown({ plain: true })).toEqual(["function m.a", "function m.b", "function m.c"]);
  expect(await shown()).toEqual(["function m.a", "function m.b"]);
});

import { expect, test } from "vitest";
import { buildLua, words } from "../../lua-docs/test/support.js";
import ldoc from "../src/index.js";

const build = (text, settings) => buildLua(ldoc, `--- M.\n-- @module m\nlocal M = {}\n\n${text}\nreturn M\n`, settings);

test("a comment beside a parameter goes on under itself", async () => {
  const { entry } = await build("--- F.\nfunction M.f(\n  a, -- one,\n     -- two\n  b  -- three\n) end");
  expect(entry("m.f").params.map(({ body }) => words(body))).toEqual(["one, two", "three"]);
});

test("results and notes in a function's body add to it", async () => {
  const { entry, warnings } = await build(
    "--- F.\nfunction M.f()\n  --- @error why\n  x()\n  --- @treturn int how many\n  return 1\nend",
  );
  expect([entry("m.f").returns.map(({ type }) => type), warnings]).toEqual([["int", "nil", "string"], []]);
});

test("four spaces after the dashes make an example", async () => {
  const { entry } = await build("--- F.\n-- As in:\n--\n--    f(1)\n--      g()\n--\n-- Done.\nfunction M.f() end");
  expect(entry("m.f").body).toEqual(["F.\nAs in:\n\n    f(1)\n      g()\n\nDone."]);
});

test("colon tags are read if config.ld asks for them", async () => {
  const text = "--- F.\n-- int: a the depth\n-- ?string: b\n-- Note: kept\nfunction M.f(a, b) end";
  const { entry } = await build(text, { others: { "config.ld": "colon = true" } });
  expect(entry("m.f").params.map(({ name, type }) => `${name} ${type}`)).toEqual(["a int", "b ?string"]);
  expect((await build(text)).entry("m.f").params).toBeUndefined();
});

test("a factory's methods are the locals that it hands out, and a table in a class is the class's", async () => {
  const { shown } = await build(
    "--- D.\n-- @factory Drawer\n\n--- Sums.\nlocal function total(self) end\n--- Inner.\nlocal function inner() end\n" +
      "--- Stamp.\n-- @table stamp\n\n--- Makes.\nfunction M.make() return { sum = total } end",
  );
  expect(shown).toEqual(["type Drawer", "method Drawer:sum", "table Drawer.stamp", "function m.make"]);
});

test("a metamethod that is a documented local has one entry", async () => {
  expect((await build("--- Adds.\nlocal function add(a, b) end\nM.__add = add")).shown).toEqual(["function m.__add"]);
});

test("entries know where LDoc published them", async () => {
  const others = { "config.ld": 'kind_names = { module = "Libraries" }' };
  const { entry } = await build("--- F.\nfunction M.f() end", { others });
  expect([entry("m").formerUrls, entry("m.f").formerUrls[0]]).toEqual([["libraries/m.html"], "libraries/m.html#f"]);
});

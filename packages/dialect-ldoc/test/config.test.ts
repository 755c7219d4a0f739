import { expect, test } from "vitest";
import { buildLua, contextOf } from "../../lua-docs/test/support.js";
import ldoc from "../src/index.js";

const withConfig = (config, input, others = {}) =>
  buildLua(ldoc, input, { others: { "config.ld": config, ...others } });

test("`file` chooses the sources, from the folder of the config", () => {
  const diagnostics = [];
  const texts = {
    "doc/config.ld": 'title = "T" .. 2\nfile = { "../z.c", "../src", "../gone", exclude = { "../src/old" } }',
    "src/a/b.lua": "",
    "src/notes.txt": "",
    "src/old/c.lua": "",
    "z.c": "",
  };
  expect(
    ldoc.readSettings(
      "doc/config.ld",
      contextOf(texts, ({ code }) => diagnostics.push(code)),
    ),
  ).toEqual({
    file: "doc/config.ld",
    files: ["z.c", "src/a/b.lua"],
    options: { config: "doc/config.ld" },
    site: { title: "T2" },
  });
  expect(diagnostics).toEqual(["missing-listed-file"]);
});

test("`package` is where module names start, and `all` shows locals", async () => {
  const { entries } = await withConfig('package = "pl"\nall = true', {
    "x/pl/a.lua": "--- F.\nlocal function f() end",
  });
  expect(entries.map(({ name, hidden }) => [name, hidden])).toEqual([
    ["pl.a", undefined],
    ["f", undefined],
  ]);
});

test("code spans link unless `backtick_references` is false", async () => {
  const text = "--- As `g`.\nfunction M.f() end\n--- G.\nfunction M.g() end";
  expect((await withConfig("", text)).targets("m.f")).toEqual(["m.g"]);
  expect((await withConfig("backtick_references = false", text)).targets("m.f")).toEqual([]);
});

test("an alias may take its type from the tag, and a new type may be a module", async () => {
  const config = "alias('ret', { 'return', modifiers = { type = '$1' } })\nnew_type('plugin', 'Plugins', true)";
  const { entry, warnings } = await withConfig(
    config,
    "--- P.\n-- @plugin p\n\n--- F.\n-- @ret int text\nfunction M.f() end",
  );
  expect([entry("p.f").returns, warnings]).toEqual([[{ type: "int", body: ["text"] }], []]);
});

test("a reference leads to a topic's heading", async () => {
  const text = "--- See @{a.md.Some_heading} and @{a.md.Other}.\nfunction M.f() end";
  const { entry, warnings } = await withConfig('readme = "a.md"', text, {
    "a.md": "Guide\n=====\n## Some heading.\nText.\n",
  });
  expect([entry("a.md").title, warnings]).toEqual(["Guide", ["1 unresolved-reference"]]);
});

test("the option names the config, and warns if there is none", async () => {
  const text = "--- F.\nlocal function f() end";
  const options = { config: "aux/ld.in" };
  expect((await buildLua(ldoc, text, { options, others: { "aux/ld.in": "all = true" } })).shown).toEqual([
    "function f",
  ]);
  expect((await buildLua(ldoc, text, { options })).warnings).toEqual(["undefined missing-listed-file"]);
});

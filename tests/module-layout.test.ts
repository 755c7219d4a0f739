import { generate } from "@docgenrc/core/build";
import gfm from "@docgenrc/flavour-gfm";
import html from "@docgenrc/flavour-html";
import { expect, test } from "vitest";

const lua = (module, file, entries) =>
  entries.map((entry) => ({ location: { file, line: 1 }, language: "lua", module, ...entry }));

const input = (entries, modulePages) => ({
  dialect: { contract: 1, name: "test", extensions: [], modulePages, parse: () => entries },
  sources: [{ path: "any", text: "" }],
});

async function renderInputs(inputs, flavour = gfm) {
  const { files, diagnostics } = await generate({ inputs, output: { flavour } });
  expect(diagnostics).toEqual([]);
  return Object.fromEntries(files.map(({ path, content }) => [path, content]));
}

const render = (entries, flavour) => renderInputs([input(entries, true)], flavour);
const headings = (page) => page.match(/^#+ .*/gm);

const SPREAD = [
  ...lua("net.url", "z.lua", [{ kind: "function", name: "net.url.join" }]),
  ...lua("Zoo", "b.lua", [{ kind: "function", name: "Zoo.open" }]),
  ...lua(undefined, "a.lua", [{ kind: "module", name: "net.url", summary: ["Addresses."] }]),
  ...lua("net.url", "a.lua", [{ kind: "function", name: "net.url.parse" }]),
  ...lua(undefined, "loose.lua", [{ kind: "function", name: "loose" }]),
];

test("a module has one page for all its files, titled and sorted by its name", async () => {
  const pages = await render(SPREAD);
  expect(Object.keys(pages)).toEqual(["index.md", "modules/net.url.md", "modules/Zoo.md", "loose.lua.md"]);
  expect(pages["index.md"]).toContain("[net.url](modules/net.url.md): Addresses.");
  expect(headings(pages["modules/net.url.md"])).toEqual([
    "# net.url",
    "## Functions",
    "### `net.url.join`",
    "### `net.url.parse`",
  ]);
});

test("a dialect that does not ask for module pages keeps a page for each file", async () => {
  const pages = await renderInputs([input(SPREAD, undefined)]);
  expect(Object.keys(pages)).toEqual(["index.md", "z.lua.md", "b.lua.md", "a.lua.md", "loose.lua.md"]);
});

test("a class heads its fields and methods, wherever they are written", async () => {
  const pages = await render([
    ...lua("extra", "extra.lua", [
      { kind: "method", name: "Boat:sink", parent: "Boat" },
      { kind: "member", name: "leaks", parent: "Boat" },
    ]),
    ...lua("yard", "yard.lua", [
      { kind: "method", name: "Boat:row", parent: "Boat" },
      { kind: "type", name: "Boat", parent: "yard", extends: ["Hull"] },
      { kind: "type", name: "Hull", parent: "yard" },
      { kind: "table", name: "yard.sizes", parent: "yard" },
      { kind: "member", name: "small", parent: "yard.sizes", declaration: `small: ${"Hull|".repeat(15)}nil` },
    ]),
  ]);
  const yard = pages["modules/yard.md"];
  expect(headings(yard).join(" ")).toBe(
    "# yard ## Types ### `Hull` ## Tables ### `yard.sizes` ## `Boat` ### `Boat:row` ### `Boat:sink`",
  );
  expect(yard).toMatch(/\*\*Extends:\*\* \[`Hull`\]\(#hull\)\s+\*\*Fields\*\*\s+- .*`leaks`/);
  expect(yard).toContain("[`Hull`](#hull)`|nil`");
  expect(pages["modules/extra.md"]).toContain("[`Boat:sink`](yard.md#boatsink)");
});

test("optional parameters, defaults, overloads, and named and grouped results are shown", async () => {
  const send = {
    kind: "function",
    name: "send",
    generics: ["T"],
    overloads: ["fun(): nil"],
    params: [
      { name: "a", type: "string", optional: true },
      { name: "b", optional: true, default: "2" },
    ],
    returns: [
      { type: "integer", name: "count", group: 1, body: ["sent"] },
      { type: "nil", group: 2 },
      { type: "string", group: 2, body: ["why"] },
    ],
  };
  const page = (await render(lua("post", "post.lua", [send])))["modules/post.md"];
  expect(page.slice(page.indexOf("**Type")).trim().split(/\n+/)).toEqual([
    "**Type parameters:** `T`",
    "**Overloads**",
    "- `fun(): nil`",
    "**Parameters**",
    "- `a` (`string`, optional)",
    "- `b` (default `2`)",
    "**Returns**",
    "- `count` (`integer`): sent",
    "**Or**",
    "- `nil`",
    "- `string`: why",
  ]);
});

const TYPED = [
  ...lua("pl.List", "list.lua", [{ kind: "module", name: "pl.List" }]),
  ...lua("pl.path", "path.lua", [{ kind: "module", name: "pl.path" }]),
  ...lua("pl.dir", "dir.lua", [
    { kind: "table", name: "pl.dir.Opts" },
    {
      kind: "function",
      name: "pl.dir.walk",
      declaration: 'pl.dir.walk(List: pl.dir.Opts, b?: "Opts"): List[]',
      params: ["Opts", "?List", "path", '"Opts"'].map((type, index) => ({ name: `p${index}`, type })),
    },
  ]),
];

test("a type is found in its module and the packages above, but a plain word or a string is no module", async () => {
  expect((await render(TYPED))["modules/pl.dir.md"].match(/^- .*/gm)).toEqual([
    "- `p0` ([`Opts`](#pldiropts))",
    "- `p1` (`?`[`List`](pl.List.md))",
    "- `p2` (`path`)",
    '- `p3` (`"Opts"`)',
  ]);
});

test("on the site the types in a signature link, and its parameters do not", async () => {
  expect((await render(TYPED, html))["modules/pl.dir.html"]).toContain(
    '<b>pl.dir.walk</b>(<wbr>List: <a href="#pl.dir.Opts">pl.dir.Opts</a>, b?: &quot;Opts&quot;): <a href="pl.List.html">List</a>[]',
  );
});

test("references cross between Lua and C", async () => {
  const see = (name) => [{ type: "ref", name }];
  const c = [{ kind: "function", name: "ring_new", location: { file: "ring.h", line: 1 }, body: see("ring.new") }];
  const binding = lua("ring", "ring.lua", [{ kind: "function", name: "ring.new", body: see("ring_new") }]);
  const pages = await renderInputs([input(c, false), input(binding, true)]);
  expect(pages["ring.h.md"]).toContain("(modules/ring.md#ringnew)");
  expect(pages["modules/ring.md"]).toContain("(../ring.h.md#ring_new)");
});

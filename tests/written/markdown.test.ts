import markdown from "@docgenrc/dialect-markdown";
import { describe, expect, test } from "vitest";
import { join, luaModule, wordsOf } from "./support.js";

const KILN = "int kiln_load(int pots, int shelf);\n\nvoid kiln_cool(int hours);\n\nvoid kiln_vent(void);\n";
const LOOM = luaModule("loom.warp(count, tension)", "loom.weft(frame)", "loom.install(shelf)", "loom.on_snap(thread)");

const inC = (page, path = "docs/api.md") => join(markdown, { "kiln.h": KILN, [path]: page });
const inLua = (page, path = "README.md") => join(markdown, { "loom.lua": LOOM, [path]: page });

describe("a heading that names a symbol", () => {
  test.each([
    "kiln_load",
    "`kiln_load`",
    "kiln\\_load()",
    "**kiln_load**(pots, shelf)",
    "`int kiln_load(int pots, int shelf);`",
    "[kiln_load](../kiln.h#L1) {#load}",
    "Function `kiln_load`",
    "3.1 kiln_load (deprecated)",
    "`kiln_load()` <!-- --> {#kiln:load}",
    '<a name="load"></a>kiln_load(3)',
  ])("%s", async (heading) => {
    const { texts } = await inC(`# Kilns\n\n## ${heading}\n\nStacks the pots.\n\n## Support\n\nAsk us.\n`);
    expect(texts).toEqual({ kiln_load: "Stacks the pots." });
  });

  test.each([
    "loom.warp(count [, tension])",
    "`threads = loom.warp({count}, tension?)`",
    "function loom.warp(count: integer, tension = 1) -> table",
    'require("loom").warp(count)',
    "warp()",
    "loom.warp",
  ])("%s", async (heading) => {
    const { texts } = await inLua(`# loom\n\n## ${heading}\n\nStretches the threads.\n`);
    expect(texts).toEqual({ "loom.warp": "Stretches the threads." });
  });

  test("an ordinary word counts if a line of syntax follows, which is not repeated", async () => {
    const { texts } = await inLua("# loom\n\nwarp\n----\n\n**syntax:** *t = loom.warp(count)*\n\nStretches.\n");
    expect(texts).toEqual({ "loom.warp": "Stretches." });
  });

  test("its text ends at the next symbol, and at a marker", async () => {
    const page =
      "## kiln_load\nStacks.\n### kiln_cool\nCools.\n<!-- api:start -->\n## kiln_vent\nOld.\n<!-- api:end -->\nEnd.";
    expect((await inC(page)).texts).toEqual({ kiln_load: "Stacks.", kiln_cool: "Cools." });
  });
});

describe("what describes nothing", () => {
  test.each(
    Object.entries({
      "an ordinary word": "## install\n\nUse your package manager.",
      "a heading that mentions the name": "## Using loom.warp()\n\nFirst buy a loom.",
      "a changelog": "## Changelog\n\n### 1.2\n\n#### loom.warp()\n\nNo longer snaps.",
      "a tutorial": "## Getting started\n\n### loom.warp()\n\nNow run this.",
      "an option with a function's name": "## Options\n\n### on_snap\n\nSet it to a function.",
      "another library's function": "## string.warp(s)\n\nBends a string.",
      "a heading in a block of code": "```\n## loom.warp()\n\nSample text.\n```",
      "code without words": "## loom.warp()\n\n```lua\nprint(1)\n```",
      "a call with other arguments": "## Weaving\n\n```lua\nloom.warp(wool, tight)\n```\n\nThen pass the shuttle.",
      "a call that a sentence leads up to":
        "## Weaving\n\nStart with:\n\n    loom.warp(count)\n\nThen pass the shuttle.",
      "docgen's own page":
        "| Name | Kind | Description |\n| --- | --- | --- |\n| [`a`](#a) |  |  |\n\n### `loom.warp`\n\nOld.",
    }),
  )("%s", async (_, page) => {
    expect((await inLua(`# loom\n\n${page}\n`)).texts).toEqual({});
  });
});

describe("a prototype by itself", () => {
  test("heads the text below it", async () => {
    const page =
      "## More\n\n```lua\nlocal t = loom.warp(count, tension)\n```\nStretches.\n\n```lua\nloom.weft(frame)\n```\nPasses.\n";
    expect((await inLua(page)).texts).toEqual({ "loom.warp": "Stretches.", "loom.weft": "Passes." });
  });

  test("does not if the paragraph above is about it", async () => {
    const page = "## Heat\n\nThere is kiln_vent() too.\n\n```c\nvoid kiln_vent(void);\n```\n\nShelves are hot.\n";
    expect((await inC(page)).texts).toEqual({});
  });
});

test("a section's first paragraph may say which function it is about", async () => {
  const page = "## Heat\n\nThe function `kiln_vent` opens the flap.\n\nThe function `kiln_cool` is then called.\n";
  expect((await inC(page)).texts).toEqual({ kiln_vent: "The function kiln_vent opens the flap." });
});

test("an item or a row that opens with a prototype describes it", async () => {
  const page = `# loom
## Functions
- \`loom.warp(count, tension)\`: Stretches
  the threads.
  - Slowly.
- \`loom.install(shelf)\` is called by it.
- \`loom.on_snap(thread)\` - now returns nothing.

| Function | Does |
| --- | --- |
| \`loom.weft(frame)\` | Passes. |
`;
  expect((await inLua(page)).texts).toEqual({
    "loom.warp": "Stretches the threads. | Slowly.",
    "loom.weft": "Passes.",
  });
});

test("a function that a page lists but does not describe gets nothing from it", async () => {
  const page = "# NAME\nkiln_load, kiln_vent - load a kiln\n# DESCRIPTION\nkiln_load() stacks.\n# BUGS\nPots break.\n";
  expect(Object.keys((await inC(page)).texts)).toEqual(["kiln_load"]);
});

test("a quote above the text is not its summary", async () => {
  const { entries } = await inC("## kiln_vent()\n\n> also a method\n\nOpens the {{i:flap}}.\n");
  expect(wordsOf(entries.kiln_vent.summary)).toBe("Opens the flap.");
});

test("a text below several prototypes is about those of one family", async () => {
  const block = "int kiln_get_heat(void);\nvoid kiln_set_heat(int heat);\nvoid kiln_vent(void);\n";
  const { texts } = await join(markdown, {
    "kiln.h": block,
    "api.md": `## Heat\n~~~c\n${block}~~~\nHeat is in cones.`,
  });
  expect(Object.keys(texts)).toEqual(["kiln_get_heat", "kiln_set_heat"]);
});

test("a fact above the text is not its summary", async () => {
  const { entries, texts } = await inC("## kiln_vent()\n\n**context:** *any*\n\nOpens the flap.\n");
  expect(texts).toEqual({ kiln_vent: "Opens the flap." });
  expect(entries.kiln_vent.tags.map(({ name, body }) => [name, wordsOf(body)])).toEqual([["context", "any"]]);
});

describe("a file for a symbol", () => {
  test("may be named only by its file", async () => {
    expect((await inC("Lets the heat fall.\n", "docs/kiln_cool.md")).texts).toEqual({
      kiln_cool: "Lets the heat fall.",
    });
  });

  test("in the form of a man page gives the parts of an entry", async () => {
    const page = `---
Title: kiln_load
---
# NAME
kiln_load - stack pots
# SYNOPSIS
~~~c
#include <kiln.h>
int kiln_load(int count,
              int shelf);
~~~
# DESCRIPTION
Starts at the bottom.
# PARAMETERS
* \`count\`: how many.
* \`shelf\` - where.
# EXAMPLE
~~~c
kiln_load(3, 0);
~~~
# RETURN VALUE
Zero if they fit.
# HISTORY
Added in 2.0.
`;
    const { entries, texts } = await inC(page, "docs/load.md");
    const { params, returns, examples } = entries.kiln_load;
    expect(texts).toEqual({ kiln_load: "Stack pots. | Starts at the bottom. | History | Added in 2.0." });
    expect(params.map(({ name, body }) => `${name} ${wordsOf(body)}`)).toEqual(["pots how many.", "shelf where."]);
    expect(wordsOf(returns[0].body)).toBe("Zero if they fit.");
    expect(examples).toEqual([{ code: "kiln_load(3, 0);", language: "c" }]);
  });

  test("about several functions gives each its own paragraphs first", async () => {
    const page = `# NAME
kiln_load, kiln_cool, kiln_vent - kilns
# DESCRIPTION
All are slow.

The kiln_load() function stacks, before kiln_cool().

It starts at the bottom.

**kiln_cool**() and kiln_vent() let heat out.
`;
    expect((await inC(page)).texts).toEqual({
      kiln_load: "The kiln_load() function stacks, before kiln_cool(). | It starts at the bottom. | All are slow.",
      kiln_cool: "kiln_cool() and kiln_vent() let heat out. | All are slow.",
      kiln_vent: "kiln_cool() and kiln_vent() let heat out. | All are slow.",
    });
  });
});

test("a list is one of parameters only if the function has them all", async () => {
  const { entries, texts } = await inLua("# loom\n## loom.warp(count)\nFields:\n- `count`: a.\n- `colour`: b.\n");
  expect(entries["loom.warp"].params).toBeUndefined();
  expect(texts["loom.warp"]).toBe("Fields: | count: a. | colour: b.");
});

test("a link to another section of the page leads to its entry", async () => {
  const { entries } = await inLua("# loom\n## loom.warp()\nSee [weft](#weft).\n## loom.weft()\nPasses.");
  expect(entries["loom.warp"].body).toContainEqual(expect.objectContaining({ entryId: entries["loom.weft"].id }));
});

test("links lead to entries and to files, and those of another site are text", async () => {
  const { entries } = await join(markdown, {
    "include/kiln.h": KILN,
    "docs/heat.md": "",
    "docs/api.md":
      "## kiln_load\n[`kiln_cool()`](#cool) [heat](heat.md#top) [gone](../site/) [web][w]\n\n## End\n[w]: https://example.org",
  });
  const links = entries.kiln_load.body.filter(({ type }) => type === "ref" || type === "link");
  expect(links.map(({ entryId, url }) => entryId ?? url)).toEqual([
    entries.kiln_cool.id,
    "../docs/heat.md#top",
    "https://example.org",
  ]);
});

test("the title of a page about many functions heads them as a group", async () => {
  const names = [..."abcdefghi"].map((letter) => `kiln_${letter}`);
  const header = names.map((name) => `void ${name}(void);\n`).join("");
  const { entries, texts } = await join(markdown, {
    "kiln.h": header,
    "api.md": `# NAME\n${names.join(", ")} - timers\n`,
  });
  expect(texts).toEqual({});
  expect(wordsOf(entries.kiln_a.groupText)).toBe("Timers.");
  expect(entries.kiln_a.describedAt.file).toBe("api.md");
});

test("the sentence that leads in the parameters leaves with them", async () => {
  const { texts, entries } = await inC("## kiln_cool()\nCools. It takes:\n\n- `hours`: how long.\n\nBe patient.");
  expect([texts.kiln_cool, entries.kiln_cool.params[0].name]).toEqual(["Cools. | Be patient.", "hours"]);
});

test("a sentence that also describes the function stays above its parameters", async () => {
  const { texts } = await inC("## kiln_cool()\nCools, with the following parameters:\n\n- `hours`: how long.");
  expect(texts.kiln_cool).toBe("Cools, with the following parameters:");
});

test("a heading without text shares the next one's only if that text names it", async () => {
  const page = (words) => `## kiln_cool()\n\n## kiln_vent()\n\n${words}`;
  expect((await inC(page("Like `kiln_cool`, airs."))).texts.kiln_cool).toBe("Like kiln_cool, airs.");
  expect((await inC(page("Airs."))).texts).toEqual({ kiln_vent: "Airs." });
});

test("a parameter may have two names", async () => {
  expect((await inLua("## loom.weft(frame|path)\nWeaves.")).texts).toEqual({ "loom.weft": "Weaves." });
});

test("a second line of syntax is no summary", async () => {
  const { texts } = await inLua(
    "## weft\n`syntax: loom.weft(frame)`\n\n`syntax: loom.weft({ a = 1, ... })`\n\nWeaves.",
  );
  expect(texts).toEqual({ "loom.weft": "Weaves." });
});

test.each([
  ["spaces in a paragraph", (run) => `## kiln_vent()\nAirs${run(" ")}it.`],
  ["colons in a heading", (run) => `## kiln_vent()\nAirs.\n### A${run(":")}a\nMore.`],
  ["letters above a prototype", (run) => `## Use\n${run("a")}\n\n\`void kiln_vent(void);\`\n\nAirs.`],
  ["dots above a prototype", (run) => `## Use\n${run(".")}a\n\n\`void kiln_vent(void);\`\n\nAirs.`],
])("a million %s", async (_, page) => {
  expect((await inC(page((sign) => sign.repeat(1_000_000)))).texts.kiln_vent).toMatch(/^Airs/);
});

describe("a call of Lua that heads its text", () => {
  const under = (call, text) => `~~~lua\n${call}\n~~~\n${text}\n\n`;
  const texts = async (page) => (await inLua(`# loom\n## Weaving\n${page}`)).texts;

  test("may name its parameters otherwise in a series, but not alone", async () => {
    const weft = under("loom.weft(side)", "Passes.");
    expect(await texts(weft)).toEqual({});
    const series = weft + under("loom.install(shelf)", "Mounts.") + under("loom.on_snap(thread)", "Knots.");
    expect((await texts(series))["loom.weft"]).toBe("Passes.");
  });

  test("may follow the words that open a series", async () => {
    const page = `A loom has the following functions:\n${under("loom.weft(frame)", "Use it to pass.")}`;
    expect(await texts(page)).toEqual({ "loom.weft": "Use it to pass." });
  });

  test("may have a list of its parameters for a text", async () => {
    const page = `Start like this:\n${under("loom.weft(frame)", "* `frame` is the next one.")}`;
    expect(await texts(page)).toEqual({ "loom.weft": "frame is the next one." });
  });

  test("may be stated in a sentence", async () => {
    const page = "`loom.weft` has this signature: `loom.weft(<frame>)`.\n\nIt passes.";
    expect(await texts(page)).toEqual({ "loom.weft": "It passes." });
  });

  test("may be the subject of an item, if it is not the only one", async () => {
    const item = "* `loom.weft(frame)` passes the shuttle\n";
    expect(await texts(item)).toEqual({});
    expect(await texts(`${item}* \`loom.install(shelf)\` mounts it`)).toEqual({
      "loom.weft": "Passes the shuttle",
      "loom.install": "Mounts it",
    });
  });

  test("may be an ordinary word in a list of functions", async () => {
    const item = "* `weft(side)` -- Passes.";
    expect(await texts(item)).toEqual({});
    expect(await texts(`### Functions\n${item}`)).toEqual({ "loom.weft": "Passes." });
  });
});

test("a block of all the following functions heads no text", async () => {
  const block = "~~~c\nvoid kiln_cool(int hours);\nvoid kiln_vent(void);\n~~~";
  const { texts } = await inC(`## Heat\nThere are the following functions:\n${block}\nNone of them blocks.`);
  expect(texts).toEqual({});
});

import { expect, test } from "vitest";
import { lacks, READERS, renderMarkdown } from "./support/programs.js";
import { workspace } from "./support/workspace.js";

const SOURCES = {
  "bus.h": "//@doc(guide/bus.md)\n//@ # The bus\n// Moves bytes.\n\n//@ ## Opening a bus\nint bus_open(int id);\n",
  "timer.h": "/** # Timers */\n\n/** Starts a timer. */\nint timer_start(double after);\n",
  "ring.c": "/**\n * @file ring.c\n *\n * A ring of bytes.\n */\n/**\n * @function ring_push\n *\n * Appends.\n */\n",
  "queue.lua": `--[[[
-- @module queue
-- Jobs in order.
--]]

--[[[
-- @function queue.run()
-- Uses @see bus_open, @see timer_start and @see ring_push.
--]]
`,
};

function build(flavour) {
  const folder = workspace({
    ...SOURCES,
    ".docgenrc": `inputs:
  - { dialect: h2md, files: [bus.h] }
  - { dialect: pomd4c, files: [timer.h] }
  - { dialect: javadoc-extractor, files: [ring.c] }
  - { dialect: doxydown, files: [queue.lua] }
outputs:
  - { flavour: ${flavour}, dir: docs }
`,
  });
  const { status, stderr } = folder.run("docgen", ["build"]);
  expect(status).toBe(0);
  expect(stderr).toContain("0 warnings");
  return folder;
}

/** The links to other pages, each once. */
const linksIn = (markdown) => [...new Set(markdown.match(/(?<=\]\()[^#)][^)]*/g))];

test("four dialects give one set of pages with one index", () => {
  const folder = build("gfm");
  const pages = ["guide/bus.md", "queue.md", "ring.md", "timer.md"];

  expect(folder.list("docs").filter((file) => file.endsWith(".md"))).toEqual([...pages, "index.md"].sort());
  expect(linksIn(folder.read("docs/index.md")).sort()).toEqual(pages);
  expect(folder.read("docs/index.md")).toContain("[The bus](guide/bus.md): Moves bytes.");
  expect(folder.read("docs/index.md")).toContain("[ring.c](ring.md): A ring of bytes.");
});

test("a reference in one dialect links to an entry of each other", () => {
  const folder = build("gfm");

  expect(linksIn(folder.read("docs/queue.md"))).toEqual([
    "guide/bus.md#opening-a-bus",
    "timer.md#timer_start",
    "ring.md#function-ring_push",
  ]);
  expect(folder.read("docs/timer.md")).toContain('<a name="timer_start"></a>');
});

test.for(["kramdown", "pandoc"])("in %s, each of those links meets its anchor", (flavour, { skip }) => {
  skip(lacks(READERS[flavour].program));
  const folder = build(flavour);
  const links = linksIn(folder.read("docs/queue.md")).map((url) => url.split("#"));

  expect(links).toHaveLength(3);
  for (const [file, anchor] of links) {
    expect(renderMarkdown(flavour, folder.read(`docs/${file}`))).toContain(`id="${anchor}"`);
  }
});

test.each([
  ["h2md", "bus.h"],
  ["pomd4c", "timer.h"],
  ["javadoc-extractor", "ring.c"],
  ["doxydown", "queue.lua"],
])("without a config, %s is told from its comments", (dialect, file) => {
  const { stdout } = workspace({ [file]: SOURCES[file] }).run("docgen", ["build", "--flavour", "json", "--stdout"]);

  expect(JSON.parse(stdout).entries[0].id).toMatch(new RegExp(`^${dialect}:`));
});

test("Doxygen comments with hardly any commands are not taken for pomd4c's or the extractor's", () => {
  const text = "/** @file a.h */\n\n/** # of bytes in use */\nint used;\n\n/** Frees it. */\nvoid drop(void);\n";
  const { stdout } = workspace({ "a.h": text }).run("docgen", ["build", "--flavour", "json", "--stdout"]);

  expect(JSON.parse(stdout).entries[0].id).toMatch(/^doxygen:/);
});

test("a module that two dialects describe keeps both pages", () => {
  const { read, run } = workspace({
    "lua/pdk.lua": "--- Routes.\n-- @module router\n\n--- Finds one.\n-- @function find\n-- @int id which\n",
    "lua/router.lua": "local M = {}\n\n-- Makes one.\nfunction M.new() end\n\nreturn M\n",
  });
  expect(run("docgen").status).toBe(0);
  expect(read("docs/api/modules/router.md")).toContain("router.find(id)");
  expect(read("docs/api/modules/router-2.md")).toContain("router.new()");
});

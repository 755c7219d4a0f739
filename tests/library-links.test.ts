import { deflateSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { lacks } from "./support/programs.js";
import { shell } from "./support/recipes.js";
import { workspace } from "./support/workspace.js";

const SOURCES = {
  "well/include/well.h": `/** @file */
/** A shaft. */
typedef struct well well_t;
/** A rope. */
struct well_rope { int length; /**< In metres. */ };
/** How full. */
enum well_level { WELL_DRY /**< Nothing. */ };
/** Lowers the bucket. */
int well_lower(well_t *w);
/** Also the farm's. */
void water_all(void);
`,
  "farm/include/farm.h": `/** @file */
/** Waters by well_lower(), unless WELL_DRY or #well_rope::length; see water_all(). */
int farm_water(well_t *from, struct well_rope *rope);
/** Waters every field. */
void water_all(void);
`,
};
const BASE = "https://example.org/well/";
const linksIn = (text) => [...new Set(text.match(/(?<=https:\/\/example\.org\/well\/)[^")\s]+/g))].sort();

function withSite() {
  const folder = workspace(SOURCES);
  shell(folder, "cd well && docgen --flavour html --out ../site");
  return folder;
}

function buildFarm({ write, run }, file, flavour = "html", url = BASE) {
  write("farm/.docgenrc", JSON.stringify({ links: [{ file, url }] }));
  return run("docgen", ["--flavour", flavour, "--stdout"], { cwd: "farm" });
}

const OUR_ADDRESSES = ["well_level.WELL_DRY", "well_lower", "well_rope", "well_rope.length", "well_t"].map(
  (anchor) => `include/well.h.html#${anchor}`,
);

test.each(["objects.inv", "docgen.tag"])("names that the project lacks link to the site of %s", (file) => {
  const folder = withSite();
  const { stdout, stderr } = buildFarm(folder, `../site/${file}`);
  expect(linksIn(stdout)).toEqual(OUR_ADDRESSES);
  expect(stderr).toContain("0 warnings");
  expect(buildFarm(folder, `../site/${file}`, "gfm").stdout).toContain(`(${BASE}include/well.h.html#well_lower)`);
});

test("a relative URL starts at the top of the output", () => {
  const folder = withSite();
  folder.write("farm/.docgenrc", "links: [{ file: ../site/objects.inv, url: ../site }]");
  shell(folder, "cd farm && docgen --flavour html --out ../farm-site");
  expect(folder.read("farm-site/include/farm.h.html")).toContain('href="../../site/include/well.h.html#well_t"');
});

test("Lua names link through objects.inv", () => {
  const folder = workspace({
    "well/lua/well.lua":
      "---@class well.Rope\n---@field length integer\nlocal M = {}\n---Lowers.\nfunction M.lower() end\nreturn M\n",
    "farm/lua/farm.lua": "local M = {}\n---Waters.\n---@param rope well.Rope\nfunction M.water(rope) end\nreturn M\n",
  });
  shell(folder, "cd well && docgen --flavour html --out ../site");
  expect(linksIn(buildFarm(folder, "../site/objects.inv").stdout)).toEqual(["modules/well.html#well.Rope"]);
});

describe.skipIf(lacks("doxygen"))("Doxygen", () => {
  const DOXYFILE = "INPUT = include\nGENERATE_LATEX = NO\nHAVE_DOT = NO\nQUIET = YES\n";

  test("resolves names through our tag file", () => {
    const folder = withSite();
    folder.write("farm/Doxyfile", `${DOXYFILE}TAGFILES = ../site/docgen.tag=${BASE}\n`);
    shell(folder, "cd farm && doxygen");
    expect(linksIn(folder.read("farm/html/farm_8h.html"))).toEqual(expect.arrayContaining(OUR_ADDRESSES.slice(1)));
  });

  test("writes a tag file that a Doxyfile's TAGFILES leads us to", () => {
    const folder = workspace(SOURCES);
    folder.write("well/Doxyfile", `${DOXYFILE}GENERATE_TAGFILE = well.tag\n`);
    folder.write("farm/Doxyfile", `${DOXYFILE}TAGFILES = ../well/well.tag=${BASE}\n`);
    shell(folder, "cd well && doxygen");
    const links = linksIn(folder.run("docgen", ["--flavour", "html", "--stdout"], { cwd: "farm" }).stdout);
    expect(links).toHaveLength(OUR_ADDRESSES.length);
    for (const [file, anchor] of links.map((link) => link.split("#")))
      expect(folder.read(`well/html/${file}`)).toContain(anchor ? `id="${anchor}"` : "well_rope");
  });
});

describe("a file that cannot be read", () => {
  const heading = "# Sphinx inventory version 2\n# Project: x\n# Version:\n# zlib\n";
  const inventory = (body) => Buffer.concat([Buffer.from(heading), deflateSync(body)]);

  test.each([
    ["is cut short", inventory("a c:function 1 a.html -\n".repeat(99)).subarray(0, -9), "bad: error: .* cut short"],
    ["unpacks to too much", inventory(Buffer.alloc(65 << 20)), "bad: error: .* limit of 64 MB"],
    ["is broken XML", "<tagfile>\n<compound>\n</tagfile>", "bad:3: error: .*close tag"],
    ["is other XML", "<html></html>", "bad: error: .* no Doxygen tag file"],
    ["is something else", "secret", "bad: error: .* neither a Sphinx inventory nor"],
  ])("gets an error that says that it %s", (_, content, message) => {
    const { status, stdout, stderr } = buildFarm(workspace({ ...SOURCES, "farm/bad": content }), "bad");
    expect(stderr).toMatch(new RegExp(`^${message}.*\\[unreadable-links\\]$`, "m"));
    expect([status, stdout.includes("Waters every field.")]).toEqual([1, true]);
  });

  test("is only a warning if a Doxyfile names it and it is missing", () => {
    const folder = workspace({ ...SOURCES, "farm/Doxyfile": `INPUT = include\nTAGFILES = gone.tag=${BASE}\n` });
    const { status, stderr } = folder.run("docgen", ["--stdout"], { cwd: "farm" });
    expect([status, /^gone\.tag: warning/m.test(stderr)]).toEqual([0, true]);
  });

  test("cannot put a script into a link", () => {
    const folder = workspace({ ...SOURCES, "farm/bad": inventory("well_lower c:function 1 javascript:alert(1) -\n") });
    expect(buildFarm(folder, "bad", "gfm", "").stdout).not.toContain("javascript");
  });
});

test.skipIf(lacks("sphinx-build"))("Sphinx resolves names through our objects.inv, and we through its", () => {
  const folder = withSite();
  const roles =
    ":c:func:`well_lower` :c:type:`well_t` :c:struct:`well_rope` :c:member:`well_rope.length` :c:enumerator:`WELL_DRY`";
  folder.write("docs/index.rst", `Farm\n====\n\n${roles}\n\n.. c:function:: int well_lower2(void)\n`);
  folder.write(
    "docs/conf.py",
    `extensions = ["sphinx.ext.intersphinx"]\nintersphinx_mapping = {"well": ("${BASE}", "../site/objects.inv")}\n`,
  );
  shell(folder, "sphinx-build -q -W -n docs html");
  expect(linksIn(folder.read("html/index.html"))).toEqual(OUR_ADDRESSES);

  folder.write("farm/include/farm.h", "/** Calls well_lower2(). */\nvoid farm_water(void);\n");
  expect(linksIn(buildFarm(folder, "../html/objects.inv").stdout)).toEqual(["index.html#c.well_lower2"]);
});

import doxygen from "@docgenrc/dialect-doxygen";
import luals from "@docgenrc/dialect-luals";
import markdown from "@docgenrc/dialect-markdown";
import { describe, expect, test } from "vitest";
import { join, luaModule, wordsOf } from "./support.js";

const PAGE = { "api.md": "## kiln_cool()\n\nLets the heat fall slowly overnight.\n" };
const withComment = async (comment, dialect) =>
  (await join(markdown, { "kiln.h": `#include <a.h>\n\n${comment}\nvoid kiln_cool(void);\n`, ...PAGE }, dialect)).texts
    .kiln_cool;

describe("with a comment", () => {
  test("a marked one wins", async () => {
    expect(await withComment("/** Cools. */", doxygen)).toBe("Cools.");
    expect(await withComment("", doxygen)).toBe("Lets the heat fall slowly overnight.");
  });

  test("one with only types takes the page's words", async () => {
    const code = "local M = {}\n---@param n integer\n---@return boolean\nfunction M.add(n) end\nreturn M\n";
    const page = "## ring.add(n)\nAdds.\n- `n`: how many.\n\nReturns: whether they fit.";
    const { entries, texts } = await join(markdown, { "ring.lua": code, "api.md": page }, luals);
    const { params, returns, describedAt } = entries["ring.add"];
    expect(texts).toEqual({ "ring.add": "Adds." });
    expect([...params, ...returns].map(({ type, body }) => `${type} ${wordsOf(body)}`)).toEqual([
      "integer how many.",
      "boolean whether they fit.",
    ]);
    expect(describedAt).toEqual({ file: "api.md", line: 1, anchor: "ringaddn" });
  });

  test("an ordinary one follows if it adds something", async () => {
    expect(await withComment("/* Never call this from a signal handler. */")).toBe(
      "Lets the heat fall slowly overnight. | Never call this from a signal handler.",
    );
    expect(await withComment("/* Heat falls slowly. */")).toBe("Lets the heat fall slowly overnight.");
  });
});

test("a comment stands above the page's later headings", async () => {
  const { texts } = await join(markdown, {
    "kiln.h": "#include <a.h>\n\n/* Never call this from a signal handler. */\nvoid kiln_cool(void);",
    "api.md": "## kiln_cool()\nCools.\n### Errors\nNone.",
  });
  expect(texts.kiln_cool).toBe("Cools. | Never call this from a signal handler. | Errors | None.");
});

test("of several pages, only the fullest counts", async () => {
  const { texts } = await join(markdown, {
    "kiln.h": "void kiln_cool(void);",
    "a.md": "## kiln_cool()\nCools.",
    ...PAGE,
  });
  expect(texts).toEqual({ kiln_cool: "Lets the heat fall slowly overnight." });
});

describe("names that several modules share", () => {
  const MODULES = {
    "lua/mill/wool.lua": luaModule("M.spin()", "M.card()"),
    "lua/mill/flax.lua": luaModule("M.spin()"),
  };
  const described = async (pages) => Object.keys((await join(markdown, { ...MODULES, ...pages })).texts);

  test.each([
    ["a qualifier", { "api.md": "## flax.spin()\nText." }],
    ["a variable", { "api.md": "    local f = require 'mill.flax'\n## f.spin()\nText." }],
    ["a heading above", { "api.md": "# mill.flax\n## spin()\nText." }],
    ["the file's name", { "docs/flax.md": "## spin()\nText." }],
  ])("are told apart by %s", async (_, pages) => {
    expect(await described(pages)).toEqual(["mill.flax.spin"]);
  });

  test("otherwise get nothing", async () => {
    expect(await described({ "api.md": "## spin()\nText." })).toEqual([]);
  });

  test("a page about one module describes nothing in another", async () => {
    expect(await described({ "docs/flax.md": "## card()\nText.\n## flax.card()\nText." })).toEqual([]);
  });
});

test("a name without a class is the module's own function", async () => {
  const { texts } = await join(markdown, {
    "net.lua": luaModule("net.close()", "Client.close()"),
    "net.md": "## close()\nEnds.",
  });
  expect(texts).toEqual({ "net.close": "Ends." });
});

describe("a method", () => {
  const described = async (page, ...functions) =>
    (await join(markdown, { "net.lua": luaModule("net.open()", ...functions), "api.md": page })).texts;

  test("is found whatever its object is called", async () => {
    expect(Object.values(await described("## c:close()\nEnds.", "Client:close()"))).toEqual(["Ends."]);
  });

  test("is told from a namesake by its object", async () => {
    const texts = await described("## server:close()\nStops.\n## c:close()\nEnds.", "Client:close()", "Server:close()");
    expect(Object.entries(texts)).toEqual([[expect.stringContaining("Server"), "Stops."]]);
  });

  test("gets nothing if two objects claim it", async () => {
    expect(await described("## a:close()\nOne.\n## b:close()\nTwo.", "Client:close()")).toEqual({});
  });
});

test("of two methods in one module, the one whose name has the qualifier is meant", async () => {
  const code = `local methods, Knot = {}, {}
Knot.__index = Knot
function methods:copy() end
function Knot:copy() end
return { methods = methods, tie = function() return setmetatable({}, Knot) end }`;
  const { texts } = await join(markdown, { "rope.lua": code, "api.md": "## rope:copy()\nCopies." });
  expect(texts).toEqual({ "rope.methods:copy": "Copies." });
});

describe("a module in C", () => {
  const code = `static int l_cut(lua_State *L) { return 1; }
static const luaL_Reg rows[] = { { "cut", l_cut }, { NULL, NULL } };
int luaopen_rope(lua_State *L) {
  luaL_newmetatable(L, "rope.knot");
  luaL_setfuncs(L, rows, 0);
  luaL_newlib(L, rows);
  return 1;
}`;

  test.each([
    ["s [[, i], n]", "s[[, i], n]"],
    ["s [, i, n]", "s[, i, n]"],
    ["s, [i,] n", "s, [i,] n"],
    ["s, i?", "s[, i]"],
  ])("shows the parameters %s as %s", async (written, shown) => {
    const { entries } = await join(markdown, { "rope.c": code, "api.md": `## rope.cut(${written})\nCuts.` });
    expect(entries["rope.cut"].declaration).toBe(`rope.cut(${shown})`);
  });

  test("has methods that a page names by their object", async () => {
    const { texts } = await join(markdown, { "rope.c": code, "api.md": "## knot:cut()\nLoosens." });
    expect(texts).toEqual({ "Knot:cut": "Loosens." });
  });
});

test("a page may load a module by the name of its class, and a method links to the function that calls it", async () => {
  const code = `local Net = {}
Net.__index = Net
function Net:cast(far) return far end
return { cast = function(...) return shared:cast(...) end, mend = function() end }`;
  const page = "    Net = require 'Net'\n## Net.cast(far)\nThrows.\n## Net.mend()\nKnots.";
  const { texts, entries } = await join(markdown, { "fishing.lua": code, "docs/main.md": page });
  expect(texts).toEqual({ "fishing.cast": "Throws.", "fishing.mend": "Knots." });
  expect(entries["Net:cast"].tags[0].body[0].entryId).toBe(entries["fishing.cast"].id);
});

test("an alias or a loop's wrapper links to the function that a page describes", async () => {
  const code = `local M = {}
function M.fold(list) return list end
local Pipe = {}
for key, fn in pairs(M) do Pipe[key] = function(self, ...) return fn(self.list, ...) end end
function M.pipe() return setmetatable({}, { __index = Pipe }) end
function M.sum(list) return M.fold(list) end
M.f = M.fold
return M`;
  const { entries } = await join(markdown, { "m.lua": code, "api.md": "## m.fold(list)\nFolds." });
  const linked = Object.values(entries).filter(({ tags }) => tags?.[0].body[0].entryId === entries["m.fold"].id);
  expect(linked.map(({ name }) => name)).toEqual(["Pipe:fold", "m.f"]);
});

test("a bare name is the module that can be called, before its function of that name", async () => {
  const code = `local M = {}
function M.show(value) return value end
return setmetatable(M, { __call = function(_, ...) return M.show(...) end })`;
  const { texts } = await join(markdown, { "show.lua": code, "api.md": "## show(value)\nPrints." });
  expect(texts).toEqual({ show: "Prints." });
});

import vimdoc from "@docgenrc/dialect-vimdoc";
import { expect, test } from "vitest";
import { join, luaModule, wordsOf } from "./support.js";

const read = (page) =>
  join(vimdoc, {
    "lua/loom.lua": luaModule("M.warp(count, opts)", "M.weft(frame)", "M.close()"),
    "doc/loom.txt": page,
  });

test("a tag beside, above or without a prototype heads its text", async () => {
  const { texts } = await read(`*loom.txt*  Weaving
==============================================================================
API                                                                 *loom-api*

warp({count} [, {opts}])                                           *loom.warp*
\tStretches {count} threads, before |loom.weft()|. It is *slow*

Not about it.

                                                          *nvim-loom.weft()*
\`loom.weft\`({frame})
Passes the shuttle.

------------------------------------------------------------------------------
                                                                *loom.close()*
Takes the cloth off.

 vim:tw=78:ft=help:
`);
  expect(texts).toEqual({
    "loom.warp": "Stretches count threads, before loom.weft(). It is *slow*",
    "loom.weft": "Passes the shuttle.",
    "loom.close": "Takes the cloth off.",
  });
});

test("parameters, results and code become the entry's own", async () => {
  const { entries, texts } = await read(`warp({count}, {opts})  *loom.warp()*
    Stretches.

    Parameters: ~
      • {count}  (\`integer\`) How many, at
                 most.
      • {opts}?  (table) Options.
                 • {tight} (\`boolean\`)

    Return: ~
        (\`table\`) The threads.

    Example: >lua
        loom.warp(3) -- *no.tag()*
<
    Needs wool.
`);
  const { params, returns, examples } = entries["loom.warp"];
  expect(texts).toEqual({ "loom.warp": "Stretches. | Needs wool." });
  expect(params.map(({ name, type, optional, body }) => [name, type, optional, wordsOf(body)])).toEqual([
    ["count", "integer", undefined, "How many, at most."],
    ["opts", "table", true, "Options. | tight (boolean)"],
  ]);
  expect([returns[0].type, wordsOf(returns[0].body)]).toEqual(["table", "The threads."]);
  expect(examples).toEqual([{ code: "loom.warp(3) -- *no.tag()*", language: "lua" }]);
});

test.each([
  "close                       *actions.close*\n    Closes the window.",
  ":LoomClose                  *:close*\n    A command.",
  "CLOSING A LOOM              *loom.close*\n    A topic.",
  "close                       *loom-close*\n    A topic.",
])("a tag of something else describes nothing: %s", async (page) => {
  expect((await read(page)).texts).toEqual({});
});

test("a prototype may stand above its tag, or start with it", async () => {
  const { texts } = await read(
    "warp({count}, {opts})\n      *loom.warp()*\n\n  Stretches.\n\n*loom.weft* (frame)\n  Passes.\n",
  );
  expect(texts).toEqual({ "loom.warp": "Stretches.", "loom.weft": "Passes." });
});

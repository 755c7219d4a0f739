import { expect, test } from "vitest";
import { workspace } from "../../../tests/support/workspace.js";

const LIBRARY = {
  "include/well/well.h": `/** A shaft with water in it. */
typedef struct well { int depth; /**< In metres. */ } well_t;

/** Lowers the bucket; see well_raise().
 * @param w The well. */
int well_lower(well_t *w);

/** Winds the bucket up. */
void well_raise(void);
`,
  "include/well/pump.h":
    "/** Pumps it dry. */\nvoid pump_run(well_t *from);\n\n/** @copydoc well_raise */\nvoid pump_stop(void);\n",
  "lua/rope/knots.lua":
    "local M = {}\n\n---Ties two ends.\n---@param tight boolean how firmly\nfunction M.tie(tight) end\n\nreturn M\n",
};

const show = (...args) => workspace(LIBRARY).run("docgen", ["show", ...args]);

test("show prints one entry with its header, and writes nothing", () => {
  const { run, list } = workspace(LIBRARY);
  const { status, stdout, stderr } = run("docgen", ["show", "well_lower()"]);
  expect([status, stderr, list()]).toEqual([0, "", Object.keys(LIBRARY).sort()]);
  expect(stdout).toBe(`well_lower
==========

    #include <well/well.h>

    int well_lower(well_t *w);

Lowers the bucket; see well_raise().

Parameters

- w: The well.
`);
});

test.each(["well_t", "struct well", "well_t.depth"])("%s is shown with its members and users in any file", (name) => {
  expect(show(name).stdout).toMatch(/A shaft[\s\S]*int depth: In metres\.[\s\S]*Taken by well_lower, pump_run/);
});

test("a function wins over a group of its name", () => {
  const { run } = workspace({
    "a.h": "/** @defgroup go Moving\n * @{ */\n/** Starts. */\nvoid go(void);\n/** @} */\n",
  });
  expect(run("docgen", ["show", "go"]).stdout).toMatch(/^go\n==\n[^|]*Starts\.\n$/);
});

test("text that is copied from another file is shown", () => {
  expect(show("pump_stop").stdout).toContain("Winds the bucket up.");
});

test.each(["rope.knots.tie", "knots.tie", "tie"])("the Lua function %s comes with its require line", (name) => {
  expect(show(name).stdout).toMatch(/require\("rope\.knots"\)[\s\S]*Ties two ends\.[\s\S]*how firmly/);
});

test("a module is shown by its summaries", () => {
  const { stdout } = show("rope.knots");
  expect(stdout).toContain("Ties two ends.");
  expect(stdout).not.toContain("how firmly");
});

test("a near miss lists the candidates and exits with 1", () => {
  const { status, stdout, stderr } = show("well_lowr");
  expect([status, stdout]).toEqual([1, ""]);
  expect(stderr).toBe('No entry is named "well_lowr". Did you mean one of these?\n  well_lower\n');
});

test("a header outside the working folder is named as a program includes it", () => {
  const header = workspace(LIBRARY).path("include/well/pump.h");
  expect(workspace().run("docgen", ["show", "pump_run", header]).stdout).toContain("#include <well/pump.h>");
});

test("other flavours serve editors and scripts", () => {
  expect(show("well_raise", "--flavour", "gfm").stdout).toMatch(/^# `well_raise`\n\n```c\n#include/);
  const { entries } = JSON.parse(show("well_t", "--flavour", "json").stdout);
  expect(entries.map(({ name }) => name)).toEqual(["well_t", "depth"]);
});

test("colours come only when they are asked for, or on a terminal", () => {
  const { run } = workspace(LIBRARY);
  const printed = (env) => run("docgen", ["show", "well_raise"], { env: { NO_COLOR: "", ...env } }).stdout;
  expect(printed({ FORCE_COLOR: "1" })).toContain("\x1B[1m");
  expect(printed({ FORCE_COLOR: "", CI: "true" })).not.toContain("\x1B");
});

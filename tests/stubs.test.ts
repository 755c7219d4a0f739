import { expect, test } from "vitest";
import { workspace } from "./support/workspace.js";

const MODULE = "local M = {}\n\n--- Opens.\nfunction M.open() end\n\n--- Shuts.\nfunction M.shut() end\n\nreturn M\n";

function build(folder, flavour, out) {
  const { status, stderr } = folder.run("docgen", ["--dialect", "luals", "--flavour", flavour, "--out", out, "."]);
  expect(status).toBe(0);
  return stderr;
}

test("stubs are no sources of a later run, but the user's files beside them are", () => {
  const folder = workspace({ "gate.lua": MODULE });
  build(folder, "luals", "stubs");
  folder.write("stubs/own.lua", MODULE);
  build(folder, "luals", "stubs");
  expect(folder.list("stubs")).toEqual([".docgen-manifest.json", "gate.lua", "own.lua", "stubs/own.lua"]);
});

test("the closing line counts the flavour's own pages", () => {
  expect(build(workspace({ "gate.lua": MODULE }), "man", "man")).toContain("3 entries, 3 pages in man");
});

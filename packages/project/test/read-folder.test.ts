import { expect, test } from "vitest";
import { workspace } from "../../../tests/support/workspace.js";
import { neededFiles, readFolder } from "../src/read-folder.js";

test("a folder is read as a run in it would, and nothing is written", async () => {
  const { root, list } = workspace({ "a.h": "/** @brief Does. */\nint f(void);\nint g(void);\n" });
  const { model, findings } = await readFolder(root);
  expect(model.symbols.entries.map(({ name, location }) => `${location.file}:${name}`)).toEqual(["a.h:f", "a.h:g"]);
  expect([findings, list(".")]).toEqual([[], ["a.h"]]);
});

test("the files that a run may need", () => {
  const needed = ["src/a.h", "lib/Makefile", "CMakeLists.txt", "x/COPYING", ".docgenrc", "a-1.0-1.rockspec"];
  expect([...needed, "logo.png", "tests/data.bin"].filter(neededFiles())).toEqual(needed);
});

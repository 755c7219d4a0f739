import { expect, test } from "vitest";
import { workspace } from "../../../tests/support/workspace.js";
import { readFolder } from "../src/read-folder.js";

test("a folder is read as a run in it would, and nothing is written", async () => {
  const { root, list } = workspace({ "a.h": "/** @brief Does. */\nint f(void);\nint g(void);\n" });
  const { model, findings } = await readFolder(root);
  expect(model.symbols.entries.map(({ name, location }) => `${location.file}:${name}`)).toEqual(["a.h:f", "a.h:g"]);
  expect([findings, list(".")]).toEqual([[], ["a.h"]]);
});

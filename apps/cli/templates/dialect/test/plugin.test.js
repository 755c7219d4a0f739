import assert from "node:assert/strict";
import { test } from "node:test";
import { generate } from "@docgenrc/core/build";
import gfm from "@docgenrc/flavour-gfm";
import { checkDialect } from "@docgenrc/testkit";
import dialect from "../dist/index.js";

const samples = [{ path: "door.h", text: "/// Opens the *door*.\nint door_open(void);\n" }];

test("keeps the plugin contract", async () => {
  assert.deepEqual(await checkDialect({ dialect, samples, flavours: [gfm] }), []);
});

test("puts a comment under its function", async () => {
  const { files } = await generate({ inputs: [{ dialect, sources: samples }], output: { flavour: gfm, join: true } });
  assert.match(files[0].content, /# `door_open`[\s\S]*Opens the \*door\*\./);
});

import assert from "node:assert/strict";
import { test } from "node:test";
import { checkFlavour } from "@docgenrc/testkit";
import flavour from "../dist/index.js";

test("keeps the plugin contract", async () => {
  assert.deepEqual(await checkFlavour({ flavour }), []);
});

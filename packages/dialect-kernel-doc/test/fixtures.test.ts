import { formatDiagnostic } from "@docgenrc/core/build";
import gfm from "@docgenrc/flavour-gfm";
import { findFixtures, runFixture } from "@docgenrc/testkit";
import { expect, test } from "vitest";
import kernelDoc from "../src/index.js";

const fixtures = findFixtures(new URL("../../../test-fixtures/kernel-doc/", import.meta.url));

test.each(fixtures)("$name", async (fixture) => {
  const { files, diagnostics } = await runFixture(fixture, { dialect: kernelDoc, flavour: gfm });

  expect(files).toEqual(fixture.expectedFiles);
  expect(diagnostics.map(formatDiagnostic)).toEqual(fixture.expectedDiagnostics);
});

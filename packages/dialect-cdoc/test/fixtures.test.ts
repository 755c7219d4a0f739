import { formatDiagnostic } from "@docgenrc/core/build";
import gfm from "@docgenrc/flavour-gfm";
import { findFixtures, runFixture } from "@docgenrc/testkit";
import { expect, test } from "vitest";
import cdoc from "../src/index.js";

test.each(findFixtures(new URL("../../../test-fixtures/cdoc/", import.meta.url)))("$name", async (fixture) => {
  const { files, diagnostics } = await runFixture(fixture, { dialect: cdoc, flavour: gfm });

  expect(files).toEqual(fixture.expectedFiles);
  expect(diagnostics.map(formatDiagnostic)).toEqual(fixture.expectedDiagnostics);
});

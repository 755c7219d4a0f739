import { formatDiagnostic } from "@docgenrc/core/build";
import gfm from "@docgenrc/flavour-gfm";
import { findFixtures, runFixture } from "@docgenrc/testkit";
import { expect, test } from "vitest";
import gtkDoc from "../src/index.js";

const fixtures = findFixtures(new URL("../../../test-fixtures/gtk-doc/", import.meta.url));

test.each(fixtures)("$name", async (fixture) => {
  const { files, diagnostics } = await runFixture(fixture, { dialect: gtkDoc, flavour: gfm });

  expect(files).toEqual(fixture.expectedFiles);
  expect(diagnostics.map(formatDiagnostic)).toEqual(fixture.expectedDiagnostics);
});

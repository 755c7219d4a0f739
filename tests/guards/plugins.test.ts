import { existsSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { hasExtension } from "@docgenrc/core/plugin";
import { checkDialect, checkFlavour } from "@docgenrc/testkit";
import { expect, test } from "vitest";
import { REPOSITORY } from "../support/workspace.js";
import { filesBelow } from "./compiler.js";
import { loadPlugins, PACKAGES } from "./packages.js";

const allDialects = await loadPlugins("dialect");
const dialects = allDialects.filter(({ manifest }) => !manifest.docgen?.written);
const writtenDialects = allDialects.filter(({ manifest }) => manifest.docgen?.written);
const flavours = await loadPlugins("flavour");

test("the plugins are found", () => {
  expect(dialects.map(({ name }) => name)).toContain("dialect-doxygen");
  expect(flavours.map(({ name }) => name)).toContain("flavour-gfm");
});

test.each(flavours)("$name keeps the contract", async ({ plugin }) => {
  expect(await checkFlavour({ flavour: plugin })).toEqual([]);
});

const sampleOf = ({ extensions, sample }) => ({ path: `sample${extensions[0]}`, text: `${sample}\n` });

/** The sources of a dialect's fixtures. */
function fixturesOf({ name, extensions }) {
  const folder = join(REPOSITORY, "test-fixtures", name);
  const files = existsSync(folder) ? filesBelow(folder, "") : [];
  return files
    .filter((file) => file.includes("/input/") && hasExtension(file, extensions))
    .map((file) => ({ path: basename(file), text: readFileSync(file, "utf8") }));
}

test.each(dialects)("$name keeps the contract, in every flavour", async ({ plugin: dialect }) => {
  expect(dialect.sample).toBeTypeOf("string");
  const check = { dialect, samples: [sampleOf(dialect)], flavours: flavours.map(({ plugin }) => plugin) };
  expect(await checkDialect(check)).toEqual([]);
});

test.each(dialects)("$name keeps the contract on its fixtures", async ({ plugin: dialect }) => {
  const faults = await checkDialect({ dialect, samples: [sampleOf(dialect), ...fixturesOf(dialect)] });
  // Some fixtures show what is no comment.
  expect(faults.filter((fault) => !fault.startsWith("finds entries"))).toEqual([]);
});

test.each(dialects.filter(({ manifest }) => manifest.docgen?.marks))(
  "$name says in its package.json what a bare run needs to know",
  ({ manifest, plugin: dialect }) => {
    const marks = new RegExp(manifest.docgen.marks, "m");
    expect(manifest.docgen.extensions).toEqual(dialect.extensions);
    expect(dialect.sample).toMatch(marks);
    const recognised = fixturesOf(dialect).filter((source) => dialect.detect(source) >= 1);
    expect(recognised.filter(({ text }) => !marks.test(text)).map(({ path }) => path)).toEqual([]);
  },
);

test.each(writtenDialects)(
  "$name describes a name, and a bare run can find its pages",
  async ({ manifest, plugin }) => {
    const { extensions, marks = "" } = manifest.docgen.written;
    expect(extensions).toEqual(plugin.extensions);
    expect(plugin.sample).toMatch(new RegExp(marks, "m"));
    const described = plugin.parse(sampleOf(plugin), { report: expect.unreachable });
    expect(described).toMatchObject([{ kind: "description", written: {} }]);
    const faults = await checkDialect({ dialect: plugin, samples: [sampleOf(plugin)] });
    expect(faults.filter((fault) => !fault.startsWith("finds entries"))).toEqual([]);
  },
);

test("docgenrc holds every dialect and flavour", () => {
  const { dependencies } = PACKAGES.find(({ name }) => name === "docgenrc").manifest;
  const plugins = [...allDialects, ...flavours].map(({ manifest }) => manifest.name);
  expect(Object.keys(dependencies)).toEqual(expect.arrayContaining(plugins));
});

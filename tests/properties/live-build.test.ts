import {
  BuildMemory,
  buildModel,
  collectDiagnostics,
  generate,
  parseSource,
  resolveOptions,
  streamOutput,
} from "@docgenrc/core/build";
import doxygen from "@docgenrc/dialect-doxygen";
import gtkDoc from "@docgenrc/dialect-gtk-doc";
import kernelDoc from "@docgenrc/dialect-kernel-doc";
import ldoc from "@docgenrc/dialect-ldoc";
import luals from "@docgenrc/dialect-luals";
import plain from "@docgenrc/dialect-plain";
import gfm from "@docgenrc/flavour-gfm";
import html from "@docgenrc/flavour-html";
import mkdocs from "@docgenrc/flavour-mkdocs";
import fc from "fast-check";
import { expect, test } from "vitest";

/** A watcher's part, in memory: it parses what changed, and keeps the files that were put. */
async function liveBuild(flavour, dialect = doxygen, { options, publicFiles } = {}) {
  const reader = { dialect, publicFiles, options: await resolveOptions(dialect, options) };
  const writer = { flavour, options: await resolveOptions(flavour, {}) };
  const [modelMemory, memory] = [new BuildMemory(), new BuildMemory()];
  const parsed = new Map();
  let written = new Map();
  return async (sources) => {
    const { diagnostics, report } = collectDiagnostics();
    const entries = sources.flatMap((source) => {
      if (parsed.get(source.path)?.text !== source.text) {
        const own = collectDiagnostics();
        parsed.set(source.path, { text: source.text, entries: parseSource(source, reader, own), ...own });
      }
      parsed.get(source.path).diagnostics.forEach(report);
      return parsed.get(source.path).entries;
    });
    const model = buildModel([{ ...reader, entries }], { report }, modelMemory);
    const [files, changed] = [new Map(), []];
    const sink = {
      put: ({ path, content }) => files.set(path, content) && changed.push(path),
      keep: (path) => written.has(path) && Boolean(files.set(path, written.get(path))),
    };
    await streamOutput({ model, writer, info: {}, sink, memory }, { report });
    written = files;
    return { files: [...files].map(([path, content]) => ({ path, content })), diagnostics, changed };
  };
}

const name = fc.constantFrom("ring", "ring_t", "ring_new", "ring_free", "RING_MAX", "pool_t");
const group = fc.constantFrom("core", "extra");
const path = fc.constantFrom("a.h", "a.c", "b.h", "sub/b.h", "index.h");
const made = (write, ...parts) => fc.tuple(...parts).map((values) => write(...values));

const words = fc.oneof(
  fc.constantFrom(
    "Plain words.",
    "Other words. More.",
    "@deprecated Gone.",
    "@internal",
    "@anchor here",
    "See @ref here.",
    "See @ref b.h.",
    "\n * ## ring_new\n",
  ),
  made((one) => `Uses ${one}.`, name),
  made((one) => `See #${one} and ${one}().`, name),
  made((one) => `See #${one}.size.`, name),
  made((one) => `@copydoc ${one}`, name),
  made((one) => `Grouped. @ingroup ${one}`, group),
  made((one) => `Part of @ref ${one}.`, group),
);
const comment = fc.oneof({ weight: 4, arbitrary: made((text) => `/** ${text} */\n`, words) }, fc.constant(""));
const chunk = fc.oneof(
  made((above, result, own) => `${above}${result} *${own}(int n);`, comment, name, name),
  made((above, own, type) => `${above}void ${own}(${type} *it);`, comment, name, name),
  made((above, own) => `${above}int ${own}(int count) { return 0; }`, comment, name),
  made(
    (above, own, type, inner) => `${above}typedef struct {\n${inner}${type} size;\n} ${own};`,
    comment,
    name,
    name,
    comment,
  ),
  made((above, own, value) => `${above}#define ${own} ${value}`, comment, name, name),
  made((id, title) => `/** @defgroup ${id} About ${title} */`, group, name),
  made((text) => `/** @file\n * ${text} */`, words),
);
const step = fc.oneof(
  {
    weight: 5,
    arbitrary: fc.record({ path, at: fc.nat(5), remove: fc.nat(1), add: fc.array(chunk, { maxLength: 2 }) }),
  },
  fc.record({ path, movedTo: path }),
  fc.record({ path, isDeleted: fc.constant(true) }),
);

function apply(project, { path, at, remove, add, movedTo, isDeleted }) {
  const chunks = project.get(path) ?? [];
  project.delete(path);
  if (!isDeleted) project.set(movedTo ?? path, movedTo ? chunks : chunks.toSpliced(at, remove, ...add));
}

const sourcesOf = (project) =>
  [...project.keys()].sort().map((path) => ({ path, text: `${project.get(path).join("\n\n")}\n` }));

test.each([gfm, html, mkdocs])("after any edits, a live $name build equals a cold one", async (flavour) => {
  const start = fc.array(fc.tuple(path, fc.array(chunk, { maxLength: 5 })), { minLength: 2, maxLength: 5 });
  const property = fc.asyncProperty(start, fc.array(step, { minLength: 4, maxLength: 10 }), async (files, steps) => {
    const project = new Map(files);
    const build = await liveBuild(flavour);
    await build(sourcesOf(project));
    for (const edit of steps) {
      apply(project, edit);
      const sources = sourcesOf(project);
      const live = await build(sources);
      const cold = await generate({ inputs: [{ dialect: doxygen, sources }], output: { flavour } });
      expect(live.diagnostics).toEqual(cold.diagnostics);
      expect(live.files).toEqual(cold.files);
    }
  });
  await fc.assert(property, { seed: 14, numRuns: Number(process.env.LIVE_RUNS ?? 120) });
});

const luaName = fc.constantFrom("a", "b", "Ring", "new");
const luaChunk = fc.oneof(
  made((one) => `--- A module.\n-- @module ${one}`, luaName),
  made((one) => `--- More of it.\n-- @submodule ${one}`, luaName),
  made((one, other) => `--- A class. See \`${other}\`.\n---@class ${one}\n---@field size ${other}`, luaName, luaName),
  made((one) => `---@class (private) ${one}`, luaName),
  made((one, other) => `--- Uses @{${other}} and @{b.${other}}.\nfunction M.${one}() end`, luaName, luaName),
  made((one, other) => `---@return ${other}\nfunction ${one}:new() end`, luaName, luaName),
  made((one) => `function M.${one}() end`, luaName),
);

test.each([ldoc, luals])("after any edits, a live build of $name equals a cold one", async (dialect) => {
  const save = fc.tuple(fc.constantFrom("a.lua", "b.lua", "a/b.lua"), fc.array(luaChunk, { maxLength: 4 }));
  const property = fc.asyncProperty(fc.array(save, { minLength: 5, maxLength: 10 }), async (saves) => {
    const project = new Map();
    const build = await liveBuild(gfm, dialect);
    for (const [path, chunks] of saves) {
      const sources = sourcesOf(project.set(path, ["local M = {}", ...chunks, "return M"]));
      const live = await build(sources);
      const cold = await generate({ inputs: [{ dialect, sources }], output: { flavour: gfm } });
      expect(live.diagnostics).toEqual(cold.diagnostics);
      expect(live.files).toEqual(cold.files);
      expect((await build(sources)).changed).toEqual([]);
    }
  });
  await fc.assert(property, { seed: 14, numRuns: Number(process.env.LIVE_RUNS ?? 60) });
});

test.each([gfm, html])("a save renders only the $name pages that it concerns", async (flavour) => {
  const sources = (type, words) => [
    { path: "type.h", text: `/** A ring. ${words} */\ntypedef int ${type};\n` },
    { path: "user.h", text: "/** Makes a ring_t. */\nint ring_new(void);\n" },
    { path: "other.h", text: "/** Rests. */\nvoid rest(void);\n" },
  ];
  const build = await liveBuild(flavour);
  const pagesAfter = async (...edit) =>
    (await build(sources(...edit))).changed.filter((file) => file.includes(".h.")).map((file) => file.split(".")[0]);
  expect(await pagesAfter("ring_t", "")).toEqual(["type", "user", "other"]);
  expect(await pagesAfter("ring_t", "")).toEqual([]);
  expect(await pagesAfter("ring_t", "It is round.")).toEqual(["type"]);
  expect(await pagesAfter("loop_t", "It is round.")).toEqual(["type", "user"]);
});

test("a type's page is rendered again when its users change, and not when their comments do", async () => {
  const sources = (user) => [
    { path: "type.h", text: "/** A ring. */\ntypedef int ring_t;\n" },
    { path: "user.h", text: user },
  ];
  const build = await liveBuild(html);
  const redoesType = async (user) => (await build(sources(user))).changed.includes("type.h.html");
  await redoesType("/** Frees. */\nvoid ring_free(ring_t *r);\n");
  expect(await redoesType("/** Lets go. */\nvoid ring_free(ring_t *r);\n")).toBe(false);
  expect(await redoesType("/** Lets go. */\nvoid ring_free(ring_t **r);\n")).toBe(true);
  expect(await redoesType("/** Lets go. */\nvoid ring_free(void);\n")).toBe(true);
});

const head = fc.oneof(name, fc.constantFrom("ring_t::full", "ring_t:size", "SECTION:core"));
const namedText = fc.oneof(
  fc.constantFrom("@size: How many.", "@n: Some.", "\n * Plain words.", "\n * |[ open"),
  made((one) => `\n * See #${one}, &${one}.size, ${one}() and [id@${one}].`, name),
);
const namedChunk = fc.oneof(
  made((own, text) => `/**\n * ${own}:\n * ${text}\n */`, head, namedText),
  made((own) => `int ${own}(int n);`, name),
  made((own) => `int ${own}(int count) { return 0; }`, name),
  made((own, type) => `typedef struct {\n${type} size;\n} ${own};`, name, name),
  made((own) => `enum { ${own} };`, name),
);

test.each([kernelDoc, gtkDoc])("after any edits, a live build of $name equals a cold one", async (dialect) => {
  const edit = fc.record({ path, at: fc.nat(5), remove: fc.nat(1), add: fc.array(namedChunk, { maxLength: 3 }) });
  const property = fc.asyncProperty(fc.array(edit, { minLength: 8, maxLength: 14 }), async (edits) => {
    const project = new Map();
    const build = await liveBuild(gfm, dialect);
    for (const one of edits) {
      apply(project, one);
      const sources = sourcesOf(project);
      const live = await build(sources);
      const cold = await generate({ inputs: [{ dialect, sources }], output: { flavour: gfm } });
      expect(live.diagnostics).toEqual(cold.diagnostics);
      expect(live.files).toEqual(cold.files);
    }
  });
  await fc.assert(property, { seed: 14, numRuns: Number(process.env.LIVE_RUNS ?? 60) });
});

const plainChunk = fc.oneof(
  chunk,
  made((text, code) => `/* ${text} */\n${code}`, words, chunk),
  made((own) => `/* ==== About ${own} ==== */`, name),
);

test.each([{ dialect: plain }, { dialect: doxygen, options: { plain: true }, publicFiles: new Set(["a.h", "b.h"]) }])(
  "after any edits of plain comments, a live build of $dialect.name equals a cold one",
  async (input) => {
    const edit = fc.record({ path, at: fc.nat(5), remove: fc.nat(1), add: fc.array(plainChunk, { maxLength: 3 }) });
    const property = fc.asyncProperty(fc.array(edit, { minLength: 8, maxLength: 14 }), async (edits) => {
      const project = new Map();
      const build = await liveBuild(gfm, input.dialect, input);
      for (const one of edits) {
        apply(project, one);
        const sources = sourcesOf(project);
        const live = await build(sources);
        const cold = await generate({ inputs: [{ ...input, sources }], output: { flavour: gfm } });
        expect(live.diagnostics).toEqual(cold.diagnostics);
        expect(live.files).toEqual(cold.files);
      }
    });
    await fc.assert(property, { seed: 14, numRuns: Number(process.env.LIVE_RUNS ?? 60) });
  },
);

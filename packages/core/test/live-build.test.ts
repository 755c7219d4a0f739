import { appendFileSync, chmodSync, statSync } from "node:fs";
import { build, LiveBuild } from "@docgenrc/core/build";
import { definePagedFlavour } from "@docgenrc/core/plugin";
import { expect, test } from "vitest";
import { workspace } from "../../../tests/support/workspace.js";
import { portablePath } from "../src/files/portable-name.js";

const MANIFEST = "out/.docgen-manifest.json";
const MARKERS = "<!-- docgen:start -->\n<!-- docgen:end -->\n";

const dialect = {
  contract: 1,
  name: "whole-file",
  extensions: [".txt"],
  parse: ({ path, text }) => [{ kind: "function", name: "f", location: { file: path, line: 1 }, body: [text] }],
};

function setUp({ onFinish = () => [], files = {} } = {}) {
  const folder = workspace({ "a.txt": "Alpha.", "b.txt": "Beta.", ...files });
  const rendered = [];
  const flavour = definePagedFlavour({
    contract: 1,
    name: "dump",
    extension: ".md",
    anchors: (headings) => headings.map((_, index) => `h${index}`),
    renderPage(page) {
      rendered.push(page.source);
      return { content: JSON.stringify(page.blocks) };
    },
    finish: (_, context) => onFinish(folder, context) ?? [],
  });
  const job = {
    root: folder.root,
    inputs: [{ dialect, files: ["*.txt"] }],
    outputs: [{ flavour, dir: "out", index: false }],
  };
  return { ...folder, job, flavour, rendered };
}

test("a save renders its own page only, and writes it before the site's files are made", async () => {
  const seen = [];
  const { job, path, write, rendered } = setUp({
    onFinish: ({ exists, read }) => void seen.push(exists(MANIFEST) ? read("out/a.txt.md") : ""),
  });
  const live = new LiveBuild();
  await live.run(job);
  rendered.length = 0;
  write("a.txt", "Saved.");
  expect((await live.update(new Set([path("a.txt")]))).diagnostics).toEqual([]);
  expect(rendered).toEqual(["a.txt"]);
  expect(seen).toEqual(["", expect.stringContaining("Saved.")]);
  expect((await build(job)).changed).toEqual([]);
});

test("a live build makes a removed page again, and reports an edited one every time", async () => {
  const { job, list, remove, write, read } = setUp();
  const live = new LiveBuild();
  await live.run(job);
  const [, first, second] = list("out");
  remove(`out/${first}`);
  write(`out/${second}`, "mine");
  for (const _ of [1, 2])
    expect((await live.update(new Set())).diagnostics).toMatchObject([{ code: "not-overwritten" }]);
  expect([read(`out/${first}`), read(`out/${second}`)]).toEqual([expect.stringContaining("Alpha."), "mine"]);
});

test("a live build tells every time of a stray field that combining added, and checks what is new", async () => {
  const { job, path, write } = setUp();
  const made = new Map();
  const extras = { "Alpha.": { colour: "red" }, "Broken.": { params: "none" } };
  const combine = (entries) =>
    entries.map((entry) => {
      if (!made.has(entry)) made.set(entry, { ...entry, ...extras[entry.body[0]] });
      return made.get(entry);
    });
  const live = new LiveBuild();
  const codesAfter = async (file, text) => {
    write(file, text);
    return (await live.update(new Set([path(file)]))).diagnostics.map(({ code }) => code);
  };
  write("a.txt", "Sound.");
  await live.run({ ...job, inputs: [{ dialect: { ...dialect, combine }, files: ["*.txt"] }] });
  expect(await codesAfter("b.txt", "Broken.")).toEqual(["plugin-failed"]);
  expect(await codesAfter("a.txt", "Still sound.")).toEqual(["plugin-failed"]);
  expect(await codesAfter("b.txt", "Mended.")).toEqual([]);
  expect(await codesAfter("a.txt", "Alpha.")).toEqual(["unknown-field"]);
  expect(await codesAfter("b.txt", "Saved.")).toEqual(["unknown-field"]);
});

test("a flavour that fails after some pages leaves nothing behind", async () => {
  const { job, exists } = setUp({
    onFinish() {
      throw new Error("no");
    },
  });
  expect((await build(job)).diagnostics).toMatchObject([{ code: "plugin-failed" }]);
  expect(exists("out")).toBe(false);
});

test("a file that appears at a page's place during the build is kept", async () => {
  const { job, read } = setUp({
    onFinish({ write }) {
      write("out/late.md", "mine");
    },
  });
  const late = { ...dialect, layOut: () => [{ path: "late", title: "Late", blocks: [] }] };
  const { diagnostics } = await build({ ...job, inputs: [{ dialect: late, files: ["a.txt"] }] });
  expect([diagnostics[0].code, read("out/late.md")]).toEqual(["not-overwritten", "mine"]);
});

test("two runs at once keep each other's records", async () => {
  const { job, read, list } = setUp();
  const only = (file) => build({ ...job, config: file, inputs: [{ dialect, files: [file] }] });
  await Promise.all([only("a.txt"), only("b.txt")]);
  await only("a.txt");
  expect(JSON.parse(read(MANIFEST)).files.map(({ source }) => source)).toEqual(["a.txt", "b.txt"]);
  expect(list("out")).toHaveLength(3);
});

test("the lock and the stage of a killed run are cleared", async () => {
  const files = { "out/.docgen.lock": "2147483646", "out/.docgen-2147483646.stage-abc/0": "half" };
  const { job, list } = setUp({ files });
  await build(job);
  expect(list("out").filter((name) => name.startsWith("."))).toEqual([".docgen-manifest.json"]);
});

test("a file that the run reads is not adopted, nor replaced by force", async () => {
  let content = "mine";
  const onFinish = (_, { include }) => include("out/own.css") && [{ path: "own.css", content }];
  const { job, read } = setUp({ onFinish, files: { "out/own.css": "mine" } });
  await build(job);
  expect(read(MANIFEST)).not.toContain("own.css");
  content = "ours";
  expect((await build({ ...job, force: true })).diagnostics).toMatchObject([{ code: "not-overwritten" }]);
  expect(read("out/own.css")).toBe("mine");
});

test("the file with markers keeps its mode and an edit made during the build, and has no leftovers", async () => {
  const { job, flavour, path, read, list } = setUp({
    onFinish: ({ path }) => appendFileSync(path("README.md"), "Saved meanwhile.\n"),
    files: { "README.md": MARKERS, ".docgen-2147483646.tmp": "half" },
  });
  chmodSync(path("README.md"), 0o664);
  await build({ ...job, outputs: [{ flavour, into: "README.md" }] });
  expect(read("README.md")).toMatch(/Alpha[\s\S]*end -->\nSaved meanwhile/);
  expect([statSync(path("README.md")).mode & 0o777, list()]).toEqual([0o664, ["README.md", "a.txt", "b.txt"]]);
});

test.each([
  ["groups/aux", "groups/aux_"],
  ["CON/nul.h", "CON_/nul_.h"],
  ["com1", "com1_"],
  ["a:b/c./d?", "a_b/c_/d_"],
  ["auxiliary/console", "auxiliary/console"],
])("the page %s is written as %s", (path, expected) => {
  expect(portablePath(path)).toBe(expected);
});

import { describe, expect, test } from "vitest";
import { formatDiagnostic, generate } from "../src/index.js";
import { grantAnchors, paragraph, walkBlocks, walkPieces } from "../src/subpaths/plugin.js";

/** Each line is "name" or "name -> reference". */
const lines = {
  contract: 1,
  name: "lines",
  extensions: [".txt"],
  parse: ({ path, text }) =>
    text.split("\n").map((line, index) => {
      const [name, target] = line.split(" -> ");
      const location = { file: path, line: index + 1 };
      return { kind: "function", name, location, body: target ? [{ type: "ref", name: target, location }] : [] };
    }),
  layOut: (entries) =>
    [...new Set(entries.map(({ location }) => location.file))].map((file) => ({
      path: file,
      title: file,
      source: file,
      blocks: entries
        .filter(({ location }) => location.file === file)
        .map(({ id, name, body }) => ({
          type: "section",
          heading: [name],
          id: name,
          entryId: id,
          blocks: [paragraph(...body)],
        })),
    })),
};

/** Each page becomes the list of its links. */
const links = {
  contract: 1,
  name: "links",
  extension: ".out",
  anchors: (headings) => grantAnchors(headings, (text) => text),
  render: ({ pages }) =>
    pages.map(({ file, blocks }) => {
      const urls = [];
      walkBlocks(blocks, ({ prose = [] }) => walkPieces(prose, ({ url }) => url && urls.push(url)));
      return { path: file, content: urls.join(" ") };
    }),
};

async function run(inputs, { dialect = lines, flavour = links, ...output } = {}) {
  const { files, diagnostics, entries } = await generate({
    inputs: inputs.map((sources) => ({
      dialect,
      sources: Object.entries(sources).map(([path, text]) => ({ path, text })),
    })),
    output: { flavour, index: false, ...output },
  });
  const pages = Object.fromEntries(files.map(({ path, content }) => [path, content]));
  return { pages, entries, messages: diagnostics.map(formatDiagnostic) };
}

describe("references", () => {
  test("try the same file, then the input, then the whole site", async () => {
    const { pages, messages } = await run([
      { "a b/a": "near\nuser -> near\nuser -> mid\nuser -> far", b: "near\nmid" },
      { "sub/c": "mid\nfar" },
    ]);
    expect(pages["a b/a.out"]).toBe("#near ../b.out#mid ../sub/c.out#far");
    expect(messages).toEqual([]);
  });

  test("warn where they are missing or ambiguous", async () => {
    const { pages, messages } = await run([{ a: "x -> twin\ny -> constructor", b: "twin", c: "twin" }]);
    expect(pages["a.out"]).toBe("");
    expect(messages).toEqual([
      expect.stringContaining('a:1: warning: the reference to "twin" could mean b:1 or c:1'),
      expect.stringContaining('a:2: warning: the reference to "constructor" leads nowhere'),
    ]);
  });

  test("follow repeated anchors when pages are joined", async () => {
    const { pages } = await run([{ a: "same -> same", b: "same -> same" }], { join: true });
    expect(pages).toEqual({ "index.out": "#same #same-1" });
  });
});

test("repeated names get distinct ids that hold no line number", async () => {
  const { entries } = await run([{ a: "f\nf" }, { b: "f" }]);
  expect(entries.map(({ id }) => id)).toEqual(["lines:a:f:1", "lines:a:f:2", "lines-2:b:f:1"]);
});

describe("pages", () => {
  test("whose names differ only in case get distinct files", async () => {
    const { pages } = await run([{ Ring: "upper -> lower", ring: "lower" }]);
    expect(pages).toEqual({ "Ring.out": "ring-2.out#lower", "ring-2.out": "" });
  });

  test("the index lists every page, and yields its name to one of the user's", async () => {
    expect((await run([{ "a b": "f", c: "g" }], { index: true })).pages["index.out"]).toBe("a%20b.out c.out");
    expect((await run([{ index: "f" }], { index: true })).pages).toEqual({
      "contents.out": "index.out",
      "index.out": "",
    });
  });

  test("claimed twice, or outside the folder, are errors", async () => {
    const { pages, messages } = await run([{ a: "f", "../up": "g" }, { a: "h" }]);
    expect(Object.keys(pages)).toEqual(["a.out"]);
    expect(messages).toEqual([
      expect.stringContaining("[page-outside-output]"),
      expect.stringContaining("[page-claimed-twice]"),
    ]);
  });
});

describe("a faulty plugin", () => {
  test("that throws is named with its file, and costs only that file", async () => {
    const parse = (source) => (source.path === "bad" ? JSON.parse("{") : lines.parse(source));
    const { pages, messages } = await run([{ bad: "f", good: "g" }], { dialect: { ...lines, parse } });
    expect(Object.keys(pages)).toEqual(["good.out"]);
    expect(messages).toEqual([expect.stringMatching(/^bad: error: dialect "lines" failed while reading this file/)]);
  });

  test.each([
    [undefined, "entries must be an array"],
    [[{ kind: "function" }], "entries[0].location must be an object"],
    [[{ kind: "f", location: { file: "a", line: 1 }, body: "text" }], "entries[0].body must be an array"],
    [
      [{ kind: "f", location: { file: "a", line: 1 }, summary: [{ type: "code" }] }],
      "entries[0].summary[0].text must be a string",
    ],
  ])("that returns %j is told what is wrong", async (entries, cause) => {
    const { messages } = await run([{ a: "" }], { dialect: { ...lines, parse: () => entries } });
    expect(messages).toEqual([expect.stringContaining(cause)]);
  });

  test("cannot write outside the output folder", async () => {
    const { pages, messages } = await run([{ a: "f" }], {
      flavour: { ...links, render: () => [{ path: "../x", content: "" }] },
    });
    expect(pages).toEqual({});
    expect(messages).toEqual([
      expect.stringContaining('flavour "links" failed while rendering: its file "../x" would leave'),
    ]);
  });
});

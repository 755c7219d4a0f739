import { projectFiles } from "@docgenrc/core";
import { generate } from "@docgenrc/core/build";
import { code, definePagedFlavour } from "@docgenrc/core/plugin";
import gfm from "@docgenrc/flavour-gfm";
import html from "@docgenrc/flavour-html";
import json from "@docgenrc/flavour-json";
import { describe, expect, test } from "vitest";
import { workspace } from "./support/workspace.js";

/** Each key of `files` is a source, with the entries that it gives. */
async function run(files, { flavour = gfm, dialect = {}, ...job } = {}) {
  const parse = ({ path }) =>
    files[path].map((entry, index) => ({ location: { file: path, line: index + 1 }, ...entry }));
  const sources = Object.keys(files).map((path) => ({ path, text: "" }));
  const given = { contract: 1, name: "given", extensions: [], linksNames: true, parse, ...dialect };
  const result = await generate({ ...job, inputs: [{ dialect: given, sources }], output: { flavour } });
  const pages = Object.fromEntries(result.files.map(({ path, content }) => [path, String(content)]));
  return {
    pages,
    messages: result.diagnostics.map(({ code, message }) => `${code}: ${message}`),
    entries: result.entries,
  };
}

const fn = (name, ...body) => ({ kind: "function", name, body });
const ref = (name, more) => ({ type: "ref", name, ...more });
const LIBRARY = [
  fn("ring_new"),
  fn("open"),
  { kind: "type", name: "ring", aliases: ["ring_s"] },
  { kind: "member", name: "size", parent: "ring", declaration: "int size;" },
  { kind: "function", name: "ring_grow", undocumented: true, hidden: true, declaration: "void ring_grow(void);" },
];

async function textOf(...body) {
  const { pages } = await run({ "a.h": LIBRARY, "b.h": [{ ...fn("use_it", ...body), declaredParams: ["ring_new_"] }] });
  return pages["b.h.md"].split("### `use_it`\n\n")[1].trim();
}

describe("bare names", () => {
  test.each([
    [["Call ring_new, then open."], "Call [`ring_new`](a.h.md#ring_new), then open."],
    [["A ring."], "A [`ring`](a.h.md#ring)."],
    [["See ring_s.size."], "See [`ring_s.size`](a.h.md#ring.size)."],
    [
      [code("ring_new"), " ", code("open"), " ", code("ring_new + 1")],
      "[`ring_new`](a.h.md#ring_new) `open` `ring_new + 1`",
    ],
    [[{ type: "text", text: "ring_new", noLink: true }], "ring_new"],
    [["Not use_it, ring_grow, src/ring_new or ring_new.c."], "Not use_it, ring_grow, src/ring_new or ring_new.c."],
  ])("%j", async (body, expected) => {
    expect(await textOf(...body)).toBe(expected);
  });

  test("stay text unless the dialect asks", async () => {
    const { pages } = await run({ "a.h": [...LIBRARY, fn("f", "Call ring_new.")] }, { dialect: { linksNames: false } });
    expect(pages["a.h.md"]).toContain("Call ring_new.");
  });
});

describe("references", () => {
  test("prefer a namesake in their own file, and name the rivals elsewhere", async () => {
    const user = fn("user", ref("init"));
    const { pages, messages } = await run({ "a.h": [fn("init")], "b.h": [fn("init"), user], "c.h": [user] });
    expect(pages["b.h.md"]).toContain("### `user`\n\n[`init`](#init)");
    expect(messages).toEqual([
      'ambiguous-reference: the reference to "init" could mean a.h:1 or b.h:1; it is shown without a link',
    ]);
  });

  test("to what lacks a comment warn once, and to an option never", async () => {
    const option = { kind: "option", name: "RING_DEBUG", undocumented: true, hidden: true };
    const { messages, entries } = await run({
      "a.h": [...LIBRARY, option, fn("f", ref("ring_grow"), ref("RING_DEBUG")), fn("g", ref("ring_grow"))],
    });
    expect(messages).toEqual([expect.stringMatching(/^undocumented-target: "ring_grow" is declared at a.h:5 /)]);
    expect(entries.map(({ name }) => name)).not.toContain("ring_grow");
  });

  test("mean a function before the group of that name", async () => {
    const group = { kind: "group", name: "ring_new", title: "Making rings" };
    const { pages } = await run({ "a.h": [group, ...LIBRARY, fn("f", "Use ring_new or ", ref("ring_new"))] });
    expect(pages["a.h.md"]).toContain("Use [`ring_new`](#ring_new) or [`ring_new`](#ring_new)");
  });

  test("show their fallback only without a target", async () => {
    const marked = (name) => ref(name, { fallback: [`&${name}`], optional: true });
    expect(await textOf(marked("ring"), " ", marked("lock"))).toBe("[`ring`](a.h.md#ring) &lock");
  });

  test("reach the page of a file by any end of its path", async () => {
    const { pages, messages } = await run({
      "src/yard/shed.h": [fn("oil")],
      "b.h": [fn("f", ref("yard/shed.h"), ref("ard/shed.h"))],
    });
    expect(pages["b.h.md"]).toContain("[`yard/shed.h`](src/yard/shed.h.md)");
    expect(messages).toEqual([expect.stringContaining('"ard/shed.h" leads nowhere')]);
  });
});

test("a member's type links, and its name does not", async () => {
  const member = { kind: "member", name: "ring", parent: "pool", declaration: "struct ring *ring;" };
  const { pages } = await run({ "a.h": LIBRARY, "b.h": [{ kind: "type", name: "pool" }, member] });
  expect(pages["b.h.md"]).toContain("- `struct` [`ring`](a.h.md#ring) `*ring`");
});

test("the JSON lists every symbol, and the edges between entries", async () => {
  const signatures = [{ params: [{ name: "r", type: "const struct ring_s *" }], returns: ["ring *"] }];
  const { pages } = await run(
    { "a.h": [...LIBRARY, { ...fn("ring_copy", "As ring_new."), signatures }] },
    { flavour: json },
  );
  const { symbols, references } = JSON.parse(pages["index.json"]);
  expect(symbols.map(({ key }) => key)).toContain("member ring.size");
  expect(symbols.find(({ name }) => name === "ring_grow")).toMatchObject({
    undocumented: true,
    declaration: "void ring_grow(void);",
  });
  expect(references.map(({ from, role, to }) => `${from} ${role} ${to}`)).toEqual([
    "given:a.h:ring_copy:1 returns given:a.h:ring:1",
    "given:a.h:ring_copy:1 takes given:a.h:ring:1",
    "given:a.h:ring_copy:1 mentions given:a.h:ring_new:1",
  ]);
});

describe("a dialect's entries", () => {
  test("warn once of a field that the model lacks", async () => {
    const entry = { ...fn("f"), sumary: ["Lost."], params: [{ name: "n", description: "Lost too." }] };
    expect((await run({ "a.h": [entry, entry] })).messages).toEqual(
      [
        'unknown-field: dialect "given" gives entries the field "params.description", which no page shows; fields of its own belong in "data"',
        'unknown-field: dialect "given" gives entries the field "sumary", which no page shows; did you mean "summary"?',
      ].reverse(),
    );
  });

  test("say in their own section that they are deprecated", async () => {
    const { pages } = await run({ "a.h": [{ ...fn("f", "Old."), deprecated: true }] });
    expect(pages["a.h.md"]).toContain("### `f`\n\n> [!CAUTION]\n> **Deprecated**\n\nOld.");
  });

  test("stand under the plural that it gives their kind", async () => {
    const dialect = { kindHeadings: { property: "Properties" } };
    const files = {
      "a.h": [
        { kind: "property", name: "p" },
        { kind: "constructor", name: "c" },
      ],
    };
    expect((await run(files, { dialect })).pages["a.h.md"]).toMatch(/## Properties\n.*## Constructor\n/s);
    expect((await run(files, { dialect, flavour: html })).pages["symbols.html"]).toContain(">Properties <");
  });
});

describe("a paged flavour", () => {
  const files = { "a.h": LIBRARY, "b.h": [{ ...fn("f", "Uses ring_new."), declaration: "ring *f(void);" }] };

  test("can list a folder of the project", async () => {
    const renderPage = (_, context) => ({ content: context.list("images").join(" ") });
    const flavour = definePagedFlavour({
      contract: 1,
      name: "mine",
      extension: ".x",
      anchors: gfm.anchors,
      renderPage,
    });
    const { root } = workspace({ "images/a.png": "", "images/old/b.png": "" });
    const { pages } = await run(files, { flavour, files: projectFiles(root, { report: () => {} }) });
    expect(pages["b.h.x"]).toBe("a.png old/");
  });

  test("is told where a word in code leads", async () => {
    const renderPage = (_, context) => ({ content: JSON.stringify(context.linkInCode("ring")) });
    const flavour = definePagedFlavour({
      contract: 1,
      name: "mine",
      extension: ".x",
      anchors: gfm.anchors,
      renderPage,
    });
    expect(JSON.parse((await run(files, { flavour })).pages["b.h.x"])).toEqual({
      url: "a.h.x#ring",
      entryId: "given:a.h:ring:1",
      kind: "type",
    });
  });
});

test("a page's context lists a folder of the project", async () => {
  const { root } = workspace({ "art/a.png": "", "art/old/b.png": "" });
  const renderPage = (_, { list }) => ({ content: list("art").join() });
  const flavour = definePagedFlavour({ ...gfm, renderPage });
  const { pages } = await run({ "a.h": LIBRARY }, { flavour, files: projectFiles(root, { report() {} }) });
  expect(pages["a.h.md"]).toBe("a.png,old/");
});

test("a member holds the id of the nearest parent of that name, or else of one in another file", async () => {
  const type = { kind: "type", name: "ring" };
  const member = { kind: "member", name: "size", parent: "ring" };
  const { entries } = await run({ "a.h": [member], "b.h": [type, member, type, fn("ring"), member] });
  const parents = entries.filter(({ kind }) => kind === "member").map(({ parentId }) => parentId);
  expect(parents).toEqual([entries[1].id, entries[1].id, entries[3].id]);
});

test("the index of symbols reaches a flavour as data and as blocks", async () => {
  const renderPage = ({ symbols, blocks }) => ({ content: JSON.stringify({ symbols, blocks }) });
  const flavour = definePagedFlavour({ ...gfm, wishes: () => ({ symbolIndex: true }), renderPage });
  const { symbols, blocks } = JSON.parse((await run({ "a.h": LIBRARY }, { flavour })).pages["symbols.md"]);
  expect(symbols[1]).toMatchObject({ heading: "Functions", symbols: [{ url: "a.h.md#open" }, { name: "ring_new" }] });
  expect(blocks[0].blocks[1].blocks[0].items[0][0].prose).toMatchObject([{ type: "link", url: "a.h.md#open" }]);
});

test("a % in an anchor is encoded in the links to it", async () => {
  const { pages } = await run({ "a.h": [fn("op%d")] }, { flavour: html });
  expect(pages["a.h.html"]).toContain('id="op%d"');
  expect(pages["symbols.html"]).toContain('href="a.h.html#op%25d"');
});

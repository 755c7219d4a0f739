import { expect, test } from "vitest";
import { generate } from "../src/pipeline/generate.js";
import { definePagedFlavour } from "../src/plugin.js";

const location = { file: "a.h", line: 1 };
const entries = [
  { kind: "function", name: "push", location, body: [{ type: "ref", name: "pop" }] },
  { kind: "function", name: "pop", location, body: ["none"] },
];
const dialect = { contract: 1, name: "given", extensions: [], parse: () => entries };

const pageEach = (given) =>
  given.map(({ id, name, body }) => ({
    path: name,
    title: name,
    entryId: id,
    blocks: [{ type: "prose", prose: body }],
  }));

function run(layOut, join) {
  const flavour = definePagedFlavour({
    contract: 1,
    name: "cards",
    extension: ".card",
    layOut,
    anchors: () => [],
    renderPage: ({ title, blocks }) => ({ content: `${title}: ${blocks[0].prose[0].url ?? "-"}\n` }),
  });
  return generate({ inputs: [{ dialect, sources: [{ path: "a.h", text: "" }] }], output: { flavour, join } });
}

test("a flavour's own pages link to each other, and get no index", async () => {
  expect((await run(pageEach)).files).toEqual([
    { path: "push.card", content: "push: pop.card\n" },
    { path: "pop.card", content: "pop: -\n" },
  ]);
});

test("joined, their files follow one another", async () => {
  expect((await run(pageEach, true)).files).toEqual([{ path: "index.card", content: "push: pop.card\npop: -\n" }]);
});

test.each([
  ["plugin-failed", () => [{ title: "no path" }]],
  ["page-outside-output", () => [{ path: "../up", title: "", blocks: [] }]],
])("a faulty layout gives %s and no file", async (code, layOut) => {
  const { files, diagnostics } = await run(layOut);
  expect([files, diagnostics.map((diagnostic) => diagnostic.code)]).toEqual([[], [code]]);
});

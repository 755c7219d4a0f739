import { expect, test } from "vitest";
import { checkDialect, checkFlavour } from "../src/index.js";

const entry = (path, more) => ({ kind: "function", name: "f", location: { file: path, line: 1 }, ...more });
const dialect = { contract: 1, name: "d", extensions: [], parse: ({ path }) => [entry(path)] };
const flavour = {
  contract: 1,
  name: "f",
  extension: ".json",
  anchors: (headings) => headings.map((_, index) => `h${index}`),
  render: ({ pages }) => pages.map(({ file, blocks }) => ({ path: file, content: JSON.stringify(blocks) })),
};
const samples = [{ path: "a.c", text: "f(x)\n" }];
let runs = 0;

test("sound plugins have no fault", async () => {
  expect(await checkDialect({ dialect, samples, flavours: [flavour] })).toEqual([]);
  expect(await checkFlavour({ flavour })).toEqual([]);
});

test.each([
  ["finds entries", { parse: () => [] }],
  ["deterministic", { parse: ({ path }) => [entry(path, { data: runs++ })] }],
  ["JSON-safe: entries[0].data is a Map", { parse: ({ path }) => [entry(path, { data: new Map() })] }],
  ["cut off after 0 characters", { parse: ({ path, text }) => [entry(path, { name: /\((.)\)/.exec(text)[1] })] }],
  ["locations in range: a.c:3:1", { parse: () => [entry("", { location: { file: "a.c", line: 3 } })] }],
  ["failed while combining entries", { combine: (entries) => entries.map((one) => Object.assign(one, { name: "g" })) }],
])("a dialect is caught: %s", async (fault, change) => {
  expect((await checkDialect({ dialect: { ...dialect, ...change }, samples })).join()).toContain(fault);
});

test("a dialect is caught in a flavour that fails on it", async () => {
  const faults = await checkDialect({ dialect, samples, flavours: [{ ...flavour, render: () => JSON.parse("{") }] });
  expect(faults).toEqual([expect.stringContaining("renders in f: ")]);
});

test.each([
  [
    "the output lacks cellword",
    {
      render: (site) =>
        flavour.render(site).map((file) => ({ ...file, content: file.content.replace("cellword", "") })),
    },
  ],
  ["distinct anchors", { anchors: (headings) => headings.map(({ text }) => text) }],
  ["one file for joined pages", { render: (site) => [...flavour.render(site), { path: "style.css", content: "" }] }],
  [
    "deterministic",
    { render: (site) => flavour.render(site).map((file) => ({ ...file, content: file.content + runs++ })) },
  ],
  ["renders", { render: ({ entries }) => [{ path: entries[0].name, content: "" }] }],
])("a flavour is caught: %s", async (fault, change) => {
  expect(await checkFlavour({ flavour: { ...flavour, ...change } })).toEqual([expect.stringContaining(fault)]);
});

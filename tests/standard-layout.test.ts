import { generate } from "@docgenrc/core";
import gfm from "@docgenrc/flavour-gfm";
import { expect, test } from "vitest";
import { layOutStandard } from "../packages/core/src/layout/standard/index.js";

const at = (file, entries) => entries.map((entry) => ({ location: { file, line: 1 }, ...entry }));
const layOut = (entries) =>
  layOutStandard(
    entries.map((entry, index) => ({ id: `${index}`, ...entry })),
    {},
  );

async function render(entries) {
  const dialect = { contract: 1, name: "test", extensions: [], parse: () => entries };
  const sources = [{ path: "a.h", text: "" }];
  const { files, diagnostics } = await generate({ inputs: [{ dialect, sources }], output: { flavour: gfm } });
  expect(diagnostics).toEqual([]);
  return Object.fromEntries(files.map(({ path, content }) => [path, content]));
}

test("pages come first, then groups under their parents, then files that say something", () => {
  const pages = layOut([
    ...at("x/a.h", [
      { kind: "function", name: "f" },
      { kind: "group", name: "child", parent: "../top" },
      { kind: "group", name: "other" },
      { kind: "group", name: "../top", title: "Top" },
      { kind: "page", name: "guide" },
    ]),
    ...at("y/a.h", [{ kind: "function", name: "g" }]),
    ...at("empty.h", [{ kind: "file" }, { kind: "function", name: "h", hidden: true }]),
  ]);
  expect(pages.map(({ path, title, parent }) => [path, title, parent])).toEqual([
    ["pages/guide", "guide", undefined],
    ["groups/other", "other", undefined],
    ["groups/---top", "Top", undefined],
    ["groups/child", "child", "groups/---top"],
    ["x/a.h", "x/a.h", undefined],
    ["y/a.h", "y/a.h", undefined],
  ]);
});

test("groups whose parents form a circle keep their pages", () => {
  const groups = at("a.h", [
    { kind: "group", name: "a", parent: "b" },
    { kind: "group", name: "b", parent: "a" },
  ]);
  expect(layOut(groups).map(({ path }) => path)).toEqual(["groups/a", "groups/b"]);
});

test("an entry is shown under its first group, and listed under the others and its file", async () => {
  const files = await render(
    at("a.h", [
      { kind: "group", name: "one" },
      { kind: "group", name: "two" },
      { kind: "function", name: "f", groups: ["one", "two"], deprecated: true, summary: ["Old."], body: ["Whole."] },
    ]),
  );
  expect(Object.keys(files).filter((path) => files[path].includes("Whole."))).toEqual(["groups/one.md"]);
  expect(files["groups/two.md"]).toContain("| [`f`](one.md#f) | function | **Deprecated.** Old. |");
  expect(files["a.h.md"]).toContain("[`f`](groups/one.md#f)");
});

test("an entry shows its condition, members and tags under its subheading", async () => {
  const files = await render(
    at("a.h", [
      { kind: "subheading", title: "Shapes", body: ["Flat ones."] },
      {
        kind: "type",
        name: "box",
        subheading: "Shapes",
        condition: "FLAT",
        body: ["# Use"],
        tags: [{ name: "since", body: ["2"] }],
      },
      { kind: "member", name: "w", parent: "box", declaration: "int w;", body: ["Width."] },
      { kind: "member", name: "h", parent: "box", subheading: "Rare", body: ["- a list"] },
    ]),
  );
  expect(files["a.h.md"].split("## Shapes\n\n")[1].split("\n\n")).toEqual([
    "Flat ones.",
    "### `box`",
    "Only if `FLAT`.",
    "#### Use",
    "**Members**",
    "- `int w`: Width.",
    "**Rare**",
    "- `h`",
    "  - a list",
    "**Since:** 2\n",
  ]);
});

test("a page that GitHub would not render is split, and links cross the parts", async () => {
  const body = ["Wörter. ".repeat(100), { type: "ref", name: "f0" }];
  const files = await render(
    at(
      "a.h",
      Array.from({ length: 1000 }, (_, n) => ({ kind: "function", name: `f${n}`, body })),
    ),
  );
  const parts = Object.keys(files).filter((path) => path !== "index.md");
  expect(parts).toEqual(["a.h.md", "a.h-2.md", "a.h-3.md"]);
  for (const path of parts) expect(Buffer.byteLength(files[path])).toBeLessThan(500_000);
  expect(parts.flatMap((path) => files[path].match(/^### /gm))).toHaveLength(1000);
  expect(files["a.h-3.md"]).toContain("[1](a.h.md), [2](a.h-2.md), 3");
  expect(files["a.h-3.md"]).toContain("[`f0`](a.h.md#f0)");
});

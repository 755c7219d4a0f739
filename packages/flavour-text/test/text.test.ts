import { generate } from "@docgenrc/core/build";
import { code, paragraph, strong, text } from "@docgenrc/core/plugin";
import { expect, test } from "vitest";
import flavour from "../src/index.js";

async function write(blocks, width = 40) {
  const dialect = {
    contract: 1,
    name: "given",
    extensions: [],
    parse: () => [],
    layOut: () => [{ path: "page", title: "Page", blocks }],
  };
  const output = { flavour, options: { width }, index: false };
  const { files, diagnostics } = await generate({ inputs: [{ dialect, sources: [] }], output });
  expect(diagnostics).toEqual([]);
  return files[0].content;
}

const lines = (...all) => `${all.join("\n")}\n`;

test("headings are underlined, prose is filled, and code is indented and never wrapped", async () => {
  const declaration = "size_t ring_push(struct ring *ring, const void *bytes);";
  const blocks = [
    { type: "code-block", text: declaration },
    paragraph("Adds\nbytes to the ring, as many as there is room for."),
  ];
  expect(await write([{ type: "section", heading: [code("ring_push")], blocks }])).toBe(
    lines(
      "ring_push",
      "=========",
      "",
      `    ${declaration}`,
      "",
      "Adds bytes to the ring, as many as there",
      "is room for.",
    ),
  );
});

test.each([
  [[{ type: "emphasis", content: [text("e")] }, " ", strong("s")], "_e_ s"],
  [[text("*a* <b>c</b> &amp; \\d"), code(" `e`")], "*a* <b>c</b> &amp; \\d `e`"],
  [[{ type: "link", url: "https://a.org/_x_", content: [text("https://a.org/_x_")] }], "https://a.org/_x_"],
  [[{ type: "link", url: "https://a.org", content: [text("spec")] }], "spec (https://a.org)"],
  [[{ type: "ref", page: "page", content: [text("here")] }], "here"],
  [[{ type: "image", url: "a.png", alt: "plan" }], "plan (a.png)"],
  [["[spec](https://a.org/*x*) [up](#top)"], "spec (https://a.org/*x*) up"],
  [["**a** <b>b</b> `<i>` <T> &lt; <!-- c -->"], "a b <i> <T> <"],
  [[text("a\u001b[2Jb")], "a\uFFFD[2Jb"],
])("inline: %j", async (prose, expected) => {
  expect(await write([paragraph(...prose)])).toBe(lines(expected));
});

test("the author's lists, alerts, fences and tables keep their shape", async () => {
  const markdown = lines(
    "* one two three four five six seven eight nine",
    "  1. inner",
    "",
    "> [!NOTE]",
    "> Mind it.",
    "",
    "```c",
    "a  *b*",
    "```",
    "",
    "| a | b |",
    "|---|---|",
    "| 漢字 | `x\\|y` |",
  );
  expect(await write([paragraph(markdown)])).toBe(
    lines(
      "- one two three four five six seven",
      "  eight nine",
      "  1. inner",
      "",
      "> Note: Mind it.",
      "",
      "    a  *b*",
      "",
      "a     b",
      "----  ---",
      "漢字  x|y",
    ),
  );
});

test("a table wraps its cells, and becomes records when its names do not fit", async () => {
  const table = {
    type: "table",
    head: [["Name"], ["Use"]],
    rows: [[["ring_push"], ["Adds bytes to the ring while there is room."]]],
  };
  expect(await write([table])).toBe(
    lines(
      "Name       Use",
      "---------  -----------------------------",
      "ring_push  Adds bytes to the ring while",
      "           there is room.",
    ),
  );
  expect(await write([table], 24)).toBe(
    lines("Name: ring_push", "Use: Adds bytes to the", "  ring while there is", "  room."),
  );
});

test("lists hang and callouts are labelled", async () => {
  const list = { type: "list", ordered: true, items: [[paragraph("one two three four five six")], [paragraph("b")]] };
  expect(await write([list, { type: "callout", kind: "warning", blocks: [paragraph("Hot.")] }], 20)).toBe(
    lines("1. one two three", "   four five six", "2. b", "", "Warning:", "  Hot."),
  );
});

test("an ordered list keeps its first number", async () => {
  const list = { type: "list", ordered: true, start: 4, items: [[paragraph("a")], [paragraph("b")]] };
  expect(await write([list, paragraph("7. c\n7. d")])).toBe(lines("4. a", "5. b", "", "7. c", "8. d"));
});

test("the author's HTML gives its text, links and lines", async () => {
  const html = '<p>char *a, *b &sect; <a href="https://a.org">spec</a></p><p>next</p>\n\n<pre>\na  b\n  c\n</pre>';
  expect(await write([paragraph(html)])).toBe(
    lines("char *a, *b § spec (https://a.org)", "next", "", "    a  b", "      c"),
  );
});

import { generate } from "@docgenrc/core/build";
import { code, paragraph } from "@docgenrc/core/plugin";
import gfm from "@docgenrc/flavour-gfm";
import kramdown from "@docgenrc/flavour-kramdown";
import pandoc from "@docgenrc/flavour-pandoc";
import { describe, expect, test } from "vitest";
import { lacks, pipeThrough, READERS, renderMarkdown } from "./support/programs.js";

async function write(flavour, ...blocks) {
  const layOut = () => [{ path: "page", title: "Page", blocks }];
  const dialect = { contract: 1, name: "given", extensions: [], parse: () => [], layOut };
  const { files, diagnostics } = await generate({
    inputs: [{ dialect, sources: [] }],
    output: { flavour, index: false },
  });
  expect(diagnostics).toEqual([]);
  return files[0].content;
}

const decoded = (html) => html.replaceAll("&lt;", "<").replaceAll("&gt;", ">").replaceAll("&amp;", "&");

/** The tags that matter and the words, however a reader spells and spaces them. */
function shapeOf(html) {
  return html
    .replaceAll("&#38;", "&amp;")
    .replace(/<!--.*?-->|<\/?(?:p|thead|tbody|colgroup|col|div|span)\b[^>]*>/g, " ")
    .replace(/<(\w+)[^>]*?( href="[^"]*")?(?: (?!href)[^>]*)?>/g, " <$1$2> ")
    .replace(/<\/\w+>/g, " $& ")
    .replace(/\s+/g, " ")
    .trim();
}

describe.each([kramdown, pandoc])("$name shows what GitHub shows", (flavour) => {
  test
    .skipIf(lacks("cmark-gfm", flavour.name))
    .each([
      "char *src and char *dst, (*a) (*b), X509_a_[b] __x",
      "a*b*c **b *c*** _d_ ~~e~~ \\*f\\* &copy; &amp;lt; a | b --c x^2^ @me",
      "lead\n* a\n  1) b\n* c\n\n- other list\n\n> q\n\n> r",
      "a\n\\- b\n\\> c\n1\\. d\n\\# e\n\\===\n: f",
      "a\\\nb  \nc",
      "text\n| a | `b\\|c` |\n|:--|--:|\n| d\\|e | *f* |",
      "wow\\![a](b 'c') [d][e] [no] https://a.org/x_y.\n\n[e]: <f.md>",
      "- a\n  ```c\n  ~~~\n\n  b\n  ```\n\n      indented",
    ])("%j", async (markdown) => {
    const written = await write(flavour, paragraph(markdown));
    expect(shapeOf(renderMarkdown(flavour.name, written))).toBe(shapeOf(renderMarkdown("gfm", markdown)));
  });

  test("with emphasis inside emphasis", async () => {
    expect(await write(flavour, paragraph("*a _b_ c*"))).toBe("*a b c*\n");
  });

  test("with a link definition in another block", async () => {
    expect(await write(flavour, paragraph("[a][b]"), paragraph("[b]: https://b.org"))).toBe("[a](https://b.org)\n");
  });
});

const NORM = String.raw`\|v\| + |a*b*c|`;
const ARRAY = String.raw`\begin{array}{c|c} a*b & c*d \\ e & \{f\} \end{array}`;
const math = (tex, display = false) => ({ type: "math", tex, display });

describe.each([gfm, kramdown, pandoc])("formulas in $name", (flavour) => {
  const { program, args } = READERS[flavour.name];
  const read = async (...blocks) =>
    decoded(pipeThrough(program, flavour === pandoc ? [...args, "--mathjax"] : args, await write(flavour, ...blocks)));

  test.skipIf(lacks(program))("stay whole in a line and on display, inside the item that holds them", async () => {
    const html = await read(paragraph("By ", math(NORM), "."), paragraph("- so ", math(ARRAY, true), " holds\n- next"));
    expect(html).toContain(NORM);
    expect(html.split("<li>")).toEqual([
      expect.any(String),
      expect.stringContaining(ARRAY),
      expect.stringContaining("next"),
    ]);
    expect(html).toContain(flavour === gfm ? '<code class="language-math">' : `\\[${ARRAY}\\]`);
    expect(html).not.toContain("<table");
  });

  test.skipIf(lacks(program))("stay in their cell", async () => {
    const html = await read({ type: "table", head: [["a"], ["b"]], rows: [[[math(NORM)], ["last"]]] });
    const tex = flavour === kramdown ? String.raw`\Vert v\Vert  + \vert a*b*c\vert` : NORM;
    expect(html.split("<td>").slice(1)).toEqual([expect.stringContaining(tex), expect.stringContaining("last")]);
  });

  test("lose a comment, and not the line after it", async () => {
    expect(await write(flavour, paragraph("So ", math("a % first\n+ b")))).toMatch(/\$a +\+ b\$/);
  });
});

describe("list blocks", () => {
  const list = (items, more = {}) => ({ type: "list", items, ...more });
  const sample = { type: "code-block", text: "a\n\nb" };

  test("are tight with code and lists in their items, and keep their first number", async () => {
    const items = [[paragraph("run"), sample, paragraph("then"), list([[paragraph(code("x"))]])], [paragraph("end")]];
    expect(await write(gfm, list(items, { ordered: true, start: 9 }))).toBe(
      "9. run\n   ```\n   a\n\n   b\n   ```\n   then\n   - `x`\n10. end\n",
    );
  });

  test("are loose where text would run on", async () => {
    const fromTwo = list([[paragraph("b")]], { ordered: true, start: 2 });
    expect(await write(gfm, list([[paragraph("a"), fromTwo], [paragraph("c")]]))).toBe("- a\n\n  2. b\n\n- c\n");
  });
});

import { code, paragraph, text } from "@docgenrc/core/plugin";
import { describe, expect, test } from "vitest";
import { htmlOf, htmlOfProse, page, render } from "./support.js";

describe("GitHub's Markdown", () => {
  test.each([
    ["one\ntwo\n\n`a<b` *c* ~~d~~", "<p>one\ntwo</p><p><code>a&lt;b</code> <em>c</em> <s>d</s></p>"],
    ["- a\n  1. b", "<ul><li>a<ol><li>b</li></ol></li></ul>"],
    [
      "a | b\n--|--:\n1 | 2",
      '<div class="table"><table><thead><tr><th>a</th><th align="right">b</th></tr></thead><tbody><tr><td>1</td><td align="right">2</td></tr></tbody></table></div>',
    ],
    [
      "- [x] a\n- [ ] b",
      '<ul><li><input type="checkbox" disabled checked aria-label="Done"> a</li><li><input type="checkbox" disabled aria-label="To do"> b</li></ul>',
    ],
    ["> [!TIP]\n> Rest.", '<div class="callout tip"><p class="callout-title">Tip</p><p>Rest.</p></div>'],
    ["> [!TIP] not alone", "<blockquote><p>[!TIP] not alone</p></blockquote>"],
    [":warning: `:warning:` a:b:c :constructor:", "<p>⚠️ <code>:warning:</code> a:b:c :constructor:</p>"],
    [
      "https://a.org/x. www.a.org, run.sh",
      '<p><a href="https://a.org/x">https://a.org/x</a>. <a href="http://www.a.org">www.a.org</a>, run.sh</p>',
    ],
    ["(https://www.a.org)", '<p>(<a href="https://www.a.org">https://www.a.org</a>)</p>'],
    ["ask a@b.org", '<p>ask <a href="mailto:a@b.org">a@b.org</a></p>'],
    ["## Use\n\nUse\n---", '<h2 id="use">Use</h2><h2 id="use-1">Use</h2>'],
    ["$HOME and $PATH, $5", "<p>$HOME and $PATH, $5</p>"],
  ])("%j", async (markdown, html) => {
    expect(await htmlOfProse(markdown)).toBe(html);
  });

  test("a piece does not break the list around it", async () => {
    expect(await htmlOfProse("- *a ", code("*b*"), "*\n- c")).toBe(
      "<ul><li><em>a <code>*b*</code></em></li><li>c</li></ul>",
    );
  });

  test("the author's own placeholder characters are text", async () => {
    expect(await htmlOfProse("\uE0000\uE001 ", code("x"))).toBe("<p>\uE0000\uE001 <code>x</code></p>");
  });
});

describe("math", () => {
  test.each([["$x^2$"], ["$`x^2`$"], ["$$\nx^2\n$$"], ["```math\nx^2\n```"], [{ type: "math", tex: "x^2" }]])(
    "%j is MathML",
    async (part) => {
      expect(await htmlOfProse(part)).toMatch(/<math[^>]*><msup><mi>x<\/mi><mn[^>]*>2<\/mn><\/msup><\/math>/);
    },
  );

  test("a formula that cannot be read is shown as written, with a warning", async () => {
    const { files, diagnostics } = await render({ pages: [page("p", paragraph("$\\nosuch <b$"))] });
    expect(files["p.html"]).toContain("<code>\\nosuch &lt;b</code>");
    expect(diagnostics).toMatchObject([{ code: "unreadable-math", location: { file: "src/a.h" } }]);
  });
});

describe("the author's HTML", () => {
  test.each([
    ["<T> a < b && c </script>", "<p>&lt;T&gt; a &lt; b &amp;&amp; c &lt;/script&gt;</p>"],
    ["<b>a</b><br>&copy;<!-- hidden -->", "<p><b>a</b><br>©</p>"],
    ["<table><tr><td>a &amp; b</table>", '<div class="table"><table><tr><td>a &amp; b</td></tr></table></div>'],
    ["<script>alert(1)</script>", "<p>&lt;script&gt;alert(1)&lt;/script&gt;</p>"],
    ["<div>\n<script>a</script></div>", "<div>\n&lt;script&gt;a&lt;/script&gt;</div>"],
    ["<div>\n\t\n`<iframe src=x>`</div>", "<div><p><code>&lt;iframe src=x&gt;</code></p></div>"],
    ['<b onclick="a()" style="top:0" class="skip" title=\'"\'>a</b>', '<p><b title="&quot;">a</b></p>'],
    ["[a](javascript:a()) <JavaScript:a()>", "<p>a JavaScript:a()</p>"],
    ['<a href=" java&#9;script:a()">a</a> [b](data:text/html,x)', "<p><a>a</a> b</p>"],
    ["urls from <img src=...>", "<p>urls from &lt;img src=...&gt;</p>"],
    ["a</div></main></p>b", "<p>a&lt;/main&gt;</p>b"],
    ['## a\n<a name="a"></a><a name="b"></a><a id="b"></a>', '<h2 id="a">a</h2><p><a></a><a id="b"></a><a></a></p>'],
    ["<h2>Two words</h2>", '<h2 id="two-words">Two words</h2>'],
  ])("%j", async (markdown, html) => {
    expect(await htmlOfProse(markdown)).toBe(html);
  });

  test("a piece inside a tag is text, and is checked like the rest of it", async () => {
    const link = { type: "link", url: "x onclick=a()", content: [text('"')] };
    expect(await htmlOfProse('<a title="', link, '" href="', text("javascript:a()"), '">a</a>')).toBe(
      '<p><a title="&quot;">a</a></p>',
    );
    expect(await htmlOfProse({ type: "link", url: "javascript:a()", content: [text("a")] })).toBe("<p>a</p>");
  });

  test("details may close in a later section, and are closed with the page or the item if they never are", async () => {
    const section = (name, prose) => ({ type: "section", level: 2, heading: [name], blocks: [paragraph(prose)] });
    const list = { type: "list", items: [[paragraph("<div>c")], [paragraph("</details>")]] };
    expect(
      await htmlOf([section("a", "<details><summary>More</summary>"), list, section("b", "</details><details>")]),
    ).toBe(
      '<h2 id="a">a</h2><details><summary>More</summary><ul><li><div>c</div></li><li></li></ul><h2 id="b">b</h2></details><details></details>',
    );
  });
});

test("the items of a tight list have no paragraphs", async () => {
  const list = { type: "list", items: [[paragraph(text("a"))], [paragraph("b\n\nc")]] };
  expect(await htmlOf([list])).toBe("<ul><li>a</li><li><p>b</p><p>c</p></li></ul>");
});

// Quadratic time would take these far past the test's time limit.
test.each(["[", "*", "*a ", "`", "`a``", "<", "<a ", "<b>", "<div>", "<!--", "$", "$a ", ":a", "&", "> ", " ", "a"])(
  "a long run of %j ends, and the text after it is shown",
  async (unit) => {
    expect(await htmlOfProse(`*x* ${unit.repeat(100_000)}\n\nend`)).toContain("end");
  },
);

test("an ordered list keeps its first number, and stays tight around code", async () => {
  const items = [[paragraph("a"), { type: "code-block", text: "b" }, paragraph("c")]];
  expect(await htmlOf([{ type: "list", ordered: true, start: 3, items }])).toBe(
    '<ol start="3"><li>a<pre><code>b</code></pre>\nc</li></ol>',
  );
});

test.each([": plain", ": *marked*"])("code with a link in it is one piece of code before %j", async (rest) => {
  const type = { type: "link", url: "#t", content: [code("ring_t")] };
  expect(await htmlOfProse({ type: "anchor", id: "r" }, code("const"), " ", type, " ", code("*r"), rest)).toContain(
    '<code>const <a href="#t">ring_t</a> *r</code>: ',
  );
});

test.each([
  String.raw`\begin{alignedat}{100000000}a\end{alignedat}`,
  String.raw`\def\n{100000000}\begin{alignedat}\n a\end{alignedat}`,
  String.raw`\def\a{xx}${String.raw`\edef\a{\a\a}`.repeat(40)}\a`,
])("a formula that asks for unbounded work is shown as written: %#", async (tex) => {
  const { files, diagnostics } = await render({ pages: [page("p", paragraph({ type: "math", tex, display: true }))] });
  expect(files["p.html"]).toContain(`<code>${tex}</code>`);
  expect(diagnostics).toMatchObject([{ code: "unreadable-math" }]);
});

test.each([
  "<svg><script>a()</script></svg>",
  '<svg\nonload = "a()"/>',
  '<svg><a href="javascr&#105;pt:a()"/></svg>',
  '<svg><a href="javasc\tript:a()"/></svg>',
  '<!DOCTYPE svg [<!ATTLIST svg onload CDATA "a()">]><svg/>',
  [..."<svg><script>"].join("\0"),
])("an SVG that may run a script is embedded, and has no copy that a link could open: %j", async (svg) => {
  const pages = [page("p", paragraph("![a](a.svg) [b](assets/images/src/a.svg)"))];
  const { files } = await render({ pages, files: { "src/a.svg": svg } });
  expect(files["p.html"]).toContain(`<img src="data:image/svg+xml;base64,${btoa(svg)}"`);
  expect(Object.keys(files).filter((path) => path.endsWith(".svg"))).toEqual([]);
});

test("an empty cell is no heading", async () => {
  const head = "<thead><tr><td></td><th>b</th></tr></thead>";
  expect(await htmlOfProse("| | b |\n| - | - |\n| 1 | 2 |")).toContain(head);
  expect(await htmlOf([{ type: "table", head: [[], ["b"]], rows: [] }])).toContain(head);
});

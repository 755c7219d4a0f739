import { streamBuild } from "@docgenrc/core/build";
import pomd4c from "@docgenrc/dialect-pomd4c";
import jekyll from "@docgenrc/flavour-jekyll";
import mkdocs from "@docgenrc/flavour-mkdocs";
import vitepress from "@docgenrc/flavour-vitepress";
import { describe, expect, test } from "vitest";
import { workspace } from "../support/workspace.js";

/** Builds one comment of plain Markdown, in `src/a.h`, into `docs/api`. */
async function build(flavour, markdown, { files = {}, output = { dir: "docs/api" }, options, sourceUrl } = {}) {
  const folder = workspace({ "src/a.h": `/** ${markdown.replaceAll("\n", "\n * ")}\n */\n`, ...files });
  const inputs = [{ dialect: pomd4c, files: ["src"] }];
  const { diagnostics } = await streamBuild({
    root: folder.root,
    sourceUrl,
    inputs,
    outputs: [{ flavour, options, ...output }],
  });
  const page = output.dir && folder.read("docs/api/src/a.md");
  return { ...folder, page, codes: diagnostics.map(({ code }) => code) };
}

describe.each([jekyll, mkdocs, vitepress])("$name", (flavour) => {
  test("front matter has the title, and the keys of the option", async () => {
    const { page } = await build(flavour, "# A: b\\c", { options: { frontMatter: { layout: "api", tags: ["c"] } } });
    expect(page).toMatch(/^---\ntitle: "A: b\\\\c"\nlayout: "api"\ntags: \["c"\]\n---\n/);
  });

  test("text between markers has no front matter", async () => {
    const files = { "README.md": "<!-- docgen:start -->\n<!-- docgen:end -->\n" };
    const { read } = await build(flavour, "Words.", { files, output: { into: "README.md" } });
    expect(read("README.md")).toContain("Words.");
    expect(read("README.md")).not.toContain("title:");
  });

  test("a link to a file outside the site goes through sourceUrl, or is left out with a warning", async () => {
    const files = { "src/notes.txt": "" };
    const linked = await build(flavour, "[n](notes.txt#L2)", {
      files,
      sourceUrl: "https://example.com/{file}#L{line}",
    });
    expect(linked.page).toContain("[n](https://example.com/src/notes.txt#L2)");
    const unlinked = await build(flavour, "[n](notes.txt)", { files });
    expect(unlinked.page).toMatch(/^n$/m);
    expect(unlinked.codes).toEqual(["unpublished-link"]);
  });

  test("a dead link or image leaves its text, and a site's address stays a link", async () => {
    const { page, codes } = await build(flavour, "[a](gone.md) ![b](gone.png) [c](../guide/) [d](/faq)");
    expect(page).toContain('a b <a href="../guide/">c</a> <a href="/faq">d</a>');
    expect(codes).toEqual(["dead-link", "dead-link"]);
  });

  test("a picture is copied", async () => {
    const { page, read } = await build(flavour, "![b](b.svg)", { files: { "src/b.svg": "<svg/>" } });
    expect(page).toContain("![b](../images/src/b.svg)");
    expect(read("docs/api/images/src/b.svg")).toBe("<svg/>");
  });

  test("tags nest", async () => {
    const { page } = await build(flavour, "a </b> <b>b <i>c</b> d</i>\n\n<table><tr><td>1<td>2</table>\n\n<div>\n\ne");
    expect(page).toContain("a  <b>b <i>c</i></b> d\n");
    expect(page).toContain("<tr><td>1</td><td>2</td></tr></table>");
    expect(page).toContain("e\n\n</div>\n");
  });
});

test.each([
  [jekyll, "docs/_config.yml", "_data/api.yml", 'url: "/api/src/a.html"', "../../guide.html"],
  [mkdocs, "mkdocs.yml", "nav.yml", '"api/src/a.md"', "../../guide.md"],
  [vitepress, "docs/.vitepress/config/index.ts", "sidebar.json", '"link": "/api/src/a.html"', "../../guide.md"],
  [vitepress, "docs/.vitepress/config.mts", "sidebar.json", '"link": "/api/src/a.html"', "../../guide.md"],
])("the generator's config tells where the site starts: %#", async (flavour, config, navigation, item, url) => {
  const files = { [config]: "\n", "docs/guide.md": "" };
  const found = await build(flavour, "[g](../docs/guide.md) [h](../../guide.md)", { files });
  expect(found.read(`docs/api/${navigation}`)).toContain(item);
  expect(found.page).toContain(`[g](${url}) [h](${url})`);
  const told = await build(flavour, "Words.", { options: { base: "/api/" } });
  expect(told.read(`docs/api/${navigation}`)).toContain(item);
});

test.each([
  [jekyll, "_config.yml", "source: ./docs/ # pages\n", "_data/api.yml"],
  [vitepress, ".vitepress/config.js", 'export default { srcDir: "docs" };\n', "sidebar.json"],
])("the generator's config may name the folder of its pages: %#", async (flavour, config, text, navigation) => {
  const { read } = await build(flavour, "Words.", { files: { [config]: text } });
  expect(read(`docs/api/${navigation}`)).toContain('"/api/src/a.html"');
});

test("Jekyll does not show the raw marks that an author wrote for it, but those in code", async () => {
  const { page } = await build(jekyll, "a {% raw %}`{{`{% endraw %} b `{% raw %}`");
  expect(page).toContain("{% raw %}\na `{{` b `{% raw %}`\n{% endraw %}\n");
});

test("a Jekyll site's permalink style does not move the pages", async () => {
  const { page } = await build(jekyll, "Words.", { files: { "docs/_config.yml": "permalink: pretty\n" } });
  expect(page).toContain('permalink: "/api/src/a.html"');
});

test("MkDocs headings have the ids of toc, and those of other flavours above them", async () => {
  const headings = ["Éa b", "a_1", "a_1", "?", "?"].map((text) => ({ text, level: 2 }));
  expect(mkdocs.anchors(headings)).toEqual(["ea-b", "a_1", "a_2", "_1", "_2"]);
  expect((await build(mkdocs, "## a\n\n## a")).page).toContain('## a\n\n<a id="a-1"></a>\n\n## a\n');
});

test("MkDocs keeps the numbers of a list that does not start at 1", async () => {
  expect((await build(mkdocs, "3. c\n4. d")).page).toContain("3\\. c\n\n4\\. d");
});

test("VitePress gets its own callouts, and links in HTML to anchors that it would respell", async () => {
  const { page } = await build(vitepress, "## a_b\n\n> [!CAUTION]\n> See [it](#a_b).\n> ```\n> :::\n> ```");
  expect(page).toContain('<a id="a_b"></a>\n\n## a_b {#a-b}');
  expect(page).toContain(':::: danger Caution\nSee <a href="#a_b">it</a>.\n\n```\n:::\n```\n::::');
});

test.each([
  ["Jekyll: code that starts an item", jekyll, "- ```\n  - a\n  ```", "- <!-- -->\n\n  ~~~\n  - a\n  ~~~"],
  ["Jekyll: a backslash at a line's end", jekyll, "a \\\\\nb", "a &#92;\nb"],
  ["MkDocs: a quote that starts an item", mkdocs, "- > a\n  > b\n- c", "- <!-- -->\n\n    > a\n    > b\n\n- c"],
  ["MkDocs: a list below later text", mkdocs, "- ```\n  a\n  ```\n  b\n  - c", "    b\n\n    - c"],
  ["VitePress: a line end between elements", vitepress, "`a`\n`b`", "`a` `b`"],
  ["VitePress: emphasis beside emphasis", vitepress, "__a__**b**", "<strong>a</strong><strong>b</strong>"],
])("%s is written so that it is read rightly", async (_, flavour, markdown, written) => {
  expect((await build(flavour, markdown)).page).toContain(written);
});

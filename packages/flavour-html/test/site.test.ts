import { code, paragraph, text } from "@docgenrc/core/plugin";
import { describe, expect, test } from "vitest";
import { delivered, mainOf, page, render } from "./support.js";

const sectionsOf = (entries) => [
  page(
    "api/p",
    ...entries.map(({ id, name, body }) => ({
      type: "section",
      level: 2,
      heading: [code(name)],
      id: name,
      entryId: id,
      blocks: [paragraph(...(body ?? [])), { type: "section", heading: ["Example"], blocks: [] }],
    })),
  ),
];

describe("entries", () => {
  const entries = [
    { kind: "function", name: "put", body: ["Adds\na <T>.\n\nThen `</script>`."], aliases: ["add"] },
    { kind: "function", name: "Old", deprecated: true, location: { file: "src/a b.h", line: 7 } },
    { kind: "type", name: "ring" },
  ];
  const site = render({ entries, pages: sectionsOf, sourceUrl: "https://git.example/{file}#L{line}" });

  test("a heading has a permalink, a mark if it is deprecated, and a link to its source", async () => {
    expect((await site).files["api/p.html"]).toContain(
      '<h2 id="Old"><code>Old</code><a class="permalink" href="#Old" aria-label="Permalink"></a></h2>' +
        '<span class="badge">Deprecated</span><a class="source" href="https://git.example/src/a%20b.h#L7">Source</a>',
    );
  });

  test("the outline lists the symbols, and not the headings inside them", async () => {
    expect((await site).files["api/p.html"]).toContain(
      'popover><ul><li><a href="#put">put</a><li><a class="deprecated" href="#Old">Old</a><li><a href="#ring">ring</a></ul></nav>',
    );
  });

  test("the index of symbols is by kind, and then by name in any case", async () => {
    const links = mainOf((await site).files["symbols.html"]).match(/href="api[^"]*"/g);
    expect(links).toEqual(['href="api/p.html#ring"', 'href="api/p.html#Old"', 'href="api/p.html#put"']);
  });

  test("the search index holds each name with its text as the reader sees it", async () => {
    const { pages, records } = delivered((await site).files["assets/search.js"]);
    expect(pages[1]).toEqual(["api/p.html", "api/p"]);
    expect(records.filter(([, kind]) => kind === "function")).toEqual([
      ["put", "function", 1, 0, "Adds a <T>.\nThen </script>.", ["add"]],
      ["Old", "function", 1, 0, "", [], 1],
    ]);
  });
});

test("the author's headings and the members in a list are search results of their own", async () => {
  const pages = ([member]) => [
    page("p", paragraph("Intro.\n\n## Locking\n\nTake it first."), {
      type: "list",
      items: [
        [paragraph({ type: "anchor", id: "m", entryId: member.id }, code("head"), ": The oldest byte.")],
        [paragraph("No member.")],
      ],
    }),
  ];
  const { files } = await render({ entries: [{ kind: "member", name: "head", parent: "ring" }], pages });
  expect(delivered(files["assets/search.js"]).records.slice(1)).toEqual([
    ["p", "page", 1, "", "Intro."],
    ["Locking", "section", 1, "locking", "Take it first.\nNo member."],
    ["ring.head", "member", 1, "m", "The oldest byte."],
  ]);
});

test("the site's own files give way to pages of the same name", async () => {
  const pages = (entries) => [...sectionsOf(entries), page("index"), page("Symbols"), page("assets/style")];
  const { files } = await render({ entries: [{ kind: "function", name: "f" }], pages });
  expect(Object.keys(files).sort()).toEqual([
    ".nojekyll",
    "Symbols.html",
    "api/p.html",
    "assets-2/search.js",
    "assets-2/site.js",
    "assets-2/style.css",
    "assets/style.html",
    "contents.html",
    "docgen.tag",
    "index.html",
    "objects.inv",
    "symbols-2.html",
  ]);
  expect(files["api/p.html"]).toContain('<a class="brand" href="../index.html">');
  expect(files["api/p.html"]).toContain('href="../assets-2/style.css"');
});

test("a page of a large site is no larger for the number of pages", async () => {
  const site = (count) => render({ pages: Array.from({ length: count }, (_, index) => page(`p${index}`)) });
  const [{ files: some }, { files: many }] = await Promise.all([site(50), site(500)]);
  expect(many["p7.html"]).toBe(some["p7.html"]);
  expect(delivered(many["assets/pages.js"])).toContain('<a href="p499.html">p499</a>');
});

test("pages nest under their parents, even if those form a circle", async () => {
  const pages = [
    page("a"),
    { ...page("b"), parent: "a" },
    { ...page("c"), parent: "d" },
    { ...page("d"), parent: "c" },
  ];
  const { files } = await render({ pages });
  expect(files["b.html"]).toContain('<nav class="breadcrumbs" aria-label="Breadcrumbs"><a href="a.html">a</a></nav>');
  for (const name of "abcd") expect(files["a.html"].split("<main")[0].split(`href="${name}.html"`)).toHaveLength(2);
});

describe("the landing page", () => {
  const readme = "# Ring\n\n![Logo](art/logo.svg) [header](../src/a.h) [licence](../LICENSE)\n\n## Ring";
  const given = { pages: [page("p")], files: { "doc/README.md": readme, "doc/art/logo.svg": "<svg/>" } };

  test("is the README, with its images copied, and then the list of pages", async () => {
    const { files, diagnostics } = await render({ ...given, readme: "doc/README.md" });
    expect(diagnostics).toEqual([]);
    expect(files["index.html"].match(/<h\d id="[^"]*">\w+/g)).toEqual([
      '<h1 id="ring">Ring',
      '<h2 id="ring-1">Ring',
      '<h2 id="api-reference">Reference',
    ]);
    expect(files["index.html"]).toContain(
      '<img src="assets/images/doc/art/logo.svg" alt="Logo"> <a href="p.html">header</a> licence',
    );
    expect(files["assets/images/doc/art/logo.svg"]).toBe("<svg/>");
  });

  test("takes its settings from the flavour's options before the config's", async () => {
    const options = { title: "<Mine>", readme: "doc/README.md", sourceUrl: "https://git.example/{file}" };
    const { files } = await render({ ...given, title: "Other", readme: "gone.md", options });
    expect(files["index.html"]).toContain("<title>&lt;Mine&gt;</title>");
    expect(files["index.html"]).toContain('<a href="https://git.example/LICENSE">licence</a>');
  });
});

test.each([
  ["q.md#use", "q.html#use"],
  ["ring.md", "../lua/r.html"],
  ["notes.txt#L4", "https://git.example/src/notes.txt#L4"],
  ["notes.txt", "https://git.example/src/notes.txt"],
  ["../guide/start.html", "../guide/start.html"],
  ["/guide/", "/guide/"],
])("a comment's link to %s leads to %s", async (written, href) => {
  const { files } = await render({
    pages: [page("api/p", paragraph(`[a](${written})`)), page("api/q"), { ...page("lua/r"), title: "ring" }],
    files: { "src/notes.txt": "" },
    sourceUrl: "https://git.example/{file}#L{line}",
  });
  expect(files["api/p.html"]).toContain(`<p><a href="${href}">a</a></p>`);
});

describe("images", () => {
  const pages = [page("api/p", paragraph("![a](my%20plan.png) ![b](https://else.example/b.png) ![c](gone.png)"))];
  const files = { "src/my plan.png": "PNG" };

  test("local ones are copied, remote ones become links, and missing ones are reported", async () => {
    const site = await render({ pages, files });
    expect(site.files["api/p.html"]).toContain(
      '<img src="../assets/images/src/my%20plan.png" alt="a"> <a href="https://else.example/b.png"><span class="remote-image">b</span></a>',
    );
    expect(site.files["assets/images/src/my plan.png"]).toBe("PNG");
    expect(site.diagnostics).toMatchObject([{ code: "missing-image", message: expect.stringContaining("gone.png") }]);
  });

  test("the options leave them where they are", async () => {
    const site = await render({ pages, files, options: { copyImages: false, remoteImages: true } });
    expect(site.files["api/p.html"]).toContain(
      '<img src="../../src/my%20plan.png" alt="a"> <img src="https://else.example/b.png" alt="b">',
    );
  });
});

describe("the extra stylesheet", () => {
  test("follows the built-in one", async () => {
    const { files } = await render({ pages: [], options: { stylesheet: "my.css" }, files: { "my.css": "a{}" } });
    expect(files["index.html"].match(/assets\/\w+\.css/g)).toEqual(["assets/style.css", "assets/custom.css"]);
    expect(files["assets/custom.css"]).toBe("a{}");
  });

  test("is an error if it is missing", async () => {
    const { diagnostics } = await render({ pages: [], options: { stylesheet: "my.css" } });
    expect(diagnostics).toMatchObject([{ code: "missing-file", severity: "error", location: { file: "my.css" } }]);
  });
});

test("a single page holds its styles, script, images and search index", async () => {
  const { files } = await render({
    pages: [page("a", paragraph("![a](a.png)")), page("b", paragraph(text("</script><!--")))],
    options: { singlePage: true, stylesheet: "my.css" },
    files: { "src/a.png": "PNG", "my.css": "/* </style> */" },
  });
  const html = files["index.html"];
  expect(Object.keys(files)).toEqual(["index.html"]);
  expect(html.match(/ (?:src|href)="(?!#)[^"]*"/g)).toEqual([' href="data:,"', ' src="data:image/png;base64,UE5H"']);
  expect(html.match(/<\/(?:style|script)|<!--/g)).toEqual(["</style", "</script", "</script"]);
});

test("llms.txt lists the Markdown of each page, and only if asked", async () => {
  const pages = [
    { ...page("api/b (old)", paragraph("Uses *rings*.")), title: "b [old]", summary: ["The `ring_new` call."] },
    page("api/a"),
  ];
  const given = { pages, title: "Ring" };
  const { files } = await render({ ...given, options: { llmsTxt: true } });
  expect(files["llms.txt"]).toBe(
    "# Ring\n\n## Start\n\n- [Home](index.html.md)\n\n## Pages\n\n- [api/a](api/a.html.md)\n" +
      "- [b \\[old\\]](api/b%20%28old%29.html.md): The ring_new call.\n",
  );
  expect(files["api/b (old).html.md"]).toBe("Uses *rings*.\n");
  expect(Object.keys((await render(given)).files).filter((path) => /\.(?:md|txt)$/.test(path))).toEqual([]);
});

test.each([
  ["sorted", ["guide/c.md", "guide/a.md"], ["Advanced", "Start", "Later", "Early"]],
  ["in order if their files are numbered", ["guide/1.md", "guide/2.md"], ["Start", "Later", "Early", "Advanced"]],
])("guides are %s, and their chapters keep the author's order", async (_, [first, second], titles) => {
  const pages = [
    { ...page("start"), title: "Start", source: first },
    { ...page("later"), title: "Later", parent: "start" },
    { ...page("early"), title: "Early", parent: "start" },
    { ...page("advanced"), title: "Advanced", source: second },
  ];
  const { files } = await render({ pages });
  expect(files["start.html"].split("<main")[0].match(/(?<=>)(?:Start|Later|Early|Advanced)(?=<\/a)/g)).toEqual(titles);
});

test("a link to a page of a wiki is text, and is reported once", async () => {
  const { files, diagnostics } = await render({
    pages: [page("p", paragraph("[a](Install#linux) [b](Install#linux)"))],
  });
  expect(files["p.html"]).toContain("<p>a b</p>");
  expect(diagnostics).toMatchObject([{ code: "dead-link", location: { file: "src/a.h" } }]);
});

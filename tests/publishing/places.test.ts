// Where pages go, and where their links lead.
import { describe, expect, test } from "vitest";
import { workspace } from "../support/workspace.js";

const documented = (name, words) => `/** ${words} */\nint ${name}(void);\n`;
const luaModule = (name, words = "Rows.") => `/***\n * @module ${name}\n * ${words}\n */\n`;

function build(files, args = [], options = {}) {
  const folder = workspace(files);
  const { status, stderr } = folder.run("docgen", args, options);
  return { ...folder, status, stderr, pages: () => folder.list("docs/api").filter((file) => file.endsWith(".md")) };
}

const input = (dialect, more = "") => ({ ".docgenrc": `inputs: [{ dialect: ${dialect}, ${more} }]\n` });

describe("pagePath", () => {
  test.each([
    ["{dir}/x/{name}_{ext}", ["src/x/oar_h.md", "x/top_h.md"]],
    ["{name}{ext}", ["oar.h.md", "top.h.md"]],
    ["m/{module}", ["m/oar.md", "m/top.md"]],
  ])("%s names the pages, and links follow", (pattern, [oar, top]) => {
    const files = { "src/oar.h": documented("oar_pull", "Pulls."), "top.h": documented("top", "See oar_pull().") };
    const { pages, read } = build({ ...files, ...input("doxygen", `pagePath: "${pattern}"`) });
    expect(pages()).toEqual(["index.md", oar, top]);
    expect(read(`docs/api/${top}`)).toContain(`${oar.replace("m/", "")}#oar_pull)`);
  });

  test("a group keeps its path, and its link to a file follows", () => {
    const source = `/** @file\n * Oars. */\n/** @defgroup oars Oars\n * @{ */\n${documented("pull", "Pulls.")}/** @} */\n`;
    const { pages, read, stderr } = build({ "oar.h": source, ...input("doxygen", 'pagePath: "c/{name}"') });
    expect(pages()).toEqual(["c/oar.md", "groups/oars.md", "index.md"]);
    expect(read("docs/api/groups/oars.md")).toContain("(../c/oar.md)");
    expect(stderr).toContain("0 warnings");
  });

  test("the sources of one module are numbered, and other pages that meet are an error", () => {
    const files = { "a.c": luaModule("boat"), "b.c": luaModule("boat"), "c.c": luaModule("raft") };
    const { pages } = build({ ...files, ...input("doxydown", 'pagePath: "{module}"') });
    expect(pages()).toEqual(["boat-2.md", "boat.md", "index.md", "raft.md"]);
    expect(build({ ...files, ...input("doxydown", "pagePath: all") }).stderr).toMatch(
      /c\.c: error: .*page-claimed-twice/,
    );
  });

  test.each([
    ["{file}", "{file} is unknown"],
    ["../{name}", "must stay inside"],
    ["{name}.md", "must leave out the ending"],
    ["api/", "must name a page"],
  ])("%s is refused", (pattern, cause) => {
    const { status, stderr } = build(input("doxygen", `pagePath: "${pattern}"`));
    expect(stderr).toContain(`.docgenrc:1: inputs[0].pagePath: ${cause}`);
    expect(status).toBe(2);
  });
});

describe("one joined file", () => {
  const files = { "oar.h": documented("pull", "Pulls."), "sail.h": documented("hoist", "Hoists.") };

  test("it shares a folder with other runs' files, and check sees when it is stale", () => {
    const { run, pages, read, write } = build({ ...files, ...input("doxygen") });
    for (const name of ["ALL.md", "MORE.md"]) run("docgen", ["--out-file", `docs/api/${name}`]);
    run("docgen");
    expect(pages()).toEqual(["ALL.md", "MORE.md", "index.md", "oar.h.md", "sail.h.md"]);
    expect(read("docs/api/ALL.md")).toMatch(/Pulls\.[\s\S]*Hoists\./);
    const check = () => run("docgen", ["check", "--out-file", "docs/api/ALL.md"]).status;
    expect(check()).toBe(0);
    write("oar.h", documented("pull", "Pulls hard."));
    expect(check()).toBe(1);
  });

  test("a file of the user's is not replaced", () => {
    const config = { ".docgenrc": "inputs: [{ dialect: doxygen }]\noutputs: [{ flavour: gfm, file: API.md }]\n" };
    const { stderr, read, run } = build({ ...files, ...config, "API.md": "Mine.\n" });
    expect(stderr).toContain("not-overwritten");
    expect(read("API.md")).toBe("Mine.\n");
    run("docgen", ["--force"]);
    expect(read("API.md")).toContain("Hoists.");
  });

  test("--out with a file's name makes a folder, and names the other flag", () => {
    const { stderr, exists } = build(files, ["-d", "doxygen", "-o", "API.md"]);
    expect(stderr).toContain("--out-file API.md");
    expect(exists("API.md/index.md")).toBe(true);
  });

  test.each([
    [["--out-file", "a.md", "--out", "b"], "exclude each other"],
    [["--out-file", "."], "is a folder"],
  ])("%s is refused", (args, cause) => {
    expect(build(files, args)).toMatchObject({ status: 2, stderr: expect.stringContaining(cause) });
  });
});

describe("links", () => {
  test("one that reaches nothing is reported once, at its line", () => {
    const files = { "oar.h": "/**\n * Pulls, as\n * [said](notes/stroke.md).\n */\nint pull(void);\n" };
    for (const command of ["build", "check"]) {
      const { stderr } = build(files, [command, "-d", "doxygen", "oar.h"]);
      expect(stderr.match(/^.*\[dead-link\]/gm)).toEqual([
        expect.stringMatching(/^oar\.h:3: warning: .*notes\/stroke\.md/),
      ]);
    }
  });

  test.each(["gfm", "html", "text"])("pages, files and a site's addresses are fine in %s", (flavour) => {
    const urls = [
      "b.md#x",
      "notes.txt",
      "../guide.md",
      "../faq/",
      "setup.html",
      "/a.md",
      "#x",
      "https://example.com/a.md",
    ];
    const words = `${urls.map((url) => `[x](${url})`).join(" ")} \`[x](code.md)\`, with src = main.c`;
    const files = { "a.c": luaModule("one", words), "b.c": luaModule("two"), "notes.txt": "", "docs/guide.md": "" };
    expect(build(files, ["-d", "doxydown", "-f", flavour]).stderr).toContain("0 warnings");
  });

  test("a link to a page that has moved says where that is, unless the flavour finds it", () => {
    const files = { "src/a.c": luaModule("one", "See [it](two.md)."), "src/b.c": luaModule("two") };
    expect(build(files, ["-d", "doxydown"]).stderr).toContain('the page "two" is at src/b.md');
    expect(build(files, ["-d", "doxydown", "-f", "html"]).stderr).toContain("0 warnings");
    expect(build(files, ["-d", "doxydown", "-f", "mkdocs"]).read("docs/api/src/a.md")).toContain("[it](b.md)");
  });

  test("those in a summary work on the index too", () => {
    const files = { "src/a.c": luaModule("one", "See [n](n.txt) and [f](#functions)."), "src/n.txt": "" };
    const index = build(files, ["-d", "doxydown"]).read("docs/api/index.md");
    expect(index).toContain("[n](../../src/n.txt) and [f](src/a.md#functions)");
  });

  test("in h2md they start at the document, and another document is its page", () => {
    const source = "//@doc(man/a.md)\n\n//@ # A\n// [g](guide.md) [b](b.md#x)\n\n//@doc(man/b.md)\n\n//@ # B\n";
    const { read } = build({ "src/a.h": source, "man/guide.md": "", "man/b.md": "" }, ["-d", "h2md"]);
    expect(read("docs/api/man/a.md")).toContain("[g](../../../man/guide.md) [b](b.md#x)");
  });

  test("in cdoc they start beside the input, or were written for the published page", () => {
    const source = "/** @subtitle A\n\n [n](n.txt) [b](../../src/b.h) */\n";
    const { read } = build({ "src/a.h": source, "src/n.txt": "", "src/b.h": "" }, ["-d", "cdoc"]);
    expect(read("docs/api/src/a.md")).toContain("[n](../../../src/n.txt) [b](../../../src/b.h)");
  });
});

test.each([
  ["../src", "src", "https://example.com/tip/{file}", "https://example.com/tip/src"],
  ["../src", "src", "https://example.com/tip/lib/{file}", "https://example.com/tip/src"],
  ["src", "lib/src", "https://example.com/o/r/blob/main/{file}", "https://example.com/o/r/blob/main/lib/src"],
  ["src", "lib/src", "https://example.com/o/r/blob/main/lib/{file}", "https://example.com/o/r/blob/main/lib/src"],
  ["src", "lib/src", "https://example.com/browse/{file}", "https://example.com/browse/src"],
])("from a config in a subfolder, %s (%s) with %s links to its sources", (files, folder, sourceUrl, expected) => {
  const config = { sourceUrl, inputs: [{ dialect: "doxygen", files }], outputs: [{ flavour: "html", dir: "site" }] };
  const project = {
    ".git/HEAD": "",
    "lib/.docgenrc": JSON.stringify(config),
    [`${folder}/a.h`]: documented("pull", "See [n](n.txt)."),
    [`${folder}/n.txt`]: "",
  };
  const html = build(project, [], { cwd: "lib" }).read("lib/site/src/a.h.html");
  for (const name of ["a.h", "n.txt"]) expect(html).toContain(`href="${expected}/${name}"`);
});

test("a .nojekyll of the user's stays as it is", () => {
  const files = { "a.h": documented("pull", "Pulls."), "docs/api/.nojekyll": "mine\n" };
  const { status, read } = build(files, ["-d", "doxygen", "-f", "html"]);
  expect([status, read("docs/api/.nojekyll")]).toEqual([0, "mine\n"]);
});

test.each([
  ["_config.yml", "theme: minima\n"],
  ["guide.md", "---\ntitle: Guide\n---\n"],
])("a Jekyll site with %s is not switched off", (name, text) => {
  const files = { "a.h": documented("pull", "Pulls."), [`docs/api/${name}`]: text };
  const { status, exists } = build(files, ["-d", "doxygen", "-f", "html"]);
  expect([status, exists("docs/api/a.h.html"), exists("docs/api/.nojekyll")]).toEqual([0, true, false]);
});

test("the cdoc command gives the modern original's anchors in Markdown", () => {
  const { run } = workspace({
    "a.h": "/** @subtitle A */\n\n\n\n/** Shrinks. */\nint T_(shrink)(void) { return 0; }\n",
  });
  const anchors = (...args) => run("cdoc", [...args, "a.h"]).stdout.match(/user-content-[\w-]+/g);
  expect(anchors()).toEqual(["user-content-summary", "user-content-fn", "user-content-fn-47b478c"]);
  expect(anchors("-f", "html")).toBeNull();
});

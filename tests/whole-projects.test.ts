import { runInNewContext } from "node:vm";
import { expect, test } from "vitest";
import { workspace } from "./support/workspace.js";

const DOXYGEN = {
  "doc/Doxyfile.in": 'PROJECT_NAME = Mill\nPROJECT_NUMBER = 2\nPROJECT_BRIEF = "Grinds"\nINPUT = @top_srcdir@/lib',
  "lib/mill.h": "/** @file */\n/** M. */\n#define M(x,y) 1\n/** @page use Use\n@section go Going\nGo. */",
  "lib/front.dox": "/** @mainpage Welcome\nHello. */",
};

/** Where a browser goes from an old address. */
function follow(html: string, hash: string): string | undefined {
  let target: string | undefined;
  const location = { hash, replace: (url: string) => (target = url) };
  runInNewContext(/<script>(.*)<\/script>/.exec(html)?.[1] ?? "", { location });
  return target;
}

test("a Doxyfile names the project, and its old addresses lead to the new pages", () => {
  const { run, read } = workspace(DOXYGEN);
  expect(run("docgen", []).stderr).not.toContain("warning:");
  expect(read("docs/api/index.md")).toMatch(/^# Welcome\n\nHello\.\n\n## Reference\n\n\*\*Mill 2\*\*: Grinds\n/);
  run("docgen", ["build", "--flavour", "html", "--out", "site"]);
  expect(follow(read("site/mill_8h.html"), "")).toBe("lib/mill.h.html");
  expect(follow(read("site/mill_8h.html"), "#af967748babd094353183b6da9f4f0d44")).toBe("lib/mill.h.html#M");
  expect(follow(read("site/use.html"), "#go")).toBe("pages/use.html#go");
  expect(follow(read("site/modules.html"), "")).toBe("index.html");
  expect(read("site/index.html")).toContain("Hello.");
});

test("the option leaves the redirects out, and a README beside a main page is a page", () => {
  const config = "readme: README.md\noutputs: [{ flavour: html, dir: site, options: { redirects: false } }]";
  const inputs = "inputs: [{ dialect: doxygen, doxyfile: doc/Doxyfile.in }]";
  const { run, read } = workspace({ ...DOXYGEN, "README.md": "# Read me", ".docgenrc": `${config}\n${inputs}` });
  run("docgen", []);
  expect(read("site/.docgen-manifest.json")).not.toContain("mill_8h");
  expect(read("site/readme.html")).toContain("Read me");
  expect(read("site/index.html")).not.toContain("Read me");
});

test("guides are pages beside any dialect, and link to entries and to each other", () => {
  const { run, read } = workspace({
    ".docgenrc": 'version: "1.10"\nlogo: l.png\nguides: [guide]\ninputs: [{ dialect: doxydown, files: a.lua }]',
    "l.png": "x",
    "a.lua": "--[[[\n-- @module lamp\n-- Lamps.\n--]]\n\n--[[[\n-- @function lamp.on()\n-- Lights it.\n--]]\n",
    "guide/a.md": "# Start\n\n`lamp.on()`, [so](@ref lamp.on), `other`, [`lamp.on`](b.md#more)\n\n[no](@ref gone)\n",
    "guide/b.md": "## More\n\n```\n[x](@ref gone)\n```\n",
  });
  const { stderr } = run("docgen", []);
  expect(stderr.match(/.*warning:.*/g)).toEqual([expect.stringMatching(/^guide\/a\.md:5: .*"gone"/)]);
  expect(read("docs/api/pages/guide-a.md")).toMatch(
    /^# Start\n\n\[`lamp\.on\(\)`\]\((\.\.\/.+#.+?)\), \[so\]\(\1\), `other`, \[`lamp\.on`\]\(guide-b\.md#more\)\n/,
  );
  expect(read("docs/api/pages/guide-b.md")).toContain("[x](@ref gone)");
  expect(read("docs/api/index.md")).toMatch(/!\[Logo\]\(\.\.\/\.\.\/l\.png\)\n\n\*\*Version 1\.10\*\*.*\[Start\]/s);
});

test.each([
  ["", 1],
  ["EXTRACT_ALL = YES", 0],
  ["WARN_IF_UNDOCUMENTED = NO", 0],
])("with %j, check --strict on a bare declaration ends with %i", (line, status) => {
  const { run } = workspace({ Doxyfile: `INPUT = a.h\n${line}`, "a.h": "/** F. */\nint f(void);\nint g(void);" });
  run("docgen", []);
  expect(run("docgen", ["check", "--strict"]).status).toBe(status);
});

test("the sidebar keeps the order of the input and of the main page's subpages", () => {
  const pages = "/** @page a Alpha */\n/** @page c Gamma */\n/** @page b Beta */\n/** @mainpage M\n@subpage b */";
  const { run, read } = workspace({ Doxyfile: "INPUT = a.dox", "a.dox": pages });
  run("docgen", ["build", "--flavour", "html", "--out", "site"]);
  const [sidebar = ""] = read("site/index.html").split("<main");
  expect(sidebar.match(/(?<=>)\w+(?=<\/a>)/g)?.slice(-3)).toEqual(["Beta", "Alpha", "Gamma"]);
});

test("the old address of a nameless enum's value leads to it, whatever Doxygen called the enum", () => {
  const { run, read } = workspace({
    Doxyfile: "INPUT = a.h",
    "a.h": "/** E. */\nenum { A_ONE, /**< 1. */ A_TWO /**< 2. */ };",
  });
  run("docgen", ["--flavour", "html", "--out", "site"]);
  const old = `#a${"0".repeat(32)}a71ca72b120199cf9b6c877e0cc221a9f`;
  expect(follow(read("site/a_8h.html"), old)).toBe("a.h.html#A_TWO");
});

test("a link's fragment reaches a heading in another letter case", () => {
  const { run, read } = workspace({
    ".docgenrc": "guides: [A.md, B.md]\ninputs: [{ dialect: doxygen, files: [a.h, C.md] }]",
    "A.md": "# A\n\nSee [here](#WITH_LAMPS).\n\n## WITH_LAMPS\n",
    "B.md": "# B\n\nSee [there](A.md#WITH_LAMPS).\n",
    "C.md": "# C\n\nSee [here](#WITH_OIL).\n\n## WITH_OIL\n",
    "a.h": "/** F. */\nint f(void);",
  });
  expect(run("docgen", ["--flavour", "html", "--out", "site"]).stderr).not.toContain("warning:");
  expect(read("site/pages/A.html")).toContain('href="#with_lamps">here');
  expect(read("site/pages/B.html")).toContain('href="A.html#with_lamps">there');
  expect(read("site/pages/C.html")).toContain('href="#with_oil">here');
});

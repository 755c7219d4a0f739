import { expect, test } from "vitest";
import { buildProject, pageOf } from "./project.js";

const DOC = "/** Doc. */\nint f(void);";
const separate = { join: false };

test.each([
  [{ "m.dox": "/** @mainpage Front\nHello. */" }, {}],
  [{ "m.md": "# Front {#mainpage}\nHello." }, {}],
  [{ "m.md": "Front {#index}\n=====\nHello." }, {}],
  [{ "m.md": "# Front\nHello." }, { mainPage: "m.md" }],
])("the main page opens the index and the joined file: %j", async (files, options) => {
  const project = { "a.h": "/** @page p P\nSee @ref index. */", ...files };
  const { pages } = await buildProject(project, { options, join: false });
  expect(pages["index.md"]).toMatch(/^# Front\n\nHello\.\n\n## Reference\n\n- \[P\]/);
  expect(pages["pages/p.md"]).toContain("[Front](../index.md)");
  expect((await buildProject(project, { options })).page).toMatch(/^# Front\n/);
});

test("a second main page is an ordinary one", async () => {
  const { pages } = await buildProject({ "a.md": "# A {#mainpage}", "b.md": "# B {#mainpage}\nKept." }, separate);
  expect(pages["index.md"]).toMatch(/^# A\n/);
  expect(pages["pages/b.md"]).toBe("# B\n\nKept.\n");
});

test("subpages nest in the order of their commands, and a circle ends", async () => {
  const source = ["c C\n@subpage a", "b B", "a A\n@subpage b @subpage c", "x X\n@subpage z @subpage y", "y Y", "z Z"];
  const { pages } = await buildProject({ "a.dox": source.map((page) => `/** @page ${page} */`).join("\n") }, separate);
  expect(pages["index.md"].match(/^ *- \[\w/gm)).toEqual(["- [X", "  - [Z", "  - [Y", "- [C", "  - [A", "    - [B"]);
});

test.each([
  "/** @page p Notes\n@ingroup g\nText. */",
  "/** @addtogroup g\n@{ */\n/** @page p Notes\nText. */\n/** @} */",
])("a page in a group is a section of it: %j", async (page) => {
  const { pages } = await buildProject({ "a.h": `/** @defgroup g G */\n${page}` }, separate);
  expect(pages["groups/g.md"]).toBe("# G\n\n## Notes\n\nText.\n");
  expect(pages["pages/p.md"]).toBeUndefined();
});

test("a Markdown file is a page, whose code is no C", async () => {
  const text = "---\nkey: 1\n---\n[TOC]\n\n__BOLD_WORD__ f()\n\n```c\n/** No. */\nint g;\n```\n";
  const { pages, entry } = await buildProject({ "a.h": DOC, "notes.md": text }, separate);
  expect(pages["pages/notes.md"]).toBe(
    "# notes\n\n__BOLD_WORD__ [`f()`](../a.h.md#f)\n\n```c\n/** No. */\nint g;\n```\n",
  );
  expect(entry("g")).toBeUndefined();
});

test.each([
  ["[x](other.md)", "[x](o.md)"],
  ["[x](other.md#first-steps)", "[x](o.md#first-steps)"],
  ["@ref other.md", "[Other](o.md)"],
  ["@ref first-steps", "[First steps](o.md#first-steps)"],
  ["@ref term", "[`term`](o.md#term)"],
  ["[x](o.html)", "[x](o.md)"],
  ["[x](modules.html)", "[x](../index.md)"],
])("%s finds its page", async (link, markdown) => {
  const other = '# Other {#o}\n## First steps\n<a name="term">Term</a>';
  const { text, warnings } = await pageOf(link, { "other.md": other }, { oldAddresses: true });
  expect([text, warnings]).toEqual([markdown, []]);
});

test("of two things with one name, @ref takes the topic and # the symbol", async () => {
  const header =
    "/** @defgroup f Group */\n/** F. */\nint f(void);\n/** H. */\n#define H_1 1\n/** @page q Q\n@anchor H_1 */";
  const { text, warnings } = await pageOf("@ref f, #f, @ref H_1, #H_1", { "b.h": header });
  expect(text).toBe("[Group](../groups/f.md), [`f`](../b.h.md#f), [`H_1`](q.md#H_1), [`H_1`](../b.h.md#h_1)");
  expect(warnings).toEqual([]);
});

test("on a page, labelled paragraphs stay in place", async () => {
  expect((await pageOf("One.\n@since 2\n\nTwo.")).text).toBe("One.\n\n**Since:** 2\n\nTwo.");
});

const NOTES = `/** A.\n@deprecated Use b.\n@todo Mend.\n@xrefitem law "Law" "Laws" Keep left. */\nint a(void);
/** B.\n<table><tr><td>x\n@todo In a cell.</td></tr></table> */\nint b(void);`;

test("lists gather the notes, which stay in place too", async () => {
  const { pages } = await buildProject({ "a.h": NOTES }, { options: { lists: true }, join: false });
  expect(pages["pages/deprecated.md"]).toBe("# Deprecated List\n\n- [`a`](../a.h.md#a)\n\n  Use b.\n");
  expect(pages["pages/todo.md"]).toMatch(/`a`.*Mend\..*`b`.*In a cell\./s);
  expect(pages["pages/law.md"]).toMatch(/^# Laws\n.*Keep left\./s);
  expect(pages["a.h.md"]).toMatch(
    /Use b\..*Mend\..*Law.*Keep left\..*\| x<br><strong>To do:<\/strong> In a cell\. \|/s,
  );
});

test("there are no lists unless asked for, and a dropped note is nowhere", async () => {
  expect(Object.keys((await buildProject({ "a.h": NOTES }, separate)).pages)).toEqual(["index.md", "a.h.md"]);
  const { page } = await buildProject(
    { "a.h": NOTES },
    { options: { lists: true, dropNotes: ["todo", "deprecated"] } },
  );
  expect(page).not.toMatch(/Mend|In a cell|Use b|Deprecated|Todo/);
});

test("a type lists its members, which Type::name finds", async () => {
  const header =
    "/** T. */\nstruct t;\n/** F.\n@memberof t */\nint f(void);\n/** See `t::f()`, not `t::x`. */\nint g(void);";
  const { page } = await buildProject({ "a.h": header });
  expect(page).toContain("**Related:** [`f`](#f)");
  expect(page).toContain("See [`t::f()`](#f), not `t::x`.");
});

import { generate } from "@docgenrc/core/build";
import { code, paragraph } from "@docgenrc/core/plugin";
import { describe, expect, test } from "vitest";
import flavour from "../src/index.js";

async function run(entries, { options, environment = {}, title, source } = {}) {
  const placed = entries.map(({ file = "include/lib/a.h", ...entry }) => ({ location: { file, line: 1 }, ...entry }));
  const dialect = { contract: 1, name: "given", extensions: [], parse: () => placed };
  const { files, diagnostics } = await generate({
    title,
    inputs: [{ dialect, sources: [{ path: "a", text: "" }] }],
    output: { flavour, options },
    files: {
      include: (path) => (path === "lib/a.h" ? source : undefined),
      readBytes() {},
      exists: () => false,
      environment: (name) => environment[name],
    },
  });
  return { pages: Object.fromEntries(files.map(({ path, content }) => [path, content])), diagnostics };
}

const fn = (name, more = {}) => ({ kind: "function", name, ...more });
const pageOf = async (more, settings) => (await run([fn("f", more)], settings)).pages["f.3"];
const sectionOf = (page, name) =>
  page
    .split(`.SH ${name}\n`)[1]
    ?.split(/^\.SH /m)[0]
    .trimEnd()
    .split("\n");
const described = async (...body) => sectionOf(await pageOf({ body }), "DESCRIPTION");

test("functions, types and the rest have their files, and what is hidden or empty has none", async () => {
  const { pages, diagnostics } = await run([
    fn("stat"),
    { kind: "type", name: "struct stat" },
    { kind: "member", name: "size", parent: "struct stat", body: ["In bytes."] },
    { kind: "macro", name: "MAX", signatures: [{ params: [], returns: [] }] },
    { kind: "macro", name: "LIMIT", body: ["The most."] },
    { kind: "method", name: "Query:add" },
    fn("secret", { hidden: true }),
    { kind: "file", name: "b.h", file: "b.h" },
    { kind: "group", name: "io", title: "Input", body: ["On reading."], file: "doc/groups.dox" },
    { kind: "page", name: "start.md", title: "Start", body: ["A guide."], file: "doc/start.md" },
    { kind: "variable", name: "errors", groups: ["io"] },
    fn("STAT"),
  ]);
  expect(Object.keys(pages)).toEqual(["stat.3", "stat.3type", "MAX.3", "Query_add.3", "STAT-2.3", "a.h.3"]);
  expect(diagnostics.map(({ code }) => code)).toEqual(["page-name-taken"]);
  expect(sectionOf(pages["stat.3type"], "NAME")).toEqual(["stat \\- type"]);
  expect(sectionOf(pages["stat.3type"], "DESCRIPTION")).toEqual(['.SS "Members"', ".TP", "\\fIsize\\fR", "In bytes."]);
  expect(pages["a.h.3"]).toContain('.SS "LIMIT"\nThe most.\n');
  expect(pages["a.h.3"]).toMatch(/\.SS "Input"\nOn reading\.\n.*\.SS "errors"/s);
});

test("a page has its sections in order", async () => {
  const see = (name) => ({ name: "see", body: [{ type: "ref", name, optional: true }] });
  const push = fn("push", {
    declaration: "int push(ring *r)",
    signatures: [{ params: [{ name: "r", type: "ring *" }], returns: ["int"] }],
    condition: "RING",
    summary: ["Adds *one* `item`."],
    body: [
      "Unlike ",
      { type: "ref", name: "pop" },
      ".",
      { type: "callout", kind: "note", blocks: [paragraph("Slow.")] },
    ],
    params: [{ name: "r", direction: "in,out", body: ["The ring."] }],
    returns: [{ body: ["A count."] }, { value: [code("-1")], body: ["Full."] }],
    examples: [{ code: "push(r);" }],
    tags: [see("pop"), see("open(2)"), { name: "author", body: ["A team"] }, { name: "since", body: ["1.2"] }],
  });
  const { pages } = await run([push, fn("pop"), { kind: "type", name: "ring" }], { title: 'The "ring"' });
  expect(pages["push.3"]).toBe(String.raw`.TH "PUSH" 3 1970-01-01 "The \(dqring\(dq"
.nh
.ad l
.SH NAME
push \- Adds one item
.SH SYNOPSIS
.nf
\fB#include <lib/a.h>\fR

\fBint push(ring *r);\fR
.fi
.PP
Only if \fBRING\fR.
.SH DESCRIPTION
Unlike \fBpop\fR.
.TP
\fBNote\fR
Slow.
.SS "Parameters"
.TP
\fIr\fR (in, out)
The ring.
.SH RETURN VALUE
A count.
.TP
\fB\-1\fR
Full.
.SH VERSIONS
\fBSince:\fR 1.2
.SH NOTES
.TP
\fBAuthor\fR
A team
.SH EXAMPLES
.in +4n
.EX
push(r);
.EE
.in
.SH SEE ALSO
.BR pop (3),
.BR ring (3type)
.PP
\fBopen(2)\fR
`);
});

test.each([
  ["src/x/include/lib/a.h", {}, "lib/a.h"],
  ["lib/deep/a.h", {}, "a.h"],
  ["src/a.c", {}, undefined],
  ["src/a.h", { groups: ["g"] }, "all.h"],
  ["src/a.h", { language: "lua" }, undefined],
])("the #include for %s with %j is %s", async (file, more, header) => {
  const group = { kind: "group", name: "g", tags: [{ name: "include", body: ["all.h"] }] };
  const { pages } = await run([group, fn("f", { file, ...more })]);
  expect(/#include <(.*)>/.exec(pages["f.3"])?.[1]).toBe(header);
});

test.each([
  ['#error "Only <all.h> can be included directly."', "all.h"],
  ['# error "Never use <lib/a.h> directly; include <lib/all.h> instead."', "lib/all.h"],
  ["#include <sys/types.h>\n#include <lib/b.h>", "lib/a.h"],
])("a header with %j is included as %s", async (source, header) => {
  expect(await pageOf({ file: "lib/a.h" }, { source })).toContain(`#include <${header}>`);
});

test("no semicolon follows a directive", async () => {
  const declaration = "#ifdef A\nint f(void);\n#else\n#define f g\n#endif";
  expect(await pageOf({ declaration })).toMatch(/#endif(?!;)/);
});

test("the option names the #include first", async () => {
  expect(await pageOf({}, { options: { include: "lib.h" } })).toContain("#include <lib.h>");
});

describe("the date", () => {
  const environment = { SOURCE_DATE_EPOCH: "1709985600" };

  test("is the option's, or else that of SOURCE_DATE_EPOCH", async () => {
    expect(await pageOf({}, { environment })).toContain(" 3 2024-03-09\n");
    expect(await pageOf({}, { environment, options: { date: "2020-02-29" } })).toContain(" 3 2020-02-29\n");
  });

  test("must be one", async () => {
    await expect(run([], { options: { date: "2021-02-29" } })).rejects.toThrow("must be a date");
    const { pages, diagnostics } = await run([fn("f")], { environment: { SOURCE_DATE_EPOCH: "soon" } });
    expect(diagnostics.map(({ code }) => code)).toEqual(["bad-source-date"]);
    expect(pages["f.3"]).toContain("1970-01-01");
  });
});

describe("the author's text stays text", () => {
  test.each([
    [".so other", ["\\&.so other"]],
    ["'tis `.x`", ["\\&'tis \\fB.x\\fR"]],
    ["`.x`", ["\\&\\fB.x\\fR"]],
    ["\x01.so x", ["\\&.so x"]],
    [`${"a".repeat(78)} .so x`, ["a".repeat(78), "\\&.so x"]],
    ["C:\\fonts -1 --all well-read", ["C:\\efonts \\-1 \\-\\-all well-read"]],
    ["``a-b '`^~``", ["\\fBa\\-b \\(aq\\(ga\\(ha\\(ti\\fR"]],
    ["2<sup>96</sup>", ["2\\(ha96"]],
    ["café 😀", ["caf\\[u00E9] \\[u1F600]"]],
    ['# a "b" \\\\', ['.SS "a \\(dqb\\(dq \\e"']],
    ["```\n.EE\n\ta \n```", [".in +4n", ".EX", "\\&.EE", "        a", ".EE", ".in"]],
  ])("%j", async (markdown, lines) => {
    expect(await described(markdown)).toEqual(lines);
  });

  test("in a table, which the first line announces", async () => {
    const page = await pageOf({ body: ["| a | b |\n| - | - |\n| T} | |"] });
    expect(page).toMatch(/^'\\" t\n/);
    expect(page).toContain("_\nT{\n\\&T}\nT}@\\&\n.TE\n");
  });
});

test("lists nest, and links, images and HTML show their text", async () => {
  const markdown = "1. [chart](https://example.org/a)\n   - ![alt](a.png) <b>bold</b><br>next";
  expect(await described(markdown)).toEqual([
    ".IP 1. 4",
    "chart <https://example.org/a>",
    ".RS",
    ".IP \\(bu 3",
    "alt bold",
    ".br",
    "next",
    ".RE",
  ]);
});

import { expect, test } from "vitest";
import { buildProject, settingsOf } from "./project.js";

const DOC = "/** Doc. */\nint f(void);";
const TREE = { "a.h": DOC, "lib/b.h": DOC, "lib/b_impl.h": DOC, "lib/os/c.c": DOC, "lib/d.cpp": DOC, "lib/e.md": "E" };

test.each([
  ["", ["a.h"]],
  ["INPUT = lib a.h", ["lib/b.h", "lib/b_impl.h", "lib/e.md", "a.h"]],
  ["INPUT = lib/\nrecursive = no\nRECURSIVE = yes\nFILE_PATTERNS = *.c, *.cpp", ["lib/os/c.c"]],
  ['INPUT = lib/b.h\nINPUT = "a.h" \\\n  lib/b.h # lib/os\nINPUT += a.h lib/os', ["a.h", "lib/b.h", "lib/os/c.c"]],
  ["INPUT = . lib/os/c.c\nRECURSIVE = YES\nEXCLUDE = lib", ["a.h"]],
  ["RECURSIVE = YES\nEXCLUDE_PATTERNS = */os/* *_impl.? e.md", ["a.h", "lib/b.h"]],
  ["INPUT = $(SOURCES)", ["lib/b.h", "a.h"]],
])("%j chooses the files", (lines, files) => {
  const settings = settingsOf({ ...TREE, Doxyfile: `QUIET = YES\n${lines}` }, "Doxyfile", { SOURCES: "lib/b.h a.h" });
  expect(settings.files).toEqual(files);
  expect(settings.warnings).toEqual([]);
});

test("what docgen wrote is no input", () => {
  const written = { "docs/api/.docgen-manifest.json": '{"files":{"index.md":"0"}}', "docs/api/index.md": "# A" };
  const { files } = settingsOf({ "a.h": DOC, ...written, Doxyfile: "INPUT = . docs/api\nRECURSIVE = YES" });
  expect(files).toEqual(["a.h"]);
});

test.each([
  ["../lib/b.h", ["lib/b.h"]],
  ["lib/b.h", ["lib/b.h"]],
  ["a.h", ["doc/a.h"]],
  ["a.h lib/b.h", ["a.h", "lib/b.h"]],
  ["@top_srcdir@/lib/b.h @srcdir@/a.h", ["lib/b.h", "doc/a.h"]],
  ["$(UNSET)/lib/b.h @CMAKE_BINARY_DIR@/made.h", ["lib/b.h"]],
  ["@PROJECT_SOURCE_DIR@", ["a.h"]],
])("INPUT = %s starts from the folder where most paths exist", (input, files) => {
  const settings = settingsOf({ ...TREE, "doc/a.h": DOC, "doc/Doxyfile.in": `INPUT = ${input}` }, "doc/Doxyfile.in");
  expect(settings).toMatchObject({ files, warnings: [], note: undefined });
});

test("an INPUT that only a build knows gives the headers, the pages beside it and the main page", () => {
  const doxyfile = "INPUT = @FILES@\nUSE_MDFILE_AS_MAINPAGE = README.md";
  const files = { ...TREE, "include/x/x.h": DOC, "README.md": "", "doc/g.md": "", "doc/Doxyfile.in": doxyfile };
  const settings = settingsOf(files, "doc/Doxyfile.in");
  expect(settings.files).toEqual(["README.md", "include/x/x.h", "doc/g.md"]);
  expect(settings.note).toContain("INPUT");
});

test.each([
  ["@DIRS@ doc/index.h", ["doc/index.h", "include/x.h", "doc/main.dox"]],
  ["@DIRS@ doc/main.dox", ["doc/main.dox", "include/x.h"]],
  ["@DIRS@ doc/index.h a.h", ["doc/index.h", "a.h"]],
  ["doc/index.h", ["doc/index.h"]],
])("the files of the manual are no sources in INPUT = %s", (input, expected) => {
  const manual = { "doc/index.h": "/** @defgroup g G */", "doc/main.dox": "/** @mainpage M */" };
  const files = { "a.h": DOC, "include/x.h": DOC, ...manual, "doc/Doxyfile.in": `INPUT = ${input}` };
  expect(settingsOf(files, "doc/Doxyfile.in").files).toEqual(expected);
});

test("texts need no quotes, and one with a placeholder is dropped", () => {
  const Doxyfile =
    'PROJECT_NAME = "The \\"A\\" #1"\nPROJECT_NUMBER = v@V@\nPROJECT_BRIEF = Small, quick\nPROJECT_LOGO = l.png';
  const { site } = settingsOf({ "a.h": DOC, "l.png": "x", Doxyfile });
  expect(site).toEqual({ title: 'The "A" #1', tagline: "Small, quick", logo: "l.png" });
});

test("aliases are read however they are quoted", () => {
  const Doxyfile = 'ALIASES = "a=x y" b{2}="\\1, \\2" c=z@VERSION@\nALIASES += "d=@par D:\\n" "e=one \\\n two"';
  const aliases = { a: "x y", "b{2}": "\\1, \\2", c: "z", d: "@par D:^^", e: "one two" };
  expect(settingsOf({ "a.h": DOC, Doxyfile }).options.aliases).toEqual(aliases);
});

test("faults are told by their line, a circle ends, and the rest holds", () => {
  const Doxyfile =
    "@INCLUDE_PATH = cfg\n@INCLUDE = b.cfg\n@INCLUDE = no.cfg\nINPUT += \\\n gone ../out\nINPUT_FILTER = rm";
  const settings = settingsOf({ ...TREE, Doxyfile, "cfg/b.cfg": "INPUT = lib/b.h\n@INCLUDE = Doxyfile" });
  expect(settings.files).toEqual(["lib/b.h"]);
  expect(settings.warnings).toEqual([
    "cfg/b.cfg:2 circular-include",
    "Doxyfile:3 missing-include",
    "Doxyfile:5 missing-input",
    "Doxyfile:5 missing-input",
    "Doxyfile:6 filter-not-run",
  ]);
});

test.each([
  ["no comments", { "a.h": "int f(void);" }],
  ["C++", { "a.hpp": DOC, "b.h": `namespace b {\n${DOC}\n}` }],
])("a Doxyfile over %s does not apply", (_, files) => {
  expect(settingsOf({ ...files, Doxyfile: "FILE_PATTERNS = *" }).files).toBeUndefined();
});

const SOURCE = `/** @defgroup g G\n@{ */\n/** S. */\nint shown(void);\nint grouped(void);\n/** @} */
int bare(void);\n/** L. */\nstatic int local(void) {}\n/** @internal I. */\nint inner(void);`;

test.each([
  ["", ["shown", "grouped"]],
  ["HIDE_UNDOC_MEMBERS = YES", ["shown"]],
  ["EXTRACT_ALL = YES", ["shown", "grouped", "bare"]],
  ["EXTRACT_STATIC = YES\nINTERNAL_DOCS = YES", ["shown", "grouped", "local", "inner"]],
  ["EXCLUDE_SYMBOLS = sh*", ["grouped"]],
])("%j decides what is shown", async (lines, names) => {
  const { page } = await buildProject({ "a.c": SOURCE, Doxyfile: `INPUT = a.c\n${lines}` });
  expect(Array.from(page.matchAll(/^### `(\w+)`/gm), (match) => match[1])).toEqual(names);
});

test("no copy brings back the text of a symbol that EXCLUDE_SYMBOLS names", async () => {
  const source =
    "/** Unpublished words. */\nint ring_secret(void);\n/** Public words.\n@copydetails ring_secret\n@copydoc ring_secret */\nint ring_open(void);";
  const { page } = await buildProject({ "a.h": source, Doxyfile: "INPUT = a.h\nEXCLUDE_SYMBOLS = *_secret" });
  expect(page).toContain("Public words.");
  expect(page).not.toContain("Unpublished words.");
});

test.each([
  ["defined(DOXYGEN)", undefined],
  ["defined(A) || defined(DOXYGEN)", "defined(A)"],
  ["DOXYGEN && B", "B"],
  ["defined(A) && NO_DOXYGEN_HERE", "defined(A) && NO_DOXYGEN_HERE"],
])("under #if %s, what only Doxygen defines is left out", async (condition, shown) => {
  const { entry } = await buildProject({
    "a.h": `#if ${condition}\n${DOC}\n#endif`,
    Doxyfile: "PREDEFINED = DOXYGEN=1",
  });
  expect(entry("f").condition).toBe(shown);
});

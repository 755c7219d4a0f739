import { expect, test } from "vitest";
import { weighEvidence } from "../../../packages/project/src/discover/weigh.js";
import { workspace } from "../../../tests/support/workspace.js";
import { documented } from "./sources.js";

const DOXYGEN = "/** @brief Lights it. */\nint lamp_light(void);\n";
const PLAIN = "/** Says no more than this. */\nint plain(void);\n";

test.each([
  ["doxygen", "a.h.in", DOXYGEN],
  ["doxydown", "a.cpp", documented("f()")],
  ["h2md", "a.c", "//@doc(a.md)\n//@ Text.\nint f(void);\n"],
  ["pomd4c", "a.h.in", "/** # Title\n * Text.\n */\n"],
  ["javadoc-extractor", "a.c", "/**\n * @function f\n *\n * Text.\n */\nint f(void);\n"],
  ["cdoc", "a.c", "/** Adds to `a`. @param[a] A list.\n @throws[realloc] */\nint f(int a);\n"],
])("%s is recognised in %s, and takes the plain comments too", (dialect, name, text) => {
  const { status, stderr } = workspace({
    [name]: text,
    "b.c": text + text.replaceAll("f(", "g("),
    "plain.h": PLAIN,
  }).run("docgen");
  expect(stderr).toMatch(new RegExp(`^Reading ${/down|h2md/.test(dialect) ? 2 : 3} files as ${dialect} `));
  expect(status).toBe(0);
});

test("ignored, hidden, vendored and built folders are skipped, unless named", () => {
  const skipped = ["gen/a.h", "src/old.h", ".cache/a.h", "third_party/a.h", "out/a.h", "module/a.h"];
  const { run, list } = workspace({
    ...Object.fromEntries(
      [...skipped, "src/a.h", "src/keep.h"].map((path) => [path, DOXYGEN.replace("light", path.replace(/\W/g, ""))]),
    ),
    ".gitignore": "/gen/\r\nold.h\r\nkeep.h\r\n!src/keep.h\r\n",
    "out/CMakeCache.txt": "",
    "module/.git": "gitdir: elsewhere",
  });
  expect(run("docgen").stderr).toContain("Skipped as vendored or built: module, out, third_party.");
  expect(list("docs/api").filter((file) => file.endsWith(".h.md"))).toEqual(["src/a.h.md", "src/keep.h.md"]);
  expect(run("docgen", ["third_party", "gen", "--stdout"]).stderr).toContain("Reading 2 files");
});

test("with no comment at all, each dialect's style is shown", () => {
  const { run, exists } = workspace({ "a.c": "/* plain */ int a;\n" });
  const { status, stderr } = run("docgen");
  expect(stderr).toContain("No documentation comment in 1 source file.");
  expect(stderr.match(/^\S+(?=:\n {4})/gm)).toEqual([
    "cdoc",
    "doxydown",
    "doxygen",
    "gtk-doc",
    "h2md",
    "javadoc-extractor",
    "kernel-doc",
    "ldoc",
    "luals",
    "pomd4c",
  ]);
  expect([status, exists("docs")]).toEqual([1, false]);
});

test("init keeps the choice of a mixed repo, and never overwrites", () => {
  const { run, read } = workspace({
    "src/a.h": DOXYGEN,
    "src/b.h": PLAIN,
    "src/lua/c.c": documented("c()"),
    "true/[d].lua": "--[[[\n@fn d\n]]\n",
  });
  const bare = run("docgen", ["--stdout"]).stdout;
  expect(run("docgen", ["init"]).status).toBe(0);
  const config = read(".docgenrc");
  const configured = run("docgen", ["--stdout"]);
  expect(configured.stdout).toBe(bare);
  expect(configured.stderr).toMatch(/^4 entries/m);
  expect(run("docgen", ["init"])).toMatchObject({ status: 2, stderr: expect.stringContaining("already exists") });
  expect(read(".docgenrc")).toBe(config);
});

const DIALECTS = { a: { name: "a" }, b: { name: "b" }, c: { name: "c" } };
const scoresOf = (scores) => new Map(Object.entries(scores).map(([name, score]) => [DIALECTS[name], score]));

function weigh(files) {
  const shares = weighEvidence(new Map(Object.entries(files).map(([file, scores]) => [file, scoresOf(scores)])));
  return Object.fromEntries(shares.map(({ dialect, files }) => [dialect.name, files]));
}

test("the main dialect keeps a file from a stray mark, but not from a dialect in real use", () => {
  const main = { one: { a: 100 }, stray: { a: 0.1, b: 1 } };
  expect(weigh(main)).toEqual({ a: ["one", "stray"] });
  expect(weigh({ ...main, real: { a: 1, b: 9 } })).toEqual({ a: ["one"], b: ["stray", "real"] });
});

test("a file that only another dialect reads goes there on a clear mark alone", () => {
  expect(weigh({ one: { a: 100 }, clear: { b: 1 }, faint: { c: 0.1 } })).toEqual({ a: ["one"], b: ["clear"] });
});

test("a header without comments gets what its source says, before and after init", () => {
  const { run, list } = workspace({
    "include/a.h": "int f(void);\n",
    "src/a.c": "/** @brief Does. */\nint f(void) { return 0; }\n",
  });
  run("docgen");
  expect(list("docs/api")).toEqual([".docgen-manifest.json", "include/a.h.md", "index.md"]);
  run("docgen", ["init"]);
  expect(run("docgen", ["check"]).status).toBe(0);
});

const plainComments = (count) =>
  Array.from({ length: count }, (_, index) => PLAIN.replace("plain", `plain${index}`)).join("");

test.each([
  ["a heading among many comments", `/** # NAME */\n\n${plainComments(20)}`],
  ["headings below the opening line", `/**\n * ## One\n */\n\n/**\n * ## Two\n */\n\n${PLAIN}`],
  ["a file tag", "/** @file a.h */\n"],
  ["a note", `//@ assert n > 0;\n${PLAIN}`],
])("%s picks no drop-in's dialect", (_, text) => {
  expect(workspace({ "a.h": text }).run("docgen").stderr).toMatch(/^Reading 1 file as doxygen /);
});

test.each(["//{\n//  f();\n//}\n", "//@ assert n > 0;\n"])("%j is no mark of any dialect", (text) => {
  expect(workspace({ "a.h": `${text}int f(void);\n` }).run("docgen").stderr).toMatch(/^Reading 1 file as plain /);
});

test("comments in a language that no dialect in use reads are named, and read if there is nothing else", () => {
  expect(workspace({ "a.h": DOXYGEN, "b.cpp": PLAIN }).run("docgen").stderr).toContain("Left out 1 file (b.cpp)");
  expect(workspace({ "a.h": "int a;\n", "b.cpp": PLAIN }).run("docgen").stderr).toContain("Left out 1 file (b.cpp)");
  expect(workspace({ "b.cpp": PLAIN }).run("docgen", ["--stdout"]).stdout).toContain("Says no more than this.");
});

/** An installed dialect that says when it is loaded, and gives an entry for each file that it is handed. */
const installed = (docgen, fields = "") => ({
  "node_modules/docgen-dialect-loud/package.json": JSON.stringify({ type: "module", main: "index.js", docgen }),
  "node_modules/docgen-dialect-loud/index.js": `console.error("loaded");
    const detected = new WeakSet();
    export default { contract: 1, name: "loud", extensions: [".c", ".h"], ${fields}
      detect: (source) => detected.add(source) && Number(source.text.includes("LOUD")),
      parse: (source) => [{ kind: "function", name: "f", location: { file: source.path, line: 1 },
        body: [source.path + (detected.has(source) ? " is read once" : " is read again")] }] };`,
});
const DECLARED = { extensions: [".c", ".h"], marks: "LOUD" };

test.each([
  ["marks that no source has", DECLARED, false],
  ["marks that a source has", { ...DECLARED, marks: "^int lamp" }, true],
  ["nothing", undefined, true],
  ["a broken pattern", { ...DECLARED, marks: "(" }, true],
])("a dialect that declares %s", (_, docgen, isLoaded) => {
  const { status, stderr } = workspace({ ...installed(docgen), "a.h": DOXYGEN }).run("docgen");
  expect([status, stderr.includes("loaded")]).toEqual([0, isLoaded]);
});

test.each([
  ["", ["a.c"]],
  ['alsoReads: [".h"],', ["a.c", "b.h"]],
  ["combine: (entries) => entries,", ["a.c"]],
])("a dialect with %j parses the very sources that it looked at: %j", (fields, paths) => {
  const { run } = workspace({ ...installed(DECLARED, fields), "a.c": "// LOUD\n", "b.h": "int f(void);\n" });
  const said = new Set(run("docgen", ["--stdout"]).stdout.match(/\w\.[ch] is read \w+/g));
  expect([...said]).toEqual(paths.map((path) => `${path} is read once`));
});

test("a source that detection read with a warning still gets it, once", () => {
  const { stderr } = workspace({ "a.h": Buffer.from(DOXYGEN.replace("it", "caf\xe9"), "latin1") }).run("docgen");
  expect(stderr.match(/\[not-utf8\]/g)).toHaveLength(1);
});

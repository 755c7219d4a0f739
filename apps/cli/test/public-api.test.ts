import { expect, test } from "vitest";
import { workspace } from "../../../tests/support/workspace.js";
import { documented } from "./sources.js";

const marked = (name, macro = "") => `/** @brief Does it. */\n${macro}int ${name}(void);\n`;
const defined = (name) => `/** @brief Does it. */\nint ${name}(void) { return 0; }\n`;
const lua = (name) => `local M = {}\n--- Does it.\n-- @tparam int a one\nfunction M.${name}(a) end\nreturn M\n`;
const bare = (count) => Array.from({ length: count }, (_, number) => `int bare${number}(void);\n`).join("");

function run(files, ...args) {
  const { stdout, stderr, status } = workspace(files).run("docgen", ["--flavour", "json", "--stdout", ...args]);
  const entries = stdout ? JSON.parse(stdout).entries : [];
  const names = entries
    .filter(({ kind, hidden }) => kind === "function" && !hidden)
    .map(({ name }) => name.split(".").at(-1));
  return { names: names.sort().join(" "), line: /^Public API.*/m.exec(stderr)?.[0], stderr, status };
}

const LIBRARY = {
  "CMakeLists.txt": "project(Lamp)\ninstall(FILES src/lamp.h src/lamp_private.h src/lamp_test.h src/lamp_cpp.h)",
  "README.md": "# Other\n\nLights a room.\n",
  "src/lamp.h": `#include "parts/wick.h"\n#include "../other/up.h"\n${marked("lamp")}int lent(void);\n`,
  "src/lamp.c": `${defined("lent")}/** @oily Very. */\nint helper(void) { return 0; }\n`,
  "src/lamp_cpp.h": `class Lamp {\n};\n${marked("cpp")}`,
  "src/lamp_private.h": marked("secret"),
  "src/lamp_test.h": marked("self_test"),
  "src/parts/wick.h": marked("wick"),
  "src/inner.h": `${marked("inner")}int inner_bare(void);\n`,
  "other/up.h": marked("up"),
  "tests/rig.h": marked("rig"),
};

test("install rules decide, with what their headers include; other files give no warning", () => {
  const { names, line, stderr } = run(LIBRARY, "--verbose");
  expect(names).toBe("lamp lent self_test wick");
  expect(line).toBe(
    'Public API: 3 headers, by the install rules in CMakeLists.txt; 6 files left out. "public" in a .docgenrc names others.',
  );
  expect(stderr).toContain("  left out src/lamp_private.h: a private name\n  left out tests/rig.h: in tests/\n");
  expect(stderr).toContain("0 warnings");
});

test("a named dialect and a config get the same choice; a PATH gets none", () => {
  expect(run(LIBRARY, "--dialect", "doxygen").names).toBe("lamp lent self_test wick");
  expect(run({ ...LIBRARY, ".docgenrc": "title: x" }).names).toBe("lamp lent self_test wick");
  expect(run(LIBRARY, ".")).toMatchObject({ names: expect.stringContaining("rig secret"), line: undefined });
});

test.each([
  [
    "the folder include/",
    { "include/a.h": marked("yes"), "include/internal/b.h": marked("no"), "src/include/c.h": marked("no2", "C_API ") },
  ],
  [
    "the export macro LAMP_EXTERN",
    {
      "a.h": `#define LAMP_EXTERN __declspec(dllexport)\n${marked("yes", "LAMP_EXTERN ")}`,
      "b.h": `#define IS(x) \\\n  KEY_IS_PUBLIC(x) ? f(x) : 0\n${marked("no", "WINAPI ")}`,
      "gl/c.h": marked("no2", "GL_API "),
    },
  ],
  [
    "no evidence of which files are public, so all are shown but tests",
    {
      "lib/a.h": marked("yes"),
      "lib/LICENSE": "",
      "zip/b.h": marked("no"),
      "zip/LICENSE.txt": "",
      "unit_tests/c.h": marked("no2"),
      "lib/example_x.c": defined("no3"),
      "tool.lua": "function no4() end\n",
    },
  ],
  ["the folder lamp/include/", { "lamp/COPYING": "", "lamp/include/a.h": marked("yes"), "lamp/b.h": marked("no") }],
  ["this is an application", { "src/main.c": "int main(void) {}\n", "tests/a.c": defined("yes") }],
  ["all sources are in one folder", { "a_internal.h": marked("yes") }],
  ["has nothing to show", { "src/a.c": "int a;\n", "examples/b.h": marked("yes") }],
  [
    "by a-1.0-1.rockspec",
    {
      "a-1.0-1.rockspec":
        'build = { modules = { a = "src/test.lua", b = "src/_b.lua" }, install = { bin = { "c.lua" } } }',
      "src/test.lua": lua("yes"),
      "src/_b.lua": lua("no"),
      "c.lua": lua("no2"),
      "include/d.h": marked("no3"),
    },
  ],
  ["the folder lua/", { "lua/spec/a.lua": lua("yes"), "lua/a.min.lua": lua("no"), "plugin/b.lua": lua("no2") }],
])("the run says %s", (words, files) => {
  expect(run(files)).toMatchObject({ names: "yes", line: expect.stringContaining(words), status: 0 });
});

test.each([
  ["hw/chip/one/include", 10, "no evidence"],
  ["hw/chip/one/include", 9, "by the folder hw/chip/one/include/"],
  ["libs/lamp/include", 10, "by the folder libs/lamp/include/"],
])("%s beside %i other headers: %s", (folder, count, words) => {
  const others = Array.from({ length: count }, (_, number) => [`src/h${number}.h`, marked(`f${number}`)]);
  expect(run({ [`${folder}/a.h`]: marked("a"), ...Object.fromEntries(others) }).line).toContain(words);
});

test("beside a single-header library with an export macro, the others of the collection are public", () => {
  const single = (name, macro) => `${marked(name, macro)}#ifdef ${name.toUpperCase()}_IMPLEMENTATION\n#endif\n`;
  const files = { "a.h": single("a", "A_API "), "b.h": single("b"), "c.h": marked("no"), "old/d.h": single("no2") };
  expect(run(files).names).toBe("a b");
  expect(run({ ...files, "a.h": marked("a", "A_API ") }).names).toBe("a");
});

test.each(["src/deprecated/a.c", "src/a_impl.c"])("%s lends its comments, and a bundled library does not", (path) => {
  const files = {
    "include/a.h": "int a(void);\nint b(void);\n",
    "zip/COPYING": "",
    "zip/deprecated/b.c": defined("b"),
  };
  expect(run({ ...files, [path]: defined("a") + defined("inner") }, "--dialect", "doxygen").names).toBe("a");
});

test("a drop-in keeps its module, though most comments in it are in another style", () => {
  const files = {
    "a.c": ["a", "b", "c", "d", "e"].map((name) => documented(`${name}()`)).join(""),
    "m.lua": `--[[[\n@function m.kept()\nDoes it.\n]]\n${lua("x").repeat(3)}`,
  };
  expect(run(files).names).toBe("a b c d e kept");
});

test("a drop-in's project keeps all its files", () => {
  const files = { "include/a.h": bare(3), "src/a.c": documented("a()"), "examples/b.c": documented("b()") };
  expect(run(files)).toMatchObject({ names: "a b", line: undefined });
});

test.each([
  ["doxygen", "a tenth", { "include/a.h": marked("a") + bare(9) }],
  ["plain", "under a tenth", { "include/a.h": marked("a") + bare(10) }],
  ["doxygen", "a tenth at the definitions", { "include/a.h": bare(10), "src/a.c": defined("bare0") }],
  ["plain", "only internals", { "include/a.h": bare(2), "src/a.c": defined("inner") }],
  ["plain", "one in hundreds", { "include/a.h": marked("a") + bare(300) }],
  [
    "doxygen",
    "a third, beside a long body",
    { "include/a.h": `${marked("a")}${bare(1)}int bare1(void) {\n${"  a();\n".repeat(300)}}\n` },
  ],
  ["plain", "only banners", { "include/a.h": `/// Lights ///\n\n${bare(2)}` }],
  ["plain", "a stray of a drop-in", { "include/a.h": `//@doc(a.md)\n${bare(30)}` }],
])("%s reads a library with marks on %s", (dialect, _, files) => {
  const { stderr, names } = run(files);
  expect(stderr).toMatch(new RegExp(`^Reading 1 file as ${dialect} .*\nPublic API`));
  expect(names).toContain("bare1");
});

test("a module with no marked comment is read by the fallback", () => {
  const { stderr, names } = run({ "lua/a.lua": lua("a"), "lua/b.lua": "local M = {}\nfunction M.b() end\nreturn M\n" });
  expect([names, stderr.match(/(?<=as )\w+(?= \()/g)]).toEqual(["a b", ["ldoc", "plain"]]);
});

test.each([
  ["a library", LIBRARY, "Lights a room."],
  ["a library with a main page", { ...LIBRARY, "src/inner.h": "/** @mainpage\n * Opens it. */\n" }, "Opens it."],
  ["a Doxyfile", { ...LIBRARY, "doc/Doxyfile": "INPUT = ../src/inner.h\n" }, "Lights a room."],
])("for %s, init writes a config that gives the same site", (_, files, opening) => {
  const git = {
    ".git/HEAD": "ref: refs/heads/main\n",
    ".git/objects/none": "",
    ".git/refs/none": "",
    ".git/config": '[remote "origin"]\nurl = git@github.com:o/r\n',
  };
  const { run, list, read } = workspace({ ...files, ...git });
  const site = (out) => {
    run("docgen", ["--flavour", "html", "--out", out]);
    return list(out).map((file) => [file, file.endsWith(".html") && read(`${out}/${file}`)]);
  };
  const before = site("one");
  expect(read("one/index.html")).toContain(opening);
  expect(read("one/index.html")).toContain("Lamp");
  expect(before.join()).toContain("https://github.com/o/r/blob/HEAD/src/");
  expect(list("one")).not.toContain("readme.html");
  expect(run("docgen", ["init"]).status).toBe(0);
  expect(site("two")).toEqual(before);
});

test("--title wins over the name that is found", () => {
  const { run, read } = workspace(LIBRARY);
  run("docgen", ["--title", "Torch"]);
  expect(read("docs/api/index.md")).toMatch(/^# Torch/m);
});

test("coverage counts the public API, less the families that the config names", () => {
  const files = { ...LIBRARY, "src/parts/wick.h": "int wick(void);\n#define KEY_A 1\n#define KEY_B 2\n" };
  const coverage = (more) =>
    JSON.parse(workspace({ ...files, ...more }).run("docgen", ["check", "--format", "json"]).stdout).coverage;
  expect(coverage({})).toMatchObject({ documented: 3, total: 6 });
  const config =
    "coverageIgnore: [KEY_*]\ninputs:\n  - dialect: doxygen\n    files: src\n    public: [src/lamp.h, src/parts]\n";
  expect(coverage({ ".docgenrc": config })).toMatchObject({ documented: 2, total: 3 });
});

test("where coverage cannot be measured, a minimum warns, and fails under --strict", () => {
  const { run } = workspace({ "a.c": documented("a()") });
  const check = (...more) => run("docgen", ["check", "--min-coverage", "50", ...more]);
  expect(check()).toMatchObject({ status: 0, stderr: expect.stringContaining("coverage cannot be measured") });
  expect(check("--strict").status).toBe(1);
});

test("gtk-doc comments in C++ sources describe what a C header declares, and init keeps them", () => {
  const comment = (name) => `/**\n * ${name}:\n * @level: how bright\n *\n * Lights the lamp.\n */\n`;
  const sources = ["lamp_on", "lamp_dim", "helper"].map((name) => `${comment(name)}void ${name}(int level) {}\n`);
  const { run } = workspace({
    "meson.build": "install_headers('src/lamp.h')",
    "src/lamp.h": "void lamp_on(int level);\nvoid lamp_dim(int level);\n",
    "src/lamp.cc": `namespace lamp {\nclass Wick {};\n}\n${sources.join("")}`,
  });
  const { stdout, stderr } = run("docgen", ["--stdout"]);
  expect(stdout.match(/`level`: how bright/g)).toHaveLength(2);
  expect(stdout).not.toContain("helper");
  expect(stderr).toContain("0 warnings");
  run("docgen", ["init"]);
  expect(run("docgen", ["--stdout"]).stdout).toBe(stdout);
});

test("a rockspec names the modules whose paths do not, in every dialect, and init keeps the names", () => {
  const { run } = workspace({
    "lamp-1.0-1.rockspec": `build = { modules = {
      ["lamp.init"] = "src/init.lua", ["lamp.wick"] = "src/wick.lua", ["lamp.oil"] = "src/oil.lua", glass = "src/glass.lua",
    } }`,
    "src/init.lua": lua("light"),
    "src/wick.lua": "local M = {}\n---@param by integer\nfunction M.trim(by) end\nreturn M\n",
    "src/oil.lua": "local M = {}\nfunction M.pour() end\nreturn M\n",
    "src/glass.lua": lua("wipe"),
  });
  const names = () => run("docgen", ["--stdout"]).stdout.match(/(?<=^### `).*(?=`)/gm);
  expect(names().sort()).toEqual(["glass.wipe", "lamp.light", "lamp.oil.pour", "lamp.wick.trim"]);
  const before = names();
  run("docgen", ["init"]);
  expect(names()).toEqual(before);
});

test("a header that the config names is counted once, and one that is missing gets only its own error", () => {
  const files = { "src/a.h": marked("a"), "src/b.h": marked("b") };
  expect(run({ ...files, ".docgenrc": "public: [src/a.h]" }).line).toMatch(
    /^Public API: 1 header, by [^;]+; 1 file left/,
  );
  const { status, stderr } = workspace({ ...files, ".docgenrc": "public: [nope.h]" }).run("docgen");
  expect([status, stderr.match(/error: .*/g)]).toEqual([1, ["error: no such file or folder [missing-file]"]]);
});

test("init writes down --versions", () => {
  const { run, read } = workspace({ "a.h": marked("a") });
  expect(run("docgen", ["init", "--versions", "v*"]).status).toBe(0);
  expect(read(".docgenrc")).toContain("versions: v*");
});

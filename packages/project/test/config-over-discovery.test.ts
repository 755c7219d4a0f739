import { execFileSync } from "node:child_process";
import { symlinkSync } from "node:fs";
import { expect, test } from "vitest";
import { lacks } from "../../../tests/support/programs.js";
import { workspace } from "../../../tests/support/workspace.js";
import { checkProject, diffProject, proposeConfig } from "../src/index.js";
import { build, defined, enter, marked } from "./support.js";

const doxydown = (name) => `/***\n * @function ${name}\n * Does it.\n */\n`;
const lua = (...names) =>
  `local M = {}\n${names.map((name) => `--- Does it.\nfunction M.${name}() end\n`).join("")}return M\n`;

const LANGUAGES = {
  "marked C": ["h", (...names) => names.map((name) => marked(name)).join("")],
  "plain C": ["h", (...names) => names.map((name) => `/* Does it. */\nint ${name}(void);\n\n`).join("")],
  Lua: ["lua", lua],
  "a drop-in": ["c", (...names) => names.map(doxydown).join("")],
};

test.each(Object.keys(LANGUAGES))("public, exclude and hide hold for %s", async (language) => {
  const [ending, source] = LANGUAGES[language];
  const { write } = enter({
    [`src/a.${ending}`]: source("on", "debug_dump"),
    [`src/a_gen.${ending}`]: source("generated"),
    [`lib/b.${ending}`]: source("other"),
  });
  for (const [config, names] of [
    ["title: x", "debug_dump generated on other"],
    ["public: src", "debug_dump generated on"],
    ['exclude: [lib, "*_gen.*"]', "debug_dump on"],
    ['hide: "debug_*"', "generated on other"],
  ]) {
    write(".docgenrc", config);
    expect([config, (await build()).names]).toEqual([config, names]);
  }
});

test("they hold for stated inputs, check and diff too", async () => {
  const config = "public: [a.h, b.h]\nexclude: b.h\nhide: [debug_*, secret]\ninputs: [{ dialect: doxygen }]\n";
  const rest = "int debug_dump(void);\n/** Hush. */\nstruct secret { int key; /**< Hush too. */ };\n";
  const files = { ".docgenrc": config, "a.h": marked("on") + rest, "b.h": "int b(void);\n", "c.h": marked("c") };
  const old = workspace(files).root;
  const { write, remove } = enter(files);
  const { names, text } = await build();
  expect([names, text.includes("Hush")]).toEqual(["on", false]);
  expect((await checkProject()).coverage).toMatchObject({ documented: 1, total: 1 });
  write("a.h", marked("on"));
  write("b.h", "");
  remove("c.h");
  expect((await diffProject({ old })).changes).toEqual([]);
});

test("a source in a public folder lends its comments, unless it is named itself", async () => {
  const { write } = enter({
    ".docgenrc": "public: src",
    "src/a.h": "int a(void);\n",
    "src/a.c": defined("a") + defined("b"),
  });
  expect((await build()).names).toBe("a");
  write(".docgenrc", "public: [src, src/a.c]");
  expect((await build()).names).toBe("a b");
});

test("the name and README are found beside a config, unless it says otherwise", async () => {
  const config = "inputs: [{ dialect: doxygen }]\n";
  const { write } = enter({ ".docgenrc": config, "README.md": "# Lamp\n\nLights a room.\n", "a.h": marked("a") });
  expect((await build({ flavour: "html" })).text).toMatch(/<title>Lamp[\s\S]*Lights a room/);
  write(".docgenrc", `${config}readme: false\noutputs: [{ flavour: html, options: { title: Torch } }]`);
  const { text } = await build();
  expect([text.includes("<title>Torch"), text.includes("Lights a room")]).toEqual([true, false]);
});

test("init freezes no list of files, and keeps the flags", async () => {
  const { write } = enter({ "meson.build": "project('lamp')\ninstall_headers('src/a.h')", "src/a.h": marked("a") });
  const { text } = await proposeConfig({ dialect: "doxygen" });
  expect(text.replace(/^#.*\n/gm, "").trim()).toBe(
    "title: lamp\ndialect: doxygen\noutputs:\n  - flavour: gfm\n    dir: docs/api",
  );
  write(".docgenrc", text);
  write("src/later.h", marked("later"));
  expect((await build()).names).toBe("a");
});

test("a PATH keeps the guides in a folder, and says that standard output lacks them", async () => {
  const { list } = enter({ ".docgenrc": "guides: start.md", "start.md": "# Start\n", "a.h": marked("a") });
  await build({ paths: ["a.h"], stdout: false, out: "site" });
  expect(list("site").join()).toContain("start");
  expect((await build({ paths: ["a.h"] })).notes).toContain("guides are left out");
});

test("a run that an error leaves without entries writes nothing", async () => {
  const { exists } = enter({ "a.h": "int a;\n" });
  const { codes } = await build({ paths: ["a.h", "gone.h"], dialect: "doxygen", stdout: false });
  expect([codes, exists("docs")]).toEqual([["missing-file"], false]);
});

test.each([
  ["no flag", {}, {}],
  ["a Doxyfile", { Doxyfile: "INPUT = include\nRECURSIVE = YES" }, {}],
  ["a drop-in's dialect", {}, { dialect: "doxydown" }],
])("a bare run with %s follows no link out of the project", async (_, files, flags) => {
  const source = (name) => (flags.dialect ? doxydown(name) : marked(name));
  const outside = workspace({ "b.h": source("b"), "more/c.h": source("c") });
  const { path } = enter({ ...files, "include/a.h": source("a") });
  for (const name of ["b.h", "more"]) symlinkSync(outside.path(name), path(`include/${name}`));
  expect((await build(flags)).names).toBe("a");
  expect((await build({ ...flags, paths: ["include"] })).names).toBe("a b c");
});

test.skipIf(lacks("git")).each([true, false])(
  "a comment includes no secret (in a checkout: %s)",
  async (isCheckout) => {
    const names = [".env", "alias", ".git/secret", ".keys/a", ".tracked"];
    const { path, write } = enter({
      ".gitignore": ".env\n.keys/\n",
      ".env": "SECRET",
      ".keys/a": "SECRET",
      ".tracked": "Harmless",
      "a.h": `/** Does it.\n${names.map((name) => ` * @include ${name}\n`).join("")} */\nint a(void);\n`,
    });
    if (isCheckout) {
      execFileSync("git", ["init", "-q"]);
      write(".git/secret", "SECRET");
    }
    symlinkSync(".env", path("alias"));
    const { text } = await build();
    expect([text.includes("Harmless"), text.includes("SECRET")]).toEqual([true, false]);
  },
);

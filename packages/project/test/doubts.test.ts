import { expect, test } from "vitest";
import { build, enter, marked } from "./support.js";

const times = (count, make) => Array.from({ length: count }, (_, number) => make(number));
const headers = (folder, count) => Object.fromEntries(times(count, (n) => [`${folder}/h${n}.h`, marked(`lamp_${n}`)]));
const SCATTERED = [..."abcdefghijklmnop"].map((letter) => marked(`${letter}${letter}_on`)).join("");

test.each([
  ["1 name, and none from 4 files", { "include/a.h": marked("a"), ...headers("src", 4) }],
  [
    "1 name, and none from 10 files",
    { "meson.build": "install_headers('a.h')", "a.h": marked("a"), ...headers("src", 10) },
  ],
  ["no common prefix", { "include/a.h": SCATTERED }],
  ["as in a/b/include/", { ...headers("a/b/include", 6), "x.h": marked("lamp_x") }],
  [
    "none from 3 files",
    { "lua/a.lua": "local M = {}\nfunction M.a() end\nreturn M\n", "b.lua": "", "c.lua": "", "d.lua": "" },
  ],
])("a result with %j looks wrong, until the config names the public files", async (words, files) => {
  const { write } = enter(files);
  const { findings } = await build();
  expect(findings).toMatchObject([{ code: "doubtful-api", message: expect.stringContaining(words) }]);
  expect(findings[0].message).toContain('"public"');
  write(".docgenrc", `public: ${Object.keys(files).find((path) => /\.(?:h|lua)$/.test(path))}`);
  expect((await build()).codes).toEqual([]);
});

test.each([
  ["a small library", { "include/a.h": marked("a"), "src/b.h": marked("b") }],
  ["installed headers without a prefix", { "meson.build": "install_headers('a.h')", "a.h": SCATTERED }],
  ["a library that lies deep as a whole", headers("a/b/include", 6)],
])("%s looks right", async (_, files) => {
  enter(files);
  expect((await build()).codes).toEqual([]);
});

test.each([
  ["a.h", `${marked("a")}\nint b(void);\n\nint c(void);\n`],
  ["a.lua", "local M = {}\n--- Does it.\nfunction M.a() end\n\nfunction M.b() end\n\nfunction M.c() end\nreturn M\n"],
])("the last line gives the share of the public names in %s that have text", (path, text) => {
  const { stderr } = enter({ [path]: text }).run("docgen");
  expect(stderr.trimEnd().split("\n").at(-1)).toContain(", 33% of the public names have text, 0 warnings");
});

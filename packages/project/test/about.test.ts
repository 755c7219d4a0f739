import { join } from "node:path";
import { expect, test } from "vitest";
import { workspace } from "../../../tests/support/workspace.js";
import { findAbout } from "../src/about/about.js";

test.each([
  ["Lamp", { "CMakeLists.txt": "# project(old)\nPROJECT (Lamp VERSION 1)", "README.md": "# Other" }],
  ["lamp", { "CMakeLists.txt": "project($" + "{NAME})", "meson.build": "project(\n  'lamp', 'c')" }],
  ["GNU Lamp", { "configure.ac": "AC_INIT([GNU Lamp], [1.0])" }],
  [
    "new",
    { "rockspecs/a-1.9-1.rockspec": 'package = "old"', "rockspecs/a-1.10-1.rockspec": 'local n = "new"\npackage = n' },
  ],
  ["The lamp", { "ReadMe.markdown": "```\n# no\n```\n\nThe `lamp` [![CI](a.svg)](b)\n===\n" }],
  ["Lamp", { "README.md": '<h1 align="center"><img src="a.png"> Lamp</h1>\n\n# Usage' }],
  [undefined, { "README.md": "A lamp.\n\n## Building" }],
  ["Lamp", { "README.md": "## Lamp is a small, bright library" }],
  [undefined, { "README.md": "# THIS PROJECT IS ARCHIVED" }],
  [undefined, {}],
])("the name is %s", async (name, files) => {
  expect((await findAbout(workspace(files).root)).title).toBe(name);
});

const origin = (url) => ({
  ".git/objects/none": "",
  ".git/refs/none": "",
  ".git/HEAD": "ref: refs/heads/main\n",
  ".git/config": `[remote "fork"]\n\turl = https://github.com/no/no\n[remote "origin"]\n\turl = ${url}\n`,
  "lib/a.h": "",
});

test.each([
  ["git@github.com:o/r.git", "https://github.com/o/r/blob/HEAD/{file}#L{line}"],
  ["https://user:secret@github.com/o/r.js/", "https://github.com/o/r.js/blob/HEAD/{file}#L{line}"],
  ["ssh://git@gitlab.com:22/g/sub/r.git", "https://gitlab.com/g/sub/r/-/blob/HEAD/{file}#L{line}"],
  ["https://github.com.example.org/o/r", undefined],
  ["/srv/git/github.com/o/r", undefined],
])("the source links for the origin %s", async (url, pattern) => {
  expect((await findAbout(workspace(origin(url)).root)).sourceUrl).toBe(pattern);
});

test("source links from a subfolder lead down to it", async () => {
  const { sourceUrl } = await findAbout(join(workspace(origin("git@github.com:o/r")).root, "lib"));
  expect(sourceUrl).toBe("https://github.com/o/r/blob/HEAD/lib/{file}#L{line}");
});

import { expect, test } from "vitest";
import { eventually, startDocgen } from "../support/running.js";
import { workspace } from "../support/workspace.js";

const NAMES = ["on", "off", "dim", "trim", "fill", "hang"];
const HEADER = { "include/lamp.h": NAMES.map((name) => `int lamp_${name}(void);\n`).join("\n") };
const page = (name, words) => `## lamp_${name}()\n\n${words}\n`;

test("a run uses the reference, and says so", () => {
  const folder = workspace({
    ...HEADER,
    "docs/api.md": page("on", "Lights it."),
    "docs/api.de.md": page("off", "Wrong: translated."),
    "docs/zh-CN/api.md": page("off", "Wrong: translated."),
    "CHANGELOG.md": page("dim", "Wrong: past."),
    "README_old.md": page("dim", "Wrong: outdated."),
    "tests/README.md": page("trim", "Wrong: a test."),
    "docs/old.md": page("fill", "Wrong: excluded."),
    "docs/binary.md": "\0\0\0",
    ".docgenrc": "exclude: docs/old.md\n",
  });
  const { stdout, stderr, status } = folder.run("docgen", ["--stdout"]);
  expect(stdout).toContain("Lights it.\n\nFrom [`docs/api.md`](docs/api.md#lamp_on).");
  expect(stdout).not.toContain("Wrong");
  expect(stderr).toContain("Took the text of 1 name from docs/api.md.");
  expect(stderr).toMatch(/^docs\/binary\.md.*warning/m);
  expect(status).toBe(0);
});

test("PATHs and inputs read only the pages that they name", () => {
  const folder = workspace({
    ...HEADER,
    "README.md": `# Lamp\n${page("on", "In the README.")}`,
    "docs/api.md": page("off", "In the folder."),
    "docs/NEWS.md": page("dim", "In the news."),
  });
  const used = (...args) => new Set(folder.run("docgen", ["--stdout", ...args]).stdout.match(/In the \w+/g));
  expect(used("include", "docs")).toEqual(new Set(["In the folder"]));
  folder.write(".docgenrc", "public: include\ninputs: [{ dialect: plain }, { dialect: markdown, files: docs }]");
  expect(used()).toEqual(new Set(["In the folder"]));
});

test("docgen's output is no source, wherever it was put", () => {
  const folder = workspace({
    "lamp.h": "#include <a.h>\n\n/* Lights it. */\nint lamp_on(void);\n\nint lamp_off(void);\n",
    "README.md": `# Lamp\n\n<!-- docgen:start -->\n<!-- docgen:end -->\n\n${page("off", "Puts it out.")}`,
    ".docgenrc": `outputs:
      - { flavour: gfm, into: README.md }
      - { flavour: mkdocs, dir: site }
      - { flavour: man, dir: man }
      - { flavour: json, dir: model }`,
  });
  const contents = () => folder.list().map(folder.read);
  folder.write("SAVED.md", folder.run("docgen", ["--stdout"]).stdout);
  expect(folder.run("docgen").stderr).toContain("0 warnings");
  const first = contents();
  folder.run("docgen");
  expect(contents()).toEqual(first);

  folder.write("lamp.h", "int lamp_on(void);\n\nint lamp_off(void);\n");
  const { stdout } = folder.run("docgen", ["--stdout"]);
  expect(stdout).toContain("Puts it out.");
  expect(stdout).not.toContain("Lights it.");
});

test("written text counts for coverage", () => {
  const folder = workspace({ ...HEADER, "docs/api.md": page("on", "Lights it.") + page("off", "Puts it out.") });
  const { coverage } = JSON.parse(folder.run("docgen", ["check", "--format", "json"]).stdout);
  expect(coverage).toMatchObject({ documented: 2, total: NAMES.length });
});

test("--watch follows new, changed and deleted pages", async () => {
  const { root, read, remove, write } = workspace({ ...HEADER, "docs/intro.md": "Nothing yet." });
  const watcher = startDocgen(["--watch"], root);
  await watcher.waitFor(/Watching/);
  const shown = () => read("docs/api/include/lamp.h.md");
  for (const words of ["Lights it.", "Lights it twice."]) {
    write("docs/intro.md", page("on", words));
    await eventually(() => expect(shown()).toContain(words));
  }
  await watcher.waitFor(/Took the text of 1 name/);
  remove("docs/intro.md");
  await eventually(() => expect(shown()).not.toContain("Lights"));
});

test("coverage counts a function that a public module takes from a private one", () => {
  const folder = workspace({
    "lua/lamp/init.lua": 'local M = {}\nM.on = require("lamp.wick").on\nreturn M\n',
    "lua/lamp/wick.lua": "local M = {}\n--- Lights it.\nfunction M.on() end\nreturn M\n",
    ".docgenrc": "public: lua/lamp/init.lua\n",
  });
  const { coverage } = JSON.parse(folder.run("docgen", ["check", "--format", "json"]).stdout);
  expect(coverage).toMatchObject({ documented: 1, total: 1 });
});

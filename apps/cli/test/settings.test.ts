import { expect, test } from "vitest";
import { workspace } from "../../../tests/support/workspace.js";

/** An installed dialect whose settings file lists a title and then sources, one a line. */
const LISTED = {
  "node_modules/docgen-dialect-listed/package.json": JSON.stringify({
    type: "module",
    main: "index.js",
    docgen: {
      extensions: [".sh"],
      marks: "^## ",
      publicApi: true,
      settings: { names: "^listfile(?:\\.in)?$", depth: 2 },
    },
  }),
  "node_modules/docgen-dialect-listed/index.js": `console.error("loaded");
    export default { contract: 1, name: "listed", extensions: [".sh"],
      detect: (source) => Number(source.text.startsWith("## ")),
      readSettings(file, context) {
        const [title, ...files] = context.include(file).trim().split("\\n");
        return files.length > 0 ? { file, files, site: { title }, options: { word: "from " + title } } : undefined;
      },
      options: { "~standard": { validate: (value) => ({ value }) } },
      parse: ({ path }, { options }) =>
        [{ kind: "function", name: path, location: { file: path, line: 1 }, body: ["Read " + path + " " + options?.word] }] };`,
};
const SOURCES = { ...LISTED, "a.sh": "## a\n", "b.sh": "## b\n" };
const read = (stdout) => [...new Set(stdout.match(/Read \w\.sh (?:from \w+|\w+)/g))];

test.each([[[]], [["--dialect", "listed"]]])("a bare run %j goes by the settings file, and names it", (flags) => {
  const { run, read: readFile } = workspace({ ...SOURCES, "docs/Listfile": "Lamp\nb.sh\n" });
  const { stdout, stderr } = run("docgen", ["--stdout", ...flags]);
  expect(read(stdout)).toEqual(["Read b.sh from Lamp"]);
  expect(stderr).toContain("docs/Listfile");
  run("docgen", flags);
  expect(readFile("docs/api/index.md")).toContain("# Lamp");
});

test.each([
  ["the shallowest", { "a/b/Listfile": "No\na.sh", "z/Listfile.in": "Yes\na.sh" }],
  ["no template", { "a/Listfile.in": "No\na.sh", "z/Listfile": "Yes\na.sh" }],
  ["one that applies", { Listfile: "No", "z/Listfile": "Yes\na.sh" }],
  ["none in an attic", { "attic/Listfile": "No\na.sh", "doc/x/Listfile": "Yes\na.sh" }],
  ["none in an example", { "doc/examples/Listfile": "No\na.sh", "doc/x/Listfile": "Yes\na.sh" }],
  ["none of a bundled library", { "a/Listfile": "No\na.sh", "a/LICENSE": "", "z/Listfile": "Yes\na.sh" }],
])("of several settings files, a bare run takes %s", (_, files) => {
  expect(read(workspace({ ...SOURCES, ...files }).run("docgen", ["--stdout"]).stdout)).toEqual(["Read a.sh from Yes"]);
});

test("a PATH wins over a settings file, and one that lies too deep is not found", () => {
  const both = ["Read a.sh undefined", "Read b.sh undefined"];
  expect(read(workspace({ ...SOURCES, Listfile: "Lamp\nb.sh" }).run("docgen", [".", "--stdout"]).stdout)).toEqual(both);
  const deep = workspace({ ...SOURCES, "a/b/c/Listfile": "Lamp\nb.sh" });
  expect(read(deep.run("docgen", ["--stdout"]).stdout)).toEqual(both);
});

test("a dialect is not loaded for a settings file that is not there", () => {
  const { run } = workspace({ ...LISTED, "a.h": "/** @brief Does. */\nint f(void);\n" });
  expect(run("docgen").stderr).not.toContain("loaded");
});

test("--config and an input's key name a settings file, and the config wins over it", () => {
  const files = { ...SOURCES, "a/b/c/Listfile": "Lamp\nb.sh" };
  const named = workspace(files).run("docgen", ["--config", "a/b/c/Listfile", "--stdout"]);
  expect(read(named.stdout)).toEqual(["Read b.sh from Lamp"]);
  const config = "inputs:\n  - dialect: listed\n    doxyfile: a/b/c/Listfile\n";
  const run = (text) => workspace({ ...files, ".docgenrc": text }).run("docgen", ["--stdout"]);
  expect(read(run(config).stdout)).toEqual(["Read b.sh from Lamp"]);
  expect(read(run(`${config}    files: a.sh\n    options: {word: mine}\n`).stdout)).toEqual(["Read a.sh mine"]);
  expect(run(config.replace("c/", ""))).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(".docgenrc:3: inputs[0].doxyfile: no such file: a/b/Listfile"),
  });
});

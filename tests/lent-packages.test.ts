import { expect, test } from "vitest";
import { NOTES_PLUGIN } from "./support/notes-plugin.js";
import { workspace } from "./support/workspace.js";

const run = (name, code, more = {}) =>
  workspace({ "a.c": "", [name]: code, ...more }).run("docgen", ["-d", `./${name}`, "a.c", "--stdout"], {
    env: { NODE_PATH: "" },
  });

const AS_COMMONJS = NOTES_PLUGIN.replace(/import (\{.*\}) from (".*");/g, "const $1 = require($2);")
  .replace(" as ", ": ")
  .replace("export default", "module.exports =");

test.each([
  ["tools/notes.mjs", NOTES_PLUGIN],
  ["tools/notes.cjs", AS_COMMONJS],
])("%s gets core from docgen's own install", (name, code) => {
  const { stdout, stderr, status } = run(name, code);
  expect(stderr).not.toMatch(/fail|Warning/);
  expect(stdout).toContain("A note.");
  expect(status).toBe(0);
});

test("a plugin's own core comes first", () => {
  const own = {
    "node_modules/@docgenrc/core/package.json": '{ "type": "module", "exports": "./own.js" }',
    "node_modules/@docgenrc/core/own.js": 'throw new Error("the own copy");',
  };
  expect(run("notes.mjs", 'import "@docgenrc/core";', own).stderr).toContain("failed to load: the own copy");
});

test.each(["@docgenrc/nothing", "commander"])("%s is not lent, and the message names it", (name) => {
  const { stderr, status } = run("notes.mjs", `import "${name}";`);
  expect(stderr).toMatch(new RegExp(`failed to load: Cannot find package '${name}' imported from .*notes.mjs`));
  expect(status).toBe(2);
});

import { expect, test } from "vitest";
import { CONFIG, project } from "./sources.js";

const dialect = (
  parse = '({ path }) => [{ kind: "function", name: "from_plugin", location: { file: path, line: 1 } }]',
) => `{ contract: 1, name: "mine", extensions: [".c"], parse: ${parse} }`;

function withPackage(name, code, named = name) {
  return project({
    ".docgenrc": CONFIG.replace("doxydown", `"${named}"`),
    [`node_modules/${name}/package.json`]: JSON.stringify({ name, type: "module", exports: { import: "./main.js" } }),
    [`node_modules/${name}/main.js`]: code,
  });
}

test.each([
  ["its package", "@acme/notes", "@acme/notes"],
  ["its short name", "docgen-dialect-notes", "notes"],
  ["its folder", "notes", "./node_modules/notes"],
  ["its file", "notes", "./node_modules/notes/main.js"],
  ["a short name that the project's own copy answers to first", "@docgenrc/dialect-doxydown", "doxydown"],
])("a plugin is named by %s", (_, name, named) => {
  expect(withPackage(name, `export default ${dialect()}`, named).docgen("--stdout").stdout).toContain("from_plugin");
});

test.each([
  ["export const x = 1", 2, "has no default export"],
  [
    'export default { contract: 1, name: "f", extension: ".x", anchors() {}, render() {} }',
    2,
    "is a flavour, not a dialect",
  ],
  [`export default { ...${dialect()}, contract: 2 }`, 2, "needs plugin contract 2"],
  [`export default { ...${dialect()}, parse: 1 }`, 2, 'lacks "parse"'],
  ['throw new Error("boom")', 2, "failed to load: boom"],
  [`export default ${dialect('() => { throw new Error("boom") }')}`, 1, "failed while reading this file: boom"],
  [`export default ${dialect("() => [{ kind: 7 }]")}`, 1, "entries[0].kind must be a string"],
])("%s gets one message that names the package", (code, status, cause) => {
  const result = withPackage("@acme/notes", code).docgen("src/a.c", "--stdout");
  const messages = result.stderr.split("\n").filter((line) => line && !line.startsWith("0 entries"));
  expect(messages).toEqual([expect.stringContaining(cause)]);
  expect(messages[0]).toContain('dialect "@acme/notes"');
  expect(result.status).toBe(status);
});

test("a missing package comes with its install command", () => {
  expect(project().docgen("--flavour", "@acme/pdf").stderr).toContain("npm install --save-dev @acme/pdf");
});

test("docgen plugins lists ours and third parties'", () => {
  const { stdout } = withPackage("docgen-dialect-notes", "").docgen("plugins");
  expect(stdout).toMatch(
    /^Dialects:[\s\S]* doxydown +@docgenrc\/dialect-doxydown[\s\S]* notes +docgen-dialect-notes[\s\S]*Flavours:[\s\S]* gfm /,
  );
});

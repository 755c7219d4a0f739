import { buildProject, checkProject } from "@docgenrc/project";
import { expect, test } from "vitest";
import { workspace } from "../../../tests/support/workspace.js";

// It lists no declarations, but gives entries for the names that have no text.
const DIALECT = `export default {
  contract: 1, name: "pairs", extensions: [".txt"], codes: ["odd-pair"],
  parse: ({ path, text }) => text.split("\\n").map((line, index) => {
    const [name, body] = line.split("=");
    const entry = { kind: "function", name, location: { file: path, line: index + 1 } };
    return body ? { ...entry, body: [body] } : { ...entry, undocumented: true, hidden: true };
  }),
};`;

function project(more = "") {
  const folder = workspace({
    "pairs.mjs": DIALECT,
    "a.txt": "one=First.\ntwo",
    ".docgenrc": `inputs: [{ dialect: ./pairs.mjs }]\n${more}`,
  });
  return { ...folder, config: folder.path(".docgenrc") };
}

test("a project is built and checked from its config, with coverage from the symbol table", async () => {
  const { config, path, read } = project();
  expect(await buildProject({ config })).toMatchObject({ findings: [], places: [path("docs/api")] });
  expect(read("docs/api/a.txt.md")).toContain("First.");
  expect(await checkProject({ config })).toMatchObject({
    findings: [{ code: "undocumented", location: { line: 2 } }],
    coverage: { documented: 1, total: 2 },
  });
});

test("a rule is checked against the plugin's own codes", async () => {
  await expect(buildProject({ config: project("rules: { odd-piar: error }").config })).rejects.toThrow(
    'did you mean "odd-pair"?',
  );
});

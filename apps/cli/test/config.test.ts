import { toJsonSchema } from "@valibot/to-json-schema";
import { expect, test } from "vitest";
import { configSchema } from "../../../packages/project/src/config/schema.js";
import { CONFIG, project } from "./sources.js";

const AS_JSON = JSON.stringify({ inputs: [{ dialect: "doxydown", files: "src/a.c" }] }, undefined, "\t");
const ONLY_A = CONFIG.replace("*", "a");

test.each([
  ["JSON with tabs", ".docgenrc", AS_JSON],
  ["YAML with tabs", ".docgenrc", ONLY_A.replace("    ", "\t")],
  ["UTF-16 with CRLF", ".docgenrc", Buffer.from(`\uFEFF${ONLY_A.replaceAll("\n", "\r\n")}`, "utf16le")],
  ["a byte order mark", ".docgenrc.json", `\uFEFF${AS_JSON}`],
  ["a key in package.json", "package.json", `{ "docgen": ${AS_JSON} }`],
  ["a module", "docgen.config.mjs", `export default ${AS_JSON}`],
  ["the .config folder", ".config/docgenrc.yml", ONLY_A],
])("a config may be %s", (_, name, content) => {
  const { docgen, list, remove, write } = project();
  remove(".docgenrc");
  write(name, content);
  expect(docgen().status).toBe(0);
  expect(list("docs/api/src")).toEqual(["a.md"]);
});

test("the last line lists the folders of all outputs", () => {
  const outputs = ["a", "b", "c"].map((dir) => ({ flavour: "gfm", dir }));
  const { docgen } = project({ ".docgenrc": JSON.stringify({ ...JSON.parse(AS_JSON), outputs }) });
  expect(docgen().stderr).toContain(" in a, b and c, ");
});

test("the config is found from a folder of the checkout, and its paths start from its own", () => {
  const { run, exists } = project({ ".git/HEAD": "", "src/package.json": "{}" });
  run("docgen", [], { cwd: "src" });
  expect(exists("docs/api/src/a.md")).toBe(true);
});

test.each([
  ["title: x\ninput: []", '.docgenrc:2: input: unknown key; did you mean "inputs"? (allowed: $schema, $import, title,'],
  [CONFIG.replace("files", "file"), '.docgenrc:3: inputs[0].file: unknown key; did you mean "files"?'],
  [
    `${CONFIG}    layout: standart`,
    '.docgenrc:4: inputs[0].layout: "standart" is not valid; did you mean "standard"? (allowed: dialect, standard)',
  ],
  [
    `${CONFIG}    options: { exampleLang: c }`,
    '.docgenrc:4: inputs[0].options.exampleLang: unknown key; did you mean "exampleLanguage"?',
  ],
  [
    CONFIG.replace("doxydown", "doxidown"),
    '.docgenrc:2: inputs[0].dialect: unknown dialect "doxidown"; did you mean "doxydown"?',
  ],
  [`${CONFIG}outputs:\n  - dir: x`, ".docgenrc:5: outputs[0].flavour: is required"],
  [`${CONFIG}outputs: gfm`, '.docgenrc:4: outputs: must be a list, not "gfm"'],
  [`${CONFIG}outputs: [{ flavour: json, options: { a: 1 } }]`, "outputs[0].options.a: unknown key; allowed: hidden"],
  [`${CONFIG}encoding: klingon`, '.docgenrc:4: encoding: "klingon" is no known encoding'],
  [`${CONFIG}rules: { unknown-tag: of }`, 'rules.unknown-tag: "of" is not valid; did you mean "off"?'],
  [`${CONFIG}rules: { undocumneted: off }`, 'rules.undocumneted: unknown code; did you mean "undocumented"?'],
  ["version: 1.10", "version: must be text, not 1.1; put it in quotes"],
  ["sourceUrl: https://example.org/{path}", "sourceUrl: must hold {file}"],
  ["outputs: [{ flavour: gfm, marker: api }]", "outputs[0].marker: has no meaning without"],
  ["inputs:\n  - files: [*.c]", "put quotes around a pattern"],
  ["inputs: [\n", ".docgenrc:2:1: not valid YAML or JSON"],
])("%j is refused", (config, message) => {
  const { status, stderr } = project({ ".docgenrc": config }).docgen();
  expect(stderr).toContain(message);
  expect(status).toBe(2);
});

test("a TypeScript config that TypeScript cannot compile says what it needs", () => {
  const { docgen, remove } = project({ "docgen.config.ts": "export default {};", "tsconfig.json": "{ not JSON" });
  remove(".docgenrc");
  expect(docgen()).toMatchObject({ status: 2, stderr: expect.stringContaining("it needs typescript@5") });
});

test("a config that is named but missing is refused", () => {
  expect(project().docgen("--config", "gone.yml")).toMatchObject({
    status: 2,
    stderr: "gone.yml: no such config file\n",
  });
});

test("the published JSON Schema is the one that validates", async () => {
  await expect(`${JSON.stringify(toJsonSchema(configSchema), undefined, 2)}\n`).toMatchFileSnapshot("../schema.json");
});

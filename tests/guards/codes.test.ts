import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { REPOSITORY, workspace } from "../support/workspace.js";
import { compile, filesBelow, walk } from "./compiler.js";
import { loadPlugins, PACKAGES } from "./packages.js";

const HYPHENATED = /^[a-z][a-z\d]*(?:-[a-z\d]+)+$/;

/** The strings that these files give to a field, a parameter or a variable called `code`. */
function findCodes(program, files) {
  const checker = program.getTypeChecker();
  const codes = new Set();
  for (const file of files) {
    walk(program.getSourceFile(file), (node) => {
      if (!ts.isStringLiteralLike(node) || !/^[a-z][a-z\d-]+$/.test(node.text)) return;
      const holder = ts.findAncestor(node, ({ parent }) => !passesOn(parent));
      if (HYPHENATED.test(node.text) ? receiverOf(checker, holder) === "code" : isCodeBesideSeverity(holder))
        codes.add(node.text);
    });
  }
  return [...codes].sort();
}

const passesOn = (node) =>
  ts.isConditionalExpression(node) || ts.isArrayLiteralExpression(node) || ts.isParenthesizedExpression(node);

function receiverOf(checker, value) {
  const { parent } = value;
  if (ts.isCallExpression(parent))
    return checker.getResolvedSignature(parent)?.parameters[parent.arguments.indexOf(value)]?.name;
  if (!ts.isPropertyAssignment(parent) && !ts.isVariableDeclaration(parent)) return undefined;
  return (ts.isArrayBindingPattern(parent.name) ? parent.name.elements[0] : parent.name).getText();
}

const isCodeBesideSeverity = ({ parent }) =>
  ts.isPropertyAssignment(parent) &&
  parent.name.getText() === "code" &&
  parent.parent.properties.some(({ name }) => name?.getText() === "severity");

const withSources = PACKAGES.filter(({ folder }) => existsSync(join(folder, "src")));
const sourcesOf = ({ folder }) => filesBelow(join(folder, "src"), ".ts");
const program = compile(withSources.flatMap(sourcesOf));
const CODES = new Map(withSources.map((one) => [one.manifest.name, findCodes(program, sourcesOf(one))]));

test("a code is found in each way of reporting it", () => {
  const { path } = workspace({
    "a.ts": `
      declare function warn(at: number, code: string, message: string): void;
      warn(1, Math.random() ? "as-argument" : "or-this", "no-code");
      const [code, cause] = Math.random() ? ["in-pair", "a cause"] : ["other-pair", "a cause"];
      export const all = [{ code: "as-field" }, { code: "word", severity: "error" }, { type: "code-block", code: "x1" }];`,
  });
  const found = findCodes(compile([path("a.ts")]), [path("a.ts")]);
  expect(found).toEqual(["as-argument", "as-field", "in-pair", "or-this", "other-pair", "word"]);
  expect(CODES.get("@docgenrc/core")).toContain("unresolved-reference");
});

const plugins = [...(await loadPlugins("dialect")), ...(await loadPlugins("flavour"))];

test.each(plugins)("$name lists every code that it reports", ({ manifest, plugin }) => {
  expect(CODES.get(manifest.name).filter((code) => !plugin.codes?.includes(code))).toEqual([]);
});

// A plugin may use only a part of a library, and so report only some of its codes.
test("every code of a library is listed by a plugin that uses it", () => {
  const uses = plugins.flatMap(({ manifest, plugin }) =>
    Object.keys(manifest.dependencies ?? {}).map((library) => ({ library, codes: plugin.codes ?? [] })),
  );
  const unlisted = uses.flatMap(({ library }) => {
    const listed = uses.flatMap((use) => (use.library === library ? use.codes : []));
    return library === "@docgenrc/core" ? [] : (CODES.get(library) ?? []).filter((code) => !listed.includes(code));
  });
  expect(unlisted).toEqual([]);
});

test("every code is on a page of the docs", () => {
  const docs = filesBelow(join(REPOSITORY, "docs"), ".md").map((file) => readFileSync(file, "utf8"));
  const codes = new Set([...CODES.values(), ...plugins.map(({ plugin }) => plugin.codes ?? [])].flat());
  expect([...codes].filter((code) => !docs.some((page) => page.includes(`\`${code}\``)))).toEqual([]);
});

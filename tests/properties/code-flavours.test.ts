import { spawnSync } from "node:child_process";
import { generate } from "@docgenrc/core/build";
import luals from "@docgenrc/flavour-luals";
import man from "@docgenrc/flavour-man";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { lacks, pipeThrough } from "../support/programs.js";
import { workspace } from "../support/workspace.js";
import { anyText, DIALECTS, documentedSources } from "./dialects.js";

// These flavours write code, so the program that reads it is the judge.

const settings = { seed: Number(process.env.PROPERTY_SEED ?? 1), numRuns: Number(process.env.PROPERTY_RUNS ?? 40) };

/** The paths of the files that the flavour gives for all the inputs. */
async function writeAll(inputs, flavour) {
  const { path, write } = workspace();
  const paths = [];
  for (const [number, input] of inputs.entries()) {
    const { files, diagnostics } = await generate({ inputs: [input], output: { flavour } });
    expect(diagnostics.filter(({ code }) => code === "plugin-failed")).toEqual([]);
    for (const file of files) {
      write(`${number}/${file.path}`, file.content);
      paths.push({ path: path(`${number}/${file.path}`), content: file.content });
    }
  }
  expect(paths.length).toBeGreaterThan(0);
  return paths;
}

const OWN_REQUEST = /^(?:\.(?:TH|SH|SS|TP|IP|PP|RS|RE|EX|EE|TS|TE|BR|RI|B|nf|fi|in|br|nh|ad)(?: |$)|'\\" t$)/;

async function checkMan(inputs) {
  const pages = await writeAll(inputs, man);
  const { stdout, stderr } = spawnSync("mandoc", ["-Tlint", ...pages.map(({ path }) => path)], { encoding: "utf8" });
  expect(stdout + stderr).toBe("");
  const lines = pages.flatMap(({ content }) => content.split("\n"));
  expect(lines.filter((line) => /[^ -~]/.test(line) || (/^[.']/.test(line) && !OWN_REQUEST.test(line)))).toEqual([]);
}

async function checkLua(inputs) {
  const paths = (await writeAll(inputs, luals)).map(({ path }) => path);
  const compileAll = "for path in io.lines() do io.write(select(2, loadfile(path)) or '') end";
  expect(pipeThrough("lua5.4", ["-e", compileAll], paths.join("\n"))).toBe("");
}

const TOKENS = [
  ...[".so x", "'br", "\\", '\\"', "T}", "T{", "@", '"', "-", "\t", "\r", "\0", "é", "\uD800", " ", "\n", "\n\n"],
  ...[
    "- ",
    "1. ",
    "> ",
    "# ",
    "`",
    "```",
    "**",
    "*",
    "<br>",
    "<pre>",
    "| a |\n| - |\n| ",
    "[a](http://b)",
    "a".repeat(70),
  ],
  ...["end", "a", "b", ".", ":", "...", "]]", "--[[", "(", "{", ",", "|", "?", "struct "],
];
const words = fc.array(fc.constantFrom(...TOKENS), { maxLength: 8 }).map((tokens) => tokens.join(""));
const name = fc.oneof(fc.constantFrom("a", "b", "a.b", "a:b", "a.b.end"), words);
const prose = words.map((text) => [text]);
const some = (fields, requiredKeys = []) => fc.array(fc.record(fields, { requiredKeys }), { maxLength: 3 });
const anyEntry = fc.record(
  {
    kind: fc.constantFrom("function", "method", "type", "table", "member", "constant", "variable", "module", "text"),
    location: fc.constant({ file: "a.h", line: 1 }),
    name,
    parent: name,
    module: name,
    title: words,
    global: fc.boolean(),
    form: fc.constantFrom("class", "alias", "enum"),
    typeNotation: fc.constant("luals"),
    declaration: words,
    condition: words,
    type: words,
    value: words,
    generics: fc.array(words, { maxLength: 2 }),
    extends: fc.array(words, { maxLength: 2 }),
    overloads: fc.array(words, { maxLength: 2 }),
    summary: prose,
    body: prose,
    params: some({ name, type: words, default: words, body: prose }, ["name"]),
    returns: some({ name, type: words, value: prose, group: fc.nat(2), body: prose }),
    examples: some({ code: words }, ["code"]),
    tags: some({ name: fc.constantFrom("see", "since", "note"), label: words, body: prose }, ["name"]),
  },
  { requiredKeys: ["kind", "location"] },
);

const giving = (entries) => ({
  dialect: { contract: 1, name: "given", extensions: [], parse: () => entries },
  sources: [{ path: "a.h", text: "" }],
});

describe.each([
  ["mandoc", checkMan],
  ["lua5.4", checkLua],
])("%s finds no fault", (program, check) => {
  test.skipIf(lacks(program))("whatever the entries hold", () =>
    check(fc.sample(fc.array(anyEntry, { maxLength: 6 }), { ...settings, numRuns: settings.numRuns * 5 }).map(giving)),
  );

  test.skipIf(lacks(program)).each(DIALECTS)("in what $dialect.name gives", (style) => {
    const documented = fc.sample(documentedSources(style), settings).map(({ sources }) => sources);
    const arbitrary = fc.sample(anyText(style), settings).map((text) => [{ path: documented[0][0].path, text }]);
    return check([...documented, ...arbitrary].map((sources) => ({ dialect: style.dialect, sources })));
  });
});

test.skipIf(lacks("lua5.4"))("a stub may have more classes and parameters than Lua has locals", () => {
  const location = { file: "a.h", line: 1 };
  const names = Array.from({ length: 300 }, (_, index) => `n${index}`);
  const methods = names.map((owner) => ({ kind: "method", name: `${owner}:f`, location }));
  return checkLua([giving([...methods, { kind: "function", name: "f", location, declaredParams: names }])]);
});

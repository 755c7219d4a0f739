import { generate } from "@docgenrc/core/build";
import headerManual from "@docgenrc/dialect-header-manual";
import man from "@docgenrc/dialect-man";
import markdown from "@docgenrc/dialect-markdown";
import plain from "@docgenrc/dialect-plain";
import sphinx from "@docgenrc/dialect-sphinx";
import vimdoc from "@docgenrc/dialect-vimdoc";
import gfm from "@docgenrc/flavour-gfm";
import html from "@docgenrc/flavour-html";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { findCalls } from "../../packages/project/src/check/drift/find-calls.js";

const settings = { seed: Number(process.env.PROPERTY_SEED ?? 1), numRuns: Number(process.env.PROPERTY_RUNS ?? 100) };
const holds = (arbitraries, check) => fc.assert(fc.asyncProperty(...arbitraries, check), settings);

const NAMES = ["ring_a", "ring_b", "ring_c"];
const HEADER = { path: "ring.h", text: NAMES.map((name) => `int ${name}(int x);\n`).join("\n") };
const MODULE = {
  path: "ring.lua",
  text: `local M = {}\n${NAMES.map((name) => `function M.${name}(x) end\n`).join("")}return M\n`,
};

/** How each format describes one function, what stands around a page of those, and the marks that it reads. */
const FORMATS = [
  {
    dialect: markdown,
    part: (name, words) => `## ${name}(x)\n\n${words}\n`,
    tokens: [
      "## ",
      "# NAME\n",
      "```c\n",
      "```\n",
      "- `x`: ",
      "| a | b |\n|-|-|\n",
      "Returns: ",
      "[a](b.md)",
      "<pre>",
      "<!-- a:start -->",
      "!!! note\n    ",
    ],
  },
  {
    dialect: sphinx,
    part: (name, words) => `.. c:function:: int ${name}(int x)\n\n   ${words}\n`,
    tokens: [".. function:: ", ".. note::\n", ":param x: ", ":c:func:`", "`", "::\n\n    ", "====\n", "|a|"],
  },
  {
    dialect: man,
    part: (name, words) => `.TP\n.B ${name}()\n${words}`,
    around: (parts) => `.TH A 3\n.SH NAME\n${NAMES.join(", ")} \\- rings\n.SH DESCRIPTION\n${parts}`,
    tokens: ["\n.SH ", "\n.TP\n", "\n.nf\n", "\n.Fn ", "\n.Bl -tag\n", "\n.It ", "\\fB", "\\(", "\n.RS\n", "\n.de a\n"],
  },
  {
    dialect: vimdoc,
    code: MODULE,
    part: (name, words) => `${name}({x})    *ring.${name}()*\n    ${words}\n`,
    tokens: ["*ring.ring_a()*", " >lua\n", "\n<", "Parameters: ~\n", "Return ~\n", "• {x} ", "|a|", "=====\n", "`"],
  },
  {
    dialect: headerManual,
    part: (name, words) => `  int ${name}(int x);\n      ${words}\n`,
    around: (parts) => `/*\n${parts}*/`,
    tokens: ["/*", "*/", "// ", " * ", "-----\n", " - ", "Returns: ", "#if 1\n"],
  },
];

const COMMON = [
  "\n",
  "\n\n",
  "    ",
  "\t",
  "(",
  ")",
  ", ",
  ";",
  "word ",
  "ring_a",
  "int ring_b(int x)",
  "ring.ring_a(x)",
  "\\",
  "é",
];

describe.each(FORMATS)("$dialect.name", ({ dialect, code = HEADER, part, around = (parts) => parts, tokens }) => {
  const sourceOf = (text) => ({ path: `page${dialect.extensions[0]}`, text });
  const run = (text, flavour = gfm) =>
    generate({
      inputs: [
        { dialect: plain, sources: [code] },
        { dialect, sources: [sourceOf(text)] },
      ],
      output: { flavour },
    });
  const noise = fc.array(fc.oneof(fc.constantFrom(...tokens, ...COMMON), fc.string({ maxLength: 3 })), {
    maxLength: 40,
    size: "max",
  });

  test("any input ends without a throw", () =>
    holds([noise, noise, fc.constantFrom(gfm, html)], async (inside, after, flavour) => {
      const text = around(part("ring_a", inside.join("")) + after.join(""));
      for (const example of dialect.examples(sourceOf(text))) {
        expect(example.line).toBeLessThanOrEqual(text.split("\n").length);
        for (const language of ["c", "lua"]) findCalls(example.code, language);
      }
      const { diagnostics } = await run(text, flavour);
      expect(diagnostics.filter(({ code }) => code === "plugin-failed")).toEqual([]);
    }));

  test("each function gets its own words and no other's, whatever the line ends", () =>
    holds([fc.shuffledSubarray(NAMES, { minLength: 1 }), fc.constantFrom("\n", "\r\n")], async (names, end) => {
      const wordsOf = (name) => `Turns wheel${name.at(-1)} around.`;
      const { entries } = await run(
        around(names.map((name) => part(name, wordsOf(name))).join("\n")).replaceAll("\n", end),
      );
      for (const name of NAMES) {
        const { body = [] } = entries.find((entry) => entry.name?.endsWith(name));
        expect(JSON.stringify(body).match(/wheel./g) ?? []).toEqual(
          names.includes(name) ? [`wheel${name.at(-1)}`] : [],
        );
      }
    }));
});

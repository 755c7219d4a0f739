import { generate } from "@docgenrc/core/build";
import { expect, test } from "vitest";
import plain from "../src/index.js";

// No clock: at this size quadratic time would not end within the limit of a test.
const TIMES = 50_000;

const nowhere = { contract: 1, name: "nowhere", extension: ".x", anchors: (all) => all.map(String), render: () => [] };

async function expectLastEntry(text) {
  const sources = [{ path: "a.h", text: `${text}\n\n/* Last. */\nint last(void);` }];
  const { entries, diagnostics } = await generate({
    inputs: [{ dialect: plain, sources }],
    output: { flavour: nowhere },
  });
  expect(diagnostics).toEqual([]);
  expect(entries.at(-1)).toMatchObject({ name: "last", comment: "Last." });
}

const IN_TEXT = [
  "a",
  "a.",
  "a_",
  "`",
  "'a",
  "-",
  "- ",
  "=*",
  " ",
  "|",
  "a ",
  "a   ",
  "-*-",
  "http://a.",
  "f(",
  ".",
  "\t",
];
const LINES = [
  "",
  "- a",
  " a:",
  "a;",
  "f(a);\n",
  "f(a,",
  "a   b",
  "```",
  "```c",
  "Args:",
  "In: a: b",
  "TODO",
  "----",
  "Copyright\n",
];

test.each([...IN_TEXT, ...LINES.map((line) => `\n${line}`)])("a comment of many %j takes linear time", async (run) => {
  await expectLastEntry(`/* ${run.repeat(TIMES)} x */\n\n/* ${run.repeat(TIMES)} x */\nint f(int a);`);
});

test.each([
  ["comments on one line", (n) => `/* ${n} */ `],
  ["line comments", (n) => `// Line ${n}\n`],
  ["free texts", (n) => `/* Text ${n}. */\n\n`],
  ["titles", (n) => `/* Title ${n} */\n\n`],
  ["declarations in a run", (n) => `${n === 0 ? "/* All. */\n" : ""}int a${n};\n`],
  ["names in a statement", (n) => `${n === 0 ? "int" : ","} a${n} /* A. */${n === TIMES / 5 - 1 ? ";" : ""}`],
  ["parameters", (n) => `${n === 0 ? "int f(" : "\n,"} int a${n} /* A. */${n === TIMES / 5 - 1 ? ");" : ""}`],
  ["conditions", (n) => `#if A${n}\n#endif // A\n`],
])("many %s take linear time", async (_, write) => {
  await expectLastEntry(Array.from({ length: TIMES / 5 }, (_, n) => write(n)).join(""));
});

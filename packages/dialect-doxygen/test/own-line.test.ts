import { generate } from "@docgenrc/core/build";
import { textOfContent } from "@docgenrc/core/plugin";
import gfm from "@docgenrc/flavour-gfm";
import { expect, test } from "vitest";
import doxygen from "../src/index.js";

async function textsOf(text, options = {}) {
  const { entries } = await generate({
    inputs: [{ dialect: doxygen, sources: [{ path: "a.h", text }], options }],
    output: { flavour: gfm },
  });
  const shown = entries.filter(({ hidden, body }) => !hidden && body);
  return Object.fromEntries(
    shown.map(({ kind, name, body }) => [kind === "group" ? `#${name}` : name, textOfContent(body)]),
  );
}

test.each([
  ["int a; /// One.\nint b;", { a: "One." }],
  ["int a; /// < One.\nint b;", { a: "One." }],
  ["int a; /**!< One. */\nint b;", { a: "One." }],
  ["enum e { A, /** One. */\n B /** Two. */\n};", { A: "One.", B: "Two." }],
  ["int a; /// One\n       /// more.\n/// Two.\nint b;", { a: "One more.", b: "Two." }],
  ["int a; /** Two. */ int b;", { b: "Two." }],
  ["int a; /**\n * Two.\n */\nint b;", { b: "Two." }],
])("a comment on a declaration's line: %j", async (source, expected) => {
  expect(await textsOf(source)).toEqual(expected);
});

test.each([
  ["/** Shuts it.\n * @defgroup shut shut */\nvoid shut(void);", { shut: "Shuts it." }],
  ["/** Shuts it.\n * @defgroup doors The doors */\nvoid shut(void);", { "#doors": "", shut: "Shuts it." }],
  ["/** All doors.\n * @defgroup doors The doors */\n\nvoid shut(void);", { "#doors": "All doors." }],
  ["/** @defgroup shut Shutting\n * All of it. */\nvoid shut(void);", { "#shut": "All of it." }],
])("a group at the end of a comment: %j", async (source, expected) => {
  expect(await textsOf(source)).toEqual(expected);
});

test.each(["/** @internal Secret. */ int a;", "/** @cond */ /** Secret. */ int a; /** @endcond */"])(
  "%j is not copied",
  async (hidden) => {
    expect(await textsOf(`${hidden}\n/** Own. @copydoc a */\nint b;`)).toEqual({
      b: expect.stringMatching(/^Own\.\s*$/),
    });
  },
);

test("a constant far from any comment keeps its group, its hiding and the comment that names it", async () => {
  const list = (prefix) => Array.from({ length: 40 }, (_, at) => `#define ${prefix}${at} ${at}\n`).join("");
  const text = `/** @def A20\n * Named. */\n${list("A")}/** @cond */\n${list("B")}/** @endcond */`;
  const sources = [{ path: "a.h", text: `/** @defgroup g G\n@{ */\n${text}\n/** @} */` }];
  const { entries } = await generate({
    inputs: [{ dialect: doxygen, sources, options: { undocumented: "all" } }],
    output: { flavour: gfm },
  });
  const macros = entries.filter(({ kind }) => kind === "macro");
  expect(macros.map(({ name, groups }) => `${name} ${groups}`)).toEqual(
    Array.from({ length: 40 }, (_, at) => `A${at} g`),
  );
  expect(macros[20]).toMatchObject({ summary: ["Named."], value: "20" });
});

test("beside ordinary comments, a header's name is no text, and a synopsis under it names the subject", async () => {
  const source =
    "/**\n * task. h\n * @code\n * int wake(int n);\n * @endcode\n * Wakes it.\n */\nint wake_any(int n, int m);\n#define wake(n) wake_any(n, 0)";
  expect(await textsOf(source, { plain: true })).toEqual({ wake: "Wakes it." });
});

test("a synopsis of several prototypes describes each of them", async () => {
  const source =
    "/**\n * task. h\n * @code\n * int wake(int n);\n * int wake_all(void);\n * @endcode\n * Wakes it.\n */\nint wake(int n);\nint wake_all(void);";
  const texts = await textsOf(source, { plain: true });
  expect(texts).toEqual({ wake: "Wakes it.", wake_all: "Wakes it." });
});

test("a comment that opens with two names describes both", async () => {
  const source = "/*! lid_on() and lid_off() :\n * Move the lid.\n */\nint lid_on(void);\nint lid_off(void);";
  expect(await textsOf(source, { plain: true })).toEqual({ lid_on: "Move the lid.", lid_off: "Move the lid." });
});

test("a hidden comment does not describe what it names outside its stretch", async () => {
  expect(await textsOf("/** @cond */\n/** @fn a\n Secret. */\n/** @endcond */\n/** Own. */ int a(void);")).toEqual({
    a: "Own.",
  });
});

test("beside ordinary comments, an essay above a macro is free text", async () => {
  const source = "int a;\n\n/*! In-place work\n *\n * It needs a margin.\n */\n\n#define MARGIN 1";
  expect(await textsOf(source, { plain: true })).toEqual({ undefined: expect.stringContaining("It needs a margin.") });
});

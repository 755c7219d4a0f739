import { expect, test } from "vitest";
import { build } from "./support.js";

test("a declared target without a comment warns once, and says where it is", async () => {
  const { warnings, messages } = await build({
    "a.h": "/** #ON\n * @retval #ON Yes. */ int f(void);\n/** <b>#ON</b> @b #ON @ref ON */ int g(void);",
    "b.h": "\n#define ON 1",
  });
  expect(warnings).toEqual(["1 undocumented-target"]);
  expect(messages[0]).toContain('"ON" is declared at b.h:2');
});

test.each([
  ["a value of an enum", "#V", "enum e { V };", ["1 undocumented-target"]],
  ["a value of an unnamed enum", "#V", "enum { V };", ["1 undocumented-target"]],
  ["a field", "s::a", "typedef struct s { int a; } t;", ["1 undocumented-target"]],
  ["a commented-out option", "#A #B", "\n//#define A\n/* #define B 1 */", []],
  ["a name that an anchor has", "#A", "/** @anchor A */ int g;\n#define A 1", []],
  ["a call", "g()", "int g(void);", []],
  ["a hidden name", "#A", "/** @cond */\n#define A 1\n/** @endcond */", ["1 unresolved-reference"]],
])("a reference to %s", async (_, comment, code, expected) => {
  expect((await build(`/** ${comment} */ int f(void);\n${code}`)).warnings).toEqual(expected);
});

test("references find the names of a bare run", async () => {
  const { page, warnings, entries } = await build(
    "/** @name Sizes @{ */\n#define S 1\n#define L(n) n\nenum { V };\n/** @} */\n/** #S L() #V */ int f(void);",
  );
  expect(entries[0].aliases).toEqual(["S", "L", "V"]);
  expect(page).toContain("[`S`](#sizes-code) [`L()`](#sizes-code) [`V`](#sizes-code)");
  expect(warnings).toEqual([]);
});

const group = (code) => `/** @defgroup keys Keys\n * All keys.\n * @{ */\n#define A 1\n${code}\n/** @} */\n`;

test("a group with no documented member shows its macros", async () => {
  const { page, warnings } = await build(`${group("#define B 2\nint bare(void);")}/** @ref B */ int f(void);`);
  expect(page).toContain("All keys.\n\n```c\n#define A 1\n#define B 2\n```");
  expect(page).toContain("[`B`](#keys)");
  expect(warnings).toEqual([]);
});

test.each([
  ["between its braces", group("#define B 2 /**< Bee. */")],
  ["by @ingroup", `${group("")}/** @ingroup keys */ int f(void);`],
])("a group with a documented member %s shows no bare code", async (_, source) => {
  expect((await build(source)).page).not.toContain("#define A");
});

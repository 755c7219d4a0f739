import { expect, test } from "vitest";
import { build, describe } from "./support.js";

const FENCE = "```";

test.each([
  [
    "roles",
    "A :c:type:`lamp_t`, :func:`g` and :rfc:`7540`.",
    "A [`lamp_t`](#lamp_t), [`g()`](#g) and [RFC 7540](https://www.rfc-editor.org/rfc/rfc7540).",
  ],
  ["a kind word and bars", "@function\n\nAdds |a| to :macro:`X`.", "Adds `a` to `X`."],
  [
    "terms",
    "One of:\n\n:enum:`e.ONE`\n    First\n    of all.\ntwo\n    Second.",
    "One of:\n\n- `ONE`: First of all.\n- two: Second.",
  ],
  ["a callout", "Text.\n\n.. warning::\n\n  Hot.\n\nMore.", "Text.\n\n> [!WARNING]\n> Hot.\n\nMore."],
  [
    "fields",
    "Text.\n\n:param a: one\n   more\n:param b: two\n:return: three",
    "Text.\n\n**Parameters**\n\n- `a`: one more\n- `b`: two\n\n**Returns**\n\nthree",
  ],
  [
    "a version",
    "Text.\n\n.. versionadded:: 1.2\n.. versionchanged:: 1.3 Quicker.",
    "Text.\n\n*Changed in 1.3.* Quicker.\n\n**Since:** 1.2",
  ],
  [
    "a comment and code",
    "So::\n\n  a *b;\n\n.. hidden\n   too\n\n.. code-block:: c\n   :linenos:\n\n   x;",
    `So:\n\n${FENCE}\na *b;\n${FENCE}\n\n${FENCE}c\nx;\n${FENCE}`,
  ],
  [
    "a list table",
    "\n.. list-table::\n   :header-rows: 1\n\n   * - A\n     - B\n   * - 1\n     - ``2``",
    "| A | B |\n| --- | --- |\n| 1 | `2` |",
  ],
  [
    "a grid",
    ":c:data:`x`\n\n+---+---+\n| A | B |\n+===+===+\n| 1 | 2 |\n+---+---+",
    "`x`\n\n| A | B |\n| --- | --- |\n| 1 | 2 |",
  ],
  [
    "among commands",
    "@brief Calls :c:func:`g`.\n\n.. note:: Slow.\n   Very.\n\nMore.",
    "Calls [`g()`](#g).\n\n> [!NOTE]\n> Slow. Very.\n\nMore.",
  ],
  ["for Breathe", "Text.\n@verbatim embed:rst:leading-asterisk\n* one\n* two\n@endverbatim", "Text.\n\n- one\n- two"],
  ["for Breathe, in a line", "See @verbatim embed:rst:inline :c:func:`g` @endverbatim now.", "See [`g()`](#g) now."],
  ["under its usual alias", "Text.\n@rst\n.. tip:: Try.\n@endrst", "Text.\n\n> [!TIP]\n> Try."],
  ["but not in code", `Write:\n${FENCE}\n.. note:: x\n${FENCE}`, `Write:\n\n${FENCE}\n.. note:: x\n${FENCE}`],
  ["nor for bars alone", "Gives |a|, and [more](x.md).", "Gives |a|, and [more](x.md)."],
])("reStructuredText is read: %s", async (_, comment, markdown) => {
  expect(await describe(comment)).toMatchObject({ markdown, warnings: [] });
});

test("only a deprecation of the whole marks the entry", async () => {
  const { entry } = await build(
    "/** A.\n\n.. warning::\n\n  .. version-deprecated:: 2.0 Old. */ int a;\n/** B.\n\n- one\n\n  .. deprecated:: 2.0 */ int b;",
  );
  expect([entry("a").deprecated, entry("b").deprecated]).toEqual([true, undefined]);
});

test("in a file of such comments, one with only bars is read as the others are", async () => {
  const { page } = await build("/** A :type:`b`. */ int a;\n/**\n * @macro\n *\n * Twice |x|.\n */\n#define B(x) 2");
  expect(page).toContain("\n\nTwice `x`.");
  expect(page).not.toMatch(/\*\*macro/i);
});

test("stars that only the embedded text has are its margin", async () => {
  const embedded = "@verbatim embed:rst:leading-asterisk\n * .. tip::\n *    Try.\n  @endverbatim";
  expect((await build(`/*!\n  Text.\n\n  ${embedded}\n */ int f;`)).page).toContain("> [!TIP]\n> Try.");
});

import { expect, test } from "vitest";
import { buildWith, comment, lastDescription } from "../../../tests/support/named-comments.js";
import kernelDoc from "../src/index.js";

const KNOWN = `${comment("struct s - S.\n@on: On.")}struct s { int on; };\n${comment("g - G.")}int g(void);\n`;
const FENCE = "```";

test.each([
  ["several names", "@a, @b: Both.", "**Parameters**\n\n- `a`, `b`: Both."],
  ["named variable arguments", "@args...: Rest.", "**Parameters**\n\n- `...`: Rest."],
  ["a dash after a known name", "@a - One.", "**Parameters**\n\n- `a`: One."],
  ["a dash after another name", "\n@c - is prose.", "`c` - is prose."],
  [
    "lines below the description",
    "\nText.\n@c: prose.\n@b: Two.",
    "Text. `c`: prose.\n\n**Parameters**\n\n- `b`: Two.",
  ],
  ["an empty section", "\nReturn:\n\nOne.\n\nAfter.", "After.\n\n**Returns**\n\nOne."],
  ["a list that goes on", "\nReturns:\n- one\n\n- two", "**Returns**\n\n- one\n- two"],
  ["values", "\nReturn: 0: fine\n%-EIO - bad,\n  very", "**Returns**\n\n- `0`: fine\n- `-EIO`: bad, very"],
  ["one value is a sentence", "\nReturn: 0 - fine", "**Returns**\n\n0 - fine"],
  ["Returns and a dash", "\nReturns - one.", "**Returns**\n\none."],
  ["Returns above other text", "\nReturns one.\n\nText.", "Returns one.\n\nText."],
  ["a deprecation", "\nDeprecated: Use g().", "> [!CAUTION]\n> **Deprecated**\n>\n> Use [`g()`](#g)."],
  ["tags", "\nSee also: g()\nSINCE: 2", "**See also:** [`g()`](#g)\n\n**Since:** 2"],
  ["an indented example", "\nExample:\n  f(@a);", `**Example**\n\n${FENCE}\nf(@a);\n${FENCE}`],
  ["a label in code", "\nSo::\n\n  Note: x", `So:\n\n${FENCE}\nNote: x\n${FENCE}`],
  ["indented code", "\nText.\n\n    a = *b;", `Text.\n\n${FENCE}\na = *b;\n${FENCE}`],
  ["nested lists", "\nSo:\n#. a\n   * b\n#. c", "So:\n\n1. a\n   - b\n2. c"],
  ["emphasis", "\n*one* and **two**, not a*b*c.", "*one* and **two**, not a\\*b\\*c."],
  ["signs", "\n$HOME, %0, %02x, a&b, \\&s", "`$HOME`, `0`, %02x, a\\&b, \\&s"],
  ["fields", "\n&s->on, &struct s.off, &t.x", "[`s->on`](#s.on), [`struct s.off`](#s), `&t.x`"],
  ["roles", "\n:c:type:`struct s <s>`, :c:func:`g`, :ref:`that <x>`", "[struct s](#s), [`g()`](#g), that"],
  ["an address", "\nAt https://a.org/@b.", "At <https://a.org/@b>."],
  ["a heading", "\nUse\n---\nText.", "#### Use\n\nText."],
  ["a callout", "\n.. tip::\n   Try.\n\nText.", "> [!TIP]\n> Try.\n\nText."],
  ["another directive", "\n.. graph::\n   a^2", `${FENCE}\n.. graph::\n   a^2\n${FENCE}`],
])("%s", async (_, text, markdown) => {
  const { page, warnings } = await buildWith(kernelDoc, `${KNOWN}${comment(`f\n${text}`)}int f(int a, int b, ...);`);
  expect(lastDescription(page)).toBe(markdown);
  expect(warnings).toEqual([]);
});

test("free text has no parameters or sections, and its headings stand below its title", async () => {
  const { page, entries } = await buildWith(
    kernelDoc,
    comment("DOC: Use\n\n@a: one\n\nReturn: two\n\n.. _more:\n\nMore\n===="),
  );
  expect(page).toMatch(/## Use\n\n`a`: one\n\nReturn: two\n\n.*### More/s);
  expect(entries).toMatchObject([{ kind: "text", title: "Use" }]);
});

test("free text that is titled with its file's name does not repeat the page's heading", async () => {
  const { page } = await buildWith(kernelDoc, comment("DOC: a.h\n\nText."));
  expect(page.match(/^#+ a\.h$/gm)).toHaveLength(1);
});

test("`var` heads the comment of a variable", async () => {
  const { entry, warnings } = await buildWith(kernelDoc, `${comment("var ticks - Since boot.")}int other;\nint ticks;`);
  expect(entry("ticks")).toMatchObject({ kind: "variable", summary: [{ text: "Since boot." }] });
  expect(warnings).toEqual([]);
});

import { expect, test } from "vitest";
import { buildWith, comment, lastDescription } from "../../../tests/support/named-comments.js";
import gtkDoc from "../src/index.js";

const NAMES = ["ABox", "ABoxClass", "ABox::hit", "ABox:is-full", "a_box_new", "A_MAX"];
const KNOWN = `${NAMES.map((name) => comment(`${name}:`)).join("")}
struct _ABox { int w; };
struct _ABoxClass { void (*open)(void); };
#define A_MAX 1
int a_box_new(void);
`;
const FENCE = "```";

async function describe(text) {
  const { page, warnings } = await buildWith(gtkDoc, `${KNOWN}${comment(`a_f:\n${text}`)}int a_f(int a, ...);`);
  expect(warnings).toEqual([]);
  return lastDescription(page.split("\n## Macros")[0]);
}

test.each([
  ["(allow-none) (nullable)", "x. May be `NULL`."],
  ["(not nullable)", "x. Never `NULL`."],
  ["(transfer none)", "x. The caller keeps ownership."],
  ["(transfer container)", "x. The function takes the container, not its elements."],
  ["(type utf8): (nullable)", "x. May be `NULL`."],
  ["(array)", "x. An array."],
  ["(array zero-terminated=1)", "x. A zero-terminated array."],
  ["(array fixed-size=4)", "x. An array of `4` elements."],
  ["(element-type utf8 gint)", "x. Elements: `utf8`, `gint`."],
  ["(scope async) (closure)", "x. Called once, later."],
  ["(closure data) (destroy free)", "x. User data: `data`. Released by `free`."],
  ["(odd) (scope notified)", "(odd) x. Kept until released."],
  ["(in bytes)", "(in bytes): x"],
])("the annotations %s", async (annotations, words) => {
  expect(await describe(`@a: ${annotations}: x`)).toBe(`**Parameters**\n\n- \`a\`: ${words}`);
});

test.each([
  [
    "a value that comes out",
    "@a: (out caller-allocates) (transfer full) x",
    "**Parameters**\n\n- `a` (out): x. The caller allocates it. The caller owns it.",
  ],
  ["lines further down", "\nText.\n@b: prose\n@a: one", "Text.\n`b`: prose\n\n**Parameters**\n\n- `a`: one"],
  ["old names", "@Varargs: rest\n@returns: one", "**Parameters**\n\n- `...`: rest\n\n**Returns**\n\none"],
  ["description after a version", "\nSINCE: 2.0\n\nText.", "Text.\n\n**Since:** 2.0"],
  [
    "a tag off the margin or in code",
    "\nA\n  Since: 2\n|[\nReturns: x\n]|",
    `A\nSince: 2\n\n${FENCE}c\nReturns: x\n${FENCE}`,
  ],
  ["a result that is no quotation", "\nReturns: > 0", "**Returns**\n\n\\> 0"],
  ["signs", "\n#ABox.w, #ABox.h, #include", "[`ABox.w`](#ABox.w), [`ABox.h`](#abox), #include"],
  ["a plural", "\nTwo #ABox<!-- -->es.", "Two [`ABox`](#abox)es."],
  [
    "links to parts",
    "\n[signal@Box::hit] [property@A.Box:is_full] [vfunc@Box.open] [`const@MAX`]",
    "[`ABox::hit`](#aboxhit) [`ABox:is-full`](#aboxis-full) [`ABoxClass.open()`](#ABoxClass.open) [`A_MAX`](#a_max)",
  ],
  ["a picture's alternative", '\nA <source srcset="a.svg">picture', "A picture"],
  ["a label without a target", "\n[that][func@Gone.f]", "that"],
  ["a heading's id", "\n# Use # {#use-it}\n\n[up][use-it]", '#### <a name="use-it"></a>Use\n\n[up](#use-it)'],
  ["an admonition", "\n!!! danger\n\n    Hot.\n\nText.", "> [!CAUTION]\n> **Danger**\n>\n> Hot.\n\nText."],
  [
    "DocBook blocks",
    "\n<note><para>One</para></note>\n<orderedlist>\n<listitem><para>a</para></listitem>\n</orderedlist>\n<screen>$ a &lt; b</screen>",
    `> [!NOTE]\n> One\n\n1. a\n\n${FENCE}\n$ a < b\n${FENCE}`,
  ],
  [
    "DocBook in a line",
    '\n<ulink url="https://a.org">A</ulink> <link linkend="a-box-new">new</link> <acronym>B</acronym> <b>C</b>',
    "[A](https://a.org) [new](#a_box_new) B <b>C</b>",
  ],
])("%s", async (_, text, markdown) => {
  expect(await describe(text)).toBe(markdown);
});

test.each([
  ["a tab before annotations", "@a:\t(nullable):\tx", "**Parameters**\n\n- `a`: x. May be `NULL`."],
  ["an escaped star", "\n|[\n/&ast; x &#42;/\n]|", `${FENCE}c\n/* x */\n${FENCE}`],
  [
    "a DocBook table",
    '\n<informaltable><tgroup cols="2"><thead><row><entry>A</entry><entry/></row></thead>\n<tbody><row><entry>1</entry><entry>2</entry></row></tbody></tgroup></informaltable>',
    "| A |  |\n| --- | --- |\n| 1 | 2 |",
  ],
  [
    "a DocBook list of terms",
    "\n<variablelist><varlistentry><term>A</term><listitem><para>One.</para></listitem></varlistentry>\n<varlistentry><term>B</term><listitem>Two.</listitem></varlistentry></variablelist>",
    "- **A**\n\n  One.\n\n- **B**\n\n  Two.",
  ],
  [
    "a result among the parameters",
    "@returns: none\n\nFirst.\n\nSince: 1.4\n\nLast.",
    "First.\n\nLast.\n\n**Returns**\n\nnone\n\n**Since:** 1.4",
  ],
])("%s", async (_, text, markdown) => {
  expect(await describe(text)).toBe(markdown);
});

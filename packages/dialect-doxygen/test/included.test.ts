import { expect, test } from "vitest";
import { buildProject, pageOf } from "./project.js";

const FILES = {
  "ex/deep/a.c": "one();\n  // [x]\n  two();\n  // [x]\nthree(); /* [half] */\n",
  "ex/a.txt": "*raw*\n",
  "ex/a.html": "<b>bold</b>\n<script>run()</script>",
  "ex/part.md": "Said *here*.\n\n@ref gone",
  "ex/self.md": "Once.\n@include{doc} self.md",
  "ex/g.dot": "digraph {}",
  "art/sub/p.png": "x",
};
const OPTIONS = { examplePath: ["ex"], imagePath: ["art"], enabledSections: ["A", "B"] };
const c = (text) => `\`\`\`c\n${text}\n\`\`\``;

test.each([
  ["@snippet a.c x", c("two();")],
  ['@verbinclude "a.txt"', "```\n*raw*\n```"],
  ["@include deep/a.c", c(FILES["ex/deep/a.c"].trim())],
  ["@htmlinclude a.html", "<b>bold</b>"],
  ["@dontinclude a.c\n@skip two\n@until [x]\n@skipline three", c("  two();\n  // [x]\nthree(); /* [half] */")],
  ['@dotfile g "Graph"', "```dot\ndigraph {}\n```\n\n*Graph*"],
  ["@startuml\nA -> B\n@enduml", "```plantuml\nA -> B\n```"],
  ['@image html p.png "Cap" width=3px\n@image latex p.eps "No"', "![Cap](art/sub/p.png)\n\n*Cap*"],
  ['![x](p.png) <img src="p.png">', '![x](art/sub/p.png) <img src="art/sub/p.png">'],
  ["a\n@if A\nb\n@else\nc\n@endif\nd", "a\nb\nd"],
  ["@if X\nb\n@if A\nc\n@endif\n@elseif (A && !X)\nd\n@else\ne\n@endif", "d"],
  ["@ifnot (X || B) a @else b @endif", "b"],
  ["@cond A\na\n@cond X\nb\n@endcond\nc\n@endcond", "a\nc"],
  ["a\n<!-- @note b\n\nc -->\n@latexonly \\d @endlatexonly\n@htmlonly <i>@e</i> @endhtmlonly", "a\n<i>@e</i>"],
  ["@note\n@parblock\na\n\nb\n@endparblock\nc", "> [!NOTE]\n> a\n>\n> b\n\nc"],
  ["<details>\n\n@note a\n</details>\n\nb", "<details>\n\n> [!NOTE]\n> a\n\n</details>\n\nb"],
  [
    "<dl><dt>a<dt><dd>b @since 1</dd><dt>c</dt><dd>d</dd></dl>",
    "- <strong>a</strong><br>b\n\n  **Since:** 1\n\n- <strong>c</strong><br>d",
  ],
  [
    '<table><tr><th>a<th>b<th>c<tr><td rowspan="2">d<td colspan="2">e<tr><td>f<td>g</table>',
    "| a | b | c |\n| --- | --- | --- |\n| d | e | ← |\n|  | f | g |",
  ],
])("%j", async (comment, markdown) => {
  const { text, warnings } = await pageOf(comment, FILES, OPTIONS);
  expect([text, warnings]).toEqual([markdown, []]);
});

test.each([
  ["@include gone.c", "`gone.c`", "a.dox:2 missing-include"],
  ["@include ../../etc/hosts", "`../../etc/hosts`", "a.dox:2 missing-include"],
  ["@snippet a.c y", "`a.c [y]`", "a.dox:2 missing-snippet"],
  ["@snippet a.c half", "`a.c [half]`", "a.dox:2 missing-snippet"],
  ["@image html gone.png", "`gone.png`", "a.dox:2 missing-image"],
  ["![Alt](gone.png)", "Alt", "a.dox:2 missing-image"],
  ["@include{doc} part.md", "Said *here*.\n\n`gone`", "ex/part.md:3 unresolved-reference"],
  ["@include{doc} self.md", "Once.", "ex/self.md:2 circular-include"],
  ["@if X a", "@if X a", "a.dox:2 unclosed-cond"],
  ["See @cite knuth", "See @cite knuth", "a.dox:2 unsupported-command"],
])("%j warns, and the rest is built", async (comment, markdown, warning) => {
  const { text, warnings } = await pageOf(`${comment}\n\nRest.`, FILES, OPTIONS);
  expect([text, warnings]).toEqual([`${markdown}\n\nRest.`, [warning]]);
});

test("aliases go by their count of arguments, nest, and shift no line", async () => {
  const aliases = { "n{1}": "[\\1]", "n{2}": "\\1 to \\2", head: "@par H^^" };
  const { text, warnings } = await pageOf("@n{a\\, b} @n{@n{c,d},e}\n@head x\n@head @ref gone", {}, { aliases });
  expect(text).toContain("[a, b] c to d to e");
  expect(warnings).toEqual(["a.dox:4 unresolved-reference"]);
});

test("an example is a page, and what it uses links to it", async () => {
  const header = "/** T. */\nint two(void);\n/** H. */\nint half(void);\n/** @example a.c\nBrews.\n\nMore. */";
  const { pages, entry } = await buildProject({ "a.h": header, ...FILES }, { options: OPTIONS, join: false });
  expect(pages["pages/a-c.md"]).toMatch(/^# a\.c\n\nBrews\.\n\nMore\.\n\n```c\none/);
  expect(pages["a.h.md"]).toContain("**Examples:** [a.c](pages/a-c.md)");
  expect(entry("half").tags).toBeUndefined();
});

test("what a shown comment names is shown, though @cond hides its code", async () => {
  const header = "/** @fn int f(void)\nF. */\n/** @cond */\nint f(void);\n/** G. */\nint g(void);\n/** @endcond */";
  const { entry } = await buildProject({ "a.h": header });
  expect([entry("f").hidden, entry("g").hidden]).toEqual([undefined, true]);
});

test("a comment reaches its struct across an #include that is alone in an #if", async () => {
  const { entry } = await buildProject({ "a.h": '/** S. */\n#ifdef P\n#include "p.h"\n#endif\nstruct s { int x; };' });
  expect(entry("s").summary).toEqual(["S."]);
});

test("raise= puts the included headings deeper", async () => {
  const files = { "part.txt": "# Spades\n\n@section oil Oil" };
  const { text } = await pageOf("# Tools\n\n@include{doc,raise=1} part.txt\n\n# Seeds", files);
  expect(text.match(/^#+/gm)).toEqual(["##", "###", "###", "##"]);
});

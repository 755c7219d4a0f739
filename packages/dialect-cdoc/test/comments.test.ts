// biome-ignore-all lint/suspicious/noTemplateCurlyInString: cdoc marks code in this way
import { expect, test } from "vitest";
import { read } from "./read.js";

/** The Markdown of a comment on a function. */
async function markdownOf(comment, generation) {
  const { page, messages } = await read(`/** ${comment} */\nvoid f(int a, int b);`, { generation });
  return { markdown: page.split("int b)\n```\n")[1].trim(), messages };
}

test.each([
  ["{a {b} c}", "*a {b} c*"],
  ["a {b {c\n\n d} e\n\n\n} f {g}", "a *b {c*\n\n*d} e*\n\nf *g*"],
  ["<fn:f> and \\see{f}, but not <A>f", "[`f`](#f) and [`f`](#f), but not \\<A\\>f"],
  ["{a\n - b\n - c} d", "*a*\n\n- *b*\n- *c* d"],
  ["{see \\see{f}}", "*see [`f`](#f)*"],
  ["\\{a} and {}", "{a} and {}"],
  ["`{` and `a_b`", "`{` and `a_b`"],
  ["\\${a \\le \\b{c}}", "`a ≤ \\b{c}`"],
  ["x \\${\n   if(a)\n\n     b;\n } y", "x\n\n```\nif(a)\n\n  b;\n```\n\ny"],
  ["\\infty \\in \\inner \\Omega \\varphi \\constructor", "∞ ∈ \\\\inner Ω φ \\\\constructor"],
  ["_a_ ~ <a.b> \\*", "\\_a\\_ \\~ \\<a.b\\> \\\\\\*"],
  ["@param a\tTabbed: so.", "- **parameter**: `a` — Tabbed: so."],
  ["@param a, b: Both.", "- **parameter**: `a, b` — Both."],
  ["@return - 1 on failure", "- **return**: - 1 on failure"],
  ["@cf x\n @fixme\n @depend y", "- **fixme**\n- **see also**: x\n- **dependencies**: y"],
  ["a\n * b\n * c\n\n d", "a\n\n- b\n- c\n\nd"],
  ["\n * a\n * - b\n *", "a\n\n- b"],
  ["\n a\n * b", "a\n\n- b"],
])("classic: %j", async (comment, markdown) => {
  expect(await markdownOf(comment, "classic")).toEqual({ markdown, messages: [] });
});

test.each([
  ["_a_b_, (_`c`_) __FILE__ d_", "*a_b*, (*`c`*) \\_\\_FILE\\_\\_ d\\_"],
  ["a~b\\,c `~0 \\` \\times`", "a\u00A0b\u202Fc ``~0 ` ×``"],
  [
    "<T> <a b.c> <a/b> <Ada,\n 1843>",
    "\\<T\\> \\<a b.c\\> [a/b](a/b) [Ada, 1843](https://scholar.google.ca/scholar?q=Ada%2C%201843)",
  ],
  ["[_a_ <b.c>](d_(e)) ![f](g.png) [h]", "[*a* b.c](d_%28e%29) ![f](g.png) \\[h\\]"],
  ["` @return` a@return @nobody", "``  @return `` a@return @nobody"],
  ['\\" a @return `\n \\"  b\n\n \\" c', "```\na @return `\n b\n```\n\n```\nc\n```"],
  ["a\n * b\n *p is c", "a b \\*p is c"],
  [
    "@param b: Two. @param[c] Three. @param[a] One.",
    "- **Parameter**: `a` — One.\n- **Parameter**: `b` — Two.\n- **Parameter**: `c` — Three.",
  ],
  [
    "@author A @throws[E] x @author B @throws[E] y",
    "- **Exceptional return**: `E` — x\n- **Exceptional return**: `E` — y\n- **Author**: A, B",
  ],
])("modern: %j", async (comment, markdown) => {
  expect(await markdownOf(comment, "modern")).toEqual({ markdown, messages: [] });
});

test.each([
  ["classic", "a { b {c}", "a { b *c*", '1:7: warning: "{" is never closed; it is shown as written [unbalanced-brace]'],
  ["classic", "a\n b }", "a b }", '2:4: warning: "}" closes nothing; it is shown as written [unbalanced-brace]'],
  [
    "classic",
    "\\url{a {b}",
    "\\\\url{a *b*",
    '1:5: warning: "\\url{" is never closed; it is shown as written [unclosed-markup]',
  ],
  [
    "classic",
    "a\n @std C89",
    "a",
    '2:2: warning: @std belongs in the preamble; "@std C89" is left out [misplaced-tag]',
  ],
  ["classic", "a\n @allow b", "a", '2:2: warning: @allow takes no text; "b" is left out [misplaced-text]'],
  [
    "classic",
    "\\see{g}",
    "`g`",
    '1:5: warning: the reference to "g" leads nowhere; it is shown without a link [unresolved-reference]',
  ],
  [
    "modern",
    "<tag:f>",
    "`f`",
    '1:5: warning: the reference to "tag:f" leads nowhere; it is shown without a link [unresolved-reference]',
  ],
  [
    "modern",
    "_Bool or _x_",
    "\\_Bool or *x*",
    '1:5: warning: "_" is never closed; it is shown as written [unclosed-markup]',
  ],
  [
    "modern",
    "a `b\n @return `c`",
    "a \\`b\n\n- **Return**: `c`",
    '1:7: warning: "`" is never closed; it is shown as written [unclosed-markup]',
  ],
  [
    "modern",
    "@returns a\n\n b",
    "b",
    '1:5: warning: @returns is not a cdoc tag; "@returns a" is left out (did you mean @return?) [unknown-tag]',
  ],
])("%s fault: %j", async (generation, comment, markdown, message) => {
  expect(await markdownOf(comment, generation)).toEqual({ markdown, messages: [`a.h:${message}`] });
});

test("a run of stray braces gives one warning", async () => {
  const { messages } = await markdownOf("{".repeat(1000), "classic");

  expect(messages).toEqual([expect.stringContaining("as are 999 more in this paragraph")]);
});

test("a comment that is never closed keeps its text", async () => {
  const { page, messages } = await read("/** Last words");

  expect(page).toBe("# a.h\n\nLast words\n");
  expect(messages).toEqual([expect.stringMatching(/^a.h:1:1: .*unclosed-comment/)]);
});

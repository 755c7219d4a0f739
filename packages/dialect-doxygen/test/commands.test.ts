import { expect, test } from "vitest";
import { build, describe } from "./support.js";

test.each([
  ["code words lose closing punctuation", "Use (@c a->b), \\p a/\\p b or @c f(x).", "Use (`a->b`), `a`/`b` or `f(x)`."],
  ["bold and emphasis", "@b One: @a two, @e three", "**One**: *two*, *three*"],
  ["a no-break space before the word", "Use @p\u00A0a", "Use `a`"],
  ["escapes", "\\@c 1\\% \\#g \\\\n", "@c 1% #g \\\\n"],
  ["glued words are no commands", "me@note.org C:\\code '\\n'", "me@note.org C:\\code '\\n'"],
  ["code spans hold no commands", "`@param a` and {@code @c x}", "`@param a` and `@c x`"],
  ["a line break", "one \\n two", "one <br> two"],
  ["maths", "@f$a^2@f$", "$a^2$"],
  ["stars and underscores in names", "a*b*c __FILE__", "a\\*b\\*c \\_\\_FILE\\_\\_"],
  ["a quoted brace opens no group", 'Avoid "@{" and @{upstream}.', 'Avoid "@{" and @{upstream}.'],
  ["calls, hashes and colons link", "g(), #g, ::g", "[`g()`](#g), [`g`](#g), [`g`](#g)"],
  ["types link by either name", "lamp_t tag", "[`lamp_t`](#lamp_t) [`tag`](#lamp_t)"],
  ["fields link", "lamp_t.on tag::on", "[`lamp_t.on`](#lamp_t.on) [`tag::on`](#lamp_t.on)"],
  ["what never links", "%lamp_t %d g h() #include lamp_t.h", "lamp_t %d g `h()` #include lamp_t.h"],
  ["labels", '@ref g "one" @link g two @endlink [three](@ref g)', "[one](#g) [two](#g) [three](#g)"],
  ["lists nest by any indentation", "L:\n-# a\n      - b\n-# c\n@li d", "L:\n\n1. a\n   - b\n2. c\n\n<!-- -->\n\n- d"],
  ["HTML lists", "L:<ul><li>@c a</li><li>b<ol><li>c</li></ol></li></ul>", "L:\n\n- `a`\n- b\n  1. c"],
  ["HTML tables", "<table><tr><th>A<tr><td>@c x</table>", "| A |\n| --- |\n| `x` |"],
  ["a comparison is no quotation", "Is\n>0 or\n# of items", "Is\n\\>0 or\n\\# of items"],
  ["indented code", "Do:\n\nThis:\n\n    x @c y", "Do:\n\nThis:\n\n```\nx @c y\n```"],
  ["a drawing of pre lines", "<pre>+-+</pre>\n<pre>|&lt;|</pre>", "```\n+-+\n|<|\n```"],
  ["verbatim", "@verbatim\n  @c a\n@endverbatim", "```\n@c a\n```"],
  ["hanging text is no code", "@note   One.\n\n        Two.\n\nThree.", "> [!NOTE]\n> One.\n>\n> Two.\n\nThree."],
  ["the brief comes first", "Later.\n@brief First.", "First.\n\nLater."],
  ["internal text", "One. @internal Two. @endinternal Three. @internal Four.", "One.\n\nThree."],
  ["sections", "@section s Title\nSee @ref s.", '#### <a name="s"></a>Title\n\nSee [Title](#s).'],
  ["one see-also list", "@see g, h\n@sa lamp_t", "**See also:** [`g`](#g), `h`, [`lamp_t`](#lamp_t)"],
  [
    "parameters in signature order",
    "@param ... Rest.\n@param[in,out] b - Second.\n@param [in] *a First.",
    "**Parameters**\n\n- `a` (in): First.\n- `b` (in, out): Second.\n- `...`: Rest.",
  ],
  ["parameters that share a text", "@param a,b Both.", "**Parameters**\n\n- `a`, `b`: Both."],
  ["hints for Doxygen's own pages", "A\n@hideinitializer\nB", "A\n\nB"],
  [
    "exceptions and invariants",
    "@throws E if bad\n@invariant Sorted.",
    "**Throws:** E if bad\n\n**Invariant:** Sorted.",
  ],
  ["an access mark", "@private Text.", "Text.\n\n**Access:** private"],
  ["a list of return values", "@return\n  - 0: ok\n  - <0: not", "**Returns**\n\n- 0: ok\n- <0: not"],
])("%s", async (_, comment, expected) => {
  expect(await describe(comment)).toMatchObject({ markdown: expected, warnings: [] });
});

test.each([
  ["A\n`x\ny` #NONE", "A\n`x y` `NONE`", "3 unresolved-reference"],
  ["#window", "`#window`", "1 unresolved-reference"],
  ["A\n@param z Gone.", "A\n\n**Parameters**\n\n- `z`: Gone.", "2 unknown-param"],
  ["A\n@code\nx();", "A\n\n```c\nx();\n```", "2 unclosed-code"],
  ["@copydoc none", "See `none`.", "1 unresolved-copy"],
  ["A @ingroup none", "A", "1 unknown-group"],
  ["A @{", "A", "1 unclosed-group"],
])("warns of %j and keeps the text", async (comment, markdown, warning) => {
  expect(await describe(comment)).toMatchObject({ markdown, warnings: [warning] });
});

test("an unknown command warns once for all files, with its count", async () => {
  const { messages } = await build({ "a.h": "/** @odd A @odd */ int a;", "b.h": "/** @odd B */ int b;" });
  expect(messages).toEqual([expect.stringContaining("@odd is not a known command (3 uses)")]);
});

test("aliases are replaced, but not in code, and not without end", async () => {
  const aliases = { safe: "@par Threads^^", key: "<kbd>\\1</kbd>", loop: "(@loop)" };
  const { markdown } = await describe("@key{Esc} `@key` @loop\n@safe Any.", { aliases });
  expect(markdown).toBe("<kbd>Esc</kbd> `@key` (@loop)\n\n**Threads**\n\nAny.");
});

test.each([
  ["One, e.g. this. Two.", "One, e.g. this."],
  ["@brief One. Two.\n *\n * Three.", "One. Two."],
  ["@warning Not this.\n *\n * This:\n * - not that", "This:"],
  ["@return the size.", "Returns: the size."],
])("the summary of %j", async (comment, summary) => {
  expect((await build(`/** ${comment} */ int f(void);`)).entry("f").summary.join("")).toBe(summary);
});

test("copybrief and copydetails take their parts, from any file", async () => {
  const { entry } = await build({
    "a.h": "/** @copybrief c */ int a(int n);\n/** @copydetails c() */ int b(int n);",
    "b.h": "/** One. Two. @param n N. */ int c(int n);",
  });
  expect(entry("a")).toMatchObject({ body: ["One."], params: undefined });
  expect(entry("b")).toMatchObject({ body: ["Two."], params: [{ name: "n" }] });
});

test("the name of a parameter after @ is no unknown command", async () => {
  const { page, warnings } = await build(
    "/** Fills up to @size bytes.\n * @buffer : where to write\n * @size: its length\n * @return : the count */\nint f(char *buffer, int size);",
  );
  expect(warnings).toEqual([]);
  expect(page).toContain(
    "Fills up to `size` bytes.\n\n**Parameters**\n\n- `buffer`: where to write\n- `size`: its length\n\n**Returns**\n\nthe count",
  );
});

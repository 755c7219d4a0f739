import { expect, describe as group, test } from "vitest";
import { build, describe } from "./support.js";

const reads = (rows) =>
  test.each(rows)("%s", async (_, comment, markdown) => {
    expect(await describe(comment)).toMatchObject({ markdown, warnings: [] });
  });
const entryOf = async (comment) =>
  (await build(`/** ${comment.replaceAll("\n", "\n * ")}\n */ int f(int a);`)).entry("f");
const prose = (...parts) => ({ type: "prose", prose: parts });

group("a command that is only spoken of is text", () => {
  reads(
    [
      ["a subject in quotes", 'Given as "@file", it is read.'],
      ["a subject in a sentence", "Put @name before the @page to use."],
      ["a subject where the line wraps", "Given as\n@file, it is read."],
      ["a block command in quotes", "Only \"@return\" or '-@post' or “@note”."],
      ["a block command within a quotation", 'Write "see @note below" there.'],
      ["code and hiding in quotes", 'Use "@code" or "@internal" or "@cond" here.'],
    ].map(([name, text]) => [name, text, text]),
  );
});

group("hidden text", () => {
  reads([
    ["within a line", "One @cond X two @endcond three.", "One three."],
    ["on lines of its own", "One\n@cond X\ntwo\n@endcond\nthree.", "One\nthree."],
    ["nested", "A @cond b @cond c @endcond d @endcond e", "A e"],
    ["with commands and faults", "A @cond\n@param z #NONE @odd\n@defgroup x X\n@{\n@endcond", "A"],
    ["in a list", "- a @cond b @endcond c\n- d", "- a c\n- d"],
    ["in a parameter", "@param a One @internal two @endinternal three.", "**Parameters**\n\n- `a`: One three."],
    ["first in the comment", "@internal One. @endinternal Two.", "Two."],
  ]);

  test("a parameter keeps its text when a new subject ends the hidden text", async () => {
    const { entry } = await build("/** @fn f\n@param a One. @internal Two.\n@fn g\nG. */ int f(int a); int g(void);");
    expect(entry("f").params).toMatchObject([{ name: "a", body: ["One."] }]);
    expect(entry("g").body).toEqual(["G."]);
  });

  test("text before the end of an earlier @cond", async () => {
    const { page } = await build("/** @cond */\n/** Secret. @endcond */\nint a;\n/** Open. */\nint b;");
    expect(page).toContain("Open.");
    expect(page).not.toContain("Secret");
  });
});

group("lists", () => {
  const code = { type: "code-block", text: "x();", language: "c" };
  test.each([
    ["a command", "L\n-# a\n   @code\n   x();\n   @endcode\n-# b"],
    ["a fence", "L\n1. a\n\n   ```c\n   x();\n   ```\n\n2. b"],
    ["code at the margin", "L\n-# a\n@code\nx();\n@endcode\n-# b"],
    ["HTML", "L<ol><li>a @code x(); @endcode</li>\n\n<li>b</li></ol>"],
  ])("hold code: %s", async (_, comment) => {
    const items = [[prose("a"), code], [prose("b")]];
    expect((await entryOf(comment)).body).toEqual([prose("L"), { type: "list", ordered: true, items }]);
  });

  test("hold a callout that is indented under an item", async () => {
    const [, list] = (await entryOf("L\n-# a\n   @note n\n-# b")).body;
    expect(list.items).toEqual([[prose("a"), { type: "callout", kind: "note", blocks: [prose("n")] }], [prose("b")]]);
  });

  test("keep their first number", async () => {
    expect((await entryOf("L\n\n0. a\n1. b")).body[1]).toMatchObject({ start: 0, items: [[prose("a")], [prose("b")]] });
  });

  test("stay with the command that leads them in", async () => {
    const { body, returns } = await entryOf("L\n@return One of:\n\n- a\n\n- b\n\nMore.");
    expect(returns[0].body).toMatchObject([prose("One of:"), { items: [[prose("a")], [prose("b")]] }]);
    expect(body).toEqual([prose("L"), prose("More.")]);
  });

  test("text stays below a callout that is below the parameters", async () => {
    expect((await describe("A\n@return R\n@note N\n\nAfter.")).markdown).toMatch(/> N\n\nAfter\.$/);
  });
});

group("links", () => {
  reads([
    [
      "a definition below its use",
      "[a][x], [X][] and [x]\n\n[x]: http://e.org/ 'T'",
      "[a](http://e.org/), [X](http://e.org/) and [x](http://e.org/)",
    ],
    ["a definition of a reference", "See [x].\n\n[x]: @ref g", "See [x](#g)."],
    ["a definition in code", "[x]\n@verbatim\n[x]: a/b\n@endverbatim", "[x]\n\n```\n[x]: a/b\n```"],
    ["what only looks like a definition", "A\n\n[0]: first", "A\n\n\\[0]: first"],
    ["an address with a space", "[a](<http://e.org/b c>)", "[a](http://e.org/b%20c)"],
    ["a picture in a link", "[![a](http://e.org/a.png)](http://e.org/)", "[![a](http://e.org/a.png)](http://e.org/)"],
    ["markup in an HTML link", "<a class='x' href='http://e.org/'>@c a</a>", "[`a`](http://e.org/)"],
    ["an address in emphasis", "**http://e.org/a**", "**<http://e.org/a>**"],
    ["brackets after a name", '@ref g(void) "one" #g(int, char *)', "[one](#g) [`g(int, char *)`](#g)"],
    ["a sign before a value", "@retval -#g Bad.", "**Returns**\n\n- -[`g`](#g): Bad."],
    ["a heading's id", "A\n\n## Title {#t}\n\nSee @ref t.", 'A\n\n#### <a name="t"></a>Title\n\nSee [Title](#t).'],
    [
      "an underlined heading's id",
      "A\n\nTitle {#t}\n-----\nSee @ref t.",
      'A\n\n#### <a name="t"></a>Title\n\nSee [Title](#t).',
    ],
  ]);

  test("a definition serves no other comment", async () => {
    const { page } = await build("/** [a][x]\n\n[x]: http://e.org/ */ int a;\n/** [b][x] */ int b;");
    expect(page).toContain("[b][x]");
    expect(page).not.toContain("[x]:");
  });

  test("no string holds code or an address", async () => {
    const { body } = await entryOf("`a_b` a_b@e.org www.e.org/a_b svn://e/a_b <a_b@e.org> [a_b](a_b.md) %a_b");
    expect(
      body
        .filter((part) => typeof part === "string")
        .join("")
        .trim(),
    ).toBe("");
  });
});

group("words and lines", () => {
  reads([
    ["a word ends with its cell", "A|B\n-|-\n@c x|`a|b`", "| A | B |\n| --- | --- |\n| `x` | `a\\|b` |"],
    ["a table keeps its alignment", "|A|B|\n|-:|-|\n|@c x|y|", "| A | B |\n|-:|-|\n| `x` | y |"],
    ["a row keeps its extra cells", "|A|\n|-|\n|x|y|", "| A |  |\n| --- | --- |\n| x | y |"],
    ["a word ends with its emphasis", "**@c a**, _see @c b_ and @c char*", "**`a`**, _see `b`_ and `char*`"],
    ["underscores in names", "__func__ _RING_H_ _a_b_", "\\_\\_func\\_\\_ \\_RING_H\\_ _a_b_"],
    ["a break at a line's end", 'a\\n\nb "c\\n"\nends in \\r\\n', 'a<br>\nb "c\\n"\nends in \\r\\n'],
    ["quotations", 'A\n\n> "b"\n> 3 more\n\n>c', 'A\n\n> "b"\n> 3 more\n\n>c'],
    ["a number that is returned", "@return 0.", "**Returns**\n\n0\\."],
    ["a number and a sentence", "@return 0. It never fails.", "**Returns**\n\n0\\. It never fails."],
    ["a comparison after a command", "@return > 0 if so", "**Returns**\n\n\\> 0 if so"],
  ]);

  test.each(["Up to St\\. Giles. More.", "Up to St.\\ Giles. More."])(
    "%j has one sentence for its summary",
    async (text) => {
      expect((await build(`/** ${text} */ int f(void);`)).page).toContain("| Up to St. Giles. |");
    },
  );

  test.each([
    ["@f[\n  a % b\n  \\|c\\|\n@f]", "a % b\n\\|c\\|"],
    ["@f{align}{ a &= b @f}", "\\begin{align}\na &= b\n\\end{align}"],
  ])("the formula %j stays whole", async (comment, tex) => {
    expect((await entryOf(comment)).body).toEqual([{ type: "math", tex, display: true }]);
  });
});

group("copied text stands where its command stands", () => {
  reads([
    ["in a sentence", "Now: @copybrief g Then.", "Now: G. Then."],
    ["in an item", "- a: @copydoc g\n- b", "- a: G.\n- b"],
    ["in a parameter", "@param a Once. @copybrief g", "**Parameters**\n\n- `a`: Once. G."],
    ["in a cell", "|A|\n|-|\n|@copybrief g|", "| A |\n| --- |\n| G. |"],
    ["on a line of its own", "@param a A.\n@copydoc g", "G.\n\n**Parameters**\n\n- `a`: A."],
  ]);

  test("brackets choose the function, whose name stays a word", async () => {
    const { page } = await build({
      "a.h": "/** A type. */ struct gauge { int a; };",
      "b.h": "/** Reads the gauge. */ int gauge(void);",
      "c.h": "/** Today: @copybrief gauge() */ int today(void);",
    });
    expect(page).toContain("\n\nToday: Reads the gauge.\n");
  });
});

test.each([
  "[a]: ",
  "[a][",
  "[a](",
  '"a @note ',
  "@cond ",
  "@cond @cond @endcond ",
  "@internal ",
  "<ul><li>",
  "<table>",
  "<table><td></table",
  "<a href=x>",
  "<h1>",
  "<pre>",
  "@f$ @f[",
  "@link a ",
  '@ref a "',
  "a|",
  "\n|a|\n|-|",
  "\n- a\n@code\n@endcode",
  "\n~~~~a\n~~~",
  "\n> 0",
  "@param a - ",
  "@par ",
  "@see - ",
  "_a",
  "__a ",
  "a.",
  "a@",
  "a()",
  "@c *",
  "www.",
  "\n# a ",
  "-",
  "- ",
  "@name a ",
  "\\n",
  "\n\n    a",
  "@li ",
])("a long run of %j takes linear time", async (run) => {
  // No clock: at this size quadratic time would not end within the limit of a test.
  const { page } = await build(`/** Still here. */ int b;\n/** a ${run.repeat(40_000)} */ int a;`);
  expect(page).toContain("Still here.");
});

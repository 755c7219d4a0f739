import { expect, test } from "vitest";
import { build, describe } from "./support.js";

const FENCE = "```";

test.each([
  ["a label", "Text.\n@side_effects Many.", "Text.\n\n**Side effects:** Many."],
  ["a label that opens the comment", "@purpose Fun.", "**Purpose:** Fun."],
  [
    "keys",
    "Text.\n@options[init_macro] INIT\n@options[version] V",
    "Text.\n\n**Options**\n\n- init macro: INIT\n- version: V",
  ],
  ["a flag", "Text.\n\n@experimental", "Text.\n\n**Marked as:** experimental"],
  ["a heading", "Text.\n\n@usage\n\nCall it.", "Text.\n\n**Usage**\n\nCall it."],
])("a project's own command as %s", async (_, comment, markdown) => {
  expect(await describe(comment)).toMatchObject({ markdown, warnings: [expect.stringContaining("unknown-command")] });
});

test.each([
  ["a word for the kind of code", "@macro\n\nText.", "Text."],
  ["thread safety", "Text.\n\\threadsafety None.", "Text.\n\n**Thread safety:** None."],
  ["a variant of a command", "@Description Text.\n@params a One.", "Text.\n\n**Parameters**\n\n- `a`: One."],
  ["a type in a line", "The class. @type lamp_t", "The class. ([`lamp_t`](#lamp_t))"],
  ["an owner", "Text.\n@memberof lamp_t", "Text.\n\n**Member of:** [`lamp_t`](#lamp_t)"],
  ["languages", "\\~french Ouvre.\n\\~english Opens.\n\\~german Auf.\n\\~\nAll.", "Opens.\nAll."],
  ["one other language", "\\~french Ouvre. \\~german Auf.", "Ouvre."],
  ["an escaped tilde", "About \\~5.", "About \\~5."],
  [
    "backticks before a fence",
    `Put ${FENCE} so:\n${FENCE}\nx;\n${FENCE}`,
    `Put \\\`\\\`\\\` so:\n\n${FENCE}\nx;\n${FENCE}`,
  ],
  ["a heading in small letters", "Text.\n\n# iOS notes\n\nMore.", "Text.\n\n#### iOS notes\n\nMore."],
  ["a count", "Text.\n\n# of packets\n\nMore.", "Text.\n\n\\# of packets\n\nMore."],
  ["tabs", "So:\n-\tone\n-\ttwo", "So:\n\n- one\n- two"],
])("%s", async (_, comment, markdown) => {
  expect(await describe(comment)).toMatchObject({ markdown, warnings: [] });
});

test.each([
  ["in an HTML list", "<dl><dt>A</dt><dd>One.\n\n@deprecated Old.\n</dd><dt>B</dt></dl>", undefined],
  ["under an item", "- A\n  @deprecated Old.\n- B", undefined],
  ["on an item's line", "- A: @deprecated Old.\n- B", undefined],
  ["under a parameter's item", "@param a One of:\n  - A\n    @deprecated Old.\n  - B", undefined],
  ["after a list", "- A\n- B\n@deprecated Old.", true],
  ["after a parameter's list", "@param a One of:\n  - A\n  - B\n@deprecated Old.", true],
])("a deprecation %s", async (_, comment, deprecated) => {
  const { entry, page } = await build(`/**\n * ${comment.replaceAll("\n", "\n * ")}\n */ int f(int a);`);
  expect(entry("f").deprecated).toBe(deprecated);
  expect(page).toContain("Old.");
});

test("a dead @see warns only for a name in the library's own style", async () => {
  const sees = ["oven_shutt()", "`OVEN_MAXX`", "memcpy(), pthread_join", "any oven_book", "oven_open"];
  const { messages } = await build(`/** Opens.\n${sees.map((see) => `@see ${see}\n`).join("")}*/ int oven_open(void);`);
  expect(messages.map((message) => /"(\w+)" leads nowhere/.exec(message)?.[1])).toEqual(["oven_shutt", "OVEN_MAXX"]);
});

test("without a margin, the lines of preformatted text keep their stars", async () => {
  const { page } = await build(
    "/*!\n  Draws.\n  <pre>\n  *   a\n  **  b\n  *** c\n  *   d\n  **  e\n  </pre>\n*/ int f;",
  );
  expect(page).toContain("*   a\n**  b\n*** c\n");
});

test("the option `language` chooses among a comment's languages", async () => {
  expect((await describe("\\~english Opens. \\~french Ouvre.", { language: "French" })).markdown).toBe("Ouvre.");
});

test.each(["task. h\n * @code\n * void f(void);\n * @endcode", "task.h"])("%j is no summary", async (opening) => {
  const { entry } = await build(`/**\n * ${opening}\n * Waits. Then ends.\n */ void f(void);`);
  expect(entry("f").summary).toEqual(["Waits."]);
});

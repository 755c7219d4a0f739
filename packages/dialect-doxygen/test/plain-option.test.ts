import { expect, test } from "vitest";
import { build } from "./support.js";

const PLAIN = { plain: true };

test("plain comments and bare declarations count only with the option", async () => {
  const header = "/** One. */\nint a(void);\n\n/* Two *p. */\nint b(void);\n\nint c(void);";
  const { entries, page } = await build(header, PLAIN);
  expect(entries.map(({ name }) => name)).toEqual(["a", "b", "c"]);
  expect(page).toContain("Two \\*p.");
  expect((await build(header, { plain: false })).entries.map(({ name }) => name)).toEqual(["a"]);
});

test("a marked comment holds only its own place", async () => {
  const { page } = await build(
    "/* Dropped. */\n/** Above. */\nint a; // Beside.\n\n// Over.\nint b; /**< Own. */ // Gone.",
    PLAIN,
  );
  for (const words of ["Above.", "Beside.", "Over.", "Own."]) expect(page).toContain(words);
  expect(page).not.toMatch(/Dropped|Gone/);
});

test("banners are subheadings outside groups, even if they open as marked comments", async () => {
  const { entry } = await build(
    "/// Setup ///\n\nint a;\n\n/** @defgroup g G\n@{ */\n/* ==== Inner ==== */\nint b;\n/** @} */",
    PLAIN,
  );
  expect(entry("a")).toMatchObject({ subheading: "Setup", undocumented: true });
  expect([entry("b").subheading, entry("b").groups]).toEqual([undefined, ["g"]]);
});

test("labels are read in a marked comment that holds no command, and its Markdown stays", async () => {
  const labelled = "/** Signs **it**.\n *\n * Returns: one\n * In: key: the key */\nint a(int key);";
  const { entry, page } = await build(`${labelled}\n${labelled.replace("a(", "b(").replace("Signs", "@brief")}`, PLAIN);
  expect(entry("a")).toMatchObject({ params: [{ name: "key", direction: "in" }], returns: [{ body: ["one"] }] });
  expect(page).toContain("Signs **it**.");
  expect(entry("b").params).toBeUndefined();
});

test("what the author hides stays hidden, and so does an implementation part", async () => {
  const { page } = await build(
    "/** @internal */\nint a;\n/** @cond */\n\n/* Free. */\n\n// B.\nint b;\n/** @endcond */\nint shown;\n#ifdef A_IMPL\n/** C. */\nint c;\n#endif",
    PLAIN,
  );
  expect(page.match(/int \w+;|Free/g)).toEqual(["int shown;"]);
});

test("the option is checked beside the dialect's own", async () => {
  await expect(build("", { plain: "yes" })).rejects.toThrow("options.plain: must be true or false");
  await expect(build("", { plane: true })).rejects.toThrow('did you mean "plain"?');
  await expect(build("", { plain: true, aliases: 1 })).rejects.toThrow("options.aliases: must be");
});

test("a marked comment that opens with `name() :` describes that name", async () => {
  const { entry } = await build(
    "/*! size() : Counts. */\n#define UNKNOWN 0\nint size(void);\n\n/** free\n * Ends. */\nint free(void);",
    PLAIN,
  );
  expect([entry("size").body, entry("free").body, entry("UNKNOWN").undocumented]).toEqual([
    ["Counts."],
    ["Ends."],
    true,
  ]);
});

const bodies = async (header, options = PLAIN) =>
  (await build(header, options)).entries.map(
    ({ kind, body }) => `${kind}: ${JSON.stringify(body).match(/\b[A-Z]\w+/g)}`,
  );

test.each([
  ["/** Intro. */\n\n/* Own. */\n#define A 1", ["file: Intro", "macro: Own"]],
  ["/** Intro. */\n\n/** More. */\n\n/** Own. */\nint a;", ["file: Intro,More", "variable: Own"]],
  ["/** One. */\nint a;\n\n/** Free. */\n\n// Own.\nint b;", ["variable: One", "text: Free", "variable: Own"]],
  ["/** @file\nTop. */\n\n/** Free. */\n\n/* Own. */\nint a;", ["file: Top", "text: Free", "variable: Own"]],
  ["/** Far. */\n\nint a;\n/* Below. */", ["variable: Far,Below"]],
  ["/** Far. */\n\n// NOLINT\nint a;", ["variable: Far"]],
  ["/** Near. */\n/* Held. */\nint a;", ["variable: Near"]],
  ["/** Far.\n@param n it */\n\n/* Own. */\nint a(int n);", ["function: Far,Own"]],
  ["//! Brief.\n\n//! Details.\nint a;", ["variable: Brief,Details"]],
])("a marked comment that stands apart yields to one that touches: %j", async (header, expected) => {
  expect(await bodies(header)).toEqual(expected);
});

test("without the option, a marked comment describes the next declaration from afar", async () => {
  expect(await bodies("/** Intro. */\n\n/* Own. */\n#define A 1", {})).toEqual(["macro: Intro"]);
});

test("a detached comment that opens with a Markdown heading is a subheading", async () => {
  const { entry, page } = await build(
    "/** # Lamps */\n\n/** A. */\nint a;\n\n/**\n * ## Lighting\n *\n * Needs *oil*.\n */\n\n/** B. */\nint b;\n\n/** # Use\n * Text. */\nint c;",
    PLAIN,
  );
  expect(["a", "b", "c"].map((name) => entry(name).subheading)).toEqual([undefined, "Lighting", "Lighting"]);
  expect(page).toMatch(/## Lighting\n\nNeeds \*oil\*\.\n\n### `b`/);
});

test("a marked comment that opens with the name of another macro describes that one", async () => {
  const { entry } = await build("/*! LAMP_SMALL :\n * Saves room. */\n#define WICKS 1\n#define LAMP_SMALL 0", PLAIN);
  expect([entry("LAMP_SMALL").undocumented, entry("WICKS").undocumented]).toEqual([undefined, true]);
});

test("an ordinary word does not link to a struct that nothing describes", async () => {
  const { page } = await build("struct file;\ntypedef int Lamp;\n/** Opens a file for a Lamp. */\nint f(void);", PLAIN);
  expect(page).toContain("Opens a file for a [`Lamp`](#lamp).");
});

test("a part for C++ alone warns only if it has a marked comment", async () => {
  const header = (comment) =>
    `/** F. */\nint f(void);\n#ifdef __cplusplus\nnamespace n {\n${comment}int g();\n}\n#endif\n`;
  expect((await build(header(""))).warnings).toEqual([]);
  expect((await build(header("/** G. */\n"))).warnings).toEqual(["4 cpp-source"]);
});

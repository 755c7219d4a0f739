import { describe, expect, test } from "vitest";
import { build, words } from "./support.js";

const FIRST = "int first(void);\n\n";
const declare = (names) =>
  names
    .split(" ")
    .map((name) => `int ${name}(int n);\n`)
    .join("");

async function pageOf(text) {
  const { files } = await build(text);
  return files
    .at(-1)
    .content.split("\n")
    .filter((line) => line !== "" && !/^(?:\||```|int |<!--)/.test(line));
}

describe("a comment over a run", () => {
  test.each([
    ["These put it away.", "put_jar stow_tin"],
    ["Helper functions that need no lock.", "put_jar stow_tin"],
    ["Get or set the speed of the wheel.", "mill_get_speed mill_set_speed"],
    ["mill_a() and mill_b() may block.", "mill_a mill_b"],
    ["Scales the samples.", "mix_u8 mix_s16"],
    ["Returns NULL if it is not built in.", "lib_zip_version lib_tar_version lib_arc_version"],
  ])("%j heads %s", async (comment, names) => {
    const { entry } = await build(`${FIRST}/* ${comment} */\n${declare(names)}\nint last(void);`);
    for (const name of names.split(" ")) {
      expect(words(entry(name).groupText).replaceAll("()", "")).toBe(comment.replaceAll("()", ""));
      expect([entry(name).body, entry(name).undocumented]).toEqual([undefined, undefined]);
    }
    expect(entry("last").groupText).toBeUndefined();
  });

  test.each([
    ["Starts the motor.", "pump_start filter_replace"],
    ["Turns the motor on.", "pump_start pump_stop"],
    ["Reads the rate.", "mill_speed_get mill_speed_set mill_speed_reset"],
    ["Gives the zip version.", "lib_zip_version lib_tar_version lib_arc_version"],
    ["Finds an item, in any case.", "get_item get_item_exactly"],
    ["This one is obsolete.", "mix_u8 mix_s16"],
    ["Sets the flags of the file.", "a_mode a_size"],
  ])("%j describes only the first of %s", async (comment, names) => {
    const { entry } = await build(`${FIRST}/* ${comment} */\n${declare(names)}`);
    const [first, ...others] = names.split(" ").map(entry);
    expect(words(first.body)).toBe(comment);
    for (const { body, groupText, undocumented } of others)
      expect([body, groupText, undocumented]).toEqual([undefined, undefined, true]);
  });

  test("from below, or one blank line above", async () => {
    const { entry } = await build(
      `/* One. */\n${FIRST}${declare("a b")}/* These come first. */\n\n/* Both come last. */\n\n${declare("c d")}`,
    );
    expect(["a", "b", "c", "d"].map((name) => words(entry(name).groupText))).toEqual([
      "These come first.",
      "These come first.",
      "Both come last.",
      "Both come last.",
    ]);
  });
});

test("a group is shown once and in source order, and free text where it stands", async () => {
  const header = `${FIRST}/* These stow it. */\n${declare("b")}#define A(n) b(n)\n\n/* Mind the mice. */\n\n\n${declare("z")}`;
  expect(await pageOf(header)).toEqual([
    "# a.h",
    "## Functions",
    "### `first`",
    "### `b`, `A`",
    "These stow it.",
    "#### `b`",
    "#### `A`",
    "#define A(n) b(n)",
    "### Note",
    "Mind the mice.",
    "### `z`",
  ]);
});

test("a group of fields is one item of the list", async () => {
  const lines = await pageOf("struct s {\n/* next/prev walk the list. */\nvoid *next;\nvoid *prev;\n};");
  expect(lines.filter((line) => /^ *- /.test(line)).map((line) => line.replace(/<.*>/, ""))).toEqual([
    "- next/prev walk the list.",
    "  - `void *next`",
    "  - `void *prev`",
  ]);
});

describe("a function that is described away from its declaration", () => {
  const header = (type) =>
    `/* === Files === */\n\n/*\nint open_it(${type} path);\n\n  Opens it.\n*/\n\nint a(void);\n\n/* === Hacks === */\n\nint open_it(long);`;

  test("stands there, with the names given there", async () => {
    const { entry } = await build(FIRST + header("long"));
    expect(entry("open_it")).toMatchObject({
      subheading: "Files",
      declaration: "int open_it(long path);",
      declaredParams: ["path"],
    });
  });

  test("keeps its own types if the comment's differ", async () => {
    expect((await build(FIRST + header("short"))).entry("open_it").declaration).toBe("int open_it(long);");
  });
});

test("a word beside an unnamed parameter is its name", async () => {
  const { entry } = await build("int move(struct barn * /* from */, int /* bales */);");
  expect(entry("move")).toMatchObject({ declaration: "int move(struct barn *from, int bales);", params: undefined });
});

test("Natural Docs names its subject across a typedef, and links", async () => {
  const { entry, texts } = await build(
    "/* Function: ring\n\n   See <set> and <gone>. */\ntypedef int bell;\nint ring(bell b);\n\nint set(void);",
  );
  expect(texts.bell).toBe("");
  expect(
    entry("ring")
      .body.filter(({ entryId }) => entryId)
      .map(({ name }) => name),
  ).toEqual(["set"]);
});

test.each([
  "/** @internal Secret. */\nint a;",
  "int a; // @internal Secret.",
  "/** @cond */\n/* Secret. */\nint a;\n/** @endcond */",
  "/// \\cond X\n/// \\cond\n/// \\endcond\n/* Secret. */\nint a;\n/// \\endcond",
  "/* These are secret.\n * @private\n */\nint a;",
])("%j hides", async (source) => {
  const { texts, entry } = await build(`${FIRST}${source}\n\n/* Open.\n * @internal Secret. */\nint b;`);
  expect(texts).toEqual({ first: "", b: "Open." });
  expect(entry("b").comment).toBe("Open.");
});

test("a parameter called cond hides nothing", async () => {
  const { texts } = await build("/* Waits until\n * @cond is true.\n * @cond: the test */\nint a(int cond);\n\nint b;");
  expect(Object.keys(texts)).toEqual(["a", "b"]);
});

test.each(["Minimum and maximum weight.", "Sets the scale up.\n JAR_MIN_GRAMS: empty\n JAR_MAX_GRAMS: full"])(
  "%j is about both limits",
  async (comment) => {
    const { entry } = await build(`${FIRST}/* ${comment} */\n#define JAR_MIN_GRAMS 1\n#define JAR_MAX_GRAMS 9`);
    expect(words(entry("JAR_MAX_GRAMS").groupText)).toContain(comment.split("\n")[0]);
  },
);

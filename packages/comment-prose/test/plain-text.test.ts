import { describe, expect, test } from "vitest";
import { readPlainText, readTitle, unframe, withoutLicence, withoutToolLines } from "../src/index.js";

/** Code in «», links in <>, references in {}. */
function showPiece(piece) {
  if (typeof piece === "string") return piece;
  if (piece.type === "code") return `«${piece.text}»`;
  if (piece.type === "link") return `<${piece.url}>`;
  if (piece.type === "ref") return `{${piece.name}}`;
  return piece.type === "emphasis" ? `**${showProse(piece.content)}**` : piece.text;
}
const showProse = (prose) => prose.map(showPiece).join("");

function show(block) {
  if (block.type === "prose") return showProse(block.prose);
  if (block.type === "code-block") return { code: block.text };
  if (block.type === "list") return { [block.start ?? "-"]: block.items.map((item) => item.map(show)) };
  return { [block.title ?? block.kind]: block.blocks.map(show) };
}
const body = (text, subject) => readPlainText(text, subject).body.map(show);

describe("words", () => {
  test.each([
    "*p, 2*n*k, a_b_c, __x__, <T>, [i](j), &amp;, \\n, ~~x~~, a | b",
    "# of beads",
    "> 0 on success",
    "a lone ` backtick",
    "the `first' and the `second'",
  ])("%s stays as typed", (text) => {
    expect(body(text)).toEqual([text]);
    expect(readPlainText(text).body[0].prose.filter((part) => typeof part === "string")).toEqual([]);
  });

  test("backticks, addresses and calls are markup", () => {
    expect(body("Use `a b` (https://example.com/a_b). See open() and m.f().")).toEqual([
      "Use «a b» (<https://example.com/a_b>). See {open} and {m.f}.",
    ]);
  });

  test("only a word that is not ordinary may link", () => {
    const [{ prose }] = readPlainText("A loom has a loom_t, a Loom, a bigLoom and a utf8.").body;
    expect(prose.filter(({ noLink }) => !noLink).map(({ text }) => text)).toEqual(["loom_t", "bigLoom", "utf8"]);
  });

  test("a parameter is code if it is not ordinary, or in quotes", () => {
    const subject = { name: "fill", params: ["max_len", "to"] };
    expect(body("fill() writes max_len bytes to 'to', not 'from'.", subject)).toEqual([
      "«fill()» writes «max_len» bytes to '«to»', not 'from'.",
    ]);
  });

  test("the summary is the first sentence, or else that of the return value", () => {
    expect(showProse(readPlainText("Opens a_file, e.g. a log. Then waits.").summary)).toBe("Opens a_file, e.g. a log.");
    expect(showProse(readPlainText("Returns: zero. Always.").summary)).toBe("Returns: zero.");
  });
});

describe("blocks", () => {
  test.each([
    [
      "an indented first line",
      "  One\ntwo.\n\n  Three\nfour.\n\n  It ends here.",
      ["One two.", "Three four.", "It ends here."],
    ],
    ["hanging text", "One\n    two.", ["One two."]],
    ["code after a colon", "So:\n  f(  1 );\nDone.", ["So:", { code: "f(  1 );" }, "Done."]],
    ["code after a blank line", "So.\n\n    a\n\n      b\n\nDone.", ["So.", { code: "a\n\n  b" }, "Done."]],
    ["a table", "Sizes\na    1\nbb   2\nDone.", ["Sizes", { code: "a    1\nbb   2" }, "Done."]],
    ["a table with dashes", "long - a\nab   - b\nDone.", [{ code: "long - a\nab   - b" }, "Done."]],
    [
      "code that is not indented",
      "So.\n\n// A\nT t;\nf(&t);\n\ng();\n\nDone.",
      ["So.", { code: "// A\nT t;\nf(&t);\n\ng();" }, "Done."],
    ],
    ["a word broken at its hyphen", "A single-\nfile pre-\nand post-pass.", ["A single-file pre- and post-pass."]],
    [
      "a short line without a stop",
      "Version\nMajor is the top nibble of it",
      ["Version", "Major is the top nibble of it"],
    ],
    ["an unknown label on its own line", "Opens.\nError codes:\n  E_IO", ["Opens.", "Error codes:", { code: "E_IO" }]],
    ["a drawing", "+--+\n|ab|\n+--+", [{ code: "+--+\n|ab|\n+--+" }]],
    ["a fence", "```c\nNote: *p\n```", [{ code: "Note: *p" }]],
    ["a list under text", "Mind\n- a,\n  b.\n* c.\nDone.", ["Mind", { "-": [["a, b."], ["c."]] }, "Done."]],
    ["nested lists", "1) a\n   - b\n\n2) c", [{ 1: [["a", { "-": [["b"]] }], ["c"]] }]],
    ["numbers that skip", "1. a\n4. b", [{ 1: [["a"]] }, { 4: [["b"]] }]],
    ["a number that ends a sentence", "It is at most\n64. No more.", ["It is at most 64. No more."]],
    ["an underlined line", "Intro.\n\nUSAGE\n=====\n    Call it.", ["Intro.", "**USAGE**", "Call it."]],
  ])("%s", (_, text, expected) => expect(body(text)).toEqual(expected));
});

describe("labels", () => {
  const params = (text, names) =>
    readPlainText(text, { params: names }).params.map(({ name, direction, body }) => [
      name,
      direction,
      ...body.map(show),
    ]);

  test("parameters have their direction, and hanging lines", () => {
    const text = "ARGS: a: one\n      out: two\nIn/Out: b - three,\n          four\n@param[in] c five";
    expect(params(text, ["a", "out", "b", "c"])).toEqual([
      ["a", undefined, "one"],
      ["out", undefined, "two"],
      ["b", "in,out", "three, four"],
      ["c", "in", "five"],
    ]);
  });

  test("what names no parameter stays as text", () => {
    expect(body("Args: a: one\n      z: two", { params: ["a"] })).toEqual(["z: two"]);
    expect(body("Args: z: two\nSeason: autumn.\nReturns zero.")).toEqual([
      "Args: z: two Season: autumn. Returns zero.",
    ]);
  });

  test("a return value runs to a blank line, and may list values", () => {
    const { returns, body } = readPlainText("Returns: 1: found,\n            at last\n         0: not\n\nMore.");
    expect(returns.map(({ value, body }) => [showProse(value), ...body.map(show)])).toEqual([
      ["«1»", "found, at last"],
      ["«0»", "not"],
    ]);
    expect(body.map(show)).toEqual(["More."]);
  });

  test("callouts stay in place, and some words are dropped", () => {
    const text = "DESCRIPTION\n    One.\nnote: Two\nthree.\nWarning: Four.\n\n@brief Five.\nDeprecated: Six.";
    expect(body(text)).toEqual([
      "One.",
      { note: ["Two three."] },
      { warning: ["Four."] },
      "Five.",
      { Deprecated: ["Six."] },
    ]);
    expect(readPlainText(text).deprecated).toBe(true);
  });
});

test.each([
  ["Getting aboard", "Getting aboard", ""],
  ["One two three four five six", undefined],
  ["Gets aboard.", undefined],
  ["Two\nLines", undefined],
  ["==== One two three four five six ====", "One two three four five six", ""],
  ["/// Under way ///", "Under way", ""],
  ["-----\n Signals:\n-----\n All are loud.", "Signals", "All are loud."],
  ["*******\n  Boxed  *\n*******", "Boxed", ""],
  ["*****\nTakes the fare.\n*****", undefined],
  ["*****\nTakes the fare\nfrom one passenger.\n*****", undefined],
])("the title of %j is %j", (text, title, rest) => {
  expect(readTitle(unframe(text))).toEqual(title && { title, rest });
});

test("a licence goes with its clauses, and other paragraphs stay", () => {
  const text = "Counts.\n\nCopyright 2020\n\nPermission is granted if:\n\n1. This.\n\n2. That.\n\nUsage.\n\n1. Call.";
  expect(withoutLicence(text)).toBe("Counts.\n\nUsage.\n\n1. Call.");
});

test("a file's headline stays, though the copyright line touches it", () => {
  expect(withoutLicence("ring.h - Ring buffers\nCopyright 2020\nSome Author")).toBe("ring.h - Ring buffers");
});

test("lines for tools and reminders go", () => {
  const text = "-*- c -*-\nOne.\nTODO: ask\n  again\nTwo.\n\nFIXME this\nAnd that.\n\nNOLINT\nThree.\nvim: ts=4";
  expect(withoutToolLines(text)).toBe("One.\nTwo.\n\n\nThree.");
});

test("lines that only place an ordinary comment in Doxygen's groups are dropped", () => {
  expect(withoutToolLines("Sets the owner.\n\n\\page setOwner setOwner\n\\ingroup Lists")).toBe("Sets the owner.");
});

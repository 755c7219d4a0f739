import { expect, test } from "vitest";
import { pageAsWritten, textAsWritten, withSubheadings } from "../src/subpaths/plugin.js";
import { firstSentence } from "../src/subpaths/prose.js";

test.each([
  ["Adds one.\nNever fails.", "Adds one."],
  ["Since 1.2, e.g. Linux, in `a. B`. More.", "Since 1.2, e.g. Linux, in `a. B`."],
  ["See [the manual. Part two](a.md) first.", "See [the manual. Part two](a.md) first."],
  ["**Careful. Very** slow.", "**Careful. Very** slow."],
  ["Title\n=====\n\n- item\n\n| a |\n| - |\n\n```\ncode\n```\nText.\n\nMore.", "Text."],
  ["## Only a heading", undefined],
])("the first sentence of %j", (markdown, sentence) => {
  expect(firstSentence(markdown)?.[0]).toBe(sentence);
});

test("a body keeps its heading, unless that is only the entry's name", () => {
  expect(textAsWritten("## `add()`\nAdds.", "add").body).toEqual(["Adds."]);
  expect(textAsWritten("## Adding\nAdds.", "add").body).toEqual(["## Adding\nAdds."]);
  expect(textAsWritten("## add<br>", "add").body).toEqual(["## add<br>"]);
});

test("a heading without code leads the declarations below it, up to the next of its level or the file's end", () => {
  const entry = (comment, declaration?, file = "a.h") => ({ kind: "text", comment, declaration, location: { file } });
  const entries = withSubheadings([
    entry("# Title"),
    entry("First.", "int a;"),
    entry("## Empty"),
    entry("## *Types*\nAll opaque."),
    entry("### b", "int b;"),
    entry("## c", "int c;"),
    entry("## Last"),
    entry("Elsewhere.", "int d;", "b.h"),
  ]);

  expect(entries.filter(({ kind }) => kind === "subheading")).toMatchObject([
    { title: "Types", body: ["All opaque."] },
  ]);
  expect(entries.filter(({ subheading }) => subheading)).toMatchObject([
    { declaration: "int b;", subheading: "Types" },
  ]);
});

test.each([
  [["# The *bus*", "Moves bytes. Fast."], "The bus", ["Moves bytes."]],
  [["Moves bytes."], "bus", ["Moves bytes."]],
  [["    # code"], "bus", undefined],
])("the title and summary of a page of %j", (comments, title, summary) => {
  const location = { file: "src/bus.h", line: 1 };
  const entries = comments.map((comment) => ({ id: comment, kind: "text", location, ...textAsWritten(comment) }));

  expect(pageAsWritten("src/bus", entries)).toMatchObject({ title, summary, source: "src/bus.h" });
});

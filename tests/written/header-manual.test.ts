import manual from "@docgenrc/dialect-header-manual";
import { expect, test } from "vitest";
import { join } from "./support.js";

const CODE = "\n#include <stddef.h>\n\nvoid sand_flip(void);\n\nint sand_left(int unit);\n\nint sand_gone(int unit);\n";

const textsOf = async (comment) => (await join(manual, { "sand.h": comment + CODE })).texts;

test("text that is indented under prototypes describes them", async () => {
  const texts = await textsOf(`#ifndef SAND_H
/*
    void sand_flip(void);
        Turns the glass over.

        Even if it is full.

    Two calls count:

    int sand_left(int unit)
    int sand_gone(
            int unit)
        Counts the grains.

    Copyright 2020.
*/`);
  expect(texts).toEqual({
    sand_flip: "Turns the glass over. | Even if it is full.",
    sand_left: "Counts the grains.",
    sand_gone: "Counts the grains.",
  });
});

test("an underlined prototype heads the text up to the next title", async () => {
  const lines = [
    "void sand_flip(void)",
    "---------",
    "Turns the glass over.",
    "",
    "INTERNALS",
    "=========",
    "It is glass.",
  ];
  for (const comment of [`/*\n * ${lines.join("\n * ")}\n */`, `// ${lines.join("\n// ")}`]) {
    expect(await textsOf(comment)).toEqual({ sand_flip: "Turns the glass over." });
  }
});

test("a dash parts a call from its words", async () => {
  const texts = await textsOf(
    "/*\n  sand_left(unit) - grains that are\n      still to fall\n  sand_gone(unit) - the others\n*/",
  );
  expect(texts).toEqual({ sand_left: "Grains that are still to fall", sand_gone: "The others" });
});

test("an example describes nothing", async () => {
  const comment =
    "/*\n  sand_flip();\n      Then wait a while.\n\n  int sand_left(int unit)\n      { return 0; }\n\n  int sand_gone(int unit);\n  Is next.\n*/";
  expect(await textsOf(comment)).toEqual({});
});

test.each([
  ["--- to flip the glass, call:", "Flip the glass."],
  ["It is slow. To flip it:", "Flip it."],
  ["There is a function that flips it:", "There is a function that flips it."],
  ["To do this flip, call:", undefined],
  ["To flip it 2 times:", undefined],
  ["To flip it sideways, first lift it:", undefined],
  ["To begin, call:", undefined],
])("above an example with one call: %s", async (sentence, text) => {
  expect(await textsOf(`/*\n  ${sentence}\n\n      sand_flip();\n*/`)).toEqual({ sand_flip: text });
});

test("a purpose describes neither one of two calls, nor a function with a comment", async () => {
  expect(await textsOf("/*\n  To flip it:\n\n    if (sand_left(1)) sand_flip();\n*/")).toEqual({});
  const header = "/*\n  To flip it:\n\n    sand_flip();\n*/\n#include <a.h>\n\n/* Turns it. */\nvoid sand_flip(void);";
  expect((await join(manual, { "sand.h": header })).texts).toEqual({ sand_flip: "Turns it." });
});

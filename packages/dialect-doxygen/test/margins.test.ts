import { expect, test } from "vitest";
import { build } from "./support.js";

test.each([
  ["bold text is no margin", "/** A.\n    **Never** this.\n */", "A.\n**Never** this."],
  ["nor in the margin's column", "/**\n * A.\n **Never** this.\n */", "A.\n**Never** this."],
  ["a pointer left of the margin", "/**\n * A.\n*p = 0;\n */", "A.\n*p = 0;"],
  ["a pointer where there is no margin", "/**\n   *p is set.\n   B.\n */", "*p is set.\nB."],
  ["a margin that touches its text", "/**\n *A.\n *B.\n */", "A.\nB."],
  ["bullets in line with later text", "/** A\n    * one\n    * two\n\n    B.\n */", "A\n* one\n* two\n\nB."],
  ["a margin out of line", "/** A\n    * one\n    * two\n */", "A\none\ntwo"],
  ["a margin around bare code", "/** A\n * one\nx();\n */", "A\n one\nx();"],
  ["blanks and tabs", "/**\n * A. \n *\tB.\n * \n * C.\n */", "A.\n   B.\n\nC."],
  ["a backslash outside a macro", "/**\n * a \\\n * b\n */", "a \\\nb"],
])("%s", async (_, comment, text) => {
  expect((await build(`${comment} int a;`)).entry("a").comment).toBe(text);
});

test.each([
  ["#define A \\\n 1 /**< One  \\\n    * two. \\\n    *     \\\n    * Three. \\\n    */", "One\ntwo.\n\nThree."],
  ["#define A 1 ///< One \\\n two.", "One\ntwo."],
])("the backslashes that continue %j are no text", async (source, text) => {
  expect((await build(source)).entry("A").comment).toBe(text);
});

import { expect, test } from "vitest";
import { declare, isSimpleExpression, readCType } from "../src/c-type.js";

test.each([
  ["unsigned long long", "unsigned long long x"],
  ["char const * const *", "const char *const *x"],
  ["struct ring *", "struct ring *x"],
  ["char [N + 1][2]", "char x[N + 1][2]"],
  ["int (*)(void *data, const char *, ...)", "int (*x)(void *data, const char *, ...)"],
  ["void (CALL *)(void FAR *data)", "void (*x)(void *data)"],
  ["void (*)(void (*done)(int))", "void (*x)(void (*done)(int))"],
  ["int (*)[4]", "int (*x)[4]"],
])("%s is declared as %s", (type, declaration) => {
  expect(declare(readCType(type), "x")).toBe(declaration);
});

test.each(["", "z_const char *", "long char", "LIST(int)*", "int [sizeof(x)]", "struct {…}", "int &", "_Atomic int"])(
  "%j is no type that Sphinx surely takes",
  (type) => expect(readCType(type)).toBeUndefined(),
);

test.each([
  ["(1u << 3) | A", true],
  ["-1", true],
  ["'a'", false],
  ["F(1)", false],
  ["(int) 1", false],
  ["--1", false],
  ["09", false],
])("%s is a simple expression: %s", (text, isSimple) => expect(isSimpleExpression(text)).toBe(isSimple));

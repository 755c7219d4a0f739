import { expect, test } from "vitest";
import { evaluate } from "../src/index.js";
import { read } from "./support.js";

test.each([
  ["1 + 2 * 3 << 1 | 1", 15n],
  ["0x10UL > 010 && !0 ? -1 : 2", -1n],
  ["'a' == 97", 1n],
  ["0 && X", 0n],
  ["X || 2", 1n],
  ["X && 1", undefined],
  ["1 / 0", undefined],
  ["(int) 1", undefined],
  ["(1", undefined],
])("%s is %s", (code, value) => {
  expect(evaluate(code, () => undefined)).toBe(value);
});

const listed = (text, defines) =>
  read(text, { defines })
    .outlined.declarations.map(({ name, conditions }) => [name, ...conditions].join(": "))
    .join("; ");

test.each([
  ["A", { A: "0" }, "b"],
  ["A >= 2", { A: "3" }, "a"],
  ["A >= 2", { A: "B + 1", B: "0" }, "b"],
  ["A", { A: "A" }, "a: A; b: !A"],
  ["defined(A)", { A: "" }, "a"],
  ["defined A", { A: false }, "b"],
  ["A == 0", { A: false }, "a"],
  ["defined(A) && B > 1", { A: "1" }, "a: B > 1; b: !(B > 1)"],
  ["A && (B || C)", { A: "1" }, "a: B || C; b: !(B || C)"],
  ["X && (A || B || C)", { A: "0" }, "a: X && (B || C); b: !(X && (B || C))"],
  ["!(A && defined(B))", { A: "1" }, "a: !defined(B); b: defined(B)"],
  ["A || HAS(x)", { A: "1" }, "a"],
  ["A&&B", { C: "1" }, "a: A&&B; b: !(A&&B)"],
  ["0 && A", {}, "b"],
  ["1", {}, "a"],
  ["defined(A) || defined(__DOXYGEN__)", {}, "a: defined(A); b: !defined(A)"],
  ["defined(A) || defined(__DOXYGEN__)", { __DOXYGEN__: "1" }, "a: defined(A)"],
  ["defined(A) || defined(__DOXYGEN__)", { A: false }, "b"],
  ["defined(__DOXYGEN__)", {}, "a; b"],
  ["!defined(DOXYGEN)", { DOXYGEN: "1" }, "b"],
  ["!defined(DOXYGEN_SHOULD_SKIP_THIS)", {}, "b"],
  ["!defined(DOXYGEN_SHOULD_SKIP_THIS)", { DOXYGEN_SHOULD_SKIP_THIS: false }, "a"],
])("#if %s with %j", (condition, defines, expected) => {
  expect(listed(`#if ${condition}\nint a;\n#else\nint b;\n#endif`, defines)).toBe(expected);
});

test.each([
  ["#if X\nint a;\n#elif A\nint b;\n#else\nint c;\n#endif", { A: "1" }, "a: X; b: !X"],
  ["#ifdef A\n#define B 2\n#endif\n#if B > 1\nint a;\n#endif", { A: "1" }, "B; a"],
  ["#undef A\n#ifdef A\nint a;\n#endif", { A: "1" }, ""],
  ["#if X\n#undef A\n#endif\n#ifdef A\nint a;\n#endif", { A: "1" }, "a: defined(A)"],
  ["#ifndef A\n#define A\nint a;\n#endif", { A: "1" }, ""],
  ["#ifndef A\n#define A 4\nint a;\n#endif", {}, "A; a: !defined(A)"],
  ["#if X\n#if !defined A && Y\n#define A 4\n#endif\n#endif", {}, "A: X: Y"],
  ["#if !defined A || defined __DOXYGEN__\n#define A 4\n#endif", {}, "A"],
  ["#if A > 4\n#undef A\n#define A 4\n#endif", {}, "A: A > 4"],
])("%j with %j", (text, defines, expected) => {
  expect(listed(text, defines)).toBe(expected);
});

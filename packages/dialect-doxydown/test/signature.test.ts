import { expect, test } from "vitest";
import { readSignature } from "../src/signature.js";

const optional = true;

test.each([
  ["f()", []],
  ["f(a[, b[, c)", [{ name: "a" }, { name: "b", optional }, { name: "c", optional }]],
  ["f([a,] b, [, c?])", [{ name: "a", optional }, { name: "b" }, { name: "c", optional }]],
  ["f(how = 'a,b)')", [{ name: "how", optional, default: "'a,b)'" }]],
  ["f({a, [b]}, function(x, y) ... end, a|b)", [{ type: "table" }, { type: "function" }, {}]],
  ["f(a, rest...)", [{ name: "a" }, { name: "..." }]],
])("the parameters of %s", (written, params) => {
  expect(readSignature(written)).toEqual({ params, returns: [] });
});

test("a name with no list has no signature", () => {
  expect(readSignature("f")).toBeUndefined();
});

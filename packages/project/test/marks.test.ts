import { expect, test } from "vitest";
import { MarkFinder } from "../src/discover/marks.js";

const dialects = Object.entries({
  hashes: /^(##) /m,
  dashes: /^--- |@tag$/m,
  doubled: /([!?])\1/m,
  named: /(?<sign>%)x\k<sign>/m,
  namedToo: /(?<sign>&)y/m,
  undeclared: undefined,
}).map(([name, marks]) => ({ name, marks }));

test.each([
  ["int a; ## --- ", []],
  ["a\n## b", ["hashes"]],
  ["@tag\n## b ??", ["hashes", "dashes", "doubled"]],
  ["!!", ["doubled"]],
  ["%x% &y", ["named", "namedToo"]],
])("%j has the marks of %j", (text, names) => {
  expect(new MarkFinder().namesIn(text, dialects)).toEqual(names);
});

test("each set of dialects is searched for its own marks", () => {
  const finder = new MarkFinder();
  const other = { name: "other", marks: /\$/m };
  expect(finder.namesIn("$", dialects)).toEqual([]);
  expect(finder.namesIn("$", [...dialects, other])).toEqual(["other"]);
});

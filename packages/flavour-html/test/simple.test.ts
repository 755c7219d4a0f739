import fc from "fast-check";
import { expect, test } from "vitest";
import { parseMarkdown } from "../src/prose/markdown.js";
import { parseSimple } from "../src/prose/simple.js";

const written = (tokens) =>
  tokens.map((token) => (typeof token === "string" ? token : `\0${token.type} ${token.tag}\0`)).join("");

const PARTS = [
  ..."a b1 é 1 . ) ( , * ** _ __ ` `` [ ] < > & ; # - + = | ~ : / ! $ @ \\ ' smile http www a.org amp".split(" "),
  ...[" ", " ", "  ", "\n", "\n", "\n\n", "\t", "\u00A0", "\uE0000\uE001"],
];

test.each(["document", "phrase"])("the short cut through a %s gives what markdown-it gives", (extent) => {
  let taken = 0;
  const parts = PARTS.filter((part) => extent === "document" || !part.includes("\n"));
  const markdown = fc.array(fc.constantFrom(...parts), { maxLength: 9 }).map((drawn) => drawn.join(""));
  fc.assert(
    fc.property(markdown, (text) => {
      const simple = parseSimple(text, extent);
      if (!simple) return;
      taken++;
      expect(written(simple)).toBe(written(parseMarkdown(text, extent)));
    }),
    { seed: 1, numRuns: 20_000 },
  );
  expect(taken).toBeGreaterThan(5_000);
});

test.each([
  "Reads `len` bytes.\n\nThe rest_of_it stays (see ring_read()).",
  "A char *p, a[0], a < b && c, p->next and __attribute.",
  "-1 on error: 0 otherwise.",
])("ordinary comments take it: %j", (text) => {
  expect(parseSimple(text, "document")).toBeDefined();
});

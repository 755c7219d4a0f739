import fc from "fast-check";
import { expect, test } from "vitest";
import { Placeholders } from "../src/prose/fill-placeholders.js";
import { showPlaceholders } from "../src/prose/html-tags.js";
import { parseBlocks, parsePhrase } from "../src/prose/parse-full.js";
import { parseSimpleBlocks, parseSimplePhrase } from "../src/prose/parse-simple.js";
import { plainText } from "../src/prose/plain-text.js";
import { phraseReadsAsText, readsAsText } from "../src/prose/reads-as-text.js";
import { textOf } from "../src/prose/tree.js";

const PARTS = [
  ..."a a b1 é 1 2. . ) ( , * * ** _ _ __ ` ` `` [ ] < > & ; # - + = | ~ : / ! $ @ \\ ' http www a.org amp".split(" "),
  ..."]( [a](b) [ ](b) <b> </b> <T> &lt; &copy; &para; http://a.org".split(" "),
  ...["# ", " ", " ", " ", "  ", "\n", "\n", "\n\n", "\t", "\u00A0", "\uE0000\uE001"],
];
const placeholders = new Placeholders([{ type: "code", text: "piece" }], (piece, nodes) => nodes.push(piece));

/** Draws texts until `check` has found enough to compare. */
function forTexts(isOneLine: boolean, check: (text: string) => boolean): void {
  const parts = PARTS.filter((part) => !isOneLine || !part.includes("\n"));
  const texts = fc.array(fc.constantFrom(...parts), { maxLength: 9 }).map((drawn) => showPlaceholders(drawn.join("")));
  const compared = fc.sample(texts, { seed: 1, numRuns: Number(process.env.RUNS ?? 20_000) }).filter(check);
  expect(compared.length).toBeGreaterThan(1_000);
}

test.each([
  ["blocks", parseSimpleBlocks, parseBlocks],
  ["a phrase", parseSimplePhrase, parsePhrase],
])("the short cut through %s gives what markdown-it gives", (extent, simple, full) => {
  forTexts(extent === "a phrase", (text) => {
    const nodes = simple(text, placeholders);
    if (nodes) expect(nodes, JSON.stringify(text)).toEqual(full(text, placeholders));
    return nodes !== undefined;
  });
});

test("what reads as text is one paragraph of that text to markdown-it", () => {
  forTexts(false, (text) => {
    if (!readsAsText([text])) return false;
    expect(parseBlocks(text, placeholders), JSON.stringify(text)).toEqual([{ type: "paragraph", content: [text] }]);
    return true;
  });
});

test("the plain text of a phrase is what markdown-it shows", () => {
  forTexts(true, (text) => {
    if (text === "" || text.includes("\uE000")) return false;
    if (phraseReadsAsText([text])) expect(parsePhrase(text, placeholders), JSON.stringify(text)).toEqual([text]);
    expect(plainText([text]), JSON.stringify(text)).toBe(textOf(parsePhrase(text, placeholders)));
    return true;
  });
});

test.each([
  "Reads `len` bytes.\n\nThe rest_of_it stays (see ring_read()).",
  "A char *p, a[0], a < b && c, p->next, RING_* and __attribute.",
  "-1 on error: 0 otherwise.",
  "If *port* is **not** <em>up</em>, see [the guide](guide.md) \\* &lt;T>.",
])("ordinary comments need no markdown-it: %j", (text) => {
  expect(parseSimpleBlocks(text, placeholders)).toBeDefined();
});

test("markup that spans strings and pieces does not read as text", () => {
  expect(readsAsText(["See ", { type: "code", text: "*a*" }, ", ring_read()\nand a[0] < 1."])).toBe(true);
  expect(readsAsText(["[", { type: "code", text: "a" }, "]", "(b)"])).toBe(false);
});

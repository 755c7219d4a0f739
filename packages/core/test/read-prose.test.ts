import { expect, test } from "vitest";
import { code, text } from "../src/subpaths/plugin.js";
import {
  findLinkDefinitions,
  firstSentence,
  plainText,
  readPhrase,
  readProse,
  showPlaceholders,
  texOnOneLine,
} from "../src/subpaths/prose.js";

const paragraph = (...content) => ({ type: "paragraph", content });

test("blocks nest, with the pieces in place", () => {
  const ref = { type: "link", url: "#a", content: ["`a`"] } as const;
  expect(
    readProse(["3. [x] *see ", { ...ref, content: ["`a`"] }, "*\n   > [!TIP]\n   > ", text("*b*"), "\n\n## C"]),
  ).toEqual([
    {
      type: "list",
      start: 3,
      tight: true,
      items: [
        {
          checked: true,
          blocks: [
            paragraph({
              type: "emphasis",
              strong: false,
              isWritten: true,
              content: ["see ", { ...ref, content: [code("a")] }],
            }),
            { type: "quote", alert: "tip", blocks: [paragraph(text("*b*"))] },
          ],
        },
      ],
    },
    { type: "heading", level: 2, line: 4, content: ["C"] },
  ]);
});

test("a list is tight or loose by its own items", () => {
  expect(readProse(["- a\n  - b\n\n  - c\n- d"])).toMatchObject([
    { tight: true, items: [{ blocks: [paragraph("a"), { tight: false }] }, {}] },
  ]);
});

test("a text's own link definition wins over the page's", () => {
  const page = findLinkDefinitions([{ type: "prose", prose: ["[a]: page-a\n[b]: page-b"] }]);
  expect(readProse(["[a][] [b]\n\n[a]: own"], page)).toMatchObject([paragraph({ url: "own" }, " ", { url: "page-b" })]);
  expect(readPhrase(["[b]"])).toEqual(["[b]"]);
});

test.each([
  ["quotes", `${"> ".repeat(500)}deep\n\nend`],
  ["lists", `${"- ".repeat(500)}deep\n\nend`],
  ["emphasis", `${"*a ".repeat(20_000)}deep${" a*".repeat(20_000)} end`],
])("nothing is lost in deeply nested %s", (_, markdown) => {
  expect(JSON.stringify(readProse([markdown]))).toMatch(/deep.*end/);
});

test.each([
  ["Terms &copy; &#x75;s &nosuch;", "Terms © us &nosuch;"],
  ["char *a, *b and list<table>", "char *a, *b and list<table>"],
])("the plain text of %j", (markdown, shown) => {
  expect(plainText([markdown])).toBe(shown);
});

test.each(["<img>", "<img src=...>", '<img src="…" alt="a">', '<div class="...">'])("%s is a placeholder", (tag) => {
  expect(showPlaceholders(`of (${tag})`)).toBe(`of (&lt;${tag.slice(1)})`);
});

test.each(['<img alt="a" src="../a.png">', "<img src=図>", '<div title="...">a</div>'])("%s is markup", (html) => {
  expect(showPlaceholders(html)).toBe(html);
});

test("a TeX comment ends at its line", () => {
  expect(texOnOneLine("5\\% % of it\n  + b \\\\% row\nc")).toBe("5\\%  + b \\\\ c");
});

test.each(['<a id="list"/>', '<a id="list" />', '<a id="list">'])("%s is an anchor, and no summary", (tag) => {
  expect(showPlaceholders(`${tag}\n\nLists.`)).toBe('<a id="list"></a>\n\nLists.');
  for (const gap of ["\n\n", " "]) expect(firstSentence(showPlaceholders(`${tag}${gap}Lists.`))).toEqual(["Lists."]);
});

test("a summary does not end inside HTML emphasis", () => {
  expect(firstSentence("<i>Old. <b>Ask</b> first.</i> Then go. Or stay.")).toEqual([
    "<i>Old. <b>Ask</b> first.</i> Then go.",
  ]);
});

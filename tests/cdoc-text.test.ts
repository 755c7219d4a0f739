// biome-ignore-all lint/suspicious/noTemplateCurlyInString: cdoc marks code in this way
import { generate } from "@docgenrc/core/build";
import cdoc from "@docgenrc/dialect-cdoc";
import gfm from "@docgenrc/flavour-gfm";
import html from "@docgenrc/flavour-html";
import kramdown from "@docgenrc/flavour-kramdown";
import pandoc from "@docgenrc/flavour-pandoc";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { lacks, READERS, renderMarkdown } from "./support/programs.js";

// For a longer search: SEED=5 RUNS=1000 vitest run tests/cdoc-text
const SEED = Number(process.env.SEED ?? 2017);
const RUNS = Number(process.env.RUNS ?? 150);

// Whatever some Markdown reader, or HTML, would act on.
const ATOMS = [
  ..."!\"#$%&'()*+,-./:;<=>?@[\\]^_`{|}~",
  ...[" ", " ", " ", " ", " ", " ", "a", "b", "I", "x1", "é", "語", "😀", "\u00A0", "²"],
  ...["# ", "## ", "1. ", "1) ", "a. ", "(i) ", "+ ", "> ", ": ", "---", "===", "***", "...", "--", "~~", "```", "__"],
  ...[
    "<b>",
    "</p>",
    "<!--",
    "-->",
    "<?",
    "<<",
    ">>",
    "&amp;",
    "&#35;",
    "&copy",
    "[x]",
    "[ ] ",
    "[^1]",
    "[a]: b",
    "](",
    "![",
  ],
  ...["{: .c}", "{#i}", "{{", "{%", "$$", "*[A]: b", ":::", "(@)", "Table: ", "e.g. ", "snake_case", "[!NOTE]"],
  ...["http://a.b/c", "www.a.b", "a@b.c", "mailto:a@b.c", ":smile:"],
];

const anyText = fc
  .array(fc.constantFrom(...ATOMS), { minLength: 1, maxLength: 7 })
  .map((atoms) => atoms.join("").replaceAll("*/", "* /").replace(/ +/g, " ").replace(/^ | $/g, ""))
  .filter((text) => text.trim() !== "");

/** Types a text so that modern cdoc takes none of it for markup. Undefined where there is no way to. */
const modern = (text) => (/^[*-]( |$)/.test(text) ? undefined : text.replace(/[\\`_~!@<>[\]]/g, "\\$&"));

/** Classic has an escape for the opening brace alone. A lone backtick is literal. */
const classic = (text) => (/^[*-]( |$)|^@|`.*`|\\[{$]/.test(text) ? undefined : text.replaceAll("{", "\\{"));

const inBraces = (text) => (/[{}`]|\\$/.test(text) ? undefined : text);

/** The places where text can stand: how each of two texts is typed, the comment, and what the reader must see. */
const PLACES = {
  classic: [
    [classic, (a, b) => `${a}\n\n${b}`, (a, b) => `${a} ${b}`],
    [classic, (a, b) => `- ${a}\n - ${b}`, (a, b) => `${a} ${b}`],
    [classic, (a, b) => `@return ${a}\n @author ${b}`, (a, b) => `return: ${a} author: ${b}`],
    [inBraces, (a, b) => `{${a}}${b}{${a}} {${b}}`, (a, b) => `${a}${b}${a} ${b}`],
    [inBraces, (a, b) => `x${a}\\\${${b.trim()}}${a}`, (a, b) => `x${a}${b.trim()}${a}`],
    [inBraces, (a, b) => `\\cite{${a.trim()}}${b} \\url{${a.trim()}}`, (a, b) => `${a.trim()}${b} ${a.trim()}`],
    [inBraces, (a, b) => `\\\${${a}\n${b}}`, (a, b) => `${a} ${b}`],
  ],
  modern: [
    [modern, (a, b) => `${a}\n\n${b}`, (a, b) => `${a} ${b}`],
    [modern, (a, b) => `\\* ${a} \\* ${b}`, (a, b) => `${a} ${b}`],
    [modern, (a, b) => `@return ${a} @order ${b}`, (a, b) => `Return: ${a} Order: ${b}`],
    [modern, (a, b) => `\`${a}\`${b}\`${a}\`\`${b}\``, (a, b) => `${a}${b}${a}${b}`],
    [modern, (a, b) => `${a}[${b}](u)${a}`, (a, b) => `${a}${b}${a}`],
    [modern, (a, b) => `[\`${a}\`](u)${b}`, (a, b) => `${a}${b}`],
    [modern, (a, b) => `_x${a}x_ ${b}`, (a, b) => `x${a}x ${b}`],
    [(text) => text, (a, b) => `\\* x \\" ${a}\n \\" ${b}`, (a, b) => `x ${a} ${b}`],
  ],
};

function samples(generation) {
  return PLACES[generation].flatMap(([type, comment, seen], place) => {
    const typable = anyText.filter((text) => type(text) !== undefined);
    return fc
      .sample(fc.tuple(typable, typable), { seed: SEED + place, numRuns: RUNS })
      .map(([a, b]) => ({ comment: comment(type(a), type(b)), seen: seen(a, b) }))
      .filter(({ comment }) => !comment.includes("*/"));
  });
}

const ENTITIES = { lt: "<", gt: ">", amp: "&", quot: '"', nbsp: "\u00A0" };
// pandoc makes the space after "e.g." a no-break one, which reads the same.
const squeeze = (text) => text.replace(/\s+/g, " ").trim();

function visibleText(html) {
  const text = html.replace(/<\/?(?:p|li|pre|h\d|t[dh]|d[dt])\b[^>]*>/g, " ").replace(/<[^>]*>/g, "");
  return squeeze(
    text.replace(/&(#?)(\w+);/g, (all, hash, name) =>
      hash ? String.fromCodePoint(Number(`0${name}`)) : (ENTITIES[name] ?? all),
    ),
  );
}

async function render(sources, generation, flavour) {
  const { files } = await generate({
    inputs: [{ dialect: cdoc, sources, options: { generation } }],
    output: { flavour, join: true },
  });
  const page = files[0].content;
  return flavour === html ? /<main\b.*<\/main>/s.exec(page)[0] : renderMarkdown(flavour.name, page);
}

describe.each([gfm, kramdown, pandoc, html])("$name", (flavour) => {
  const readable = test.skipIf(flavour.name in READERS && lacks(READERS[flavour.name].program));

  readable.each(["classic", "modern"])("%s text reads as typed", async (generation) => {
    const cases = samples(generation);
    const text = [...cases, { comment: "The end." }]
      .map(({ comment }, n) => `/** ${comment} */\nint case${n}(void);\n`)
      .join("");
    const page = visibleText(await render([{ path: "a.h", text }], generation, flavour));
    const seen = page.split(/ ?case\d+ int case\d+\(void\) ?/).slice(1, -1);
    const wrong = cases
      .map((sample, n) => ({ ...sample, got: seen[n] }))
      .filter(({ seen, got }) => got !== squeeze(seen));
    expect(wrong.slice(0, 25)).toEqual([]);
  });

  readable("headings and table cells read as typed", async () => {
    const titles = fc.sample(anyText.filter(modern), { seed: SEED, numRuns: RUNS * 3 });
    const sources = titles.map((title, n) => ({
      path: `case${n}.h`,
      text: `/** @subtitle ${modern(title)} */\n#pragma once\nint f(int[${JSON.stringify(title)}]);`,
    }));
    const pages = (await render(sources, "modern", flavour)).split(/<h1\b/).slice(1);
    const inside = (page, tag, nth) =>
      visibleText([...page.matchAll(new RegExp(`<${tag}\\b[^>]*>(.*?)</${tag}>`, "gs"))][nth]?.[1] ?? "");
    const wrong = titles
      .map((title, n) => ({ title, heading: inside(pages[n] ?? "", "h2", 0), cell: inside(pages[n] ?? "", "td", 2) }))
      .filter(
        ({ title, heading, cell }) =>
          heading !== squeeze(title) || cell.replace(/\s/g, "") !== `int[${JSON.stringify(title)}]`.replace(/\s/g, ""),
      );
    expect(wrong.slice(0, 25)).toEqual([]);
  });

  // What longer searches have found.
  readable.each([
    ["{a}<{b}", "a<b"],
    ["{http://a.b/c} (x)<b>", "http://a.b/c (x)<b>"],
    ["\\cite{[a]: b} c", "[a]: b c"],
    ["- [ ] a", "[ ] a"],
    ["a@b.c\\${`|}", "a@b.c`|"],
    ["@title a &#", "a &#"],
  ])("%s", async (comment, seen) => {
    const page = await render([{ path: "a.h", text: `/** ${comment} */` }], "classic", flavour);
    expect(visibleText(page)).toBe(comment.startsWith("@title") ? seen : `a.h ${seen}`);
  });
});

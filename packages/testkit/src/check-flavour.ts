import { isDeepStrictEqual } from "node:util";
import { generate } from "@docgenrc/core/build";
import {
  type Block,
  code,
  type Dialect,
  type Entry,
  type Flavour,
  paragraph,
  strong,
  text,
} from "@docgenrc/core/plugin";

export interface FlavourCheck {
  flavour: Flavour;
  options?: unknown;
}

const location = { file: "sample.c", line: 1 };

/** Every kind of block and piece. Each word that ends in "word" must reach the output. */
const BODY: Block[] = [
  paragraph(
    "Some *markdownword* and ",
    text("textword <&> "),
    code("codeword"),
    " ",
    strong("strongword"),
    " ",
    { type: "link", url: "https://example.org/", content: ["linkword"] },
    " ",
    { type: "ref", name: "twin", content: ["refword"] },
    { type: "anchor", id: "place" },
    { type: "image", url: "https://example.org/a.png", alt: "a picture" },
    { type: "math", tex: "x^2" },
  ),
  { type: "code-block", language: "c", text: "int blockword;" },
  {
    type: "list",
    items: [[paragraph("itemword"), { type: "list", ordered: true, items: [[paragraph("nestedword")]] }]],
  },
  { type: "table", head: [["headword"]], rows: [[["cellword"]]] },
  { type: "callout", kind: "warning", blocks: [paragraph("calloutword")] },
];

const ENTRIES: Entry[] = [
  { kind: "function", name: "twin", location, body: BODY },
  { kind: "function", name: "twin", location, body: ["# twin\n\nThe headedword"] },
];

const sampleDialect: Dialect = {
  contract: 1,
  name: "sample",
  extensions: [],
  parse: ({ text }) => (text ? ENTRIES : []),
};

/** Runs a flavour against the rules of the plugin contract. Gives a sentence for each rule that it breaks. */
export async function checkFlavour({ flavour, options }: FlavourCheck): Promise<string[]> {
  const render = (text: string, join: boolean): ReturnType<typeof generate> =>
    generate({
      inputs: [{ dialect: sampleDialect, sources: [{ path: location.file, text }] }],
      output: { flavour, options, join },
    });
  const [site, again, joined, empty] = [
    await render("x", false),
    await render("x", false),
    await render("x", true),
    await render("", false),
  ];
  const failure = [site, joined, empty]
    .flatMap(({ diagnostics }) => diagnostics)
    .find(({ severity }) => severity === "error");
  if (failure) return [`renders: ${failure.message}`];

  const output = site.files.map(({ content }) => Buffer.from(content).toString()).join("\n");
  const lost =
    JSON.stringify(ENTRIES)
      .match(/[a-z]+word/g)
      ?.filter((word) => !output.includes(word)) ?? [];
  const anchors = flavour.anchors([1, 2].map((level) => ({ text: "twin", id: "twin", level })));
  const faults = [
    lost.length > 0 && `keeps all text: the output lacks ${lost.join(", ")}`,
    new Set(anchors).size !== 2 && "distinct anchors: two headings with one text got one anchor",
    joined.files.length !== 1 && `one file for joined pages: it gave ${joined.files.length}`,
    !isDeepStrictEqual(site.files, again.files) && "deterministic: a second run gave another result",
  ];
  return faults.filter((fault) => fault !== false);
}

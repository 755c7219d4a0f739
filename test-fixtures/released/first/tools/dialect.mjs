// Reads `#: name(params) text` lines. It has every hook of contract 1, and gives every block and piece.
import { code, defineDialect, groupBy, paragraph, strong, sumEvidence, text, toBlocks } from "@docgenrc/core/plugin";

const COMMENT = /^#: (\w+)\((.*?)\) (.*)$/;

/** @type {import("@docgenrc/core/plugin").StandardSchema<{ prefix: string }>} */
const options = {
  "~standard": { validate: (given) => ({ value: { prefix: "", .../** @type {object} */ (given) } }) },
};

/** @type {(path: string) => import("@docgenrc/core/plugin").Block[]} */
const everyBlock = (path) => [
  paragraph(
    "Some *Markdown*, ",
    text("<text>, "),
    code("code"),
    strong("strong"),
    { type: "link", url: "https://example.org/", content: ["link"] },
    { type: "ref", name: "sh_ring", content: ["reference"] },
    { type: "anchor", id: "place" },
    { type: "image", url: "https://example.org/a.png", alt: "picture" },
    { type: "math", tex: "x^2" },
  ),
  { type: "code-block", language: "sh", text: `. ${path}`, role: "declaration" },
  { type: "list", ordered: true, items: [[paragraph("item")]] },
  { type: "table", head: [["head"]], rows: [[["cell"]]] },
  { type: "callout", kind: "tip", title: "Title", blocks: [paragraph("callout")] },
];

export default defineDialect({
  contract: 1,
  name: "notes",
  extensions: [".sh"],
  options,
  sample: "#: ring(times) Rings the bell.",
  detect: (source) => sumEvidence(source.text.split("\n").map((line) => (COMMENT.test(line) ? 1 : 0))),
  parse(source, context) {
    return source.text.split("\n").flatMap((line, index) => {
      const location = { file: source.path, line: index + 1 };
      if (line === "#:") context.report({ code: "empty-note", severity: "warning", location, message: "says nothing" });
      const [, name, params = "", words = ""] = COMMENT.exec(line) ?? [];
      if (name === undefined) return [];
      const body = words.startsWith("<") ? (context.include(words.slice(1))?.trim() ?? "") : words;
      return { kind: "function", name, location, body: [body], params: [{ name: params }], data: { words } };
    });
  },
  combine: (entries, context) => entries.map((entry) => ({ ...entry, name: context.options.prefix + entry.name })),
  layOut: (entries) =>
    [...groupBy(entries, (entry) => entry.location.file)].map(([path, inFile]) => ({
      path,
      title: path,
      source: path,
      blocks: [
        ...everyBlock(path),
        ...inFile.map((entry) => ({
          type: /** @type {const} */ ("section"),
          heading: [code(entry.name ?? "")],
          entryId: entry.id,
          blocks: toBlocks(entry.body),
        })),
      ],
    })),
  publicDeclarations: (source) =>
    source.text.split("\n").flatMap((line, index) => {
      const name = /^(\w+)\(\)/.exec(line)?.[1];
      return name ? { kind: "function", name, location: { file: source.path, line: index + 1 } } : [];
    }),
});

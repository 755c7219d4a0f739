import { type Block, defineFlavour, grantAnchors } from "@docgenrc/core/plugin";
import { plainText } from "@docgenrc/core/prose";

const indent = (line: string): string => `  ${line}`;

/** Writes a block as the lines of an indented outline. */
function lines(block: Block): string[] {
  switch (block.type) {
    case "section": {
      const body = block.blocks.flatMap(lines);
      return block.heading ? [plainText(block.heading), ...body.map(indent)] : body;
    }
    case "prose":
      return [plainText(block.prose)];
    case "code-block":
      return block.text.split("\n").map((line) => `| ${line}`);
    case "list":
      return block.items.flatMap((item) =>
        item.flatMap(lines).map((line, index) => (index ? indent(line) : `- ${line}`)),
      );
    case "table":
      return [block.head, ...block.rows].map((row) => row.map(plainText).join("\t"));
    case "callout":
      return [`${block.title ?? block.kind}:`, ...block.blocks.flatMap(lines).map(indent)];
  }
}

export default defineFlavour({
  contract: 1,
  name: "PLUGIN_NAME",
  extension: ".txt",
  anchors: (headings) => grantAnchors(headings, (text) => text.toLowerCase().replace(/\W+/g, "-")),
  render: ({ pages }) =>
    pages.map(({ file, blocks }) => ({ path: file, content: `${blocks.flatMap(lines).join("\n")}\n` })),
});

// Switches over every block, piece and role, so a new member of any of them fails to compile and to run.
import { defineFlavour, grantAnchors } from "@docgenrc/core/plugin";

/** @type {(value: never) => never} */
function unknown(value) {
  throw new Error(`not in contract 1: ${JSON.stringify(value)}`);
}

/** @type {(prose: import("@docgenrc/core/plugin").Prose) => string} */
const writeProse = (prose) => prose.map((part) => (typeof part === "string" ? part : writePiece(part))).join("");

/** @type {(piece: import("@docgenrc/core/plugin").Piece) => string} */
function writePiece(piece) {
  switch (piece.type) {
    case "text":
    case "code":
      return `(${piece.type} ${piece.text})`;
    case "emphasis":
      return `(${piece.strong ? "strong" : "emphasis"} ${writeProse(piece.content)})`;
    case "link":
      return `(link ${piece.url} ${writeProse(piece.content)})`;
    case "image":
      return `(image ${piece.url} ${piece.alt})`;
    case "anchor":
      return `(anchor ${piece.id})`;
    case "ref":
      return `(ref ${piece.name})`;
    case "math":
      return `(math ${piece.tex})`;
    default:
      return unknown(piece);
  }
}

/** @type {(role: import("@docgenrc/core/plugin").Role | undefined) => string} */
function writeRole(role) {
  switch (role) {
    case undefined:
      return "";
    case "declaration":
    case "label":
    case "summary":
    case "definitions":
    case "navigation":
      return `${role}: `;
    default:
      return unknown(role);
  }
}

/** @type {(blocks: import("@docgenrc/core/plugin").Block[]) => string} */
const writeBlocks = (blocks) => blocks.map(writeBlock).join("\n");

/** @type {(block: import("@docgenrc/core/plugin").Block) => string} */
function writeBlock(block) {
  switch (block.type) {
    case "section":
      return `section ${block.level} #${block.anchor} ${writeProse(block.heading ?? [])}\n${writeBlocks(block.blocks)}`;
    case "prose":
      return writeRole(block.role) + writeProse(block.prose);
    case "code-block":
      return `${writeRole(block.role)}code ${block.language} ${block.text}`;
    case "list":
      return `${writeRole(block.role)}list ${block.items.map(writeBlocks).join(" | ")}`;
    case "table":
      return `${writeRole(block.role)}table ${[block.head, ...block.rows].map((row) => row.map(writeProse)).join(" | ")}`;
    case "callout":
      return `${block.kind} ${block.title} ${writeBlocks(block.blocks)}`;
    default:
      return unknown(block);
  }
}

export default defineFlavour({
  contract: 1,
  name: "outline",
  extension: ".outline",
  joinsPages: () => false,
  anchors: (headings) => grantAnchors(headings, (text) => text.toLowerCase().replace(/\W+/g, "-")),
  render: (site) =>
    site.pages.map((page) => ({ path: page.file, content: `${site.title}: ${page.title}\n${writeBlocks(page.blocks)}\n` })),
});

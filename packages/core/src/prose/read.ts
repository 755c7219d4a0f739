import type { Piece, Prose } from "../model/prose.js";
import type { LinkDefinitions } from "./definitions.js";
import { Placeholders } from "./fill-placeholders.js";
import { showPlaceholders } from "./html-tags.js";
import { joinProse } from "./join-prose.js";
import { parseBlocks, parsePhrase } from "./parse-full.js";
import { parseSimpleBlocks, parseSimplePhrase } from "./parse-simple.js";
import { phraseReadsAsText } from "./reads-as-text.js";
import type { BlockNode, InlineNode } from "./tree.js";

/** Reads the prose of a block. `definitions` serve the labels that it does not define itself. */
export function readProse(prose: Prose, definitions?: LinkDefinitions): BlockNode[] {
  const { markdown, pieces } = joinProse(prose);
  const source = showPlaceholders(markdown);
  const placeholders = new Placeholders(pieces, addPiece);
  const simple = definitions && source.includes("[") ? undefined : parseSimpleBlocks(source, placeholders);
  return simple ?? parseBlocks(source, placeholders, definitions);
}

/** Reads a heading, a cell or a summary: one line, in which no block starts. */
export function readPhrase(prose: Prose, definitions?: LinkDefinitions): InlineNode[] {
  if (!definitions && phraseReadsAsText(prose)) {
    const nodes: InlineNode[] = [];
    for (const part of prose) {
      if (typeof part !== "string") addPiece(part, nodes);
      else if (part !== "") nodes.push(part);
    }
    return nodes;
  }
  const { markdown, pieces } = joinProse(prose);
  const source = showPlaceholders(markdown.replaceAll("\n", " "));
  const placeholders = new Placeholders(pieces, addPiece);
  const simple = definitions && source.includes("[") ? undefined : parseSimplePhrase(source, placeholders);
  return simple ?? parsePhrase(source, placeholders, definitions);
}

function addPiece(piece: Piece, nodes: InlineNode[]): void {
  switch (piece.type) {
    case "emphasis":
      nodes.push({
        type: "emphasis",
        strong: piece.strong ?? false,
        isWritten: false,
        content: readPhrase(piece.content),
      });
      return;
    case "link":
      nodes.push({ type: "link", url: piece.url, title: undefined, content: readPhrase(piece.content) });
      return;
    case "image":
      nodes.push({ type: "image", url: piece.url, title: undefined, alt: piece.alt });
      return;
    case "ref":
      for (const node of readPhrase(piece.content ?? [{ type: "code", text: piece.name ?? "" }])) nodes.push(node);
      return;
    default:
      nodes.push(piece);
  }
}

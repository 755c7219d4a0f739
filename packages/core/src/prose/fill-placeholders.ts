import type { Piece } from "../model/prose.js";
import { splitProse } from "./join-prose.js";
import { type InlineNode, textOf } from "./tree.js";

/** Puts the pieces back where `joinProse` left their placeholders. */
export class Placeholders {
  constructor(
    readonly pieces: readonly Piece[],
    private readonly addPiece: (piece: Piece, nodes: InlineNode[]) => void,
  ) {}

  addText(text: string, nodes: InlineNode[]): void {
    for (const part of splitProse(text, this.pieces)) {
      const last = nodes.length - 1;
      if (typeof part !== "string") this.addPiece(part, nodes);
      else if (last >= 0 && typeof nodes[last] === "string") nodes[last] += part;
      else nodes.push(part);
    }
  }

  /** For code, URLs and attributes, in which a piece can only be text. */
  asText(text: string, encode?: (text: string) => string): string {
    if (!text.includes("\uE000")) return text;
    let filled = "";
    for (const part of splitProse(text, this.pieces)) {
      const nodes: InlineNode[] = [];
      if (typeof part === "string") filled += part;
      else this.addPiece(part, nodes);
      filled += encode ? encode(textOf(nodes)) : textOf(nodes);
    }
    return filled;
  }
}

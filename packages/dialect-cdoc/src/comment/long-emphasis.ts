import { text } from "@docgenrc/core/plugin";
import { type InlineToken, pairEmphasis } from "./emphasis.js";
import type { Token } from "./lexer.js";
import type { Passage } from "./passage.js";

const BLOCK_TOKENS = new Set<Token["type"]>(["blank-line", "item", "code-block", "preformatted"]);

const isInline = (token: Token): token is InlineToken => !BLOCK_TOKENS.has(token.type);

/** Classic braces may hold several paragraphs or items, but emphasis cannot: each of them gets its own. */
export function splitLongEmphasis(tokens: Token[], passage: Passage): Token[] {
  const closers = pairAcrossBlocks(tokens);
  const split: Token[] = [];
  for (let index = 0; index < tokens.length; index++) {
    const close = closers.get(index);
    if (close === undefined) split.push(tokens[index] as Token);
    else {
      for (const token of emphasiseEach(tokens.slice(index + 1, close), passage)) split.push(token);
      index = close;
    }
  }
  return split;
}

/** The index of the closer for each opener that has it in a later block. */
function pairAcrossBlocks(tokens: Token[]): Map<number, number> {
  const closers = new Map<number, number>();
  const open: number[] = [];
  let blockStart = -1;
  for (const [index, token] of tokens.entries()) {
    if (!isInline(token)) blockStart = index;
    else if (token.type === "open") open.push(index);
    else if (token.type === "close") {
      const opener = open.pop();
      if (opener !== undefined && opener < blockStart) closers.set(opener, index);
    }
  }
  return closers;
}

function emphasiseEach(tokens: Token[], passage: Passage): Token[] {
  const result: Token[] = [];
  let inline: InlineToken[] = [];
  const endProse = (): void => {
    const content = pairEmphasis(inline, passage);
    if (content.length > 0) result.push({ type: "emphasis", content });
    inline = [];
  };
  for (const token of tokens) {
    if (token.type === "open" || token.type === "close") inline.push(text(passage.text.charAt(token.at)));
    else if (isInline(token)) inline.push(token);
    else {
      endProse();
      result.push(token);
    }
  }
  endProse();
  return result;
}

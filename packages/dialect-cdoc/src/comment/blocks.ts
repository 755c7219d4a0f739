import { type Block, type CodeBlock, type Content, isBlock, type ListBlock, text } from "@docgenrc/core/plugin";
import { type InlineToken, pairEmphasis } from "./emphasis.js";
import { lex } from "./lexer.js";
import { splitLongEmphasis } from "./long-emphasis.js";
import type { Passage } from "./passage.js";

/** The paragraphs, lists and preformatted text of a passage. */
export function readBlocks(passage: Passage): Block[] {
  const blocks: Block[] = [];
  let list: ListBlock | undefined;
  let preformatted: CodeBlock | undefined;
  let inline: InlineToken[] = [];

  const add = (block: Block): void => {
    (list?.items.at(-1) ?? blocks).push(block);
    preformatted = undefined;
  };
  const endProse = (): void => {
    const prose = inline.length > 0 ? pairEmphasis(inline, passage) : [];
    if (prose.length > 0) add({ type: "prose", prose });
    inline = [];
  };

  const tokens = lex(passage);
  for (const token of passage.isModern ? tokens : splitLongEmphasis(tokens, passage)) {
    switch (token.type) {
      case "blank-line":
        endProse();
        list = preformatted = undefined;
        break;
      case "item":
        endProse();
        if (!list) {
          list = { type: "list", items: [] };
          blocks.push(list);
        }
        list.items.push([]);
        preformatted = undefined;
        break;
      case "code-block":
        endProse();
        add(token);
        break;
      case "preformatted":
        endProse();
        if (preformatted) preformatted.text += `\n${token.line}`;
        else {
          const block: CodeBlock = { type: "code-block", text: token.line };
          add(block);
          preformatted = block;
        }
        break;
      default:
        inline.push(token);
    }
  }
  endProse();
  return blocks;
}

/** Blocks as content whose first paragraph can run on after a label. */
export function runOn(content: Content): Content {
  const [first] = content;
  return typeof first === "object" && first.type === "prose" ? [...first.prose, ...content.slice(1)] : content;
}

/** Joins the texts of a repeated tag. */
export function joinContent(contents: Content[], separator: string): Content {
  const joined: Content = [];
  for (const content of contents) {
    const [last, first] = [joined.at(-1), content[0]];
    const touch = last !== undefined && first !== undefined && !isBlock(last) && !isBlock(first);
    // A text that ends in its own punctuation needs no more.
    const endsSentence = typeof last === "object" && last.type === "text" && /[.;,!?]/.test(last.text.slice(-1));
    if (touch) joined.push(text(endsSentence ? " " : separator));
    for (const part of content) joined.push(part);
  }
  return joined;
}

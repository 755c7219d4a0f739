import type { CodeBlock } from "../model/page.js";
import type { AnchorPiece, CodePiece, MathPiece, Prose, TextPiece } from "../model/prose.js";

/** What `readProse` gives: the author's Markdown as GitHub reads it, with the pieces in place. */
export type BlockNode =
  ParagraphNode | HeadingNode | ListNode | QuoteNode | TableNode | HtmlNode | CodeBlock | MathPiece | { type: "rule" };

/** A string is text of the author's, with escapes and entities decoded. It keeps the line ends of a paragraph. */
export type InlineNode =
  | string
  | TextPiece
  | CodePiece
  | MathPiece
  | AnchorPiece
  | EmphasisNode
  | LinkNode
  | ImageNode
  | TagNode
  | { type: "strike"; content: InlineNode[] }
  | { type: "break" }
  | { type: "comment"; written: string };

export interface ParagraphNode {
  type: "paragraph";
  content: InlineNode[];
}

export interface HeadingNode {
  type: "heading";
  level: number;
  /** The line on which it starts, by which `ProseBlock.headings` gives its anchor. */
  line: number;
  content: InlineNode[];
}

export interface ListNode {
  type: "list";
  /** The first number. A list with bullets has none. */
  start: number | undefined;
  /** No blank line parts its items, or the blocks in them. */
  tight: boolean;
  items: ListItem[];
}

export interface ListItem {
  /** Undefined unless the item starts with a check box. */
  checked: boolean | undefined;
  blocks: BlockNode[];
}

export interface QuoteNode {
  type: "quote";
  /** For a quote that starts with `[!NOTE]` or the like: that word, in lower case. */
  alert: string | undefined;
  blocks: BlockNode[];
}

export interface TableNode {
  type: "table";
  align: ("left" | "center" | "right" | undefined)[];
  head: InlineNode[][];
  rows: InlineNode[][][];
}

/** A block of HTML, in which no Markdown is read. */
export interface HtmlNode {
  type: "html";
  content: InlineNode[];
  written: Prose;
}

export interface EmphasisNode {
  type: "emphasis";
  strong: boolean;
  /** The author marked it in Markdown; otherwise it was a piece. */
  isWritten: boolean;
  content: InlineNode[];
}

/** URLs are as the author wrote them, and may be unsafe. */
export interface LinkNode {
  type: "link";
  url: string;
  title: string | undefined;
  content: InlineNode[];
}

export interface ImageNode {
  type: "image";
  url: string;
  title: string | undefined;
  alt: string;
}

/** One of `HTML_TAGS`. Authors leave tags open and close what they never opened, so tags do not nest in the tree. */
export interface TagNode {
  type: "tag";
  /** In lower case, as are the names of the attributes. */
  name: string;
  closes: boolean;
  /** All that the author wrote, the unsafe too. */
  attributes: ReadonlyMap<string, string>;
  written: string;
}

/** The characters that a reader sees, on one line. */
export function textOf(nodes: readonly InlineNode[]): string {
  let text = "";
  for (const node of nodes) {
    if (typeof node === "string") text += node;
    else if (node.type === "text" || node.type === "code") text += node.text;
    else if (node.type === "math") text += texOnOneLine(node.tex);
    else if (node.type === "break") text += " ";
    else if ("content" in node) text += textOf(node.content);
  }
  return text.includes("\n") ? text.replaceAll("\n", " ") : text;
}

/** The same formula without line ends, and so without the `%` comments that these end. */
export function texOnOneLine(tex: string): string {
  return tex
    .replace(/\\[^\n]|%.*/g, (match) => (match.startsWith("%") ? "" : match))
    .replace(/\n\s*/g, " ")
    .trim();
}

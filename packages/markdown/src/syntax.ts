import type { Block, Callout, CodeBlock, LinkPiece, Section } from "@docgenrc/core/plugin";
import type { BlockNode, InlineNode } from "@docgenrc/core/prose";

/** What sets one kind of Markdown apart. The default for everything optional is GitHub's way. */
export interface MarkdownSyntax {
  fence: "`" | "~";
  /** An invisible link target. */
  anchor(id: string): string;
  /** `tex` is one line. `place` is undefined for a formula that is a block of its own. */
  math(tex: string, display: boolean, place?: InlineContext): string;
  /** Only for a reader other than GitHub. */
  foreign?: ForeignSyntax;
}

/** How a reader differs from GitHub, whose Markdown the authors write. */
export interface ForeignSyntax {
  /** What follows a heading's text to give it an id. */
  headingId(id: string): string;
  /** The punctuation that a backslash escapes. The rest becomes an entity. */
  escapable: RegExp;
  /** What GitHub shows as it is but this reader acts on. The first character of a match is escaped. */
  active: RegExp;
  /** What this reader acts on even in code. Code that holds it is written as HTML. */
  activeInCode?: RegExp;
  /** Marks text as struck through, if `~~` does not. */
  strike?(text: string): string;
  /** Makes an opening `<details>` or `<div>` tag read its content as Markdown, if it does not by itself. */
  openContainerTag?(tag: string): string;
  /** Like GitHub, it cuts a table's row into cells before it looks for code. */
  cutsRowsFirst?: boolean;
  /** A block that stands before the heading with this anchor, or "". */
  aboveHeading?(id: string): string;
  /** Writes a list, if GitHub's indentation does not hold it together. `start` is undefined for bullets. */
  list?(items: readonly string[], start: number | undefined, isTight: boolean): string;
  /** Writes code in a list or quote, if its fence may fail there. */
  nestedCode?(code: string, fence: string): string;
  /** The reader's own callout, in place of a quote. `title` and `body` are written already. */
  callout?(kind: Callout["kind"], title: string, body: string): string;
  /** The reader's own link, where it has a better one than Markdown's. */
  link?(link: LinkPiece): string | undefined;
  /** The reader's own code block, in place of a fence. */
  codeBlock?(block: CodeBlock): string;
  /** The reader's own heading, with its anchor. `text` is written already. */
  heading?(text: string, level: number, anchor: string | undefined, nested: boolean): string;
  /** Writes a section, if the reader makes more of some than a heading and blocks. */
  section?(section: Section, writer: SectionParts): string;
  /** A rule between two blocks, if `* * *` may fail. */
  rule?: string;
  /** Changes the prose between reading and writing. */
  adapt?: { blocks(nodes: readonly BlockNode[]): BlockNode[]; phrase(nodes: readonly InlineNode[]): InlineNode[] };
}

/** The usual ways to write a section and its blocks. Those that stand in another block are `nested`. */
export interface SectionParts {
  nested: boolean;
  section(section: Section, nested: boolean): string;
  blocks(blocks: readonly Block[], nested: boolean): string;
}

export interface WriteOptions {
  /** Leave the author's Markdown exactly as it is, even where this reader would lose or misread some of it. */
  verbatim?: boolean | undefined;
}

/** Where inline text stands. `inner` is in a link or emphasis in a paragraph; a cell and a heading are one line each. */
export type InlineContext = "paragraph" | "inner" | "cell" | "heading";

export function htmlAnchor(attribute: "name" | "id", id: string): string {
  return `<a ${attribute}="${escapeAttribute(id)}"></a>`;
}

export function escapeAttribute(value: string): string {
  return value.replace(/[&"<>\\{}]/g, (character) => `&#${character.charCodeAt(0)};`);
}

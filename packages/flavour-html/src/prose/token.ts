import type { CodeBlock, MathPiece } from "@docgenrc/core";

/**
 * Parsed Markdown, as a flat run that says nothing about the page that shows it. A string is text, not yet escaped,
 * and may hold the placeholders of `joinProse`.
 */
export type Token = string | OpenTag | CloseTag | Checkbox | CodeBlock | MathPiece;

export interface OpenTag {
  type: "open";
  tag: string;
  attributes?: ReadonlyMap<string, string>;
  /** For a Markdown heading: the line on which it starts. */
  line?: number | undefined;
}

export interface CloseTag {
  type: "close";
  tag: string;
}

interface Checkbox {
  type: "checkbox";
  checked: boolean;
}

/** A document has paragraphs and other blocks; a phrase, such as a heading or a cell, is one line. */
export type Extent = "document" | "phrase";

export const open = (tag: string, attributes?: Record<string, string>): OpenTag => ({
  type: "open",
  tag,
  attributes: attributes && new Map(Object.entries(attributes)),
});

export const close = (tag: string): CloseTag => ({ type: "close", tag });

import type { Piece, Prose } from "./prose.js";

/** What a reader sees. */
export interface Page {
  /** Below the output folder, `/`-separated, without the flavour's extension. */
  path: string;
  /** The whole file name, for a page that keeps it in every flavour. */
  fileName?: string;
  /** Plain text for the index and navigation. A heading on the page itself is a section like any other. */
  title: string;
  summary?: Prose;
  /** The heading that the index lists this page under. */
  category?: string;
  /** The path of the page that this one nests under. */
  parent?: string;
  /** It is meant to be read in the order given. Navigation may sort other pages by title. */
  isOrdered?: boolean;
  /** It opens the index, and a file in which all pages are joined. */
  isMain?: boolean;
  /** The entry that the whole page stands for, such as a file or a group. */
  entryId?: string;
  /** The source that the page comes from; the first, if there are several. */
  source?: string;
  /** The file of the project at which its relative links start, if that is not the source of each comment. */
  linksFrom?: string;
  /** Its links were written for a page somewhere in the project, so one that fails is tried from the root. */
  linksFromRoot?: boolean;
  blocks: Block[];
}

export type Block = Section | ProseBlock | CodeBlock | ListBlock | TableBlock | Callout;

/** A hint at what a block is for. Flavours may style by it, and need not. */
export type Role = "declaration" | "label" | "summary" | "definitions" | "navigation";

export interface Section {
  type: "section";
  /** Without a heading, a section is only a place that links and search can reach. */
  heading?: Prose;
  /** Default: one below the enclosing heading, or 1. */
  level?: number;
  /** The anchor that the section prefers. The flavour has the last word. */
  id?: string;
  /** Further anchors, in every flavour. */
  aliases?: string[];
  /** Texts that the heading once had. Flavours that derive anchors from the text keep those anchors working. */
  formerHeadings?: string[];
  entryId?: string;
  /** Set by core: the anchor that the section got. */
  anchor?: string;
  blocks: Block[];
}

export interface ProseBlock {
  type: "prose";
  prose: Prose;
  role?: Role;
  /** The file in which it was written, if that is neither its entry's nor its page's. */
  source?: string;
  /** A line that layout has added: one such as "Back to top", or one that names the page that the text comes from. */
  purpose?: "back-link" | "origin";
  /** Set by core: the headings that the author wrote in it. */
  headings?: ProseHeading[];
}

export interface ProseHeading {
  /** The line of the joined prose on which the heading starts, from 0. */
  line: number;
  anchor: string;
}

export interface CodeBlock {
  type: "code-block";
  text: string;
  language?: string;
  role?: Role;
}

export interface ListBlock {
  type: "list";
  ordered?: boolean;
  /** The number of an ordered list's first item. Default: 1. */
  start?: number;
  items: Block[][];
  role?: Role;
}

export interface TableBlock {
  type: "table";
  head: Prose[];
  rows: Prose[][];
  role?: Role;
}

export interface Callout {
  type: "callout";
  kind: "note" | "tip" | "important" | "warning" | "caution";
  /** Shown in place of the kind's own word, such as "Deprecated". */
  title?: string;
  blocks: Block[];
}

/** Prose with blocks between, for what Markdown strings cannot say. Plain `Prose` is content too. */
export type Content = (string | Piece | Block)[];

export const BLOCK_TYPES: ReadonlySet<string> = new Set(["section", "prose", "code-block", "list", "table", "callout"]);

export function isBlock(part: Content[number]): part is Block {
  return typeof part !== "string" && BLOCK_TYPES.has(part.type);
}

export function paragraph(...prose: Prose): ProseBlock {
  return { type: "prose", prose };
}

const isWord = (part: Content[number]): boolean => typeof part !== "string" || part.trim() !== "";

/** Wraps each run of strings and pieces in a prose block, and leaves out the blank runs. */
export function toBlocks(content: Content = []): Block[] {
  if (!content.some(isBlock)) return content.some(isWord) ? [{ type: "prose", prose: content.slice() as Prose }] : [];
  const blocks: Block[] = [];
  let start = 0;
  let hasWords = false;
  for (let index = 0; index <= content.length; index++) {
    const part = content[index];
    if (part !== undefined && !isBlock(part)) {
      hasWords ||= isWord(part);
      continue;
    }
    if (hasWords) blocks.push({ type: "prose", prose: content.slice(start, index) as Prose });
    if (part !== undefined) blocks.push(part);
    start = index + 1;
    hasWords = false;
  }
  return blocks;
}

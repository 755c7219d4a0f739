import type { Location } from "./location.js";

/**
 * One Markdown document with inline holes. Strings are the author's Markdown; pieces are not Markdown, and each
 * flavour writes and escapes them in its own way. A piece never stands inside a code span or a fence.
 */
export type Prose = (string | Piece)[];

export type Piece = TextPiece | CodePiece | EmphasisPiece | LinkPiece | ImagePiece | AnchorPiece | RefPiece | MathPiece;

/** Characters that reach the reader as they are. Line ends count as spaces. */
export interface TextPiece {
  type: "text";
  text: string;
  /** No name in it links, even in a dialect with `linksNames`. */
  noLink?: boolean;
}

export interface CodePiece {
  type: "code";
  text: string;
  /** The documented types in it become links. */
  linksTypes?: boolean;
  /** With `linksTypes`: the name that the code declares, which is no type. */
  declares?: string;
}

export interface EmphasisPiece {
  type: "emphasis";
  content: Prose;
  strong?: boolean;
}

export interface LinkPiece {
  type: "link";
  url: string;
  content: Prose;
  /** Set by core: the entry that it leads to. */
  entryId?: string;
}

export interface ImagePiece {
  type: "image";
  url: string;
  alt: string;
}

/** A link target that is no heading. It marks the place of `entryId`; without one, references find it by `id`. */
export interface AnchorPiece {
  type: "anchor";
  id: string;
  entryId?: string;
}

/**
 * A reference, which core turns into a link before any flavour sees the page.
 * It names its target by `name`, by `entryId`, or by `page` and `id` (either or both).
 */
export interface RefPiece {
  type: "ref";
  /** An entry's name or alias, `parent.name`, or an anchor's id. */
  name?: string;
  /** With `name`: the parent whose members are tried first. */
  parent?: string;
  /** With `name`: the kinds of entry that may answer, best first. */
  kinds?: string[];
  /** With `name`: a page, an anchor and a group answer, in that order, before any symbol. */
  prefersTopic?: boolean;
  /** Core sets it where `name` has one answer. */
  entryId?: string;
  /** A page's path. Default: the page that holds the reference. */
  page?: string;
  /** The id that a section of that page preferred. */
  id?: string;
  /** What the reader sees, linked or not. Default: `name` as code. */
  content?: Prose;
  /** Shown in place of `content` if there is no target. A lone reference there takes over if no entry has `name`. */
  fallback?: Prose;
  /** A missing or ambiguous target gives no warning. */
  optional?: boolean;
  location?: Location;
}

export interface MathPiece {
  type: "math";
  tex: string;
  display?: boolean;
}

export const text = (value: string): TextPiece => ({ type: "text", text: value });
export const code = (value: string): CodePiece => ({ type: "code", text: value });
export const strong = (value: string): EmphasisPiece => ({ type: "emphasis", strong: true, content: [text(value)] });

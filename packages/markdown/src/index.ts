import { grantAnchors, type Heading, type OutputFile, type Site, uniqueNamer } from "@docgenrc/core";
import { writePage } from "./page.js";
import { slug } from "./slugs.js";
import type { MarkdownSyntax, WriteOptions } from "./syntax.js";

export { kramdownSyntax } from "./kramdown.js";
export { writePage } from "./page.js";
export {
  escapeAttribute,
  type ForeignSyntax,
  htmlAnchor,
  type MarkdownSyntax,
  type Place,
  type WriteOptions,
} from "./syntax.js";

/** One Markdown file for each page of the site. */
export function writeMarkdown(site: Site, syntax: MarkdownSyntax, options: WriteOptions = {}): OutputFile[] {
  return site.pages.map((page) => ({ path: page.file, content: writePage(page, syntax, options) }));
}

/** The anchors that GitHub derives from the headings' texts. */
export function githubAnchors(headings: Heading[]): string[] {
  const unique = uniqueNamer();
  return headings.map(({ text }) => unique(slug(text)));
}

/** The ids that the headings wish for, and GitHub's slugs for the rest, so that authors' own links keep working. */
export function explicitAnchors(headings: Heading[]): string[] {
  return grantAnchors(headings, slug);
}

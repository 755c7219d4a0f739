import {
  type Block,
  type Entry,
  type LinkedPage,
  paragraph,
  type Role,
  withSummaryInBody,
} from "@docgenrc/core/plugin";
import { findHeadings, plainText, scanMarkdown } from "@docgenrc/core/prose";
import { type TextStyle, writeBlocks } from "@docgenrc/flavour-text";
import { HELP_STYLE, pageStyle, WIDTH } from "./style.js";
import type { Tags } from "./tags.js";

/** A part of the help file that the table of contents lists. */
export interface Chapter {
  title: string;
  tag: string;
  lines: string[];
}

export function pageChapter(page: LinkedPage, tags: Tags, entries: ReadonlyMap<string, Entry>): Chapter {
  const [first, ...rest] = page.blocks;
  // The chapter's own heading replaces the page's.
  const hasTitle = first?.type === "section" && first.level === 1 && !tags.at(page.file, first.anchor || "#");
  const shown = page.headings.flatMap(({ entryId = "" }) => entries.get(entryId) ?? []);
  const repeats = shown.every((entry) => withSummaryInBody(entry) === entry);
  // Tags do the job of navigation, and of a summary table that only repeats the entries below it.
  const skipped: Role[] = repeats ? ["navigation", "summary"] : ["navigation"];
  const blocks = withoutRoles(hasTitle ? [...first.blocks, ...rest] : page.blocks, skipped);
  const lines = writeBlocks(blocks, WIDTH, pageStyle(page.file, tags, entries));
  return { title: page.title, tag: tags.at(page.file) ?? "", lines };
}

function withoutRoles(blocks: readonly Block[], roles: readonly Role[]): Block[] {
  return blocks.flatMap((block): Block[] => {
    if (block.type === "section") return [{ ...block, blocks: withoutRoles(block.blocks, roles) }];
    return "role" in block && block.role && roles.includes(block.role) ? [] : [block];
  });
}

/** A code span, which stays; or GitHub's code for an emoji, such as `:rocket:`. */
const EMOJI = /(`[^`]*`)|(?<=^|\s):(?:[a-z][\w+-]{1,40}|[+-]1):(?: |$)/g;
const PLAYER = /^[ \t]*<(video|audio|iframe)\b[^<>]*>(?:\s*<source\b[^<>]*>)*(?:[^<>]*<\/\1>)?/gim;

const withoutEmoji = (text: string): string => text.replace(EMOJI, "$1");

/** A help file can show no picture, and a badge says nothing without one. */
const README_STYLE: TextStyle = {
  ...HELP_STYLE,
  phrase: (text) => HELP_STYLE.phrase(withoutEmoji(text)),
  image: () => "",
  link: (label, url) => label && HELP_STYLE.link(label, url),
};

/** The README as a chapter for each of its main headings, and one for what stands before them. */
export function readmeChapters(readme: string, tags: Tags): Chapter[] {
  const markdown = readme.replace(PLAYER, "");
  const lines = markdown.split("\n");
  const headings = findHeadings(scanMarkdown(markdown));
  const [first, second] = headings;
  const title = first && (second === undefined || first.level < second.level) ? first : undefined;
  const level = headings.reduce((least, heading) => (heading === title ? least : Math.min(least, heading.level)), 6);
  const starts = headings.filter((heading) => heading !== title && heading.level === level);
  const definitions = lines.filter((line) => /^ {0,3}\[[^\]^]+\]:\s/.test(line)).join("\n");

  const chapter = (name: string, text: string[]): Chapter[] => {
    const written = writeBlocks([paragraph(`${text.join("\n")}\n\n${definitions}`)], WIDTH, README_STYLE);
    return written.length > 0 ? [{ title: name, tag: tags.takeForHeading(name), lines: written }] : [];
  };
  const opening = lines.slice(0, starts[0]?.line);
  if (title) opening.splice(title.line, title.lastLine - title.line + 1);
  return [
    ...chapter("Introduction", opening),
    ...starts.flatMap(({ text, lastLine }, index) =>
      chapter(withoutEmoji(plainText([text])).trim(), lines.slice(lastLine + 1, starts[index + 1]?.line)),
    ),
  ];
}

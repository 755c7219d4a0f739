import { posix } from "node:path";
import { type Block, type Page, type ProseBlock, paragraph } from "../model/page.js";
import { type Prose, strong, text } from "../model/prose.js";
import type { Branch, SiteInfo } from "../model/site.js";
import { encodePath } from "../paths.js";
import { rewriteUrls } from "../prose/urls.js";
import { pageTree } from "./page-tree.js";

export const DEFAULT_TITLE = "API reference";

export type Identity = Pick<SiteInfo, "title" | "version" | "tagline" | "logo">;

/** The page that lists all others, by category and nested by parent. */
export function indexPage(pages: readonly Page[], path: string, identity: Identity): Page {
  const { title = DEFAULT_TITLE } = identity;
  const tree = pageTree(pages);
  const blocks = tree.flatMap(({ category, branches }): Block[] =>
    tree.length > 1 ? [{ type: "section", heading: [text(category)], blocks: list(branches) }] : list(branches),
  );
  return {
    path,
    title,
    blocks: [{ type: "section", heading: [text(title)], blocks: [...byline(identity), ...blocks] }],
  };
}

/** It names the project again, since a README or a main page takes the index's heading away. */
function byline({ title, version, tagline, logo }: Identity): Block[] {
  const blocks: Block[] = [];
  if (logo) {
    const url = encodePath(posix.basename(logo));
    blocks.push({ type: "prose", prose: [{ type: "image", url, alt: "Logo" }], source: logo });
  }
  if (!version && !tagline) return blocks;
  const name = [title ?? (version && "Version"), version].filter(Boolean).join(" ");
  const line: Prose = name === "" ? [] : [strong(name)];
  if (tagline) line.push(text(name === "" ? tagline : `: ${tagline}`));
  return [...blocks, paragraph(...line)];
}

function list(branches: Branch<Page>[]): Block[] {
  const items = branches.map(({ page, children }): Block[] => [describe(page), ...list(children)]);
  return items.length > 0 ? [{ type: "list", role: "navigation", items }] : [];
}

function describe(page: Page): Block {
  const link: Prose = [{ type: "ref", page: page.path, content: [text(page.title)] }];
  const summary = summaryInIndex(page);
  return { ...summary, prose: summary.prose.length > 0 ? [...link, ": ", ...summary.prose] : link };
}

/** Away from its page, a summary's link to a place on that page must name the page. */
export function summaryInIndex({ path, summary = [], linksFrom, source }: Page): ProseBlock {
  const fromIndex = (url: string): string => (url.startsWith("#") ? `${encodePath(path)}.md${url}` : url);
  const prose = summary.map((part) => (typeof part === "string" ? rewriteUrls(part, fromIndex) : part));
  return { type: "prose", prose, source: linksFrom ?? source };
}

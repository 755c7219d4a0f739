import { relativeUrl } from "@docgenrc/core";
import { escapeHtml } from "../escape.js";

/** What differs from page to page. */
export interface Article {
  file: string;
  title: string;
  /** Plain text, for search engines and link previews. */
  description?: string | undefined;
  content: string;
  outline: string;
}

/** The HTML around an article. */
export interface Frame {
  siteTitle: string;
  /** The URL that the site's title leads to. */
  home: string;
  /** Styles and scripts. */
  head: string;
  /** The tree of pages; "" if there is one page. */
  navigation: string;
  breadcrumbs: string;
  /** What follows the visible page. */
  tail: string;
}

// The sidebars are popovers, so that a narrow window can open them without a script. A wide one just shows them.
export function writeDocument({ file, title, description, content, outline }: Article, frame: Frame): string {
  const { siteTitle, home, head, navigation, breadcrumbs, tail } = frame;
  const url = escapeHtml(relativeUrl("", file));
  const pagesButton = '<button class="show-pages" popovertarget="docgen:pages" aria-label="Pages"></button>';
  const outlineButton =
    '<button class="show-outline" popovertarget="docgen:outline" aria-label="On this page"></button>';
  return [
    "<!doctype html>",
    '<html lang="en">',
    '<head><meta charset="utf-8"><meta name="viewport" content="width=device-width,initial-scale=1">',
    `<title>${escapeHtml(title === siteTitle ? title : `${title} · ${siteTitle}`)}</title>`,
    description && `<meta name="description" content="${escapeHtml(description)}">`,
    `<link rel="icon" href="data:,">${head}</head>`,
    '<body><header><a class="skip" href="#docgen:content">Skip to content</a>',
    navigation && pagesButton,
    `<a class="brand" href="${escapeHtml(home)}">${escapeHtml(siteTitle)}</a>`,
    '<button class="show-search" aria-label="Search" aria-keyshortcuts="/"></button>',
    '<button class="switch-theme" aria-label="Dark theme"></button>',
    outline && outlineButton,
    "</header>",
    navigation &&
      `<nav class="pages" id="docgen:pages" aria-label="Pages" data-page="${url}" popover>${navigation}</nav>`,
    `<main id="docgen:content">${breadcrumbs}`,
    `${content}</main>`,
    outline && `<nav class="outline" id="docgen:outline" aria-label="On this page" popover>${outline}</nav>`,
    `${tail}</body></html>\n`,
  ]
    .filter(Boolean)
    .join("\n");
}

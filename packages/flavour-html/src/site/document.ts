import { relativeUrl } from "@docgenrc/core/plugin";
import { escapeHtml } from "../escape.js";
import { imageUrl } from "./assets.js";
import { releaseNotice, releasesScript, versionSwitcher } from "./releases.js";
import type { SharedSite } from "./shared-site.js";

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
  /** Styles and scripts. */
  head: string;
  /** The tree of pages; "" if there is one page. */
  navigation: string;
  breadcrumbs: string;
  /** What follows the visible page. */
  tail: string;
}

// The sidebars are popovers, so that a narrow window can open them without a script. A wide one just shows them.
export function writeDocument(article: Article, frame: Frame, site: SharedSite): string {
  const { file, title, description, content, outline } = article;
  const { head, navigation, breadcrumbs, tail } = frame;
  const url = escapeHtml(relativeUrl("", file));
  const own = ownPrefix(content);
  const pagesButton = `<button class="show-pages" popovertarget="${own}pages" aria-label="Pages"></button>`;
  // The link stands in for the button where no script runs.
  const outlineButtons =
    `<button class="show-outline" popovertarget="${own}outline" aria-label="On this page"></button>` +
    `<a class="show-outline" href="#${own}open" role="button" aria-label="On this page"></a>`;
  // Its two places take no room in the text, so that going to them does not scroll.
  const outlineCloser =
    `<a class="close-outline" id="${own}open" href="#${own}closed" aria-label="Close"></a>` +
    `<span id="${own}closed" hidden></span>`;
  return [
    "<!doctype html>",
    '<html lang="en">',
    '<head><meta charset="utf-8"><meta name="viewport" content="width=device-width,initial-scale=1">',
    `<title>${escapeHtml(title === site.title ? title : `${title} · ${site.title}`)}</title>`,
    description && `<meta name="description" content="${escapeHtml(description)}">`,
    `<link rel="icon" href="data:,">${head}${site.releases ? releasesScript(site.releases, file) : ""}</head>`,
    `<body><header><a class="skip" href="#${own}content">Skip to content</a>`,
    navigation && pagesButton,
    brand(site.joined ? `#${own}content` : relativeUrl(file, site.home?.file ?? file), file, site),
    site.releases && versionSwitcher(site.releases, file),
    '<button class="show-search" aria-label="Search" aria-keyshortcuts="/"></button>',
    '<button class="switch-theme" aria-label="Dark theme"></button>',
    outline && outlineButtons,
    "</header>",
    outline && outlineCloser,
    navigation &&
      `<nav class="pages" id="${own}pages" aria-label="Pages" data-page="${url}" popover>${navigation}</nav>`,
    `<main id="${own}content">${site.releases ? releaseNotice(site.releases, file) : ""}${breadcrumbs}`,
    `${content}</main>`,
    outline && `<nav class="outline" id="${own}outline" aria-label="On this page" popover>${outline}</nav>`,
    `${tail}</body></html>\n`,
  ]
    .filter(Boolean)
    .join("\n");
}

/** How the site's own ids start. They give way to those of the authors, to which links may lead. */
function ownPrefix(content: string): string {
  if (!content.includes(' id="docgen:')) return "docgen:";
  const taken = new Set(content.match(/(?<= id=")docgen-\d+:/g));
  let number = 2;
  while (taken.has(`docgen-${number}:`)) number++;
  return `docgen-${number}:`;
}

function brand(home: string, file: string, site: SharedSite): string {
  const { title, version, tagline, logo } = site;
  const image = logo ? `<img src="${escapeHtml(imageUrl(logo, file))}" alt="">` : "";
  const number = version ? ` <small>${escapeHtml(version)}</small>` : "";
  const motto = tagline ? `<span class="motto">${escapeHtml(tagline)}</span>` : "";
  return `<a class="brand" href="${escapeHtml(home)}">${image}${escapeHtml(title)}${number}</a>${motto}`;
}

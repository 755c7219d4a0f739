import {
  type Context,
  type LinkedPage,
  type OutputFile,
  type PageContext,
  type RenderedPage,
  relativeUrl,
} from "@docgenrc/core/plugin";
import script from "../../browser/main.ts?bundled";
import style from "../../browser/style/main.css?bundled";
import { escapeHtml, scriptJson } from "../escape.js";
import type { HtmlOptions } from "../options.js";
import { writeArticle } from "./article.js";
import { type Article, writeDocument } from "./document.js";
import { link } from "./navigation.js";
import { Project } from "./project.js";
import { searchData } from "./search-index.js";
import type { SharedSite } from "./shared-site.js";
import { symbolsArticle } from "./symbols.js";

/** A page's part is the JSON of its search records. */
export function renderPage(
  page: LinkedPage,
  context: PageContext<HtmlOptions>,
  site: SharedSite,
): RenderedPage<string> {
  if (page.isSymbolIndex) return { content: inFrame(symbolsArticle(page), site), part: "" };
  const project = new Project(page, site, context);
  const article = writeArticle(page, project);
  const records = project.search.records();
  if (site.joined) return { content: standingAlone(article, records, site), part: "" };
  return { content: inFrame(article, site), part: records, files: project.assets.files };
}

function standingAlone(article: Article, records: string, site: SharedSite): string {
  const css = (style + (site.stylesheet ?? "")).replace(/<\/(?=style)/gi, "<\\/");
  return writeDocument(article, {
    siteTitle: site.title,
    home: "#docgen:content",
    head: `\n<style>${css}</style>\n<script>${script}</script>`,
    navigation: "",
    breadcrumbs: "",
    tail: `<script type="application/json">${scriptJson(searchData(site.searched, [records]))}</script>\n`,
  });
}

function inFrame(article: Article, site: SharedSite): string {
  const { file } = article;
  const { navigation } = site;
  const scriptTag = (name: string): string => `<script src="${escapeHtml(site.assetUrl(name, file))}"></script>`;
  const styleTag = (name: string): string => `<link rel="stylesheet" href="${escapeHtml(site.assetUrl(name, file))}">`;
  const trail = navigation.trail(file).map((page) => link(page, file));
  return writeDocument(article, {
    siteTitle: site.title,
    home: relativeUrl(file, site.home?.file ?? file),
    head: styleTag("style.css") + (site.stylesheet === undefined ? "" : styleTag("custom.css")) + scriptTag("site.js"),
    navigation: navigation.forPage(file) + (navigation.isRepeated ? "" : scriptTag("pages.js")),
    breadcrumbs: trail.length > 0 ? `<nav class="breadcrumbs" aria-label="Breadcrumbs">${trail.join("")}</nav>` : "",
    tail: "",
  });
}

export function siteFiles(records: string[], _: Context<HtmlOptions>, site: SharedSite): OutputFile[] {
  if (site.joined) return [];
  const { navigation } = site;
  const contents = {
    "style.css": style,
    "custom.css": site.stylesheet,
    "site.js": script,
    "pages.js": navigation.isRepeated ? undefined : delivery("pages", JSON.stringify(navigation.whole(""))),
    "search.js": delivery("search", searchData(site.searched, records)),
  };
  const assets = Object.entries(contents).flatMap(([name, content]) =>
    content === undefined ? [] : { path: site.assetPath(name), content },
  );
  // GitHub Pages would run Jekyll, which drops the pages whose names start with `_`.
  return [...assets, { path: ".nojekyll", content: "", isMarker: true }];
}

/** Data as a script, since a page that was opened from a file may not fetch it. */
function delivery(name: string, json: string): string {
  return `document.dispatchEvent(new CustomEvent("docgen:${name}",{detail:${json}}));\n`;
}
